import { constant, page, staticMain } from './elm-sources';
import type { Files } from './folder';

export const EIGHT = Array.from({ length: 8 }, (_, index) => `Main${index}`);

/** Eight mains that are imported separately, each for a module and a nomodule target: sixteen transforms at once. */
export const EIGHT_MAINS: Files = {
  'package.json': { private: true, browserslist: 'ie 11, last 2 chrome versions' },
  'src/Shared.elm': constant('Shared', 'shared'),
  ...Object.fromEntries(
    EIGHT.map((name) => [`src/${name}.elm`, staticMain(name, `"${name} " ++ Shared.value`, 'import Shared')]),
  ),
  'src/index.js': EIGHT.map(
    (name) => `import { Elm as ${name} } from './${name}.elm';
      ${name}.${name}.init({ node: document.body.appendChild(document.createElement('div')) });`,
  ).join('\n'),
  'src/index.html': page(),
};
