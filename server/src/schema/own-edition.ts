import { compileXsd, SchemaProblem, type XsdFile, type XsdReader } from './compile';
import { NEWEST_EDITION, SchemaEdition } from './editions';
import type { SchemaModel } from './model';
import { Schema } from './schema';

/** Compiles a user's XSD. MMC and the signature schema come from the newest edition when they are not beside it. */
export function compileOwnEdition(file: XsdFile, read: XsdReader): SchemaEdition {
  const own = compileXsd(file, read);
  if (!own.elements['sr:Request']) throw new SchemaProblem(`${file.name} is not a DUIS schema: it declares no Request`);

  const supplied = new Set(Object.keys(own.types).map((key) => key.split(':')[0]));
  const borrow = <T>(definitions: Readonly<Record<string, T>>): Record<string, T> =>
    Object.fromEntries(Object.entries(definitions).filter(([key]) => !supplied.has(key.split(':')[0])));
  const builtIn = NEWEST_EDITION.model();
  const model: SchemaModel = {
    elements: { ...borrow(builtIn.elements), ...own.elements },
    types: { ...borrow(builtIn.types), ...own.types },
  };
  // Resolving everything now turns a dangling name into one message, instead of a failure in mid-check.
  new Schema(model).declarations();
  return new SchemaEdition(file.name, () => model);
}
