// webpack-merge joins the lists of two configs. If both had a rule for Elm, only the base gets the plugin.
import { dirname, resolve } from 'node:path';
import type { TextFile } from '@elm-parcel/core/base';
import type { Config } from '../configs/configs';
import type { Rule, RuledConfig } from './rules';

const withoutExtension = (path: string): string => path.replace(/\.[cm]?[jt]s$/, '');

function imports({ file, outline }: Config, other: TextFile): boolean {
  return [...outline.specifiers.values()].some(
    (name) => withoutExtension(resolve(dirname(file.path), name)) === withoutExtension(other.path),
  );
}

/** The file of the config that this rule's own is merged into, if that has a rule for Elm too. */
export function findBase(config: RuledConfig, rule: Rule, all: RuledConfig[]): TextFile | undefined {
  const { file, outline, rules } = config;
  const merges = outline.find('(').filter((open) => /merge/i.test(outline.at(open - 1)));
  const namesOf = ({ config: object }: Rule): number[] =>
    outline.at(object - 1) === '=' ? outline.find(outline.at(object - 2)) : [];
  const placeIn = (call: number, each: Rule): number | undefined =>
    [each.config, ...namesOf(each)].find((index) => outline.parentOf(index) === call);
  const followsOther = (call: number): boolean =>
    rules.some((other) => (placeIn(call, other) ?? Infinity) < (placeIn(call, rule) ?? -Infinity));
  if (merges.some(followsOther)) return file;
  return merges.length > 0
    ? all.find((other) => other.rules.length > 0 && imports(config, other.file))?.file
    : undefined;
}
