// A bundler's native code may recurse without a limit, and die on code that nests some hundred levels deep. Engines
// give up at a few thousand. Elm prints such code for long chains of branches, operators, pipes or arguments.
import type { AnyNode } from 'acorn';
import { fail, hash, memoByIdentity, ok, type Result } from '../../base';
import type { Job } from '../../compile';
import {
  defineAll,
  depthsIn,
  estimatedDepthOf,
  nestingProblem,
  parseJavaScript,
  passByLayer,
  searchByLayer,
  type Definition,
  type Program,
} from '../../program';
import { isMovable } from './compiler-syntax';
import { liftExpressions } from './expressions';
import { flattenStatements } from './statements';

/** Code up to this depth stays as it is. */
const SAFE_DEPTH = 150;
/** A bundler was measured to survive this depth on Linux, and to crash before twice this depth. */
const BEARABLE_DEPTH = 250;

function depthOf(tree: AnyNode): number {
  return depthsIn(tree).get(tree) ?? 0;
}

/** The definitions that take its place. Nothing if it is too deep and cannot be flattened. */
const flattenDefinition = memoByIdentity((definition: Definition): Definition[] | undefined => {
  const tree = parseJavaScript(definition.code);
  const depth = depthOf(tree);
  if (depth <= SAFE_DEPTH) return [definition];
  if (!isMovable(tree)) return depth <= BEARABLE_DEPTH ? [definition] : undefined;

  const array = `$lifted$${hash(definition.code)}`;
  const flatter = flattenStatements(definition.code, tree);
  const flatterTree = flatter === definition.code ? tree : parseJavaScript(flatter);
  const { code, functions } = liftExpressions(flatter, flatterTree, array);
  const lifted = functions.length > 0 ? `var ${array} = [\n${functions.join(',\n')}];\n` : '';
  // Indentation is most of a deep definition's text.
  const flat = (lifted + code).replace(/\n\t+/g, '\n');
  const flatTree = parseJavaScript(flat);
  if (depthOf(flatTree) > BEARABLE_DEPTH) return undefined;
  return defineAll(flat, flatTree.body).map((each) => ({ ...each, origin: definition.origin }));
});

interface Flattener {
  findTooDeep(program: Program): Definition[];
  flatten(program: Program): Program;
}

function flattenerOf(mayBeDeep: (definition: Definition) => boolean): Flattener {
  const flat = (definition: Definition): Definition[] | undefined =>
    definition.origin && mayBeDeep(definition) ? flattenDefinition(definition) : [definition];
  return {
    findTooDeep: searchByLayer((definition) => !flat(definition)),
    flatten: passByLayer((definition) => flat(definition) ?? definition),
  };
}

/** The estimate holds only for the compiler's own layout. */
const FOR_COMPILER_OUTPUT = flattenerOf((definition) => 2 * estimatedDepthOf(definition) > SAFE_DEPTH);
const FOR_ANY_CODE = flattenerOf(() => true);

/** Rewrites the definitions that nest deeply into flat ones that compute the same. */
export function flatten(
  program: Program,
  job: Job,
  postprocessor: string | undefined,
  bundlerName: string,
): Result<Program> {
  const flattener = postprocessor === undefined ? FOR_COMPILER_OUTPUT : FOR_ANY_CODE;
  const [tooDeep] = flattener.findTooDeep(program);
  if (!tooDeep?.origin) return ok(flattener.flatten(program));
  const predicate = `nests too deeply for ${bundlerName}, and ${postprocessor ?? 'the compiler'} left it in a form that parcel-elm cannot flatten`;
  return fail(nestingProblem(tooDeep.origin, job, predicate));
}
