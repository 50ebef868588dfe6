// Small packages of our own, for the "packages" option.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { COMPILER, elmJson } from './elm';
import { nodeEntry, workerMain } from './elm-sources';
import type { Files, Folder } from './folder';
import { installPackages } from './own-package';
import { evaluate } from './plain-compiler';
import { make } from './plain-make.cjs';
import { project } from './project';

export const ANY_FIRST = '1.0.0 <= v < 2.0.0';

/** A package of one module, whose `text` is that Elm expression. */
export function packageFiles(
  name: string,
  module: string,
  text: string,
  needs: Record<string, string> = {},
): Files {
  const imports = Object.values(needs).map((each) => `import ${each}\n`);
  return {
    'elm.json': {
      type: 'package',
      name,
      summary: 'Some words',
      license: 'MIT',
      version: '1.0.0',
      'exposed-modules': [module],
      'elm-version': '0.19.0 <= v < 0.20.0',
      dependencies: Object.fromEntries(['elm/core', ...Object.keys(needs)].map((each) => [each, ANY_FIRST])),
      'test-dependencies': {},
    },
    [`src/${module}.elm`]: `module ${module} exposing (text)\n${imports.join('')}\ntext =\n    ${text}\n`,
  };
}

/** elm/words. Only that author may have kernel code. */
export function words(inElm: string, inKernel: string): Files {
  return {
    ...packageFiles('elm/words', 'Words', ''),
    'src/Words.elm': `module Words exposing (text)\n\nimport Elm.Kernel.Words\n\ntext : String\ntext =\n    "${inElm} " ++ Elm.Kernel.Words.word\n`,
    'src/Elm/Kernel/Words.js': `/*\n\n*/\nvar _Words_word = '${inKernel}';\n`,
  };
}

export function inFolder(folder: string, files: Files): Files {
  return Object.fromEntries(Object.entries(files).map(([file, contents]) => [`${folder}/${file}`, contents]));
}

export const HOME = '../home';
export const WORDS_ELM = 'vendor/words/src/Words.elm';
export const WORDS_KERNEL = 'vendor/words/src/Elm/Kernel/Words.js';
export const PUBLISHED = '(published published)';
export const PATCHED = '(elm0 kernel0)';

/** Installs elm/words, and someone/quotes, which puts its text in brackets. vendor/words replaces the first. */
export function withVendoredWords(app: Folder, outline = elmJson()): Folder {
  const quotes = packageFiles('someone/quotes', 'Quotes', '"(" ++ Words.text ++ ")"', {
    'elm/words': 'Words',
  });
  installPackages(
    app,
    HOME,
    { 'elm/words': words('published', 'published'), 'someone/quotes': quotes },
    outline,
  );
  const options = JSON.parse(app.read('package.json'))['parcel-elm'];
  return app
    .write(inFolder('vendor/words', words('elm0', 'kernel0')))
    .options({ ...options, packages: { 'elm/words': './vendor/words' } });
}

export const QUOTING_MAIN = workerMain('Main', 'Quotes.text', 'import Quotes');

/** Its main says `PATCHED`, or `PUBLISHED` without the option. */
export function patchedApp(name?: string): Folder {
  return withVendoredWords(project({ 'src/Main.elm': QUOTING_MAIN, ...nodeEntry('./Main.elm') }, name));
}

export function editJson(app: Folder, file: string, change: (json) => unknown): Folder {
  const json = JSON.parse(app.read(file));
  change(json);
  return app.write({ [file]: json });
}

export function addDependency(app: Folder, name: string, version = '1.0.0'): Folder {
  return editJson(app, 'elm.json', ({ dependencies }) => (dependencies.direct[name] = version));
}

/** Every file and folder in there, with its time and contents. */
export function stateOf(app: Folder, folder: string): string[] {
  return ['.', ...readdirSync(app.path(folder), { recursive: true, encoding: 'utf8' })]
    .sort()
    .map((entry) => {
      const path = join(app.path(folder), entry);
      const stats = statSync(path);
      const digest = stats.isFile() ? createHash('sha1').update(readFileSync(path)).digest('hex') : '';
      return `${entry} ${stats.mtimeMs} ${digest}`;
    });
}

/** What the main says in raw.js, as the compiler printed it. */
export function saidByScript(app: Folder): Promise<string> {
  return new Promise((resolve) => evaluate(app.read('raw.js')).Main.init().ports.sayMain.subscribe(resolve));
}

export function saidByPlainMake(app: Folder, env = {}): Promise<string> {
  make(COMPILER, { root: app.root, env: { ...app.env, ...env } }, ['src/Main.elm', '--output=raw.js']);
  return saidByScript(app);
}
