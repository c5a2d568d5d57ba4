import { writeFileSync } from 'node:fs';
import { generate, GENERATED } from './generated';
import { fromRoot } from './paths';

for (const name of Object.keys(GENERATED)) void generate(name).then((text) => writeFileSync(fromRoot(name), text));
