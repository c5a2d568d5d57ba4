import { existsSync, writeFileSync } from 'node:fs';
import { quote } from '../base/wording';
import { sign as signMessage } from '../features/sign';
import { readCredentials } from '../host/credentials';
import { readBytes, replaceContent } from '../host/files';
import { CONTEXT_OPTIONS, EXIT, Failure, type Command } from './command';
import { Session, writing } from './session';

const LARGEST_COUNTER = 2n ** 64n - 1n;

export const sign: Command = {
  operands: 'FILE --key KEY --cert CERT',
  summary: 'Print the message with a new signature',
  options: {
    key: { value: 'KEY', help: 'The file of a P-256 private key, in PEM or DER' },
    cert: { value: 'CERT', help: "The file of the key's certificate, in PEM or DER" },
    counter: { value: 'now|N', help: "A new counter for a request's ID; now is the time in milliseconds" },
    out: { value: 'FILE', help: 'Write the signed message here' },
    force: { help: 'Overwrite that file if it is there already' },
    today: CONTEXT_OPTIONS.today!,
  },
  run(args, terminal) {
    const [key, certificate, out] = ['key', 'cert', 'out'].map((name) => args.text(name));
    const path = args.onlyOperand('file');
    if (!key || !certificate) throw new Failure('Say what to sign with: --key KEY --cert CERT.');
    const counter = counterIn(args.text('counter'), terminal.clock());
    const session = new Session(args, terminal);
    const signing = signMessage(session.open(path), readCredentials(key, certificate, readBytes), counter);
    if ('refusal' in signing) throw new Failure(`${path} is not signed. ${signing.refusal}`, EXIT.errors);

    if (out === undefined) terminal.out(signing.text);
    else if (!existsSync(out)) writing(out, () => writeFileSync(out, signing.text, { flag: 'wx' }));
    else if (args.has('force')) writing(out, () => replaceContent(out, Buffer.from(signing.text)));
    else throw new Failure(`${out} is there already. Nothing was written; --force overwrites.`);
    for (const caution of signing.cautions) session.note(caution);
    return EXIT.clean;
  },
};

function counterIn(written: string | undefined, now: number): bigint | undefined {
  if (written === undefined) return undefined;
  if (written.toLowerCase() === 'now') return BigInt(now);
  if (/^\d{1,20}$/.test(written) && BigInt(written) <= LARGEST_COUNTER) return BigInt(written);
  throw new Failure(`--counter must be now, or a whole number up to ${LARGEST_COUNTER}, not ${quote(written)}.`);
}
