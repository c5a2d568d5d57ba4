// The library as an ES module. The default export is what Node gives for a CommonJS package.
export * from '../server/src/library';
export * as default from '../server/src/library';
