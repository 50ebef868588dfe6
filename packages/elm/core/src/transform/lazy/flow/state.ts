import type { AnyNode } from 'acorn';
import { getOrAdd } from '../../../base';
import type { Definition } from '../../../program';
import type { Shell } from '../shell';
import { codeOf, type Code } from './code';
import { HARMLESS, newFrame, type Cell, type Frame, type Structure, type Thing, type Value } from './values';

/** What a cell has no room for counts as escaped, which is safe. It keeps the work small in code like Dict's. */
const MAX_THINGS_IN_A_CELL = 6;

/** All that one analysis has found so far. */
export class FlowState {
  /** Every frame is evaluated again in each pass, until a pass changes nothing. */
  readonly frames: Frame[] = [];
  hasChanged = true;
  /** What was handed to code that may call it at any time. */
  readonly escaped: Cell = new Set();
  /** For each constant, the lazy definitions that it needs as the shell loads. */
  readonly neededAtLoad = new Map<Definition, Set<Definition>>();
  readonly #codes = new Map<AnyNode, Code>();

  constructor(readonly shell: Shell) {}

  codeOf(definition: Definition, node: AnyNode): Code {
    return getOrAdd(this.#codes, node, () =>
      codeOf(definition, node, (name) => this.shell.nameMayWait(name)),
    );
  }

  addFrame(...args: Parameters<typeof newFrame>): Frame {
    const frame = newFrame(...args);
    this.frames.push(frame);
    return frame;
  }

  add(cell: Cell, value: Value): void {
    const { size } = cell;
    for (const thing of value) {
      if (cell.size < MAX_THINGS_IN_A_CELL || cell.has(thing)) {
        cell.add(thing);
      } else {
        this.escaped.add(thing);
        cell.add(HARMLESS);
      }
    }
    if (cell.size > size) this.hasChanged = true;
  }

  escape(values: Value[]): void {
    for (const value of values) for (const thing of value) this.escaped.add(thing);
  }

  needAtLoad(constant: Definition, needed: Iterable<Definition>): void {
    for (const each of needed) getOrAdd(this.neededAtLoad, constant, () => new Set()).add(each);
  }

  /** The one structure that this expression makes in this frame, with these values added to its fields. */
  structure(frame: Frame, node: AnyNode, fields: [string, Value][]): Thing {
    const create = (): Structure => ({ kind: 'structure', fields: new Map() });
    const structure = getOrAdd(frame.made, node, create) as Structure;
    for (const [name, value] of fields)
      this.add(
        getOrAdd(structure.fields, name, (): Cell => new Set()),
        value,
      );
    return structure;
  }
}
