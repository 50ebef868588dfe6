// npm run bench [-- <section>... --rounds <n>]
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { launchChromium } from '../test/support/chromium';
import { ELM_VERSION, IS_OFFLINE } from '../test/support/elm';
import { bundlers } from './bundlers';
import { debuggerCost } from './debugger';
import { editing } from './editing';
import { editingGrowth } from './editing-growth';
import { growth } from './growth';
import { Lab } from './lab';
import { lazy } from './lazy';
import { memory } from './memory';
import { prerendering } from './prerendering';
import { production } from './production';
import { running } from './running';
import { scaling } from './scaling';
import { splitting } from './splitting';
import { stopping } from './stopping';
import { translations } from './translations';
import { views } from './views';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: 'string', default: '3' } },
});
const rounds = Number(values.rounds);

const SECTIONS = {
  production: () => production(lab, browser, rounds),
  scaling: () => scaling(lab, rounds),
  running: () => running(lab, browser, rounds),
  views: () => views(lab, browser, rounds),
  splitting: () => splitting(lab, browser),
  lazy: () => lazy(lab, browser, rounds),
  prerendering: () => prerendering(lab, browser, rounds),
  stopping: () => stopping(lab, browser, rounds),
  growth: () => growth(lab, browser, rounds),
  editing: () => editing(lab, browser, rounds),
  'editing-growth': () => editingGrowth(lab, browser, rounds),
  debugger: () => debuggerCost(browser, rounds),
  memory: () => memory(lab, browser),
  bundlers: () => bundlers(browser, rounds),
  translations: () => translations(rounds),
};

const chosen = positionals.length > 0 ? positionals : Object.keys(SECTIONS);
if (!chosen.every((name) => Object.hasOwn(SECTIONS, name)) || !(rounds >= 1)) {
  console.error(`Usage: npm run bench -- [${Object.keys(SECTIONS).join(' | ')}]... [--rounds <n>]`);
  process.exit(2);
}

const lab = new Lab();
const browser = await launchChromium();
try {
  const packages = IS_OFFLINE ? 'offline' : 'current';
  console.log(
    `${cpus().length} × ${cpus()[0].model}, Node ${process.version}, Chromium ${browser.version()}, Elm ${ELM_VERSION}, ${packages} packages`,
  );
  for (const name of chosen) await SECTIONS[name]();
} finally {
  await browser.close();
  lab.dispose();
}
