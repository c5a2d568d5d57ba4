import { CONFIG_NAME, GLOB_KEYS, LEVELS } from '../../server/src/context/config';
import { CONTEXT_KEY_NAMES, CONTEXT_KEYS, DEVICE_KEYS, type ContextKey } from '../../server/src/context/keys';
import { describeRenaming, RENAMINGS } from '../../server/src/context/renamed-codes';
import { SAMPLE_DEVICE, SAMPLE_USER } from '../../server/src/generate/samples';
import { CODES } from '../../server/src/rules';

const EUI = '^[0-9A-Fa-f]{2}(-[0-9A-Fa-f]{2}){7}$';

function globs(key: keyof typeof GLOB_KEYS, meaning: string): object {
  const description = `${meaning}, relative to this file.`;
  return { description, type: ['array', 'string'], items: { type: 'string' }, examples: [[GLOB_KEYS[key]]] };
}

/** The keys that have no list of choices. */
const FORMS: Partial<Record<ContextKey, object>> = {
  gbcs: { type: ['string', 'number'], pattern: '^[1-9]\\d?(\\.\\d)?$', minimum: 1, examples: ['2.0', '3.2', '4.1'] },
  esmeVariant: { type: 'string', pattern: '^[ABC]D?E?F?G?$', examples: ['A', 'B', 'C', 'AD'] },
  broker: { type: 'string', pattern: EUI },
  today: { type: 'string', pattern: '^\\d{4}-\\d\\d-\\d\\d$' },
  activeSchedules: { type: 'integer', minimum: 0 },
};

function contextValue(key: ContextKey): object {
  const { meaning: description, choices, aliases = {} } = CONTEXT_KEYS[key];
  return { description, ...(choices ? { enum: [...choices, ...Object.keys(aliases)] } : FORMS[key]) };
}

function closed(properties: object): object {
  return { type: 'object', additionalProperties: false, properties };
}

function byEui(description: string, value: object, readExample: object): object {
  return {
    description,
    type: 'object',
    propertyNames: { pattern: EUI },
    additionalProperties: value,
    examples: [readExample],
  };
}

/** The server reports a config's faults, so VS Code gets a schema that suggests and explains, and refuses nothing. */
export function configHints(): string {
  const loosened = (key: string, value: unknown): unknown => {
    if (key === 'propertyNames' || (key === 'additionalProperties' && value === false)) return undefined;
    if (key === 'type' || key === 'pattern' || key === 'minimum') return undefined;
    if (typeof value !== 'object' || value === null || !('enum' in value)) return value;
    const { enum: examples, ...rest } = value;
    return { ...rest, examples };
  };
  return JSON.stringify(JSON.parse(configSchema()), loosened, 2);
}

export function configSchema(): string {
  const device = closed(Object.fromEntries(DEVICE_KEYS.map((key) => [key, contextValue(key)])));
  const levels = [...CODES].map(([code, { description }]) => [
    code,
    { markdownDescription: description, $ref: '#/definitions/level' },
  ]);
  const renamed = RENAMINGS.map((renaming) => [
    renaming.from,
    { description: describeRenaming(renaming), doNotSuggest: true, $ref: '#/definitions/level' },
  ]);
  const properties = {
    $schema: { type: 'string' },
    ...Object.fromEntries(CONTEXT_KEY_NAMES.map((key) => [key, contextValue(key)])),
    users: byEui('The role of each originator EUI.', contextValue('role'), { [SAMPLE_USER]: 'IS' }),
    devices: byEui('What is known of each device, by its EUI.', device, {
      [SAMPLE_DEVICE]: { generation: 'SMETS1', deviceType: 'ESME' },
    }),
    rules: {
      description: 'A severity, or "off", for any code.',
      ...closed(Object.fromEntries([...levels, ...renamed]) as object),
    },
    inventory: globs('inventory', 'Globs of saved Read Inventory and Read Schedule responses'),
    include: globs('include', 'Globs of files, besides .xml and .duis, that a check of a folder searches for messages'),
    exclude: globs('exclude', 'Globs of files and folders that a check of a folder leaves out'),
    certificates: globs(
      'certificates',
      'Globs of the certificates, in PEM or DER, that signatures are verified against',
    ),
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
