import { execFileSync, spawn, type ChildProcess } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { COMPILER, ensureOfflineHome, NPM_ELM } from '../test/support/elm';
import { Folder, type Files } from '../test/support/folder';
import { npm, pack } from '../test/support/install';

export type Peer = 'ours' | 'official';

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
  build(peer: Peer, ...entries: string[]): { seconds: number; megabytes: number } {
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
    const output = execFileSync(process.execPath, args, { ...this.#spawnOptions, encoding: 'utf8' });
    return {
      seconds: (performance.now() - start) / 1000,
      megabytes: Number(/peak kB: (\d+)/.exec(output)[1]) / 1024,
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
