import type { DOMWindow } from 'jsdom';

interface Timer {
  due: number;
  run(): void;
  /** For one that repeats. */
  interval?: number;
}

const FRAME_MS = 16;

/** The page's timers. They run in their order, but without the waits, and only when the run asks for the next. */
export class Clock {
  now = 0;
  readonly #timers = new Map<number, Timer>();
  #lastId = 0;

  constructor(window: DOMWindow) {
    const set =
      (repeats: boolean) =>
      (callback: unknown, delay?: unknown, ...rest: unknown[]): number => {
        const run = (): unknown =>
          typeof callback === 'function' ? callback.apply(window, rest) : undefined;
        // With no wait at all, a timer that sets itself again would stop the clock.
        const wait = Math.max(Number(delay) || 0, 1);
        return this.#add({ due: this.now + wait, run, interval: repeats ? wait : undefined });
      };
    const clear = (id: number): void => {
      this.#timers.delete(id);
    };
    const setTimeout = set(false);
    Object.assign(window, {
      setTimeout,
      setInterval: set(true),
      requestAnimationFrame: (callback: unknown) => setTimeout(callback, FRAME_MS, this.now + FRAME_MS),
      requestIdleCallback: (callback: unknown) =>
        setTimeout(callback, 0, { didTimeout: false, timeRemaining: () => 0 }),
      clearTimeout: clear,
      clearInterval: clear,
      cancelAnimationFrame: clear,
      cancelIdleCallback: clear,
    });
  }

  #add(timer: Timer): number {
    this.#timers.set(++this.#lastId, timer);
    return this.#lastId;
  }

  /** False if none is due by `limit`. */
  runNext(limit: number): boolean {
    let next: [number, Timer] | undefined;
    for (const entry of this.#timers) if (!next || entry[1].due < next[1].due) next = entry;
    if (!next || next[1].due > limit) return false;
    const [id, timer] = next;
    this.now = timer.due;
    if (timer.interval) timer.due += timer.interval;
    else this.#timers.delete(id);
    timer.run();
    return true;
  }
}
