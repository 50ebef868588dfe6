// The modules for files that Elm code names.
import { readFileSync } from 'node:fs';
import { basename, extname } from 'node:path';
import { lookup } from 'mrmime';
import { Disk, type FilePath, type Help, type Problem } from '@elm-parcel/workspace';
import type { Answer, Context, Settings } from './context';
import type { Request } from './requests';

const STYLESHEET = /\.(css|less|sass|scss|styl|stylus|pcss|postcss|sss)$/;
const SOURCE = /\.(elm|[cm]?ts|[jt]sx|vue|svelte)$/;
const SCRIPT = /\.[cm]?js$/;
const SCRIPT_IMPORTS = /^\s*(import|export)\b|\b(require|import)\s*\(/m;
const STYLESHEET_IMPORTS = /@import\b|url\(\s*(?!["']?(data:|https?:|\/|#))/;

export function isStylesheet(file: FilePath): boolean {
  return STYLESHEET.test(file);
}

/** Whether the file would not work as it is on disk. */
function needsBuilding(file: FilePath): boolean {
  const holds = (imports: RegExp): boolean => imports.test(new Disk().peekText(file) ?? '');
  if (SCRIPT.test(file)) return holds(SCRIPT_IMPORTS);
  return file.endsWith('.css') ? holds(STYLESHEET_IMPORTS) : SOURCE.test(file) || isStylesheet(file);
}

/** Whether the bundler gives the value itself. All other requests are answered by `load`. */
export function isBundlersFile({ kind, file }: Request, { buildsStylesheets }: Settings): boolean {
  if (kind === 'tag') return true;
  if (buildsStylesheets && isStylesheet(file)) return kind === 'url' || kind === 'bundle-text';
  return kind === 'url' && !needsBuilding(file);
}

function cannotBuild({ kind, file, text }: Request, { name }: Settings): Problem {
  const what = text && kind !== 'url' ? `apply "${text}" to` : 'build';
  return {
    tag: 'file-reference',
    message: `${name} cannot ${what} ${basename(file)} for a "${kind}:" string in Elm.`,
    places: [{ file }],
    hints: [
      'Name a file that is ready as it is, or import this one in JavaScript and hand it to Elm as a flag.',
    ],
  };
}

function dataUrlOf(file: FilePath): string {
  const type = lookup(extname(file)) ?? 'application/octet-stream';
  return `data:${type};base64,${readFileSync(file).toString('base64')}`;
}

function exporting(value: string): { main: { code: string } } {
  return { main: { code: `export default ${JSON.stringify(value)};\n` } };
}

/** A main as a script that sets the global `Elm`. */
async function loadScript({ workspace, settings }: Context, request: Request, help: Help): Promise<Answer> {
  const resolved = await workspace.resolve(`./${basename(request.file)}`, request.file);
  if (!resolved.ok) return resolved;
  const refusal: Answer = { ...resolved, ok: false, problems: [cannotBuild(request, settings)] };
  if (!resolved.value || resolved.value.isLibrary) return refusal;
  const target = { ...settings.target, sourceMaps: false, runsByItself: true };
  const loaded = await workspace.load(resolved.value.id, { ...target, ...help });
  if (!loaded.ok) return loaded;
  const { code } = loaded.value.main;
  if (/^import /m.test(code)) return { ...refusal, watch: loaded.watch };
  const script = `(function () { 'use strict';\n${code.replace(/export \{\};\n$/, '')}})();\n`;
  return { ...loaded, value: exporting(script) };
}

/** For `data-url:` and `bundle-text:`, and for a `url:` that the bundler cannot give. */
export async function loadContents(context: Context, request: Request, help: Help): Promise<Answer> {
  const { kind, file, text: query } = request;
  if (kind === 'bundle-text' && file.endsWith('.elm')) return loadScript(context, request, help);
  const { text, ...findings } = await context.workspace.read(file);
  // The Elm module that names the file is built again too, and says that it is missing.
  if (text === undefined) return { ...findings, ok: true, value: exporting('') };
  if (kind === 'url' || query || needsBuilding(file))
    return { ...findings, ok: false, problems: [cannotBuild(request, context.settings)] };
  return { ...findings, ok: true, value: exporting(kind === 'data-url' ? dataUrlOf(file) : text) };
}

export async function loadStylesheet({ workspace }: Context, { file }: Request): Promise<Answer> {
  const { text = '', ...findings } = await workspace.read(file);
  return { ...findings, ok: true, value: { main: { code: text } } };
}

/** Some bundlers export classes by name and others as one default object. `Object` hides from them which is tried. */
export function printClass({ specifierOf }: Context, { file, text: name }: Request): string {
  const stylesheet = specifierOf({ kind: 'stylesheet', file, text: '' });
  const missing = `${basename(file)} was not built as a CSS module with the class "${name}".`;
  return `import * as sheet from ${JSON.stringify(stylesheet)};
var classes = Object(sheet);
var name = (typeof classes.default === 'object' ? classes.default : classes)[${JSON.stringify(name)}];
if (typeof name !== 'string') throw new Error(${JSON.stringify(missing)});
export default name;
`;
}
