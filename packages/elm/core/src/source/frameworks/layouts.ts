// Where each framework keeps things. All paths are relative to elm.json.

export interface FrameworkLayout {
  /** As in a sentence. */
  title: string;
  /** The source directories that its generator fills. The first holds Main.elm, unless `src` does. */
  generatedFolders: [string, ...string[]];
  /** A module that every run of its generator writes. */
  routesModule: string;
  /** Its files are served and shipped as they are. */
  staticFolder: string;
  /** The files in there that belong to the framework's own build. */
  notStatic: string[];
}

/** By the name of the npm package. */
export const FRAMEWORKS = {
  'elm-land': {
    title: 'Elm Land',
    generatedFolders: ['.elm-land/src'],
    routesModule: '.elm-land/src/Route/Path.elm',
    staticFolder: 'static',
    notStatic: [],
  },
  'elm-spa': {
    title: 'elm-spa',
    generatedFolders: ['.elm-spa/defaults', '.elm-spa/generated'],
    routesModule: '.elm-spa/generated/Gen/Route.elm',
    staticFolder: 'public',
    notStatic: ['index.html', 'dist/elm.js'],
  },
} satisfies Record<string, FrameworkLayout>;

export type FrameworkName = keyof typeof FRAMEWORKS;

export const FRAMEWORK_NAMES = Object.keys(FRAMEWORKS) as FrameworkName[];
