// One run of one page, in a window of its own.
import { setTimeout as sleep } from 'node:timers/promises';
import { JSDOM, VirtualConsole, type DOMWindow } from 'jsdom';
import { isCustom, type Draft } from '../html/draft';
import type { Hint } from '../html/head';
import type { Mount, View } from '../html/place-views';
import type { Element as TemplateElement, Template } from '../html/template';
import type { HandlingOf } from '../html/view';
import { Clock } from './clock';
import { CustomElements } from './custom-elements';
import type { Job } from './job';
import { cutOffNetwork } from './network';
import { nextTurn, Scripts } from './scripts';
import { addStandIns } from './stand-ins';

/** On the page's own clock: how long the first app may take, and how long another may take after the last. */
const FIRST_VIEW_MS = 10_000;
const NEXT_VIEW_MS = 100;

/** In real time, for what Node does on other threads, such as compiling WebAssembly. */
const REAL_WAITS_MS = [1, 4, 15, 80, 400];

export class PageRun {
  readonly window: DOMWindow;
  readonly views: View[] = [];
  apps = 0;
  readonly errors: unknown[] = [];
  /** What the page gave to `console.error`. */
  readonly logged: string[] = [];
  readonly unanswered = new Set<string>();
  /** The files that were loaded before the last view, by their URLs. */
  needed = new Map<string, Hint['kind']>();
  /** As it was just after the last view. */
  title = '';
  /** The page's first elements, each with its own in the template. */
  readonly originals: Map<Node, TemplateElement> = new Map();
  readonly scripts: Scripts;
  readonly #clock: Clock;
  readonly #drawnOn: Set<Element>;
  readonly #loaded = new Map<string, Hint['kind']>();
  readonly #mounts = new Set<Node>();
  #lastActivity = 0;
  #lacksScripts = false;

  constructor(job: Job, template: Template) {
    const virtualConsole = new VirtualConsole()
      .on('error', (...parts: unknown[]) => this.logged.push(parts.map(String).join(' ')))
      .on('jsdomError', ({ type, detail }: Error & { type?: string; detail?: unknown }) => {
        if (type === 'unhandled exception') this.errors.push(detail);
      });
    const dom = new JSDOM(template.printWithoutNoscripts(), {
      url: job.url,
      runScripts: 'outside-only',
      virtualConsole,
    });
    const window = (this.window = dom.window);
    [...window.document.getElementsByTagName('*')].forEach((element, index) => {
      const original = template.elements[index];
      if (original) this.originals.set(element, original);
    });

    this.#clock = new Clock(window);
    this.#drawnOn = addStandIns(window);
    cutOffNetwork(window, job, this.unanswered);
    Object.assign(window, {
      parcelElmPrerendering: true,
      elmView: (draft: Node, mount: Element) => this.#noteView(draft, mount),
    });
    this.scripts = new Scripts(job, window, dom.getInternalVMContext(), {
      loaded: (kind, url) => {
        this.#loaded.set(url, kind);
        this.#lastActivity = this.#clock.now;
      },
      missed: (url) => {
        this.unanswered.add(url);
        this.#lacksScripts = true;
      },
      failed: (error) => this.errors.push(error),
      offsetsOf: (script) => {
        const { endLine = 1, endCol = 1 } = this.originals.get(script)?.sourceCodeLocation?.startTag ?? {};
        return { lineOffset: endLine - 1, columnOffset: endCol - 1 };
      },
    });
  }

  /** Runs the page until it fails, or until no more apps are likely to start. */
  async run(): Promise<void> {
    // jsdom sends its own events of loading first, while nobody listens.
    while (this.window.document.readyState !== 'complete') await nextTurn();
    try {
      await this.scripts.runAll();
      await this.#runTimers();
    } catch (error) {
      this.errors.push(error);
    }
  }

  async #runTimers(): Promise<void> {
    const realWaits = [...REAL_WAITS_MS];
    while (this.errors.length === 0) {
      const loadedBefore = this.#loaded.size;
      await nextTurn();
      // A file that has just loaded may ask for the next, which takes no time on the page's clock.
      if (this.#loaded.size > loadedBefore) continue;
      const limit =
        this.apps > 0 ? Math.min(this.#lastActivity + NEXT_VIEW_MS, FIRST_VIEW_MS) : FIRST_VIEW_MS;
      if (this.#clock.runNext(limit)) continue;
      if (this.apps > 0 || realWaits.length === 0) return;
      await sleep(realWaits.shift());
    }
  }

  /** For after the run, since it may try custom elements out. */
  handling(): HandlingOf {
    const customElements = new CustomElements(this.window, this.#lacksScripts, (work) => {
      try {
        work();
      } catch {
        return true;
      }
      return this.errors.splice(0).length > 0;
    });
    return (draft: Draft) => {
      if (isCustom(draft)) return customElements.handlingOf(draft);
      // WebGL draws on the canvas that it made itself.
      return this.#drawnOn.has(draft) ? 'redraw' : 'adopt';
    };
  }

  #noteView(draft: Node, node: Element): void {
    const mount = this.#findMount(node);
    this.apps++;
    this.#mounts.add(node);
    if (mount) this.views.push({ draft, mount });
    this.#lastActivity = this.#clock.now;
    // Elm sets the title after it has drawn, and a link that was added just before has not been noticed yet.
    queueMicrotask(() => {
      this.title = this.window.document.title;
      this.needed = new Map(this.#loaded);
    });
  }

  /** Nothing if the HTML has no place for it, as inside another app's view. */
  #findMount(node: Element): Mount | undefined {
    const { body } = this.window.document;
    if (!body?.contains(node) || [...this.#mounts].some((earlier) => earlier.contains(node)))
      return undefined;
    const element = this.originals.get(node);
    if (element) return { element };
    const parent = node.parentNode && this.originals.get(node.parentNode);
    if (!parent) return undefined;
    if (!node.previousSibling) return { parent, before: parent.childNodes[0] };

    // A script that stops the parser can only find a view that stands before it.
    const { blocking } = this.scripts;
    let hasPassedNode = false;
    for (let sibling = node.parentNode.firstChild; sibling; sibling = sibling.nextSibling) {
      hasPassedNode ||= sibling === node;
      const before = this.originals.get(sibling);
      if (before?.parentNode === parent && (hasPassedNode || (blocking && sibling.contains(blocking))))
        return { parent, before };
    }
    return { parent, before: undefined };
  }
}
