// A value escapes when it is handed to code that is not followed, which may use it at any time. So its functions need
// guards, and its stand-ins must be computed first.
import type { Network } from './network';
import type { Cell, Closure, Operand, Thing } from './values';

export class Escapes {
  /** The places where a tracked value leaves. */
  readonly operands = new Set<Operand>();
  /** The escaped functions that can come upon a check. */
  readonly unguarded: Closure[] = [];
  /** The values that the analysis had no room for. No place is known where their stand-ins could be computed. */
  readonly lost = new Map<Thing, Cell>();
  readonly #seen = new Set<Cell | Thing>();

  constructor(
    readonly network: Network,
    readonly followEscaped: (closure: Closure) => void,
  ) {}

  add(operand: Operand): void {
    this.network.when(operand.cell.tracked, () => {
      this.operands.add(operand);
      this.#addCell(operand.cell);
    });
  }

  lose(thing: Thing): void {
    if (this.lost.has(thing)) return;
    const cell = this.network.cellOf(thing);
    this.lost.set(thing, cell);
    this.#addCell(cell);
  }

  #addCell(cell: Cell): void {
    if (this.#seen.has(cell)) return;
    this.#seen.add(cell);
    this.network.each(cell, (thing) => {
      if (this.#seen.has(thing)) return;
      this.#seen.add(thing);
      if (thing.kind === 'stand-in') this.#addCell(thing.value);
      else if ('tracked' in thing) this.network.when(thing.tracked, () => this.#addParts(thing));
    });
  }

  /** A record's fields can be reached where it leaves. What a list or a function holds must be ready as it goes in. */
  #addParts(thing: Thing): void {
    if (thing.kind === 'closure') {
      if (thing.code.mayWait) this.unguarded.push(thing);
      for (const operand of [...thing.captured, ...thing.given]) this.add(operand);
      this.followEscaped(thing);
    } else if (thing.kind === 'structure' && thing.contents) {
      for (const operand of thing.contents) this.add(operand);
    } else if (thing.kind === 'structure') {
      for (const cell of thing.fields.values()) this.#addCell(cell);
    }
  }
}
