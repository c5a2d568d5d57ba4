import { respond as respondTo } from '../features';
import { CONTEXT_OPTIONS, EXIT, Failure, type Command } from './command';
import { Session } from './session';

export const respond: Command = {
  operands: 'FILE',
  summary: 'Print the response that the DCC would send to a request',
  options: {
    code: { value: 'CODE', help: 'Another response code, or a DCC alert, that the request could get' },
    later: { help: "Print what follows: a SMETS1 device's response, or that of a schedule's first run" },
    ...CONTEXT_OPTIONS,
  },
  run(args, terminal) {
    const path = args.onlyOperand('file');
    const result = respondTo(new Session(args, terminal).open(path), {
      code: args.text('code'),
      later: args.has('later'),
    });
    if ('refusal' in result) throw new Failure(`${path}: ${result.refusal}`, EXIT.errors);
    terminal.out(result.text);
    return EXIT.clean;
  },
};
