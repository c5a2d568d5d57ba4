// Seeded changes to valid messages: `mutants` stay well-formed, and `damaged` texts need not.
import fc from 'fast-check';
import type { SimpleType } from '../../server/src/schema/simple-type';
import { applyEdits, insert, replace, type Edit } from '../../server/src/xml/text';
import type { XmlElement } from '../../server/src/xml/tree';
import { analyse, DEVICE } from './engine';

const SAMPLES: Record<string, string[]> = {
  boolean: ['true', 'false', '0', '1', 'TRUE', 'yes', '01'],
  integer: [
    '0',
    '-0',
    '+1',
    '007',
    '1.0',
    '1e3',
    '1 000',
    '-',
    '4294967296',
    '18446744073709551615',
    '18446744073709551616',
  ],
  decimal: ['0', '.5', '5.', '.', '-0.0', '1.50', '1.234', '1,5', 'NaN', '+.1'],
  date: [
    '2028-02-29',
    '2027-02-29',
    '2100-02-29',
    '2027-04-31',
    '2027-1-1',
    '0000-01-01',
    '0001-01-01',
    '12027-01-01',
    '02027-01-01',
  ].flatMap((date) => [date, `${date}Z`]),
  time: [
    '24:00:00',
    '24:00:01',
    '23:59:60',
    '23:60:00',
    '00:00',
    '00:00:00.',
    '00:00:00.000001Z',
    '1:00:00',
    '00:00:00z',
  ],
  dateTime: [
    '2027-01-31T24:00:00Z',
    '2027-01-31T24:00:00.1Z',
    '2027-01-31',
    '2027-01-31 00:00:00',
    '2027-02-29T00:00:00Z',
    '-0001-01-01T00:00:00Z',
  ],
  hexBinary: ['0', 'aF', 'GG', '00 00', '0x00'],
  base64Binary: ['QQ==', 'QR==', 'QUI=', 'QUJ=', 'QQ', 'Q Q = =', 'QQ==QQ==', '====', 'QUJD\nQUJD'],
  string: [
    'é',
    '😀',
    ' ',
    '&amp;',
    DEVICE.toLowerCase(),
    `${DEVICE}:${DEVICE}:18446744073709551615`,
    `${DEVICE}:${DEVICE}:01`,
    `${DEVICE},${DEVICE}`,
  ],
};
const ZONES = ['+14:00', '+14:01', '-13:59', '+01:60', '+0100', '-00:00'];

function boundaryValues({ primitive, min, max, minLength, maxLength, enumeration = [] }: SimpleType, value: string) {
  const around = (bound?: { value: string }) =>
    !bound
      ? []
      : /^-?\d+$/.test(bound.value)
        ? [-1n, 0n, 1n].map((step) => String(BigInt(bound.value) + step))
        : [bound.value, `${bound.value}1`];
  const lengths = [minLength - 1, minLength, maxLength, maxLength + 1].filter((length) => length >= 0 && length < 3000);
  const ofLength = (length: number) =>
    primitive === 'hexBinary'
      ? ['AB'.repeat(length)]
      : primitive === 'base64Binary'
        ? [Buffer.alloc(length).toString('base64')]
        : ['1'.repeat(length), '😀'.repeat(length)];
  return [
    ...['', value.toLowerCase(), value.slice(1), `${value}0`, ...enumeration.slice(0, 3)],
    ...(SAMPLES[primitive] ?? []),
    ...(/date|time/.test(primitive) ? ZONES.map((zone) => value.replace(/Z$/, '') + zone) : []),
    ...[...around(min), ...around(max), ...lengths.flatMap(ofLength)],
  ];
}

const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';
const ATTRIBUTES = [
  'note="x"',
  'xml:lang="en"',
  'xmlns:o="urn:o"',
  'xmlns:o="urn:o" o:a="1"',
  `${XSI} xsi:nil="true"`,
  `${XSI} xsi:schemaLocation="a b"`,
];

