const SHORTEST_PAUSE_MS = 250;
/** In a large app or on a slow disk, the pause after a look is this many times as long as the look. */
const PAUSE_FACTOR = 100;

/** Calls `look` again and again. Bundlers' watchers miss new files, links, moved folders and all outside their root. */
export class Poller {
  #timer: NodeJS.Timeout | undefined;

  constructor(readonly look: () => void) {}

  start(pauseMs = SHORTEST_PAUSE_MS): void {
    this.stop();
    const timer = setTimeout(() => {
      const startMs = performance.now();
      this.look();
      const spentMs = performance.now() - startMs;
      if (this.#timer === timer) this.start(Math.max(SHORTEST_PAUSE_MS, spentMs * PAUSE_FACTOR));
    }, pauseMs);
    this.#timer = timer.unref();
  }

  stop(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }
}
