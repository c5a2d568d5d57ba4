import { CONFIG_NAME, LEVELS } from '../../server/src/context/config';
import { CONTEXT_KEY_NAMES, CONTEXT_KEYS, type ContextKey } from '../../server/src/context/keys';
import { SAMPLE_DEVICE, SAMPLE_USER } from '../../server/src/message/samples';
import { CODES } from '../../server/src/rules';

function contextValue(key: ContextKey): object {
  const { meaning: description, choices, aliases = {} } = CONTEXT_KEYS[key];
  if (choices) return { description, enum: [...choices, ...Object.keys(aliases)] };
  return key === 'today'
    ? { description, type: 'string', pattern: '^\\d{4}-\\d\\d-\\d\\d$' }
    : { description, type: 'integer', minimum: 0 };
}

function closed(properties: object): object {
  return { type: 'object', additionalProperties: false, properties };
}

function byEui(description: string, value: object, example: object): object {
  return {
    description,
    type: 'object',
    propertyNames: { pattern: '^[0-9A-Fa-f]{2}(-[0-9A-Fa-f]{2}){7}$' },
    additionalProperties: value,
    examples: [example],
  };
}

export function configSchema(): string {
  const device = closed({ generation: contextValue('generation'), deviceType: contextValue('deviceType') });
  const levels = [...CODES].map(([code, { trigger }]) => [
    code,
    { markdownDescription: trigger, $ref: '#/definitions/level' },
  ]);
  const properties = {
    $schema: { type: 'string' },
    ...Object.fromEntries(CONTEXT_KEY_NAMES.map((key) => [key, contextValue(key)])),
    users: byEui('The role of each originator EUI.', contextValue('role'), { [SAMPLE_USER]: 'IS' }),
    devices: byEui('The generation and type of each device EUI.', device, {
      [SAMPLE_DEVICE]: { generation: 'SMETS1', deviceType: 'ESME' },
    }),
    rules: { description: 'A severity, or "off", for any code.', ...closed(Object.fromEntries(levels) as object) },
    inventory: {
      description: 'Globs of saved Read Inventory and Read Schedule responses, relative to this file.',
      type: ['array', 'string'],
      items: { type: 'string' },
      examples: [['responses/*.xml']],
    },
    schema: {
      description: 'Your own DUIS XSD, relative to this file, for editions newer than the built-in ones.',
      type: 'string',
    },
  };
  const head = {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: CONFIG_NAME,
    allowComments: true,
    allowTrailingCommas: true,
  };
  return JSON.stringify({ ...head, ...closed(properties), definitions: { level: { enum: LEVELS } } }, undefined, 2);
}
