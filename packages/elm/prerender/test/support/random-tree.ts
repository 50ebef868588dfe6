// Random views, rich in what HTML cannot say as Elm does.
import type { Random } from '../../../../../test/support/random';
import { h, type Fact, type Tree } from './tree-app';

const TEXTS = [
  '',
  '',
  ' ',
  'a',
  'b ',
  '\nline',
  'x\r\ny',
  '<b>&amp;"',
  '</textarea></style></title><i>',
  'ü😀',
];

/** Each of these closes some other, or is moved or dropped in one. With wrappers, all can be written. */
const CONTAINERS =
  'div div span p p a a b button ul li h1 h2 dl dd pre table table thead tbody tr tr td th caption x-box'.split(
    ' ',
  );

/** No HTML can give these with any content, or in any place. */
const UNWRITABLE =
  'form form select option textarea style title br img iframe noscript template body svg svg:g svg:svg'.split(
    ' ',
  );

const FACTS: Fact[] = [
  ['property', 'className', 'one'],
  ['property', 'className', 'two'],
  ['attribute', 'class', 'three'],
  ['property', 'title', '"<&>\n'],
  ['attribute', 'title', 'other'],
  ['property', 'hidden', true],
  ['property', 'hidden', false],
  ['property', 'spellcheck', false],
  ['property', 'custom', { deep: [1] }],
  ['attribute', 'data-x', ''],
  ['attribute', 'tabindex', '2'],
  ['attribute', 'style', 'margin: 1px'],
  ['style', 'color', 'red'],
  ['style', 'backgroundColor', '#00f'],
  ['style', 'top', '0; position: fixed'],
];

export class RandomTrees {
  #names = 0;

  /** Without `isWild`, every element of a view can be adopted. */
  constructor(
    readonly random: Random,
    readonly isWild: boolean,
  ) {}

  #name(): string {
    return `n${this.#names++}`;
  }

  #facts(choices = FACTS): Fact[] {
    const facts = this.random.many(0, 2, () => this.random.pick(choices));
    return this.random.chance(40) ? [...facts, ['on', 'click', this.#name()]] : facts;
  }

  #element(tag: string, facts: Fact[], children: Tree[]): Tree {
    if (this.random.chance(75)) return h(tag, ...facts, ...children);
    return { tag, facts, isKeyed: true, children: children.map((node) => ({ key: this.#name(), node })) };
  }

  #field(): Tree {
    const { random } = this;
    const name = this.#name();
    const text = random.pick(['', 'x', '\n<y>']);
    const options = ['A', 'B', 'C'].map((value) => h('option', ['option', name, value], value));
    return random.pick([
      h('input', ['text field', name, text]),
      h('input', ['choice', name, '']),
      h('input', ['attribute', 'value', 'first'], ['text field', name, text]),
      h('input', ['property', 'type', 'range']),
      h('input', ['property', 'type', 'checkbox'], ['tick', name, random.pick(['ON', ''])]),
      h('textarea', ['text field', name, text]),
      h('textarea', ['choice', name, ''], text, 'more'),
      h('select', ['choice', name, ''], ...options),
      h('select', h('option', 'A'), h('option', ['property', 'selected', true], 'B')),
    ]);
  }

  #shape(depth: number): Tree {
    const facts: Fact[] = [
      ['attribute', 'viewBox', '0 0 1 1'],
      ['xlink', '', '#a'],
      ['style', 'fill', 'red'],
    ];
    const kind =
      depth > 0 ? this.random.pick(['g', 'a', 'text', 'linearGradient', 'foreignObject']) : 'circle';
    const child = () =>
      kind === 'foreignObject' || this.random.chance(15)
        ? this.tree(depth - 1)
        : this.#wrapped(this.#shape(depth - 1));
    return this.#element(`svg:${kind}`, this.#facts(facts), depth > 0 ? this.random.many(0, 2, child) : []);
  }

  #wrapped(node: Tree): Tree {
    if (this.random.chance(70)) return node;
    return this.#wrapped(this.random.chance(50) ? { map: this.#name(), node } : { lazy: node });
  }

  tree(depth: number): Tree {
    const { random } = this;
    const roll = random.int(100);
    if (depth <= 0 || roll < 25) return this.#wrapped(random.pick(TEXTS));
    if (roll < 37) return this.#wrapped(this.#field());
    if (roll < 43) return this.#wrapped(h('svg:svg', this.#shape(depth - 1)));
    if (roll < 46) return this.#wrapped({ markdown: random.pick(['one', '*two*']) });
    if (roll < 48) return h('style', 'x > y {}', random.pick(['', '/* </style> */']));
    return this.#container(depth);
  }

  /** One that needs a wrapper itself would be drawn anew. */
  root(): Tree {
    return this.isWild
      ? this.tree(4)
      : this.#container(4, this.random.pick(['div', 'div', 'p', 'a', 'table']));
  }

  #container(
    depth: number,
    tag = this.random.pick(this.isWild && this.random.chance(30) ? UNWRITABLE : CONTAINERS),
  ): Tree {
    const facts = tag.startsWith('svg:') ? [] : this.#facts();
    return this.#wrapped(
      this.#element(
        tag,
        facts,
        this.random.many(1, 4, () => this.tree(depth - 1)),
      ),
    );
  }

  /** The same view but for a few parts. Elm itself can go stale if a lazy root becomes another element. */
  changed(tree: Tree, keepsRoot = false): Tree {
    const { random } = this;
    if (!keepsRoot && random.chance(6)) return this.tree(2);
    if (typeof tree === 'string') return random.chance(20) ? random.pick(TEXTS) : tree;
    if ('node' in tree) return { ...tree, node: this.changed(tree.node, keepsRoot) };
    if ('lazy' in tree) return { lazy: this.changed(tree.lazy, keepsRoot) };
    if (!('tag' in tree) || !CONTAINERS.includes(tree.tag)) return tree;
    const isKeyed = 'isKeyed' in tree;
    const children = tree.children.map((child) =>
      isKeyed ? { ...child, node: this.changed(child.node) } : this.changed(child),
    );
    const added = isKeyed ? { key: this.#name(), node: this.tree(1) } : this.tree(1);
    if (random.chance(25)) children.splice(random.int(children.length + 1), random.int(2), added);
    if (random.chance(10)) children.reverse();
    return { ...tree, facts: random.chance(20) ? this.#facts() : tree.facts, children } as Tree;
  }
}
