// The package's `main`, for VS Code. A program comes here only if it passes over `exports`, as when it requires the
// package's folder by path. Neither needs the other's code.
import type { ExtensionContext } from 'vscode';
import type * as Extension from '../client/src/extension';
import type * as Library from '../server/src/public';

const extension = (): typeof Extension => require('./extension.js') as typeof Extension;

export const activate = (context: ExtensionContext): Extension.ExtensionApi => extension().activate(context);
export const deactivate: typeof Extension.deactivate = () => extension().deactivate();
export const check: typeof Library.check = (...args) => (require('./library.js') as typeof Library).check(...args);
export const respond: typeof Library.respond = (...args) =>
  (require('./library.js') as typeof Library).respond(...args);
