import { execFileSync, spawn, spawnSync, type ChildProcess } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { COMPILER, ensureOfflineHome, NPM_ELM } from '../test/support/elm';
import { Folder, type Files } from '../test/support/folder';
import { npm, pack } from '../test/support/install';

export type Peer = 'ours' | 'official';

export interface BuildCost {
  seconds: number;
  /** Of Parcel's process, without the compiler. So is the memory, which is its peak. */
  cpuSeconds: number;
  megabytes: number;
}

export class OverMemoryCap extends Error {}

export const PEERS: Peer[] = ['ours', 'official'];

/** A project in which both plugins are installed as a user would install them. */
export class Lab extends Folder {
  constructor() {
    super();
    ensureOfflineHome();
    this.remove('node_modules', 'package-lock.json', '.parcelrc');
    npm(
      this,
      'install',
      // The official plugin names only Elm 0.19.1 as its peer, though it runs the later ones.
      '--force',
      'parcel@2.16.4',
      '@parcel/transformer-elm@2.16.4',
      'elm-watch@1.2.9',
      NPM_ELM,
      pack(this.path('../packed')),
    );
    this.write({
      'ours.parcelrc': { extends: 'parcel-config-elm' },
      'official.parcelrc': { extends: '@parcel/config-default' },
    });
    Object.assign(this.env, { PATH: `${this.path('node_modules/.bin')}:${process.env.PATH}` });
  }

  load(files: Files, options: object = {}): void {
    this.remove('src', 'elm-stuff', 'dist', '.parcel-cache').write(files).options(options);
  }

  get #spawnOptions() {
    return { cwd: this.root, env: { ...process.env, ...this.env } };
  }

  start(script: string, ...args: string[]): ChildProcess {
    return spawn(process.execPath, [this.path('node_modules', script), ...args], {
      ...this.#spawnOptions,
      stdio: ['pipe', 'ignore', 'inherit'],
    });
  }

  /** Returns seconds. */
  elmMake(mains: string[], output: string): number {
    const start = performance.now();
    execFileSync(
      COMPILER,
      ['make', '--optimize', '--output', output, ...mains.map((name) => `src/${name}.elm`)],
      this.#spawnOptions,
    );
    return (performance.now() - start) / 1000;
  }

  /** `parcel build` with Elm's cache warm, and with Parcel's and our own cold. */
  build(peer: Peer, ...entries: string[]): BuildCost {
    return this.#build(peer, entries);
  }

  /** The same with our plugin. A build that needs more memory is killed, before it takes the machine down. */
  buildUnderCap(maxMegabytes: number, ...entries: string[]): BuildCost {
    return this.#build('ours', entries, maxMegabytes);
  }

  #build(peer: Peer, entries: string[], maxMegabytes?: number): BuildCost {
    this.remove('dist', '.parcel-cache', 'elm-stuff/parcel-elm');
    const hook = ['--require', join(import.meta.dirname, 'peak-memory.cjs')];
    const args = [
      ...hook,
      'node_modules/parcel/lib/bin.js',
      'build',
      ...entries,
      '--config',
      `./${peer}.parcelrc`,
    ];
    const start = performance.now();
    const { cwd, env } = this.#spawnOptions;
    const { status, stdout, stderr } = spawnSync(process.execPath, args, {
      cwd,
      env: { ...env, MAX_MEGABYTES: maxMegabytes?.toString() },
      encoding: 'utf8',
      maxBuffer: Infinity,
    });
    if (stdout.includes('over the cap on memory'))
      throw new OverMemoryCap(`The build was killed, since it took over ${maxMegabytes} MB.`);
    if (status !== 0) throw new Error(`The build failed:\n${stderr}`);
    process.stderr.write(stderr);
    const [, kilobytes, microseconds] = /peak kB: (\d+), CPU microseconds: (\d+)/.exec(stdout);
    return {
      seconds: (performance.now() - start) / 1000,
      cpuSeconds: Number(microseconds) / 1e6,
      megabytes: Number(kilobytes) / 1024,
    };
  }

  scripts(): string[] {
    return this.list('dist').filter((file) => file.endsWith('.js'));
  }

  gzipped(files = this.scripts()): number {
    return files.reduce(
      (sum, file) => sum + gzipSync(readFileSync(this.path('dist', file)), { level: 9 }).length,
      0,
    );
  }
}
