// elm-assets-loader and elm-css-modules-loader.
import { dirname, resolve } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { relativePath } from '@elm-parcel/core/base';
import { startsUppercase } from '@elm-parcel/core/source';
import { addOption } from '../survey/options';
import { elmImportsOf } from '../survey/own-files';
import type { Survey } from '../survey/survey';
import { fileAndLine, type Use } from './compiler-settings';

type Tagger = Record<string, string>;

const CSS_DEFAULTS = { package: 'cultureamp/elm-css-modules-loader', module: 'CssModules', tagger: 'css' };

/** What the loaders call the app's own package. */
const APPLICATION = /^(author|user)\/project$/;

function taggerOf(survey: Survey, use: Use, option: string, defaults: Tagger): Tagger[] {
  const { module, tagger, package: owner, dynamicRequires, localPath } = { ...defaults, ...use.settings };
  const place = fileAndLine(survey, use);
  if (typeof module !== 'string' || typeof tagger !== 'string' || '...' in use.settings) {
    survey.draft.addToDo(`${place}: the tagger is computed. Add it to the option "${option}".`);
    return [];
  }
  if (startsUppercase(tagger)) {
    survey.draft.addToDo(
      `${place}: ${module}.${tagger} is a constructor, and --optimize can erase those. ` +
        `Call a function of ${module} in its place, and add that to the option "${option}".`,
    );
    return [];
  }
  if (localPath !== undefined)
    survey.draft.addToDo(
      `${place}: "localPath" has no counterpart. Set the tagger's "root" to where its paths start.`,
    );
  const carried: Tagger = { module, tagger };
  if (typeof owner === 'string' && !APPLICATION.test(owner)) carried.package = owner;
  if (typeof dynamicRequires === 'string') carried.dynamic = dynamicRequires;
  return [carried];
}

function carry(survey: Survey, uses: Use[], option: string, taggers: Tagger[]): void {
  const unique = taggers.filter(
    (each, index) => taggers.findIndex((it) => isDeepStrictEqual(it, each)) === index,
  );
  if (uses[0] && unique.length > 0)
    addOption(survey.manifest, [option], unique, `from ${fileAndLine(survey, uses[0])}`);
}

/** The loader turns a path into a `require` in the imported Elm file, so paths start at that file. */
function folderOfImportedMain({ draft, scripts }: Survey): Tagger {
  const [main] = scripts.flatMap((script) =>
    elmImportsOf(script).map((each) => resolve(script.path, '..', each)),
  );
  return main === undefined ? {} : { root: relativePath(draft.root, dirname(main)) };
}

export function carryAssetTaggers(survey: Survey, uses: Use[]): void {
  const taggers = uses.flatMap((use) => taggerOf(survey, use, 'assets', { dynamicRequires: 'warn' }));
  carry(
    survey,
    uses,
    'assets',
    taggers.map((tagger) => ({ ...tagger, ...folderOfImportedMain(survey) })),
  );
}

export function carryCssTaggers(survey: Survey, uses: Use[]): void {
  carry(
    survey,
    uses,
    'cssModules',
    uses.flatMap((use) => taggerOf(survey, use, 'cssModules', CSS_DEFAULTS)),
  );
  if (uses[0]) {
    const advice = "a stylesheet's path now starts at the Elm module that names it, and not at the main.";
    survey.draft.addToDo(`${fileAndLine(survey, uses[0])}: ${advice}`);
  }
}
