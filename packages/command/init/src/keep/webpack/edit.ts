import { Outline } from '../../files/outline';
import type { Survey } from '../../survey/survey';
import { addImport, chooseName } from '../configs/add-import';
import { addPlugin } from '../configs/add-plugin';
import { findBase } from './merged';
import { withoutNoParse } from './no-parse';
import { removeItem } from './remove';
import type { RuledConfig } from './rules';

export function editConfig(survey: Survey, config: RuledConfig, all: RuledConfig[]): void {
  const { draft } = survey;
  const { file, outline, rules, entry } = config;
  const name = chooseName(outline);
  let { text } = file;
  // From the end, so that the places of the others hold.
  for (const rule of rules.toReversed()) {
    text = removeItem(new Outline(text), rule.list, rule.item);
    const base = findBase(config, rule, all);
    if (!base) text = addPlugin(new Outline(text), rule.config, `${name}(${rule.argument})`) ?? text;
    else if (rule.argument !== '')
      draft.addToDo(
        `${draft.show(file.path)}: the removed rule had \`${rule.argument}\`. Its config is merged into one in ` +
          `${draft.show(base.path)}, which has the plugin with the options of its own rule. Check those.`,
      );
  }
  const hasPlugin = rules.some((rule) => !findBase(config, rule, all));
  if (hasPlugin) text = addImport(text, file.path, name, entry);
  const reason = hasPlugin
    ? `put the plugin of ${entry} in place of the rule for Elm`
    : 'remove the rule for Elm';
  draft.write(file.path, text, reason);
  draft.write(
    file.path,
    withoutNoParse(text),
    'take Elm out of "noParse", since its modules now have imports',
  );
}
