// Starts a program's apps in an empty browser. Elm code is pure, so it can reach nothing else from there.
import { Script } from 'node:vm';
import { fail, ok, type GeneratedName, type Result } from '../../base';
import { linksOf, type Main, type Program } from '../../program';
import { AnyJson, type RunDecoder } from './any-json';
import { emptyBrowser } from './empty-browser';

/** For an app that redirects or computes for ever. */
const TIME_LIMIT_MS = 10_000;

/** What can be seen of a visit from outside. */
export interface Observer {
  /** Its accessors take the place of the program's variables of the same names. */
  variables: object;
  /** Each is given a function of the kernel, and returns one to take its place. */
  wrappers: Record<GeneratedName, (original: never) => unknown>;
  /** Told when the program's constants start to be computed, and when they are done. */
  onLoading(isLoading: boolean): void;
}

const NO_OBSERVER: Observer = { variables: Object.create(null), wrappers: {}, onLoading: () => {} };

function scriptOf(program: Program, mains: Main[], wrapped: GeneratedName[]): Script {
  const declared = wrapped.filter((name) => linksOf(program).declarersOf(name).length > 0);
  const statements = [
    '$visit.onLoading(true);',
    ...program.definitions.map(({ code }) => code),
    '$visit.onLoading(false);',
    ...declared.map((name) => `${name} = $visit.wrappers.${name}(${name});`),
    ...mains.map(({ init }, index) => `if ($visit.mainIndex === ${index}) ${init}($visit.settings);`),
  ];
  return new Script(
    `(function () { with ($visit.variables) {\n${statements.join('\n')}\n} })(); $visit.settle();`,
  );
}

/** Each app gets a browser of its own, since lydell's fork starts no second one on a node. */
function visitApp(
  script: Script,
  mainIndex: number,
  path: string,
  json: AnyJson,
  observer: Observer,
): unknown[] {
  const { globals, node, sources, settle } = emptyBrowser(path, json.value);
  const wrappers = { ...observer.wrappers, _Json_runHelp: (run: RunDecoder) => json.accepting(run) };
  const $visit = { ...observer, wrappers, mainIndex, settings: { node, flags: json.value }, settle };
  script.runInNewContext({ ...globals, $visit }, { timeout: TIME_LIMIT_MS });
  return [...sources];
}

/** Visits twice, with JSON that is filled in and with the least that will do. Gives the URLs that the page loads. */
export function visit(
  program: Program,
  mains: Main[],
  path: string,
  observer = NO_OBSERVER,
): Result<Set<unknown>> {
  try {
    const script = scriptOf(program, mains, ['_Json_runHelp', ...Object.keys(observer.wrappers)]);
    const sources = mains.flatMap((_, mainIndex) =>
      [true, false].flatMap((isFilledIn) =>
        visitApp(script, mainIndex, path, new AnyJson(isFilledIn), observer),
      ),
    );
    return ok(new Set(sources));
  } catch (error) {
    return fail({ tag: 'lazy', message: `The app does not start outside a browser (${String(error)}).` });
  }
}
