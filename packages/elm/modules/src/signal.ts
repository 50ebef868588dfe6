import { mkdirSync, mkdtempSync, realpathSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import type { FilePath, Watch } from '@elm-parcel/workspace';
import { Poller } from './poller';
import type { Served } from './served';

/** A watcher that has only just been told of the file may miss a change, so one that starts no build is repeated. */
const REPEAT_MS = 1000;

/**
 * A file that every module depends on, and that changes when one of them is outdated. That is the one way to have a
 * module loaded again that all bundlers have. Its path is new in each run, so no cache keeps a module between runs.
 */
export class Signal {
  readonly file: FilePath = join(realpathSync(mkdtempSync(join(tmpdir(), 'parcel-elm-'))), 'outdated');
  readonly #poller = new Poller(() => this.#look());
  readonly #remove = (): void => rmSync(dirname(this.file), { recursive: true, force: true });
  /** The modules that the last signal was for, with what they depended on then. */
  #signalled = new Map<string, Watch | undefined>();
  #signalledMs = -Infinity;

  constructor(readonly served: Served) {
    writeFileSync(this.file, '');
    // A watcher takes a file that is newer than the build for a change.
    const earlier = new Date(Date.now() - 60_000);
    utimesSync(this.file, earlier, earlier);
    process.once('exit', this.#remove);
  }

  startBuild(): void {
    this.#poller.stop();
  }

  endBuild(): void {
    // Nothing imports a module any longer that the bundler did not load again.
    for (const [id, watch] of this.#signalled) if (this.served.watchOf(id) === watch) this.served.forget(id);
    this.#signalled.clear();
    this.#signalledMs = -Infinity;
    this.#poller.start();
  }

  close(): void {
    this.#poller.stop();
    process.off('exit', this.#remove);
    this.#remove();
  }

  #look(): void {
    if (performance.now() - this.#signalledMs < REPEAT_MS) return;
    const outdated = this.served.findOutdated();
    if (outdated.length === 0) return;
    this.#signalled = new Map(outdated.map((id) => [id, this.served.watchOf(id)]));
    this.#signalledMs = performance.now();
    // Some systems clear old temporary files.
    mkdirSync(dirname(this.file), { recursive: true });
    writeFileSync(this.file, String(Date.now()));
  }
}
