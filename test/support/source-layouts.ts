// The places where a project's generated modules can lie.
import { counter, START_MAIN } from './counter-app';
import { elmJson } from './elm';
import { constant, page } from './elm-sources';
import type { Folder } from './folder';
import { project } from './project';

const MODULE = 'Api.Deep.Text';

interface Layout {
  sourceDirectories: string[];
  /** The real folder that holds Api/Deep/Text.elm, which a generator deletes and makes again. */
  generated: string;
  link?: [path: string, target: string];
}

export const LAYOUTS: Record<string, Layout> = {
  'outside the project': { sourceDirectories: ['src', '../gen'], generated: '../gen' },
  'inside the project': { sourceDirectories: ['src', 'gen'], generated: 'gen' },
  'linked from outside': { sourceDirectories: ['src', 'gen'], generated: '../out', link: ['gen', '../out'] },
  'linked from inside': { sourceDirectories: ['src', 'gen'], generated: 'out', link: ['gen', 'out'] },
  'with a linked folder of modules': {
    sourceDirectories: ['src'],
    generated: 'out',
    link: ['src/Api', '../out/Api'],
  },
  'with a linked module': {
    sourceDirectories: ['src'],
    generated: '../out',
    link: ['src/Api/Deep/Text.elm', '../../../../out/Api/Deep/Text.elm'],
  },
};

export function generate(app: Folder, { generated }: Layout, text: string): Folder {
  return app.write({ [`${generated}/Api/Deep/Text.elm`]: constant(MODULE, text) });
}

export function laidOut(layout: Layout): Folder {
  const app = project({
    'elm.json': elmJson(layout),
    'src/Label.elm': `module Label exposing (text)\nimport ${MODULE}\ntext = ${MODULE}.value\n`,
    'src/Main.elm': counter('element'),
    'src/index.js': START_MAIN,
    'src/index.html': page(),
  });
  if (layout.link) app.link(...layout.link);
  return generate(app, layout, 'first');
}
