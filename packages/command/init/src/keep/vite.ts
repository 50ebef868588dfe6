// Our entry point for Vite has the exports and the options of vite-plugin-elm, so only the specifier changes.
import { splice } from '../files/layout';
import type { Outline } from '../files/outline';
import { usesIn, VITE_PLUGIN } from '../origins/vite';
import { UNPLUGIN } from '../survey/bundlers';
import type { Survey } from '../survey/survey';
import { describeObstacle, patternOf, type Config, type Obstacle } from './configs/configs';

const ENTRY = `${UNPLUGIN}/vite`;

function withNewSpecifiers({ text, specifiers, words }: Outline): string {
  return words
    .filter((_, index) => specifiers.get(index) === VITE_PLUGIN)
    .reduceRight((edited, { start, end }) => splice(edited, start + 1, end - 1, ENTRY), text);
}

/** The key may be in an argument that is computed as a whole. */
function findOwnCompiler({ file, outline }: Config): number | undefined {
  const isOfCompiler = (index: number): boolean => outline.keyBefore(outline.parentOf(index)) === 'compiler';
  const compile = outline.find('compile').find(isOfCompiler);
  if (compile !== undefined) return outline.startOf(compile);
  return usesIn(file).find(({ settings }) => 'compiler' in settings)?.start;
}

function findObstacle(config: Config): Obstacle | undefined {
  const { file, outline } = config;
  const change = `write "${ENTRY}" in place of "${VITE_PLUGIN}".`;
  const compiler = findOwnCompiler(config);
  if (compiler !== undefined) {
    const reason =
      `${UNPLUGIN} takes no "compiler" function, so this file was not changed. Remove that, or do its work in ` +
      `a module for the option "postprocess". Then ${change}`;
    return { file, start: compiler, reason };
  }
  const imported = [...outline.specifiers].filter(([, name]) => name === VITE_PLUGIN);
  const start = outline
    .mentions(patternOf(VITE_PLUGIN))
    .find((offset) => !imported.some(([index]) => outline.startOf(index) === offset));
  if (start === undefined) return undefined;
  return { file, start, reason: `this is no plain import, so this file was not changed. In it, ${change}` };
}

/** Tells whether every config could be changed. */
export function swapVitePlugin(survey: Survey, configs: Config[]): boolean {
  const outcomes = configs.map((config) => {
    const obstacle = findObstacle(config);
    const reason = `import ${ENTRY} in place of ${VITE_PLUGIN}`;
    if (obstacle) survey.draft.addToDo(describeObstacle(survey, obstacle));
    else survey.draft.write(config.file.path, withNewSpecifiers(config.outline), reason);
    return !obstacle;
  });
  return outcomes.every(Boolean);
}
