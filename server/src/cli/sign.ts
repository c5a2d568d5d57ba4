import { statSync } from 'node:fs';
import { quote } from '../base/wording';
import { sign as signMessage } from '../features';
import { holdsPrivateKey, readCredentials } from '../workspace/credentials';
import { readBytes } from '../workspace/files';
import { isTaken } from '../workspace/safe-write';
import { CONTEXT_OPTIONS, EXIT, Failure, type Command } from './command';
import { writeOutput, writing } from './output-file';
import { Session, STDIN } from './session';

const LARGEST_COUNTER = 2n ** 64n - 1n;

export const sign: Command = {
  operands: 'FILE --key KEY --cert CERT',
  summary: 'Print the message with a new signature',
  options: {
    key: { value: 'KEY', help: 'The file of a P-256 private key, in PEM or DER' },
    cert: { value: 'CERT', help: "The file of the key's certificate, in PEM or DER" },
    counter: { value: 'now|N', help: "A new counter for a request's ID; now is the time in milliseconds" },
    out: { value: 'FILE', help: 'Write the signed message here; - prints it' },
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

    if (out === undefined || out === STDIN) terminal.out(signing.text);
    else {
      if (writing(out, () => isTaken(out))) refuseOverwrite(out, certificate, args.has('force'));
      writeOutput(out, signing.text, args.has('force'));
    }
    for (const caution of signing.cautions) session.note(caution);
    return EXIT.clean;
  },
};

/** A key may be the only copy, so not even --force overwrites one. */
function refuseOverwrite(out: string, certificatePath: string, isForced: boolean): void {
  const [target, certificate] = [out, certificatePath].map((path) =>
    statSync(path, { bigint: true, throwIfNoEntry: false }),
  );
  if (target?.isFile() && holdsPrivateKey(writing(out, () => readBytes(out, true))))
    throw new Failure(`${out} holds a private key, so it is never overwritten. Give --out another file.`);
  if (target && target.ino === certificate?.ino && target.dev === certificate.dev)
    throw new Failure(`${out} is the certificate, so it is never overwritten. Give --out another file.`);
  if (!isForced) throw new Failure(`${out} is there already. Nothing was written; --force overwrites.`);
}

function counterIn(written: string | undefined, now: number): bigint | undefined {
  if (written === undefined) return undefined;
  if (written.toLowerCase() === 'now') return BigInt(now);
  if (/^\d{1,20}$/.test(written) && BigInt(written) <= LARGEST_COUNTER) return BigInt(written);
  throw new Failure(`--counter must be now, or a whole number up to ${LARGEST_COUNTER}, not ${quote(written)}.`);
}
