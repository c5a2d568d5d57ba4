import { describeCode, describeReference, describeService, generationIn, toPlainText } from '../features';
import { CONTEXT_OPTIONS, EXIT, type Command } from './command';
import { findService, unknownService } from './service-argument';

export const explain: Command = {
  operands: 'SRV|CODE',
  summary: 'Describe an SRV, a response code or a finding code',
  options: CONTEXT_OPTIONS,
  run(args, terminal) {
    const written = args.onlyOperand('SRV or code, such as 4.8.1 or E050107');
    const flags = args.context();
    const context = { ...flags, generation: generationIn(flags) };
    const service = findService(written);
    const blocks = service
      ? describeService(service, context)
      : (describeReference(written, context) ?? describeCode(written));
    if (!blocks) throw unknownService(written, 'an SRV, nor a code that this tool knows');
    terminal.out(`${toPlainText(blocks)}\n`);
    return EXIT.clean;
  },
};
