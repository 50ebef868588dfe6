// Runs one worker as the compiler wrote it.
import { COMPILER } from './elm';
import type { Folder } from './folder';
import { runNode } from './node';
import { make } from './plain-make.cjs';

export function compileRaw(app: Folder, output: string, ...args: string[]): void {
  make(COMPILER, app, ['--output', output, ...args]);
}

/** A main that takes an Int, and says the Strings in the Elm list `texts`, which may mention it as `n`. */
export function sayingMain(texts: string, rest = '', imports: string[] = []): string {
  return `port module Main exposing (main)
${imports.map((name) => `import ${name}\n`).join('')}
port say : List String -> Cmd msg
${rest}
main : Program Int () ()
main = Platform.worker { init = \\n -> ( (), say ${texts} ), update = \\_ m -> ( m, Cmd.none ), subscriptions = always Sub.none }
`;
}

/** JavaScript for a function that takes `Elm`, and promises what the program did. */
export const FIRST_SAYING = `(Elm) => new Promise((resolve) => Elm.Main.init({ flags: 5 }).ports.say.subscribe(resolve))`;

export function rawResult(app: Folder, run = FIRST_SAYING): unknown {
  compileRaw(app, 'raw.js', '--optimize', 'src/Main.elm');
  const script = `(${run})(require('./raw.js').Elm).then((result) => console.log(JSON.stringify(result)))`;
  return JSON.parse(runNode(app, '-e', script));
}
