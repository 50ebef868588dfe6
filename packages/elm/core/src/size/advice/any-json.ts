// JSON that nearly every decoder accepts, so that an app goes on as it would with real flags and responses.

/** Elm's `_Json_runHelp`, which gives a Result. */
export type RunDecoder = (decoder: unknown, value: unknown) => { $: number | string };

/** Ends a decoder that refers to itself. */
const MAX_DEPTH = 6;

/** Elm's `modBy` would crash on a zero. */
const PRIMITIVES = ['', 1, false];

export class AnyJson {
  readonly #depths = new WeakMap<object, number>();
  readonly value = this.#objectWithEveryField(0);

  /** Whether what may be missing is there, such as a user who is logged in. */
  constructor(readonly isFilledIn: boolean) {}

  /** Wherever a decoder meets this JSON, it gets the first value that it accepts. */
  accepting(run: RunDecoder): RunDecoder {
    return (decoder, value) => {
      const depth = this.#depths.get(value as object);
      if (depth === undefined) return run(decoder, value);
      for (const each of this.#valuesToTry(value, depth)) {
        const result = run(decoder, each);
        if (result.$ === 0 || result.$ === 'Ok') return result;
      }
      return run(decoder, null);
    };
  }

  #valuesToTry(object: unknown, depth: number): unknown[] {
    if (depth >= MAX_DEPTH) return [null, [], ...PRIMITIVES];
    return this.isFilledIn || depth === 0
      ? [object, ...PRIMITIVES, [this.#objectWithEveryField(depth + 1)], [], null]
      : [null, object, [], ...PRIMITIVES];
  }

  #objectWithEveryField(depth: number): object {
    const object = new Proxy(
      {},
      {
        has: () => true,
        get: (_, key) => (typeof key === 'symbol' ? undefined : this.#objectWithEveryField(depth + 1)),
      },
    );
    this.#depths.set(object, depth);
    return object;
  }
}
