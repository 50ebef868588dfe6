// The loaders' settings that name files go to package.json, where the command finds them too.
import { carryCompilerSettings, type Use } from '../../origins/compiler-settings';
import { ConfigScript } from '../../origins/config-script';
import { addToDoForMatches } from '../../origins/leftovers';
import { usesOf, WEBPACK_LOADER } from '../../origins/webpack';
import { carryAssetTaggers, carryCssTaggers } from '../../origins/webpack-taggers';
import { optionsKey } from '../../survey/options';
import type { Survey } from '../../survey/survey';
import type { Config } from '../configs/configs';
import { ASSETS_LOADER, CSS_LOADER, REQUIRE_LOADER } from './loaders';
import { SWITCHES } from './switches';

/** Without these, a build would fail or give other mains. */
const NEEDED = ['cwd', 'pathToElm', 'files'];

/** One that a config leaves out is no disagreement, since it often stands only where it was first missed. */
function carry(survey: Survey, uses: Use[], key: string): void {
  const giving = uses.filter(({ settings }) => key in settings);
  const withOnlyKey = giving.map((use): Use => ({ ...use, settings: { [key]: use.settings[key] } }));
  carryCompilerSettings(survey, withOnlyKey, WEBPACK_LOADER);
}

/** Tells whether the plugin has all that it needs to do the loaders' work. What it lacks is left to the user. */
export function carryLoaderSettings(survey: Survey, configs: Config[]): boolean {
  const { draft, manifest } = survey;
  const scripts = configs.map(({ file }) => new ConfigScript(file));
  const uses = usesOf(scripts, WEBPACK_LOADER);
  const tasksBefore = draft.leftToDo.length;
  for (const key of NEEDED) carry(survey, uses, key);
  carryAssetTaggers(survey, usesOf(scripts, ASSETS_LOADER));
  if (usesOf(scripts, REQUIRE_LOADER).length > 0)
    addToDoForMatches(
      survey,
      survey.elmFiles,
      /"require:/g,
      'write "url:./a.png" in place of "require:./a.png".',
    );
  const isCarried = draft.leftToDo.length === tasksBefore;

  const cssUses = usesOf(scripts, CSS_LOADER);
  carryCssTaggers(survey, cssUses);
  const keys = uses.flatMap(({ settings }) => Object.keys(settings));
  const isHandled = (key: string): boolean =>
    [...NEEDED, ...SWITCHES, '...'].includes(key.replace(/^[ -]/, ''));
  for (const key of new Set(keys)) if (!isHandled(key)) carry(survey, uses, key);
  return (
    isCarried && (cssUses.length === 0 || manifest.get(optionsKey(manifest), 'cssModules') !== undefined)
  );
}
