/** The class of something that is kept. It needs `close` if it holds more than memory, such as a process. */
type Kind<Kept> = new () => Kept;

function close(kept: object): void {
  if ('close' in kept && typeof kept.close === 'function') kept.close();
}

/**
 * All that one workspace keeps between its builds. Each stage declares a class for its own part, so a stage that is
 * not used need not be loaded.
 */
export class Memory {
  readonly #kept = new Map<Kind<object>, object>();

  /** The one object of that class, which is made when it is first asked for. */
  of<Kept extends object>(kind: Kind<Kept>): Kept {
    if (!this.#kept.has(kind)) this.#kept.set(kind, new kind());
    return this.#kept.get(kind) as Kept;
  }

  clear(): void {
    this.#kept.forEach(close);
    this.#kept.clear();
  }
}
