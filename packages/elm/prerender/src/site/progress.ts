/** How often a terminal's line is written anew, and how often a log gets one more. */
const TERMINAL_MS = 100;
const LOG_MS = 5000;

export class Progress {
  readonly #started = performance.now();
  #shown = this.#started;
  #done = 0;
  #hasLine = false;

  constructor(
    readonly total: number,
    readonly log: (message: string) => void,
  ) {}

  addOne(): void {
    this.#done++;
    const { isTTY } = process.stderr;
    if (performance.now() - this.#shown < (isTTY ? TERMINAL_MS : LOG_MS)) return;
    this.#shown = performance.now();
    const line = `Prerendering: ${this.#done} of ${this.total} pages`;
    this.#hasLine = isTTY;
    if (isTTY) process.stderr.write(`\r${line}`);
    else this.log(line);
  }

  end(): void {
    if (this.#hasLine) process.stderr.write('\r\x1b[K');
    const seconds = ((performance.now() - this.#started) / 1000).toFixed(1);
    if (this.#done === this.total)
      this.log(`Prerendered ${this.total} ${this.total === 1 ? 'page' : 'pages'} in ${seconds} s.`);
  }
}
