import { toPlainText } from '../features/hover/blocks';
import { describeCode } from '../features/hover/code';
import { describeReference, describeService } from '../features/hover/service';
import { CONTEXT_OPTIONS, EXIT, type Command } from './command';
import { findService, unknownService } from './service-argument';

export const explain: Command = {
  operands: 'SRV|CODE',
  summary: 'Describe an SRV, a response code or a finding code',
  options: { generation: CONTEXT_OPTIONS.generation!, 'device-type': CONTEXT_OPTIONS['device-type']! },
  run(args, terminal) {
    const written = args.onlyOperand('SRV or code, such as 4.8.1 or E050107');
    const context = args.context();
    const service = findService(written);
    const blocks = service
      ? describeService(service, context)
      : (describeReference(written, context) ?? describeCode(written));
    if (!blocks) throw unknownService(written, 'an SRV, nor a code that this tool knows');
    terminal.out(`${toPlainText(blocks)}\n`);
    return EXIT.clean;
  },
};
