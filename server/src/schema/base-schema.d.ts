/** DUIS 5.1, which the build compiles from Smart DCC's XSDs. */
declare module '#base-schema' {
  import type { SchemaModel } from './model';
  const model: SchemaModel;
  export default model;
}
