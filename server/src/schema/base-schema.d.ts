/** DUIS 5.1, which the build compiles from Smart DCC's XSDs. */
declare module '#base-schema' {
  const model: import('./model').SchemaModel;
  export default model;
}
