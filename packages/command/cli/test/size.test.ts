import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { open } from '../../../../test/support/browser';
import { staticMain } from '../../../../test/support/elm-sources';
import type { Folder } from '../../../../test/support/folder';
import { COMMAND, parcelElm, runScript } from '../../../../test/support/node';
import { build } from '../../../../test/support/parcel';
import { project } from '../../../../test/support/project';
import { SITE } from './size-site';

const numberIn = (text: string) => Number(text.replaceAll(',', ''));

/** The rows of the table. `depth` is that of the name's indentation. */
function rowsOf(stdout: string) {
  return [...stdout.matchAll(/^ *([\d,]+) +[\d.]+% {2}( *)(.+)$/gm)].map(([, size, indent, name]) => ({
    size: numberIn(size),
    depth: indent.length / 2,
    name,
  }));
}

const sizeIn = (stdout: string, name: string) => rowsOf(stdout).find((row) => row.name === name).size;

function gzipped(app: Folder, files: string[]): number {
  const sizes = files.map((file) => gzipSync(readFileSync(app.path('dist', file)), { level: 9 }).length);
  return sizes.reduce((total, size) => total + size, 0);
}

const scriptsIn = (app: Folder) => app.list('dist').filter((file) => file.endsWith('.js'));

function expectWithin(part: number, measured: number, real: number): void {
  expect(Math.abs(measured / real - 1)).toBeLessThan(part);
}

test('the shares add up to what Parcel ships, and a build with the suggested line gains what was said', async () => {
  const app = project(SITE);
  const { stdout, ...rest } = parcelElm(app, 'size');
  expect(rest).toEqual({ status: 0, stderr: '' });
  const total = sizeIn(stdout, 'Bytes in all');
  for (const depth of [0, 1]) {
    const rows = rowsOf(stdout).filter((row) => row.depth === depth && row.name !== 'Bytes in all');
    expect(rows.reduce((sum, { size }) => sum + size, 0)).toBe(total);
  }
  await build(app, { entries: 'src/index.html' });
  expectWithin(0.01, total, gzipped(app, scriptsIn(app)));

  const [line] = /"lazy": .*/.exec(stdout);
  expect(line).toBe('"lazy": ["./src/Page/Help.elm", "./src/Page/Terms.elm"]');
  const [, before, after] = /from ([\d,]+) to ([\d,]+)\./.exec(stdout).map(numberIn);
  expect(before).toBe(total);
  app.options(JSON.parse(`{${line}}`)).remove('dist');
  expect((await build(app, { entries: 'src/index.html' })).warnings).toEqual([]);
  const shell = scriptsIn(app).filter((file) => app.read('dist/index.html').includes(`src=/${file}`));
  expectWithin(0.02, after, gzipped(app, shell));

  const split = parcelElm(app, 'size').stdout;
  const files = rowsOf(split).filter(({ depth }) => depth === 0);
  expect(files.map(({ name }) => name)).toEqual([
    'Shell',
    'Chunk of Page.Terms',
    'Chunk of Page.Help',
    'In the shell',
    'In 2 chunks',
    'Bytes in all',
  ]);
  expect(sizeIn(split, 'Shell')).toBe(after);
  expectWithin(0.02, sizeIn(split, 'Bytes in all'), gzipped(app, scriptsIn(app)));
  expect(split).toContain('No other module was found that is worth making lazy.');
});

test('the page stands alone, and shows, finds and zooms', async () => {
  // Windows allows none of these in a name.
  const folder = process.platform === 'win32' ? "a&amp;'$&" : '</script><img src=x>$&<!--<script>';
  const moved = Object.entries(SITE).map(([path, text]) => [path.replace('src', () => folder), text]);
  const app = project(Object.fromEntries(moved)).options({ lazy: [`./${folder}/Page/Terms.elm`] });
  app.edit('elm.json', '"src"', JSON.stringify(folder));
  const { stdout, ...rest } = parcelElm(app, 'size', '--html');
  expect(rest).toEqual({ status: 0, stderr: '' });
  expect(stdout).toMatch(/\nWrote elm-size.html\n$/);

  const tab = await open(pathToFileURL(app.path('elm-size.html')).href);
  const { page } = tab;
  await tab.shows('Page.Help', '#advice');
  expect(await page.textContent('h1')).toBe(`${folder}/Main.elm`);
  expect(await page.evaluate('document.compatMode')).toBe('CSS1Compat');
  const areaOf = async (selector: string) => {
    const { width, height } = await page.locator(selector).boundingBox();
    return width * height;
  };
  const ratio = sizeIn(stdout, 'Shell') / sizeIn(stdout, 'Chunk of Page.Terms');
  expectWithin(0.01, (await areaOf('.shell')) / (await areaOf('.chunk')), ratio);

  const law = page.locator('.chunk .module', { hasText: 'Law' });
  await law.hover();
  await tab.shows(`LawGzipped${sizeIn(stdout, 'Law').toLocaleString('en-US')} bytes`, '#tip');
  await law.click();
  expect(await page.locator('#map .value .label > .name').allTextContents()).toEqual(['view']);
  await page.keyboard.press('Escape');
  await tab.shows('Your code', '.crumb:disabled');
  await page.fill('#search', 'heade');
  expect(await page.locator('.row .name').allTextContents()).toEqual(['Header']);
  await page.click('.row');
  await tab.shows('ShellYour codeHeader', '#crumbs');
  expect(tab.requests).toHaveLength(1);
});

test('--html replaces only its own page, and takes no Elm file for its name', () => {
  const app = project({ 'src/A.elm': staticMain('A'), 'index.html': 'Mine' });
  expect(parcelElm(app, 'size', '--html', 'index.html')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('index.html was not generated by parcel-elm, so it is not replaced.'),
  });
  expect(app.read('index.html')).toBe('Mine');
  expect(parcelElm(app, 'size', '--html', 'src/A.elm').stdout).toMatch(/\nWrote elm-size.html\n$/);
  app.write({ 'src/A.elm': staticMain('A', '"Another text"') });
  expect(parcelElm(app, 'size', '--html=elm-size.html').stdout).toMatch(/\nWrote elm-size.html\n$/);
});

test('without a minifier, it measures the code as it is and says so', () => {
  const app = project({
    'src/A.elm': staticMain('A'),
    'no-swc.cjs': `const Module = require('node:module');
      const resolve = Module._resolveFilename;
      Module._resolveFilename = (name, ...rest) => resolve(name === '@swc/core' ? 'not-installed' : name, ...rest);
      require(${JSON.stringify(COMMAND)});`,
  });
  const { stdout, ...rest } = runScript(app, app.path('no-swc.cjs'), 'size');
  expect(rest).toEqual({
    status: 0,
    stderr:
      'Warning: No minifier was found, so these are the sizes of code that is not minified. A build ships less.\n\n' +
      'Hint: Install one of @swc/core, esbuild, rolldown and terser. Parcel, Vite, webpack and Rspack each bring one.\n\n',
  });
  expect(sizeIn(stdout, 'elm/virtual-dom')).toBeGreaterThan(0);
});
