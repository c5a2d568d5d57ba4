// An ESLint rule. The usual plugin's rule passes over `import type`, and those make cycles too.
import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import typescript from 'typescript';

const known = new Map();

function fileOf(from, specifier) {
  const base = resolve(dirname(from), specifier);
  return specifier.startsWith('.') ? [`${base}.ts`, `${base}/index.ts`].find(existsSync) : undefined;
}

function importsOf(file) {
  if (!known.has(file)) {
    const { importedFiles } = typescript.preProcessFile(readFileSync(file, 'utf8'));
    known.set(
      file,
      importedFiles.flatMap(({ fileName }) => fileOf(file, fileName) ?? []),
    );
  }
  return known.get(file);
}

function pathBetween(from, to, seen) {
  if (from === to) return [to];
  if (seen.has(from)) return undefined;
  seen.add(from);
  for (const next of importsOf(from)) {
    const rest = pathBetween(next, to, seen);
    if (rest) return [from, ...rest];
  }
  return undefined;
}

export const noImportCycles = {
  create(context) {
    const seen = new Set();
    return {
      'ImportDeclaration, ExportAllDeclaration, ExportNamedDeclaration[source]'(node) {
        const target = fileOf(context.filename, node.source.value);
        const cycle = target && pathBetween(target, context.filename, seen);
        if (cycle)
          context.report({
            node,
            message: `This import leads back here: ${cycle.map((file) => basename(file)).join(', ')}.`,
          });
      },
    };
  },
};
