import { strFromU8, unzipSync } from 'fflate';
import { readFileSync } from 'node:fs';
import { compileXsd } from '../server/src/schema/compile';
import type { SchemaModel } from '../server/src/schema/model';
import { DCC_JAR } from './paths';

export const BASE_XSD = 'DUIS Schema V5.1.xsd';

/** The XSDs in Smart DCC's signing tool, by file name. */
export function officialXsds(): Map<string, string> {
  const files = unzipSync(readFileSync(DCC_JAR), { filter: ({ name }) => /^[^/]+\.xsd$/.test(name) });
  return new Map(Object.entries(files).map(([name, bytes]) => [name, strFromU8(bytes)]));
}

export function compileFrom(xsds: ReadonlyMap<string, string>, main: string): SchemaModel {
  const read = (location: string): { name: string; text: string } => {
    const name = decodeURIComponent(location);
    const text = xsds.get(name);
    if (text === undefined) throw new Error(`${name} is not among ${[...xsds.keys()].join(', ')}`);
    return { name, text };
  };
  return compileXsd(read(main), read);
}
