import { VSIX } from './paths';
import { packageExtension } from './vsix';

packageExtension();
console.log(VSIX);
