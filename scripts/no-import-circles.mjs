// An ESLint rule. Those of the import plugins pass over imports of types, which tangle a design just as much.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import typescript from 'typescript';

/**
 * @param {string} file
 * @param {string} text
 * @returns {{ target: string, offset: number }[]} The source files that it imports by relative paths.
 */
function importsIn(file, text) {
  return typescript.preProcessFile(text).importedFiles.flatMap(({ fileName, pos }) => {
    const path = resolve(dirname(file), fileName);
    const target = [`${path}.ts`, resolve(path, 'index.ts')].find(existsSync);
    return fileName.startsWith('.') && target ? [{ target, offset: pos }] : [];
  });
}

/**
 * @param {string} from
 * @param {string} to
 * @param {Set<string>} searched Files from which `to` has been looked for already.
 * @returns {string[] | undefined} The files on one way from one to the other, with both.
 */
function findWay(from, to, searched) {
  if (from === to) return [to];
  if (searched.has(from)) return undefined;
  searched.add(from);
  for (const { target } of importsIn(from, readFileSync(from, 'utf8'))) {
    const rest = findWay(target, to, searched);
    if (rest) return [from, ...rest];
  }
  return undefined;
}

/** @type {import('eslint').Rule.RuleModule} */
export const noImportCircles = {
  meta: { type: 'problem', messages: { circle: 'This import leads back here: {{way}}.' } },
  create: ({ filename, sourceCode, report }) => ({
    Program() {
      /** @type {Set<string>} */
      const searched = new Set();
      for (const { target, offset } of importsIn(filename, sourceCode.text)) {
        const way = findWay(target, filename, searched);
        if (!way) continue;
        const data = { way: way.map((file) => relative(dirname(filename), file)).join(' → ') };
        report({ loc: sourceCode.getLocFromIndex(offset), messageId: 'circle', data });
      }
    },
  }),
};
