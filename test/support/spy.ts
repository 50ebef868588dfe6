import { chmodSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { COMPILER } from './elm';
import type { Folder } from './folder';

interface Entry {
  event: 'start' | 'end';
  pid: number;
  args: string[];
  /** The options for the compiler's runtime. */
  tuning?: string;
}

interface Settings {
  /** Each compile waits there for `release`: before Elm has read the sources, or after it has written the output. */
  holds?: 'before' | 'after';
  crash?: string;
  /** How many runs crash. */
  crashes?: number;
  /** The files that a crash leaves half written. */
  cutsShort?: string[];
}

/** Makes `file` a command that runs the code. */
export function writeScript(app: Folder, file: string, code: string): void {
  if (process.platform === 'win32') {
    const launcher = `@"${process.execPath}" "${app.path(file)}.cjs" %*\r\n`;
    app.remove(`${file}.exe`).write({ [`${file}.cjs`]: code, [`${file}.cmd`]: launcher });
    return;
  }
  app.remove(file).write({ [file]: `#!${process.execPath}\n${code}\n` });
  chmodSync(app.path(file), 0o755);
}

/** Gives the project a compiler that replaces some text in its output, as a patched package would. */
export function patchCompilerOutput(app: Folder, from: string, to: string): void {
  writeScript(
    app,
    'node_modules/.bin/elm',
    `const fs = require('node:fs');
    const args = process.argv.slice(2);
    require('node:child_process').execFileSync(${JSON.stringify(COMPILER)}, args, { stdio: 'inherit' });
    const output = args.find((arg) => arg.endsWith('.js'))?.replace('--output=', '');
    if (output) fs.writeFileSync(output, fs.readFileSync(output, 'utf8').replace(${JSON.stringify(from)}, ${JSON.stringify(to)}));`,
  );
}

/** Replaces the project's compiler with one that logs its runs. The log is outside what Parcel watches. */
export class Spy {
  constructor(
    readonly app: Folder,
    readonly log = app.path('../spy.log'),
  ) {
    writeFileSync(log, '', { flag: 'a' });
    this.set({});
    const spy = JSON.stringify(join(import.meta.dirname, 'spy-compiler.cjs'));
    writeScript(app, 'node_modules/.bin/elm', `require(${spy})(${JSON.stringify(app.path('../spy.json'))});`);
  }

  set(settings: Settings): this {
    this.app.write({ '../spy.json': { compiler: COMPILER, log: this.log, ...settings } });
    return this;
  }

  /** Lets the compiles that have started go on. */
  release(): void {
    for (const { pid } of this.compiles) writeFileSync(`${this.log}.released-${pid}`, '');
  }

  get entries(): Entry[] {
    return readFileSync(this.log, 'utf8')
      .split('\n')
      .filter(Boolean)
      .map((line) => JSON.parse(line));
  }

  get compiles(): Entry[] {
    return this.entries.filter(({ event }) => event === 'start');
  }

  get overlapped(): boolean {
    return this.entries.some(({ event }, index) => event !== (index % 2 === 0 ? 'start' : 'end'));
  }
}

export function isRunning(pid: number): boolean {
  try {
    process.kill(pid, 0);
    // A process that nobody has reaped yet still has an id.
    return process.platform !== 'linux' || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch {
    return false;
  }
}
