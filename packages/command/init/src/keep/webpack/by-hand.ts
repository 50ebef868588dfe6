// The steps for configs that cannot be edited.
import { fileAndLine } from '../../origins/compiler-settings';
import type { Survey } from '../../survey/survey';
import { chooseName, importStatement } from '../configs/add-import';
import { describeObstacle, type Obstacle } from '../configs/configs';
import { findNoParse } from './no-parse';
import { ANY_ELM_LOADER, type RuledConfig } from './rules';

function addStepsFor(survey: Survey, { file, outline, rules, entry }: RuledConfig): void {
  const { draft } = survey;
  for (const { start } of findNoParse(outline))
    draft.addToDo(`${fileAndLine(survey, { file, start })}: take Elm out of "noParse".`);
  const places = outline.mentions(ANY_ELM_LOADER).map((start) => fileAndLine(survey, { file, start }));
  if (places.length === 0) return;
  const name = chooseName(outline);
  const calls = [...new Set(rules.map(({ argument }) => `\`${name}(${argument})\``))];
  const call =
    calls.join(' or ') || `\`${name}()\`, with any "debug" and "optimize" of the loader as its options,`;
  draft.addToDo(
    `${[...new Set(places)].join(', ')}: remove Elm's loaders, and their rule if it has no others. ` +
      `Put ${call} in the "plugins" of the config that had it, with \`${importStatement(outline, file.path, name, entry)}\` at the top.`,
  );
}

export function addToDoForWebpack(survey: Survey, configs: RuledConfig[], obstacles: Obstacle[]): void {
  for (const obstacle of obstacles)
    survey.draft.addToDo(`${describeObstacle(survey, obstacle)}, so no config was changed.`);
  for (const config of configs) addStepsFor(survey, config);
}
