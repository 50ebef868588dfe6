// Compiles before Vite sends an update, so that a page gets either new code or an error, and keeps running.
import type { DevEnvironment, EnvironmentModuleNode as Node } from 'vite';
import { describeProblems, ElmError, type Module, type Problem } from '@elm-parcel/modules';
import { RELOAD_EVENT } from './settings.js';

export interface Outdated {
  node: Node;
  /** Whether it stands for a user's import. */
  isImport: boolean;
  reload(): Promise<Module & { hasChanged: boolean }>;
}

export class HotUpdates {
  /** The modules that changed while there was an error. An update would take the overlay away. */
  readonly #waiting = new Set<Node>();
  readonly #failing = new Map<Node, Problem[]>();
  #showsError = false;
  #mustReload = false;
  #last: Promise<Node[]> | undefined;

  constructor(readonly environment: DevEnvironment) {
    environment.hot.on(RELOAD_EVENT, () => environment.hot.send({ type: 'full-reload' }));
  }

  /** A page that was refused a module has no code that could take an update. */
  noteRefusal(): void {
    this.#mustReload = true;
  }

  /** Makes it a part of the next update. */
  add(node: Node): void {
    this.#waiting.add(node);
  }

  /** The modules that Vite is to update. Calls take turns, so that the overlay ends up as the last save left it. */
  prepare(outdated: Outdated[], others: Node[]): Promise<Node[]> {
    this.#last = Promise.allSettled([this.#last]).then(() => this.#prepare(outdated, others));
    return this.#last;
  }

  async #prepare(outdated: Outdated[], others: Node[]): Promise<Node[]> {
    for (const node of others) this.#waiting.add(node);
    await this.#reload(outdated);
    for (const node of this.#failing.keys()) if (node.importers.size === 0) this.#failing.delete(node);
    if (outdated.length > 0) this.#report([...this.#failing.values()].flat());
    if (this.#showsError) return [];
    const changed = [...this.#waiting];
    this.#waiting.clear();
    return changed;
  }

  async #reload(outdated: Outdated[]): Promise<void> {
    let leadsElsewhere = false;
    const importsFirst = outdated.toSorted((a, b) => Number(b.isImport) - Number(a.isImport));
    for (const { node, isImport, reload } of importsFirst) {
      this.#failing.delete(node);
      // Nobody may need the code that an import led to before, and that may not compile.
      if (node.importers.size === 0 || (leadsElsewhere && !isImport)) continue;
      const module = await reload();
      for (const warning of module.warnings) this.environment.logger.warn(describeProblems([warning]));
      if (module.problems.length > 0) this.#failing.set(node, module.problems);
      if (module.hasChanged) this.#waiting.add(node);
      leadsElsewhere ||= isImport && module.hasChanged;
    }
    if (!leadsElsewhere) return;
    // The page must ask anew for what it still needs, and is then told of its errors.
    this.#mustReload = true;
    for (const node of this.#failing.keys())
      if (!outdated.some((each) => each.node === node)) this.#failing.delete(node);
  }

  #report(problems: Problem[]): void {
    const { hot, logger } = this.environment;
    // An empty update takes the overlay away. A page also reloads if its very first update finds one there.
    if (this.#showsError || problems.length > 0) hot.send({ type: 'update', updates: [] });
    this.#showsError = problems.length > 0;
    if (this.#showsError) {
      const { message, loc } = new ElmError(problems);
      logger.error(message);
      hot.send({ type: 'error', err: { message, loc, stack: '', plugin: 'elm' } });
    } else if (this.#mustReload) {
      this.#mustReload = false;
      hot.send({ type: 'full-reload' });
    }
  }
}
