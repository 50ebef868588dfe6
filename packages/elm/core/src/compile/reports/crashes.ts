// Some programs crash the compiler itself. Each kind here has a report at https://github.com/elm/compiler/issues.
import { placeAt, type Exit, type Place, type Problem, type TextFile } from '../../base';
import type { Job } from '../job';
import { findReport } from './report';

interface CrashKind {
  sign: RegExp;
  /** Whether only the sources can cause it, and never a damaged cache. */
  isOnlyCausedBySources: boolean;
  hints: string[];
  suspects?(file: TextFile): Place[];
}

/** Whether a type is a function, and does not merely hold one. */
function isFunctionType(type: string): boolean {
  const outer = type.replace(/\([^(){}]*\)|\{[^(){}]*\}/g, '');
  return outer === type ? type.includes('->') : isFunctionType(outer);
}

function aliasesOfFunctionsOnRecords({ path, text }: TextFile): Place[] {
  return [...text.matchAll(/^(type\s+alias\s+)(\S+)[^=]*=((?:.|\r?\n(?!\S))*)/gm)]
    .filter(([, , , type = '']) => /\{\s*\S+\s*\|/.test(type) && isFunctionType(type))
    .map(({ index, 1: keywords = '', 2: name = '' }) =>
      placeAt(path, text, index + keywords.length, name.length),
    );
}

const ALIAS_HINT =
  'The usual cause is a function that is annotated with an alias such as "type alias Get r = { r | id : Int } -> Int". Write that type out in the annotation.';

const MISSING_KEY: CrashKind = {
  sign: /Map\.!: given key is not an element|unable to find "/,
  isOnlyCausedBySources: false,
  hints: [
    ALIAS_HINT,
    'If you have patched a package, undo that, or check that it has all that its kernel code imports.',
  ],
  suspects: aliasesOfFunctionsOnRecords,
};

const KINDS: CrashKind[] = [
  // Elm 0.19.3 says where it missed the key.
  { ...MISSING_KEY, sign: /Type\.Instantiate\./, isOnlyCausedBySources: true, hints: [ALIAS_HINT] },
  MISSING_KEY,
  {
    sign: /\[rank = \d+\]/,
    isOnlyCausedBySources: true,
    hints: [
      'The usual cause is an annotation inside a "let" with a type variable that the function around it does not declare. Annotate that function too, or remove the inner annotation.',
    ],
  },
  {
    sign: /on a type that is not well-formed/,
    isOnlyCausedBySources: true,
    hints: [
      'The usual cause is an extensible record that is given something other than a record, such as "Named Int" for "type alias Named r = { r | name : String }".',
    ],
  },
  {
    sign: /bypassed the normal error reporting|CallStack \(from HasCallStack\)/,
    isOnlyCausedBySources: false,
    hints: [
      'Undo your last edits until it builds. Annotating the functions there often avoids such a crash.',
    ],
  },
];

export function findCrash({ code, stderr }: Exit): CrashKind | undefined {
  return code === 0 || findReport(stderr) ? undefined : KINDS.find(({ sign }) => sign.test(stderr));
}

/** Without the pages of general advice that Elm prints around it. */
function crashMessageIn(stderr: string): string {
  const [before = '', after = ''] = stderr.split(/^-- ERROR -+$/m);
  const quoted = (after.match(/^>.*/gm) ?? []).map((line) => line.replace(/^> {0,3}/, ''));
  return before.trim() || quoted.join('\n').trim();
}

/** For a crash that a clean cache did not mend. */
export function explainCrash(job: Job, { stderr }: Exit, kind: CrashKind): Problem {
  const named = job.graph.modules.get(/\(in module ([^\s)]+)\)/.exec(stderr)?.[1] ?? '');
  const suspects = (named ? [named] : job.graph.files).flatMap((file) => kind.suspects?.(file) ?? []);
  const mayBeDebugger = job.mode === 'debug' && !kind.isOnlyCausedBySources && suspects.length === 0;
  const debuggerHint =
    'The debugger reads every type in Msg, which can cause this too. To find out, set "debug": false under "parcel-elm" in package.json.';
  return {
    tag: 'compiler',
    message: `Elm ${job.compiler.version} crashed on this code. That is a fault of the compiler, and deleting elm-stuff does not help.`,
    places: named && suspects.length === 0 ? [{ file: named.path }] : suspects,
    details: crashMessageIn(stderr) || undefined,
    hints: mayBeDebugger ? [...kind.hints, debuggerHint] : kind.hints,
  };
}
