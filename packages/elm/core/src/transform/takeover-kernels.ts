// The kernels that the take-over knows, and how each calls it.
import type { GeneratedName } from '../base';
import { linksOf, type Program } from '../program';

export interface KnownKernel {
  /** What the take-over takes the nodes and the kernel's records to be. These definitions must have these texts. */
  signs: Record<GeneratedName, string[]>;
  /** What the code below calls. */
  entries: GeneratedName[];
  /** The code that draws an app's first view, and gives its root. */
  start(dom: string, node: string, send: string): string;
  /** The code for static HTML, in the place of the kernel's `own`. */
  startStatic(own: string): string;
}

const IDLE = 'function () {}';

const READS_NODES = ['vNode.k = vNode.m()', 'createElementNS(vNode.f, vNode.c)', 'kids = vNode.e'];

const ELMS: KnownKernel = {
  signs: {
    _VirtualDom_render: [
      ...READS_NODES,
      'function _VirtualDom_render(vNode, eventNode)',
      '{ j: tagger, p: eventNode }',
      '_VirtualDom_applyFacts(domNode, eventNode, vNode.d)',
      'tag === 1 ? kids[i] : kids[i].b',
    ],
  },
  entries: ['_Takeover_start', '_Takeover_replay'],
  start: (dom, node, send) => `_Takeover_start(${dom}, ${node}, ${send}, _Takeover_replay)`,
  startStatic: () => `_Takeover_start(node, virtualNode, ${IDLE}, ${IDLE})`,
};

/** One of lydell's. `fork` names what the page package has for it. */
function lydells(fork: GeneratedName, inRender: string[], inApplyPatches: string[]): KnownKernel {
  return {
    signs: {
      _VirtualDom_render: [
        ...READS_NODES,
        'createTextNode(vNode.a)',
        'vNode.h(vNode.g)',
        'eventNode(vNode.j(msg)',
        '_VirtualDom_applyFacts(domNode, eventNode, {}, vNode.d)',
        ...inRender,
      ],
      _VirtualDom_applyPatches: ['oldVirtualNode, newVirtualNode, eventNode)', ...inApplyPatches],
    },
    entries: ['_Fork_start', fork],
    start: (dom, node, send) => `_Fork_start(${dom}, ${node}, ${send}, ${fork})`,
    startStatic: (own) => `_Fork_takeOver(node, virtualNode, ${IDLE}, ${IDLE}, ${fork}) || ${own}`,
  };
}

const KNOWN = [
  ELMS,
  lydells(
    '_Fork_CURRENT',
    [
      '_VirtualDom_createTNode(',
      'tNode.r = domNode',
      'tNode.s[i] = childTNode',
      'tNode.s[kid.a] = childTNode',
    ],
    ['rootDomNode.elmTree'],
  ),
  lydells(
    '_Fork_EARLY',
    ['_VirtualDom_storeDomNode(vNode, domNode)', 'tag === 1 ? kids[i] : kids[i].b'],
    ['_VirtualDom_renderCount++'],
  ),
];

export function knownKernelOf(program: Program): KnownKernel | undefined {
  const links = linksOf(program);
  return KNOWN.find(({ signs }) =>
    Object.entries(signs).every(([name, texts]) =>
      texts.every((text) => links.constant(name)?.code.includes(text)),
    ),
  );
}
