// Makes projects from the code blocks of docs/recipes.md, so that the tests run what the page says.
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ELM_VERSION } from './elm';
import type { Folder } from './folder';
import { COMMAND } from './node';
import { ROOT } from './paths';
import { project } from './project';
import { installedTool } from './tools';

const PINNED_VERSIONS: Record<string, string> = {
  '@tailwindcss/postcss': '4.3.5',
  'elm-review': '2.13.5',
  'elm-test': { '0.19.1': '0.19.1-revision17', '0.19.2': '0.19.2-1', '0.19.3': '0.19.3-0' }[ELM_VERSION],
  react: '19.3.1',
  'react-dom': '19.3.1',
  tailwindcss: '4.3.5',
};

/** The page shows only the keys to add to these. */
const PARTIAL_FILES = ['package.json', 'elm.json'];

/** One section of the page. A block is a file if the text before it ends with the file's name and a colon. */
export class Recipe {
  readonly text: string;

  constructor(readonly heading: string) {
    const sections = readFileSync(join(ROOT, 'docs/recipes.md'), 'utf8').split(/^## /m);
    this.text = sections.find((each) => each.startsWith(`${heading}\n`));
    if (!this.text) throw new Error(`docs/recipes.md has no section "${heading}".`);
  }

  /** The line of a shell block that holds `words`. */
  command(words: string): string {
    const lines = [...this.text.matchAll(/^```sh\n([^]*?)^```/gm)].flatMap(([, code]) => code.split('\n'));
    return this.#theOne(lines, words);
  }

  /** The piece of code within a sentence that holds `words`. */
  snippet(words: string): string {
    const prose = this.text.replace(/^```[^]*?^```/gm, '');
    const snippets = [...prose.matchAll(/`([^`]+)`/g)].map(([, code]) => code);
    return this.#theOne(snippets, words);
  }

  #theOne(candidates: string[], words: string): string {
    const found = candidates.filter((each) => each.includes(words));
    if (found.length !== 1) throw new Error(`"${this.heading}" has "${words}" ${found.length} times.`);
    return found[0];
  }

  writeFiles(app: Folder): Folder {
    for (const [, file, code] of this.text.matchAll(/`([^`\s]+)`:\n\n```\w+\n([^]*?)^```/gm)) {
      const isPartial = PARTIAL_FILES.includes(file);
      app.write({ [file]: isPartial ? { ...JSON.parse(app.read(file)), ...JSON.parse(code) } : code });
    }
    return app;
  }

  /** A project at the page's starting point, with this recipe's files. */
  project(): Folder {
    return this.writeFiles(startingPoint());
  }

  /** Does what the recipe's `npm install` does, with pinned versions. */
  install(app: Folder): Folder {
    const words = this.command('npm install').split(' ').slice(2);
    const names = words.filter((word) => !word.startsWith('-')).map((spec) => spec.replace(/(?!^)@.*/, ''));
    const versions = names.map((name) => {
      if (!PINNED_VERSIONS[name]) throw new Error(`Pin a version of ${name} in ${import.meta.url}.`);
      return [name, PINNED_VERSIONS[name]];
    });
    const tool = installedTool(...versions.map((pair) => pair.join('@')));
    // A link out of the project would turn Parcel's cache off, and so hide a stale result.
    cpSync(join(tool, 'node_modules'), app.path('node_modules'), { recursive: true, verbatimSymlinks: true });
    return app.manifest({ dependencies: Object.fromEntries(versions) });
  }
}

/** The project that the recipes start from, in which `npx` finds Parcel and our command. */
export function startingPoint(): Folder {
  const app = project()
    .link('node_modules/.bin/parcel', join(ROOT, 'node_modules/parcel/lib/bin.js'))
    .link('node_modules/.bin/parcel-elm', COMMAND);
  return new Recipe('The starting point').writeFiles(app);
}
