import { basename } from 'node:path';
import {
  Composer,
  isAlias,
  isMap,
  isScalar,
  isSeq,
  Lexer,
  Parser,
  visit,
  type Alias,
  type CST,
  type Document,
  type Node,
} from 'yaml';
import type { TextFile } from '@elm-parcel/core/base';
import { Budget, checkDepth } from '../../input/limits';
import { placeIn, refuse, unlessRefused } from '../../input/refusal';
import { withLineFeeds, type Contents, type Entry, type Format } from './format';

const NULL = /^(~|null|Null|NULL|)$/;

/** The parser's stack holds the document and the value in hand, besides the levels around that. */
const STACK_ENTRIES_BESIDES_LEVELS = 2;

/** Parses by hand, to stop at the first level too many. The composer recurses. */
function* tokensOf(file: TextFile): Generator<CST.Token> {
  const parser = new Parser();
  for (const lexeme of new Lexer().lex(file.text)) {
    yield* parser.next(lexeme);
    checkDepth(file, parser.stack.length - STACK_ENTRIES_BESIDES_LEVELS, parser.offset - 1);
  }
  yield* parser.end();
}

function documentOf(file: TextFile): Document.Parsed | undefined {
  // The failsafe schema keeps `no` and `1.10` as they are written. Keys that are given twice are reported later.
  const [document, second] = new Composer({ schema: 'failsafe', uniqueKeys: false }).compose(tokensOf(file));
  const name = basename(file.path);
  if (second) refuse(`${name} holds more than one YAML document.`, placeIn(file, second.range[0]));
  const [error] = document?.errors ?? [];
  if (!error) return document;
  const hint = 'Put quotes around a text that starts with a sign such as % or {, or that holds a colon.';
  const reason = error.message.charAt(0).toLowerCase() + error.message.slice(1);
  refuse(`${name} is not valid YAML: ${reason}.`, placeIn(file, error.pos[0]), hint);
}

/** The library's own way searches the whole document for each alias. */
function resolveAliases(document: Document.Parsed): Map<Alias, Node | undefined> {
  const anchors = new Map<string, Node>();
  const targets = new Map<Alias, Node | undefined>();
  visit(document, {
    Node(_, node) {
      if (isAlias(node)) targets.set(node, anchors.get(node.source));
      else if (node.anchor) anchors.set(node.anchor, node);
    },
  });
  return targets;
}

interface Member {
  step: string;
  /** The key, or the item of a list. */
  at: Node;
  value: unknown;
}

class Reader {
  readonly entries: Entry[] = [];
  readonly #budget: Budget;

  constructor(
    readonly file: TextFile,
    readonly targets: Map<Alias, Node | undefined>,
  ) {
    this.#budget = new Budget(file);
  }

  #resolve(node: unknown): unknown {
    if (!isAlias(node)) return node;
    return (
      this.targets.get(node) ??
      refuse(`No anchor is named ${node.source}.`, placeIn(this.file, node.range?.[0] ?? 0))
    );
  }

  /** With what `<<` merges in. A map's own keys count before those. */
  #membersOf(node: unknown, depth: number, isMerged = false): Member[] {
    if (isSeq<Node>(node))
      return node.items.map((item, index) => ({ step: String(index), at: item, value: item }));
    if (!isMap<Node>(node)) return [];
    const own: Member[] = [];
    const merged: Member[][] = [];
    for (const { key, value } of node.items) {
      const offset = key.range?.[0] ?? 0;
      checkDepth(this.file, depth, offset);
      const name = this.#resolve(key);
      const resolved = this.#resolve(value);
      if (!isScalar(name) || (node.flow && value === null))
        refuse(
          'This is read as a map, and not as text.',
          placeIn(this.file, node.flow ? (node.range?.[0] ?? 0) : offset),
          'Put quotes around a text that starts with {.',
        );
      // Merging does work for keys that are then passed over.
      if (isMerged) this.#budget.spend(0, offset);
      if (name.value !== '<<' || name.type !== 'PLAIN')
        own.push({ step: String(name.value), at: key, value });
      else
        for (const each of isSeq(resolved) ? resolved.items : [resolved])
          merged.push(this.#membersOf(this.#resolve(each), depth + 1, true));
    }
    const taken = new Set(own.map(({ step }) => step));
    return [...own, ...merged.flat().filter(({ step }) => !taken.has(step) && taken.add(step))];
  }

  read(parent: unknown, prefix: string, depth: number): void {
    for (const { step, at, value } of this.#membersOf(parent, depth)) {
      const key = prefix + step;
      const [offset = 0, end = 0] = at.range ?? [];
      const node = this.#resolve(value);
      checkDepth(this.file, depth, offset);
      const text = isScalar(node) ? String(node.value ?? '') : '';
      this.#budget.spend(key.length + text.length, offset);
      if (isMap(node) || isSeq(node)) {
        this.read(node, `${key}.`, depth + 1);
        continue;
      }
      const entry = { key, file: this.file, offset, length: end - offset };
      const tag = isScalar(node) ? node.tag : undefined;
      if (tag && tag !== 'tag:yaml.org,2002:str')
        refuse(
          `The translation of "${key}" has the tag ${tag}, so it is not text.`,
          placeIn(this.file, offset, entry.length),
        );
      const isNull = !isScalar(node) || (node.type === 'PLAIN' && !tag && NULL.test(text));
      this.entries.push({ ...entry, text: isNull ? undefined : text });
    }
  }
}

function contentsOf(file: TextFile): Contents {
  const document = documentOf(file);
  if (!document) return { entries: [] };
  const root = document.contents;
  if (isScalar(root) && !NULL.test(String(root.value ?? '')))
    refuse(
      `${basename(file.path)} holds one text, and no keys.`,
      placeIn(file, root.range[0]),
      'Write a space after the colon of each key.',
    );
  const reader = new Reader(file, resolveAliases(document));
  reader.read(root, '', 1);
  const [only, second] = isMap(root) ? root.items : [];
  const localeKey = !second && isScalar(only?.key) && isMap(only.value) ? String(only.key.value) : undefined;
  return { entries: reader.entries, localeKey };
}

export const yaml: Format = { read: (file) => unlessRefused(() => contentsOf(withLineFeeds(file))) };
