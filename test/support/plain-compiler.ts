// What the compiler says about a project by itself, without touching the project's own caches.
import { runInNewContext } from 'node:vm';
import { COMPILER } from './elm';
import type { Folder } from './folder';
import { project } from './project';
import { tryMake } from './plain-make.cjs';

export interface PlainOutcome {
  code?: string;
  /** Each as `TITLE in path`, sorted. */
  errors: string[];
}

export class PlainCompiler {
  readonly #twin = project();

  /** Compiles src/Main.elm with none of the app's modules cached. */
  make(app: Folder, ...flags: string[]): PlainOutcome {
    const twin = this.#twin.remove('src', 'raw.js');
    for (const name of app.list('src')) twin.write({ [`src/${name}`]: app.read(`src/${name}`) });
    const { status, stderr } = tryMake(COMPILER, twin, [
      'src/Main.elm',
      '--output=raw.js',
      '--report=json',
      ...flags,
    ]);
    if (status === 0) return { code: twin.read('raw.js'), errors: [] };
    const errors = JSON.parse(stderr).errors.flatMap(({ path, problems }) =>
      problems.map(({ title }) => `${title} in ${path.replace(`${twin.root}/`, '')}`),
    );
    return { errors: errors.sort() };
  }
}

/** Runs a script as the compiler prints it, and gives its `Elm`. */
export function evaluate(code: string) {
  const scope = { setTimeout, clearTimeout, console: { warn() {} }, Elm: undefined };
  runInNewContext(code, scope);
  return scope.Elm;
}
