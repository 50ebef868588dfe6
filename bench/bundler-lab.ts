import { execFileSync, spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { ensureOfflineHome, NPM_ELM } from '../test/support/elm';
import { Folder } from '../test/support/folder';
import { freePort } from '../test/support/free-port';
import { npm, packUnplugin } from '../test/support/install';

export type BundlerName = 'Vite' | 'webpack';
export type Side = 'ours' | 'peer';

const PACKAGES = [
  'vite@8.4.6',
  'vite-plugin-elm@3.0.1',
  'webpack@5.114.5',
  'webpack-cli@6.0.1',
  'webpack-dev-server@5.2.7',
  'elm-webpack-loader@8.0.0',
  'elm-hot-webpack-loader@1.1.8',
];

const viteConfig = (plugin: string) => `import elm from '${plugin}';
export default { plugins: [elm()] };`;

/** The loader has no `?with=`, and takes a list of files. */
function webpackConfig(side: Side, mains: string[]): string {
  const loader = `{ loader: 'elm-webpack-loader', options: { files: ${JSON.stringify(mains)} } }`;
  const rule = `{ test: /\\.elm$/, use: [...(mode === 'development' ? ['elm-hot-webpack-loader'] : []), ${loader}] }`;
  const elm =
    side === 'ours'
      ? "plugins: [require('unplugin-elm/webpack')()]"
      : `module: { rules: [${rule}], noParse: /\\.elm/ }`;
  return `module.exports = (_, { mode }) => ({ ${elm}, output: { filename: 'index.js' }, devServer: { static: { directory: 'src', watch: false } } });`;
}

/** A project with unplugin-elm and its peers under Vite and webpack, each as its manual sets it up. */
export class BundlerLab extends Folder {
  constructor() {
    super();
    ensureOfflineHome();
    this.remove('node_modules', 'package-lock.json', '.parcelrc');
    // The peers name older compilers and bundlers than they run.
    npm(this, 'install', '--force', ...PACKAGES, NPM_ELM, packUnplugin(this.path('../packed')));
    Object.assign(this.env, {
      PATH: `${this.path('node_modules/.bin')}:${process.env.PATH}`,
      NODE_ENV: undefined,
    });
  }

  /** For an app whose page is src/index.html. */
  configure(mainFiles: string[]): void {
    const mains = mainFiles.map((file) => this.path(file));
    this.write({
      // vite-plugin-elm works only if Vite's root is the project's folder.
      'index.html': this.read('src/index.html').replace('./index.js', './src/index.js'),
      'ours.Vite.mjs': viteConfig('unplugin-elm/vite'),
      'peer.Vite.mjs': viteConfig('vite-plugin-elm'),
      'ours.webpack.cjs': webpackConfig('ours', mains),
      'peer.webpack.cjs': webpackConfig('peer', mains),
    });
  }

  #command(bundler: BundlerName, side: Side, action: 'build' | 'serve'): string[] {
    if (bundler === 'Vite') return ['node_modules/vite/bin/vite.js', action, '--config', `${side}.Vite.mjs`];
    const mode = action === 'build' ? 'production' : 'development';
    return ['node_modules/webpack/bin/webpack.js', action, '--mode', mode, '--config', `${side}.webpack.cjs`];
  }

  get #spawnOptions() {
    return { cwd: this.root, env: { ...process.env, ...this.env } };
  }

  /** With Elm's cache warm, and our own cold. */
  build(bundler: BundlerName, side: Side): { seconds: number; bytes: number } {
    this.remove('dist', 'elm-stuff/parcel-elm');
    const start = performance.now();
    execFileSync(process.execPath, this.#command(bundler, side, 'build'), {
      ...this.#spawnOptions,
      stdio: 'pipe',
    });
    const seconds = (performance.now() - start) / 1000;
    if (bundler === 'webpack') this.write({ 'dist/index.html': this.read('src/index.html') });
    const scripts = this.list('dist').filter((file) => file.endsWith('.js'));
    const sizes = scripts.map((file) => gzipSync(readFileSync(this.path('dist', file)), { level: 9 }).length);
    return { seconds, bytes: sizes.reduce((sum, size) => sum + size, 0) };
  }

  async serve(bundler: BundlerName, side: Side): Promise<{ child: ChildProcess; url: string }> {
    const port = await freePort();
    const args = [...this.#command(bundler, side, 'serve'), '--host', '127.0.0.1', '--port', String(port)];
    const child = spawn(process.execPath, args, {
      ...this.#spawnOptions,
      stdio: ['pipe', 'ignore', 'ignore'],
    });
    return { child, url: `http://127.0.0.1:${port}` };
  }

  async whileServing<Value>(
    bundler: BundlerName,
    side: Side,
    work: (url: string) => Promise<Value>,
  ): Promise<Value> {
    const { child, url } = await this.serve(bundler, side);
    try {
      return await work(url);
    } finally {
      child.kill('SIGKILL');
      await once(child, 'exit');
    }
  }
}
