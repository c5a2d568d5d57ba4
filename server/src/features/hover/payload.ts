import { readGbcsHeader } from '../../spec/gbcs/gbcs-header';
import { useCaseOf } from '../../spec/gbcs/use-cases';
import { heading, paragraph, type MarkupBlock } from './blocks';

const PROBLEMS = {
  'cut short': 'This payload is cut short: it ends inside its GBCS header.',
  'not GBCS': 'This payload does not start with a GBCS header.',
} as const;

export function describePayload(base64: string): MarkupBlock[] {
  if (base64 === '') return [];
  const header = readGbcsHeader(base64);
  if (typeof header === 'string') return [paragraph(PROBLEMS[header])];
  const { kind, messageCode, originator, recipient, counter } = header;
  return [
    heading(`GBCS ${kind}`, ` · ${useCaseOf(messageCode) ?? 'its use case is not known'}`),
    {
      bullets: [
        ['From ', { code: originator }],
        ['To ', { code: recipient }],
        [`Counter ${counter}`],
        ['Message code ', { code: `0x${messageCode}` }],
      ],
    },
    paragraph('Only the header is read. Its signature or MAC is not verified.'),
  ];
}
