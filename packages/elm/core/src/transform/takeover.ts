// Has each app draw its first view with the page package's take-over, in place of Elm's `virtualize`.
import { readFileSync } from 'node:fs';
import { fail, ok, placeOf, type GeneratedName, type Result, type schema } from '../base';
import type { Job } from '../compile';
import { defineAll, linksOf, nameOf, type Definition, type Program } from '../program';
import { callsOf, findAll, withPatch } from './patching';
import { describeRelease } from './optimize/replacements/left-out';
import { pruneScript } from './prune';
import type { Rewrite } from './rewrite';
import { knownKernelOf, type KnownKernel } from './takeover-kernels';

const FORCE_FOR_ELMS_RENDERER = `function _Takeover_force(node) { return node.$ === 5 && (node.k || (node.k = node.m())); }`;

/** Our diff notes what each thunk holds as it computes them. Without an old node it leaves the page alone. */
const FORCE_FOR_OWN_RENDERER = `function _Takeover_force(node) {
	return node.site && (node.computed || _View_diff(undefined, node), node.computed.node);
}`;

/** False if the code is not as expected. */
type Patch = (rewrite: Rewrite, kernel: KnownKernel) => boolean;

/** The first calls in each kernel function are the app's. Later ones draw the debugger. */
const takeOverAtFirstDraw: Patch = (rewrite, kernel) => {
  const [[virtualize], [diff], [apply]] = ['virtualize', 'diff', 'applyPatches'].map((name) =>
    callsOf(rewrite.tree, `_VirtualDom_${name}`),
  ) as [Calls, Calls, Calls];
  const [dom, old, , send] = apply?.arguments.map(nameOf) ?? [];
  const next = nameOf(diff?.arguments[1]);
  if (!virtualize || !diff || !apply || !dom || !old || !send || !next) return false;
  rewrite
    .replace(virtualize.start, virtualize.end, 'undefined')
    .replace(diff.start, diff.start, `${old} && `)
    .replace(apply.start, apply.start, `!${old} ? ${kernel.start(dom, next, send)} : `);
  return true;
};

type Calls = ReturnType<typeof callsOf>;

const takeOverStaticHtml: Patch = (rewrite, kernel) => {
  const replacing = findAll(rewrite.tree, 'CallExpression').find(
    ({ callee }) => rewrite.textOf(callee) === 'node.parentNode.replaceChild',
  );
  if (replacing)
    rewrite.replace(replacing.start, replacing.end, kernel.startStatic(rewrite.textOf(replacing)));
  return replacing !== undefined;
};

const PATCHES = new Map<GeneratedName, Patch>([
  ['_VirtualDom_init', takeOverStaticHtml],
  ['_Browser_element', takeOverAtFirstDraw],
  ['_Browser_document', takeOverAtFirstDraw],
  ['_Debugger_element', takeOverAtFirstDraw],
  ['_Debugger_document', takeOverAtFirstDraw],
]);

function patched(definition: Definition, kernel: KnownKernel): Definition[] | undefined {
  const patch = PATCHES.get(definition.names.join());
  return withPatch(definition, patch && ((rewrite) => patch(rewrite, kernel)));
}

/** Those of the page package's definitions that this kernel needs. */
function takeoverFor(program: Program, { entries }: KnownKernel): readonly Definition[] {
  const force = linksOf(program).constant('_View_diff') ? FORCE_FOR_OWN_RENDERER : FORCE_FOR_ELMS_RENDERER;
  const code = readFileSync(require.resolve('@elm-parcel/page/dist/takeover.js'), 'utf8') + force;
  return pruneScript(defineAll(code), entries);
}

function patchedProgram(program: Program, kernel: KnownKernel): Program | undefined {
  const pieces = program.definitions.map((definition) =>
    definition.names[0] === '_VirtualDom_applyFacts'
      ? [definition, ...takeoverFor(program, kernel)]
      : patched(definition, kernel),
  );
  return pieces.every((piece) => !!piece) ? { ...program, definitions: pieces.flat() } : undefined;
}

/** `original` is the compiler's output. A program without views stays as it is. */
export function withTakeover(
  program: Program,
  original: Program,
  job: Job,
  option: schema.At,
): Result<Program> {
  if (!linksOf(original).constant('_VirtualDom_render')) return ok(program);
  const kernel = knownKernelOf(original);
  const result = kernel && patchedProgram(program, kernel);
  if (result) return ok(result);
  return fail({
    tag: 'prerender',
    message: `Pages cannot be prerendered, since parcel-elm does not know the kernel around ${describeRelease(job, 'elm/virtual-dom')}.`,
    places: [placeOf(option, 'key')],
    hints: [
      'A fork of that package or of elm/browser can cause this, as can a "postprocess" script that rewrites them.',
    ],
  });
}
