import { Cell, Signal, UNKNOWN, type Thing } from './values';

/** Once the work is over its limit, what a cell has no room for is lost track of. */
const MAX_THINGS_IN_A_CELL = 6;

/** Passes each thing on from cell to cell, once. Nothing here recurses, however long the way is. */
export class Network {
  #tasks: (() => void)[] = [];
  /** These wait until nothing else does, so that they know as much as they can. */
  readonly #decisions: (() => void)[] = [];
  #work = 0;

  constructor(
    readonly maxWork: number,
    readonly onLost: (thing: Thing) => void,
  ) {}

  cellOf(thing: Thing): Cell {
    const cell = new Cell();
    this.add(cell, thing);
    return cell;
  }

  add(cell: Cell, thing: Thing): void {
    if (cell.things.has(thing)) return;
    if (this.#work > this.maxWork && cell.things.size >= MAX_THINGS_IN_A_CELL && thing !== UNKNOWN) {
      this.onLost(thing);
      return this.add(cell, UNKNOWN);
    }
    cell.things.add(thing);
    this.#work++;
    for (const listener of cell.listeners) this.soon(() => listener(thing));
    if (thing.kind === 'stand-in') this.turnOn(cell.tracked);
    else if ('tracked' in thing && !cell.tracked.isOn) this.follow(thing.tracked, cell.tracked);
  }

  /** Gives the listener all that the cell holds, now or later. */
  each(cell: Cell, listener: (thing: Thing) => void): void {
    cell.listeners.push(listener);
    for (const thing of cell.things) this.soon(() => listener(thing));
  }

  flow(from: Cell, to: Cell): void {
    this.each(from, (thing) => this.add(to, thing));
  }

  when(signal: Signal, listener: () => void): void {
    if (signal.isOn) this.soon(listener);
    else (signal.listeners ??= []).push(listener);
  }

  turnOn(signal: Signal): void {
    signal.isOn = true;
    for (const listener of signal.listeners ?? []) this.soon(listener);
    signal.listeners = undefined;
  }

  follow(leader: Signal, follower: Signal): void {
    if (leader.isOn) this.turnOn(follower);
    else this.when(leader, () => this.turnOn(follower));
  }

  /** A signal that is on as soon as one of the cells is tracked. */
  anyTracked(cells: Iterable<Cell>): Signal {
    const signal = new Signal();
    for (const { tracked } of cells) if (!signal.isOn) this.follow(tracked, signal);
    return signal;
  }

  soon(task: () => void): void {
    this.#tasks.push(task);
  }

  later(decision: () => void): void {
    this.#decisions.push(decision);
  }

  run(): void {
    this.#runTasks();
    // The loop also visits what is added to the list.
    for (const decision of this.#decisions) {
      decision();
      this.#runTasks();
    }
    this.#decisions.length = 0;
  }

  #runTasks(): void {
    while (this.#tasks.length > 0) {
      const tasks = this.#tasks;
      this.#tasks = [];
      for (const task of tasks) task();
    }
  }
}
