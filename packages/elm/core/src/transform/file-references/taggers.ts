// The calls that code written for elm-assets-loader and elm-css-modules-loader names its files with.
import { join, resolve } from 'node:path';
import type { AnyNode } from 'acorn';
import {
  all,
  fail,
  ok,
  placeOf,
  type FilePath,
  type GeneratedName,
  type Problem,
  type Result,
} from '../../base';
import { findValue, splitQuery, startsUppercase, type DeclarationSource, type Options } from '../../source';
import type { Job } from '../../compile';
import { elmCallOf, entriesOf, generatedName, stringOf, walk, type ElmCall } from '../../program';
import type { FileReference, Site } from './reference';

export interface Tagger {
  kind: 'assets' | 'cssModules' | 'import';
  name: string;
  /** As Elm code spells it. */
  qualified: string;
  generated: GeneratedName;
  root?: FilePath;
  dynamic: 'error' | 'warn' | 'ok';
  /** For `assets`: whether the URL takes the place of the whole call, and not only of its argument. */
  replacesCall?: boolean;
}

/** This function of vite-plugin-elm's helper package puts a mark before its argument, which is no part of the URL. */
const MARKING_TAGGER = 'VitePluginHelper.asset';

export function readTaggers(options: Options, { project, graph }: Job): Result<Tagger[]> {
  const configured = [
    ...(options.assets ?? []).map((each) => ({ ...each, kind: 'assets' as const })),
    ...(options.cssModules ?? []).map((each) => ({
      ...each,
      kind: 'cssModules' as const,
      root: undefined,
      dynamic: undefined,
    })),
  ];
  const read = ({
    kind,
    module,
    tagger,
    root,
    dynamic = 'error',
    ...rest
  }: (typeof configured)[number]): Result<Tagger> => {
    const name = tagger.value;
    const places = [placeOf(tagger.at)];
    if (startsUppercase(name)) {
      const replacement = kind === 'assets' ? 'path' : 'css';
      return fail({
        tag: 'options',
        message: `The tagger ${module}.${name} is a constructor, and --optimize can erase those.`,
        places,
        hints: [
          `Add "${replacement} = ${name}" to ${module}, call that in its place, and set "tagger": "${replacement}".`,
        ],
      });
    }
    // If the app has a module of that name, "package" is ignored. Old configurations give the app's own name there.
    const file = graph.modules.get(module);
    if (file && !findValue(file, name)) {
      return fail({ tag: 'options', message: `${module} defines no function "${name}".`, places });
    }
    const generated = generatedName(
      file ? project.packageName : (rest.package ?? project.packageName),
      module,
      name,
    );
    const directory = root && resolve(options.directory, root.value);
    const qualified = `${module}.${name}`;
    const replacesCall = qualified === MARKING_TAGGER;
    return ok({ kind, name, qualified, generated, root: directory, dynamic, replacesCall });
  };
  return all(configured.map(read));
}

function referenceTo(text: string, tagger: Tagger, source: DeclarationSource): Omit<FileReference, 'scheme'> {
  const { path, query } = splitQuery(text);
  const isAnchored = /^(\.\.?\/|~\/|npm:)/.test(path) || (path.startsWith('/') && !tagger.root);
  return {
    path: isAnchored ? path : `./${path.replace(/^\//, '')}`,
    query,
    from: tagger.root ? join(tagger.root, 'index') : source.file.realPath,
    isPrefix: false,
    place: () => source.placeOfString(text),
  };
}

/** `css "./card.css" { … }`, also as `{ … } |> css "./card.css"`. */
function fullCallOf(node: AnyNode): ElmCall | undefined {
  const inner = node.type === 'CallExpression' ? elmCallOf(node.callee) : undefined;
  return inner && node.type === 'CallExpression'
    ? { ...inner, args: [...inner.args, ...node.arguments] }
    : elmCallOf(node);
}

/** The records that a definition gives to `cssModules` taggers, in the order of `walk`. */
export function classRecordsIn(tree: AnyNode, taggers: Tagger[]): [string, AnyNode][][] {
  const records: [string, AnyNode][][] = [];
  walk(tree, (node) => {
    const call = fullCallOf(node);
    const isTagged = taggers.some(
      ({ kind, generated }) => kind === 'cssModules' && generated === call?.callee.name,
    );
    const record = isTagged ? entriesOf(call?.args[1]) : undefined;
    if (record) records.push(record);
  });
  return records;
}

export interface TaggerUses {
  sites: Site[];
  /** The arguments of the calls, which are no scheme strings whatever they look like. */
  taken: Set<AnyNode>;
  /** Each use whose argument is not a literal. */
  dynamic: [Tagger, Problem][];
}

/** `fieldName` tells what the Elm source calls the field whose value is at a node. */
export function findTaggerUses(
  tree: AnyNode,
  source: DeclarationSource,
  taggers: Tagger[],
  fieldName: (value: AnyNode) => string | undefined,
): TaggerUses {
  const uses: TaggerUses = { sites: [], taken: new Set(), dynamic: [] };
  const understood = new Set<AnyNode>();
  const taggerNamed = (name: string | undefined): Tagger | undefined =>
    taggers.find((each) => each.generated === name);
  walk(tree, (node) => {
    if (node.type === 'VariableDeclarator' || node.type === 'FunctionDeclaration')
      understood.add(node.id ?? node);
    const mentioned =
      node.type === 'Identifier' && !understood.has(node) ? taggerNamed(node.name) : undefined;
    if (mentioned) uses.dynamic.push([mentioned, notLiteral(mentioned, source)]);

    const call = fullCallOf(node);
    const tagger = taggerNamed(call?.callee.name);
    const [argument, record] = call?.args ?? [];
    const text = stringOf(argument);
    if (!call || !tagger || !argument || text === undefined || understood.has(call.callee)) return;
    const file = referenceTo(text, tagger, source);
    const fields = entriesOf(record);
    if (tagger.kind === 'import') {
      uses.sites.push({ node, reference: { ...file, scheme: 'import', path: text, query: '' } });
    } else if (tagger.kind === 'assets') {
      uses.sites.push({ node: tagger.replacesCall ? node : argument, reference: { ...file, scheme: 'url' } });
    } else if (fields?.every(([, value]) => stringOf(value) !== undefined)) {
      for (const [key, value] of fields) {
        const written = stringOf(value);
        const className = written || (fieldName(value) ?? key);
        const place = written ? () => source.placeOfString(written) : () => source.placeOfName(className);
        uses.sites.push({ node: value, reference: { ...file, scheme: 'css', className, place } });
      }
    } else {
      return;
    }
    understood.add(call.callee);
    uses.taken.add(argument);
  });
  return uses;
}

function notLiteral(tagger: Tagger, source: DeclarationSource): Problem {
  const expected =
    tagger.kind === 'cssModules' ? 'a string literal and a record of string literals' : 'a string literal';
  return {
    tag: 'file-reference',
    message: `${tagger.qualified} is not called with ${expected} here, so the build cannot tell which file it needs.`,
    places: [source.placeOfName(tagger.name)],
    hints:
      tagger.kind === 'assets'
        ? ['Call it once for each file, or set "dynamic": "ok" to leave such calls as they are.']
        : [],
  };
}
