// libxml2, the reference that our verdicts are compared with.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PUBLISHED } from './engine';

export function publishedXsds() {
  const folder = join(PUBLISHED!, 'schemas');
  return new Map(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8')]));
}

/** Each function returns libxml2's complaint, or undefined. */
export async function libxml(xsds: ReadonlyMap<string, string> = new Map(), main?: string) {
  const lib = await import('libxml2-wasm');
  const complaintOf = (text: string, judge: (document: InstanceType<typeof lib.XmlDocument>) => void) => {
    try {
      const document = lib.XmlDocument.fromString(text);
      try {
        judge(document);
      } finally {
        document.dispose();
      }
      return undefined;
    } catch (error) {
      if (error instanceof lib.XmlLibError) return error.message;
      throw error;
    }
  };
  const buffers = [...xsds].flatMap(([name, text]) => [name, encodeURI(name)].map((key) => [key, Buffer.from(text)]));
  lib.xmlCleanupInputProvider();
  lib.xmlRegisterInputProvider(new lib.XmlBufferInputProvider(Object.fromEntries(buffers)));
  const validator = main && lib.XsdValidator.fromDoc(lib.XmlDocument.fromString(xsds.get(main)!));
  return {
    parse: (text: string) => complaintOf(text, () => undefined),
    validate: (text: string) => complaintOf(text, (document) => validator && validator.validate(document)),
    canonicalise(text: string) {
      let result = '';
      complaintOf(text, (document) => (result = document.canonicalizeToString()));
      return result;
    },
  };
}