function mutate(text: string, [kind, where, choice]: number[]) {
  const { document, message } = analyse(text);
  const pick = <T>(items: readonly T[], at = choice) => items[at % items.length];
  const source = ({ start, end }: XmlElement) => text.slice(start, end);
  const isSigned = ({ prefix }: XmlElement) => prefix === 'ds';
  // Every reference request has the same signature, which would otherwise take most of the mutations.
  const elements = document.elements.slice(1).filter((element) => where % 7 === 0 || !isSigned(element));
  const element = pick(elements, where);
  const leaf = pick(
    elements.filter((one) => one.form === 'paired' && message.declarationOf(one)?.type.simple),
    where,
  );
  if (!element || !leaf) return text;
  const { prefix } = document.root!;
  const content = { start: leaf.contentStart, end: leaf.contentEnd };
  const value = text.slice(content.start, content.end);
  const half = /[&<\uD800-\uDFFF]/.test(value) ? 0 : value.length >> 1;
  const sibling = pick(element.parent!.children);
  const renamed = (qname: string) => [
    replace(
      element,
      source(element)
        .replace(element.qname, qname)
        .replace(/<\/[^<>]+>$/, `</${qname}>`),
    ),
  ];
  const attribute = pick(
    pick(
      document.elements.filter((one) => one.attributes.some(({ namespace }) => namespace === '')),
      where,
    )?.attributes.filter(({ namespace }) => namespace === '') ?? [],
  );
  const setValue = () => [
    replace(
      content,
      pick(
        boundaryValues(
          message.declarationOf(leaf)!.type.simple!,
          value.includes('<') || value.includes('&') ? '' : value.replace(/[\uD800-\uDFFF]/g, ''),
        ),
      ),
    ),
  ];
  const mutations: (() => Edit[])[] = [
    () => [replace(element, '')],
    () => [insert(element.end, source(element))],
    () => (sibling === element ? [] : [replace(element, source(sibling)), replace(sibling, source(element))]),
    () =>
      renamed(
        pick([
          sibling.qname,
          `${element.qname}s`,
          element.qname.toLowerCase(),
          element.local,
          pick(elements).qname.replace(/^ds:/, `${prefix}:`),
        ]),
      ),
    () => [insert(element.start, source(pick(elements.filter((one) => !isSigned(one)))))],
    setValue,
    setValue,
    setValue,
    () => [replace(content, pick([` ${value}`, `${value}\n`, `\t${value} `, `${value}&#32;`, `${value}\u00A0`]))],
    () => [
      insert(
        content.start + half,
        pick(['<!-- c -->', '<![CDATA[]]>', '<?pi?>', '<![CDATA[ ]]>', ' ', `<${prefix}:Body/>`]),
      ),
    ],
    () =>
      half > 0 ? [replace(content, pick([`<![CDATA[${value}]]>`, `&#${value.charCodeAt(0)};${value.slice(1)}`]))] : [],
    () => [insert(element.end, pick(['x', '&#32;', '<!-- c -->', '\u00A0', '<![CDATA[x]]>']))],
    () =>
      element.form === 'empty'
        ? [
            replace(
              { start: element.end - 2, end: element.end },
              `>${pick([' ', '', 'x', '<!-- c -->'])}</${element.qname}>`,
            ),
          ]
        : [],
    () =>
      /xmlns:(o|xsi)=|note=|xml:lang/.test(text.slice(element.start, element.contentStart))
        ? []
        : [insert(element.start + 1 + element.qname.length, ` ${pick(ATTRIBUTES)}`)],
    () =>
      attribute
        ? [
            choice % 3 === 0
              ? replace(attribute, '')
              : replace(attribute.valueSpan, pick(['', '0', '1', ' 2 ', '81', 'x', '-1'], where)),
          ]
        : [],
  ];
  return applyEdits(text, pick(mutations, kind)());
}

const number = fc.noBias(fc.nat(1 << 20));
const oneOf = <T>(items: readonly T[]) => number.map((index) => items[index % items.length]);

export function mutants(texts: readonly string[], most = 2) {
  return fc
    .tuple(oneOf(texts), fc.array(fc.tuple(number, number, number), { minLength: 1, maxLength: most }))
    .map(([text, steps]) => ({ text, mutant: steps.reduce(mutate, text) }))
    .filter(({ text, mutant }) => mutant !== text)
    .map(({ mutant }) => mutant);
}

const DEBRIS = [
  ...[
    '',
    '',
    '<',
    '>',
    '</',
    '/>',
    '&',
    '&#0;',
    '&#x41;',
    '&amp;',
    '&x;',
    '"',
    "'",
    '=',
    ' ',
    '\n',
    '\r',
    ':',
    '-',
    '--',
    '<!--',
    '-->',
    '<!-- c -->',
  ],
  ...[
    '<![CDATA[',
    ']]>',
    '<![CDATA[x]]>',
    '<?',
    '?>',
    '<?pi x?>',
    '<?xml version="1.0"?>',
    '<a>',
    '</a>',
    '<a/>',
    '<sr:',
    ' a="1"',
    ' a="1" a="2"',
  ],
  ...['\u0001', '\uFFFE', '\uFEFF', '\u00A0', '“', 'é', '😀', '${x}', '<!-- duis: role=OU expect=E2 -->', '<!'],
];

export function damaged(texts: readonly string[], most = 3) {
  const splice = fc.tuple(number, oneOf([0, 0, 1, 1, 2, 9, 60, 1e6]), oneOf(DEBRIS));
  return fc.tuple(oneOf(texts), fc.array(splice, { minLength: 1, maxLength: most })).map(([text, splices]) =>
    splices.reduce((result, [where, length, debris]) => {
      const characters = [...result];
      characters.splice(where % (characters.length + 1), length, debris);
      return characters.join('');
    }, text),
  );
}
