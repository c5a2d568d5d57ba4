import { list } from '../../base/wording';
import { label } from '../../spec/services/catalogue';
import { servicesWithMessageCode } from '../../spec/services/mmc';
import { paragraph, type MarkupBlock } from './blocks';

export function describeMessageCode(code: string): MarkupBlock[] {
  const services = servicesWithMessageCode(code).map(label);
  return services.length > 0 ? [paragraph({ code }, ` is a GBCS message code of ${list(services, 'and')}.`)] : [];
}
