// What the kernel's functions do with values. Elm's two folds are here too, since their unrolled code would take
// dozens of frames for each call.
import type { AppFields } from '../kernel';
import type { Call, Calls } from './calls';
import type { FlowState } from './state';
import { addStep } from './steps';
import { Cell, PLAIN, UNKNOWN, type Operand, type Structure, type Thing } from './values';

/** How many arguments each kind of program gives to its `init`. */
const INIT_ARITIES: Record<string, number | undefined> = {
  _Platform_worker: 1,
  _Browser_element: 1,
  _Browser_document: 1,
  _Browser_application: 3,
};

function isOneWholeTable({ things }: Cell): boolean {
  const [only, ...others] = [...things].filter((each) => each.kind !== 'skipped' || !each.opened.isOn);
  return others.length === 0 && only?.kind === 'structure' && !!only.isWhole && only.tracked.isOn;
}

export class Models {
  constructor(
    readonly state: FlowState,
    readonly calls: Calls,
    readonly fields: AppFields,
  ) {}

  /** Nothing for a function of which nothing is known. */
  apply(name: string, call: Call): Cell | undefined {
    const { state } = this;
    const { network } = state;
    const [a, b, c] = call.args as [Operand, Operand, Operand];
    const initArity = INIT_ARITIES[name];
    if (initArity && call.args.length === 1) return this.#startApp(a, initArity, call);
    switch (`${name} ${call.args.length}`) {
      case '_Utils_Tuple2 2':
      case '_Utils_Tuple3 3':
        return network.cellOf(
          state.structure(call.args.map(({ cell }, index) => ['abc'.charAt(index), cell])),
        );
      // Reading a field of either gives more than the updated record can hold, which is safe.
      case '_Utils_update 2':
        return this.#union([this.#valuesOf(a), b.cell]);
      case '_List_Cons 2':
      case '_List_cons 2':
        state.items.push(a.cell);
        return network.cellOf(
          state.structure(Object.entries({ a: a.cell, b: this.#valuesOf(b) }), { contents: [a, b] }),
        );
      case '_List_fromArray 1':
        return this.#listLiteral(a);
      case '_Utils_ap 2':
        return this.#list(this.#union([this.#itemsOf(a), this.#itemsOf(b)]), [a, b]);
      case '_List_map2 3':
        return this.#map(a, [b, c], call);
      case '_List_sortBy 2':
        state.escapes.add(this.#handOn(this.#callBack(a, [this.#itemsOf(b)], b, call), call));
        return this.#list(this.#itemsOf(b), [b]);
      case '_List_sortWith 2': {
        const items = this.#itemsOf(b);
        state.escapes.add(this.#handOn(this.#callBack(a, [items, items], b, call), call));
        return this.#list(items, [b]);
      }
      case '$elm$core$List$foldl 3':
      case '$elm$core$List$foldr 3':
        return this.#fold(a, b, c, call);
      // An array of the kernel's is taken for a list. Only these functions can tell the difference.
      case '_JsArray_initializeFromList 2': {
        state.inspect(a);
        const list = this.#list(this.#itemsOf(b), [b]);
        return network.cellOf(state.structure(Object.entries({ a: list, b: list })));
      }
      case '_JsArray_foldl 3':
      case '_JsArray_foldr 3':
        return this.#fold(a, b, c, call);
      case '_JsArray_map 2':
        return this.#map(a, [b], call);
      case '_JsArray_length 1':
        state.inspect(a);
        return network.cellOf(PLAIN);
      case '_JsArray_unsafeGet 2':
        state.inspect(a);
        return this.#itemsOf(b);
      default:
        return undefined;
    }
  }

  #handOn(cell: Cell, { frame, step }: Call): Operand {
    return { frame, step, cell };
  }

  #union(cells: Cell[]): Cell {
    const union = new Cell();
    for (const cell of cells) this.state.network.flow(cell, union);
    return union;
  }

  #valuesOf(operand: Operand): Cell {
    const values = new Cell();
    this.state.eachValue(operand, (thing) => this.state.network.add(values, thing));
    return values;
  }

  #itemsOf(list: Operand): Cell {
    const { network } = this.state;
    const items = new Cell();
    const links = this.#valuesOf(list);
    network.each(links, (link) => {
      if (link.kind !== 'structure') return link.kind === 'plain' ? undefined : network.add(items, link);
      const [head, tail] = [link.fields.get('a'), link.fields.get('b')];
      if (head) network.flow(head, items);
      if (tail) network.flow(tail, links);
    });
    return items;
  }

  /** A list of any length, whose tail is the list again. */
  #list(items: Cell, contents: Operand[], isWhole = false): Cell {
    const { state } = this;
    const tail = new Cell();
    const list: Structure = state.structure(Object.entries({ a: items, b: tail }), { contents, isWhole });
    state.items.push(items);
    state.network.add(tail, list);
    return tail;
  }

  #listLiteral(array: Operand): Cell | undefined {
    const [only] = array.node?.type === 'ArrayExpression' ? array.cell.things : [];
    if (only?.kind !== 'structure') return undefined;
    return this.#list(this.#union([...only.fields.values()]), only.contents ?? [], true);
  }

  /** Calls the function for each item of the list. */
  #callBack(callback: Operand, args: Cell[], list: Operand, call: Call): Cell {
    const step = addStep(call.step, 'loop');
    step.visitsAll = () => isOneWholeTable(list.cell);
    const operands = args.map((cell) => this.#handOn(cell, call));
    return this.calls.add(callback.cell, operands, { ...call, step });
  }

  #map(callback: Operand, lists: [Operand, ...Operand[]], call: Call): Cell {
    const args = lists.map((list) => this.#itemsOf(list));
    const items = this.#callBack(callback, args, lists.at(-1) ?? lists[0], call);
    return this.#list(items, [this.#handOn(items, call)]);
  }

  #fold(callback: Operand, first: Operand, list: Operand, call: Call): Cell {
    const total = this.#union([first.cell]);
    this.state.network.flow(this.#callBack(callback, [this.#itemsOf(list), total], list, call), total);
    return total;
  }

  /** The loader can call these four again once a chunk is there, so they need no guard. Their results escape. */
  #startApp(record: Operand, initArity: number, { frame }: Call): Cell {
    const { state } = this;
    const { init, update, subscriptions, view } = this.fields;
    const arities = new Map([
      [init, initArity],
      [update, 2],
      [subscriptions, 1],
      [view, 1],
    ]);
    const unknown = state.network.cellOf(UNKNOWN);
    state.eachValue(record, (thing: Thing) => {
      if (thing.kind !== 'structure') return;
      const firstView = state.addStart();
      state.firstViews.push(firstView);
      for (const [field, cell] of thing.fields) {
        const step = field === update ? state.addStart() : firstView;
        const args = Array.from({ length: arities.get(field) ?? 0 }, () => ({ frame, step, cell: unknown }));
        if (args.length === 0) state.escapes.add({ frame, step, cell });
        else
          state.network.when(cell.tracked, () =>
            this.calls.apply(cell, { frame, step, args, result: undefined }),
          );
      }
    });
    return unknown;
  }
}
