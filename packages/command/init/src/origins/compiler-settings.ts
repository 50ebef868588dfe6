// vite-plugin-elm and elm-webpack-loader both pass their settings on to node-elm-compiler, so they share most.
import { basename, join, resolve } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { isInstalled, relativePath, type TextFile } from '@elm-parcel/core/base';
import { addOption } from '../survey/options';
import { elmImportsOf } from '../survey/own-files';
import type { Survey } from '../survey/survey';
import { COMPUTED, type Setting, type Settings } from './config-script';

/** One place where a config sets a plugin or a loader up. */
export interface Use {
  file: TextFile;
  start: number;
  settings: Settings;
}

/** These only steer what the old tool prints or watches. */
const NOT_NEEDED = new Set([
  'verbose',
  'warn',
  'report',
  'forceWatch',
  'maxInstances',
  'cache',
  'runtimeOptions',
]);

export function fileAndLine({ draft }: Survey, { file, start }: Pick<Use, 'file' | 'start'>): string {
  return `${draft.show(file.path)}:${file.text.slice(0, start).split('\n').length}`;
}

function modeOf({ file }: Use): 'development' | 'production' | undefined {
  const [, mode] = /[.-](dev|prod)/.exec(basename(file.path)) ?? [];
  if (mode === undefined) return undefined;
  return mode === 'dev' ? 'development' : 'production';
}

/** The value that all the uses give. If they differ, it depends on which one runs. */
function agreedValue(uses: Use[], key: string): Setting | undefined {
  const [first, ...others] = uses.map(({ settings }) => settings[key]);
  return others.every((other) => isDeepStrictEqual(other, first)) ? first : COMPUTED;
}

/** Each of these tells whether it could carry the setting over. */
type Carry = (survey: Survey, uses: Use[], key: string, reason: string) => boolean;

const carrySwitch: Carry = ({ manifest }, uses, key, reason) => {
  const [development, production] = ['development', 'production'].map((mode) =>
    agreedValue(
      uses.filter((use) => (modeOf(use) ?? mode) === mode),
      key,
    ),
  );
  const given = Object.entries({ development, production }).filter(([, value]) => value !== undefined);
  if (given.some(([, value]) => typeof value !== 'boolean')) return false;
  const perMode = Object.fromEntries(given) as Record<string, boolean>;
  addOption(manifest, [key], development === production ? development === true : perMode, reason);
  return true;
};

const carryCwd: Carry = ({ draft, manifest }, uses, key, reason) => {
  const folder = agreedValue(uses, key);
  if (typeof folder !== 'string') return false;
  const elmJson = resolve(draft.root, folder, 'elm.json');
  if (!draft.inputs.isFile(elmJson)) return false;
  if (elmJson !== join(draft.root, 'elm.json'))
    addOption(manifest, ['elmJson'], relativePath(draft.root, elmJson), reason);
  return true;
};

const carryCompiler: Carry = ({ draft, manifest }, uses, key, reason) => {
  const command = agreedValue(uses, key);
  if (typeof command !== 'string') return false;
  const path = resolve(draft.root, command);
  const isCommand = isInstalled(path) || !/[\\/]/.test(command);
  const compiler = isCommand ? basename(command) : relativePath(draft.root, path);
  if (compiler !== 'elm') addOption(manifest, ['compiler'], compiler, reason);
  return true;
};

/** With "files", an import of one of the mains gives them all. */
const carryFiles: Carry = ({ draft, manifest, scripts }, uses, key, reason) => {
  const files = agreedValue(uses, key);
  if (!Array.isArray(files) || !files.every((file) => typeof file === 'string')) return false;
  const paths = files.map((file) => resolve(draft.root, file));
  const imported = scripts.flatMap((script) =>
    elmImportsOf(script).map((each) => resolve(script.path, '..', each)),
  );
  const lead = paths.find((path) => imported.includes(path)) ?? paths[0] ?? '';
  const extras = paths.filter((path) => path !== lead).map((path) => relativePath(draft.root, path));
  if (extras.length > 0)
    addOption(manifest, ['extraSources', relativePath(draft.root, lead)], extras, reason);
  return true;
};

const CARRIERS = new Map([
  ['debug', { carry: carrySwitch, option: 'debug' }],
  ['optimize', { carry: carrySwitch, option: 'optimize' }],
  ['cwd', { carry: carryCwd, option: 'elmJson' }],
  ['pathToElm', { carry: carryCompiler, option: 'compiler' }],
  ['files', { carry: carryFiles, option: 'extraSources' }],
]);

export function carryCompilerSettings(survey: Survey, uses: Use[], tool: string): void {
  for (const key of new Set(uses.flatMap(({ settings }) => Object.keys(settings)))) {
    const places = uses.filter(({ settings }) => key in settings).map((use) => fileAndLine(survey, use));
    const place = [...new Set(places)].join(' and ');
    const carrier = CARRIERS.get(key);
    if (NOT_NEEDED.has(key) || carrier?.carry(survey, uses, key, `from ${place}`)) continue;
    if (key === '...')
      survey.draft.addToDo(`${place}: some settings of ${tool} are computed, so they were not read.`);
    else if (!carrier) survey.draft.addToDo(`${place}: "${key}" of ${tool} has no counterpart.`);
    else {
      const advice = `Set the option "${carrier.option}" if its default does not suit you.`;
      survey.draft.addToDo(
        `${place}: "${key}" is not one plain value, so it was not carried over. ${advice}`,
      );
    }
  }
}
