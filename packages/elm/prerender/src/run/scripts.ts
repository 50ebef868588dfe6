// Runs a page's scripts in a browser's order, and those that they add.
import { Script, type Context } from 'node:vm';
import type { DOMWindow } from 'jsdom';
import type { Hint } from '../html/head';
import { readBuilt, type BuiltFile } from './files';
import type { Job } from './job';
import { Modules, type Offsets } from './modules';

export interface Observer {
  /** A file of the build's is loaded. */
  loaded(kind: Hint['kind'], url: string): void;
  /** A script is left out, since only a network could give it. */
  missed(url: string): void;
  failed(error: unknown): void;
  offsetsOf(script: Element): Offsets;
}

const compiled = new WeakMap<BuiltFile, { url: string; script: Script }>();

/** A compiled script serves many pages, and its `import()` belongs to the one that is running. */
let running: Modules;

/** Lets all promises settle that wait for nothing outside. */
export function nextTurn(): Promise<void> {
  return new Promise((resolve) => setImmediate(resolve));
}

function compile(code: string, url: string, offsets?: Offsets): Script {
  const importModuleDynamically = (specifier: string): ReturnType<Modules['import']> =>
    running.import(specifier, url);
  return new Script(code, { ...offsets, filename: url, importModuleDynamically });
}

function kindOf(script: Element): string {
  const type = (script.getAttribute('type') ?? '').trim().toLowerCase();
  if (!/^$|^(text|application)\/(java|ecma)script$/.test(type)) return type;
  return script.hasAttribute('nomodule') ? 'nomodule' : 'classic';
}

export class Scripts {
  /** The script at which a browser's parser would be waiting now. */
  blocking: Element | undefined;
  readonly #modules: Modules;
  /** What the URLs in the page's own HTML start from. */
  readonly #base: string;

  constructor(
    readonly job: Job,
    readonly window: DOMWindow,
    readonly context: Context,
    readonly observer: Observer,
  ) {
    const base = window.document.querySelector('base[href]')?.getAttribute('href') ?? '';
    this.#base = new URL(base, new URL(encodeURI(job.entry), job.folderUrl)).href;
    running = this.#modules = new Modules(job, context, (url, isThere) =>
      isThere ? observer.loaded('module', url) : observer.missed(url),
    );
  }

  urlIn(element: Element, attribute: string): string | undefined {
    const url = element.getAttribute(attribute);
    return url && URL.canParse(url, this.#base) ? new URL(url, this.#base).href : undefined;
  }

  async runAll(): Promise<void> {
    const { window } = this;
    const { document } = window;
    const scripts = [...document.getElementsByTagName('script')];
    const waits = (script: Element): boolean =>
      kindOf(script) === 'module' || script.matches('[src][defer],[src][async]');
    this.#watchAdditions();

    this.#setState('loading');
    for (const script of scripts.filter((each) => !waits(each))) {
      this.blocking = script;
      await this.#run(script);
    }
    this.blocking = undefined;
    this.#setState('interactive');
    for (const script of scripts.filter(waits)) await this.#run(script);
    document.dispatchEvent(new window.Event('DOMContentLoaded', { bubbles: true }));
    await nextTurn();
    this.#setState('complete');
    window.dispatchEvent(new window.Event('load'));
  }

  #setState(value: DocumentReadyState): void {
    Object.defineProperty(this.window.document, 'readyState', { value, configurable: true });
    this.window.document.dispatchEvent(new this.window.Event('readystatechange'));
  }

  /** Loaders add their scripts and stylesheets to the head or the body, and wait for them to load. */
  #watchAdditions(): void {
    const { document, MutationObserver } = this.window;
    const observer = new MutationObserver((records) => {
      for (const node of records.flatMap(({ addedNodes }) => [...addedNodes] as Element[])) {
        if (node.nodeName === 'SCRIPT' && node.hasAttribute('src'))
          this.#run(node).catch(this.observer.failed);
        if (node.nodeName === 'LINK' && node.parentNode === document.head) this.#loadLink(node);
      }
    });
    for (const parent of [document.head, document.body]) observer.observe(parent, { childList: true });
  }

  #loadLink(link: Element): void {
    const url = this.urlIn(link, 'href');
    if (url && link.getAttribute('rel') === 'stylesheet' && readBuilt(this.job, url))
      this.observer.loaded(link.hasAttribute('crossorigin') ? 'cors-stylesheet' : 'stylesheet', url);
    link.dispatchEvent(new this.window.Event('load'));
  }

  async #run(element: Element): Promise<void> {
    const kind = kindOf(element);
    const url = this.urlIn(element, 'src');
    const file = url === undefined ? undefined : readBuilt(this.job, url);
    if (kind === 'importmap') this.#modules.addImportMap(element.textContent ?? '', this.#base);
    if (kind !== 'classic' && kind !== 'module') return;
    const code = element.textContent ?? '';
    if (url !== undefined && !file) return this.observer.missed(url);

    const offsets = this.observer.offsetsOf(element);
    if (kind === 'module') {
      // A module that awaits does not hold back the next.
      const evaluated = url
        ? this.#modules.import(url, url)
        : this.#modules.runInline(code, this.#base, offsets);
      evaluated.catch(this.observer.failed);
      await nextTurn();
    } else if (url && file) {
      this.observer.loaded('script', url);
      if (compiled.get(file)?.url !== url) compiled.set(file, { url, script: compile(file.text, url) });
      this.#runClassic(element, compiled.get(file)?.script);
    } else this.#runClassic(element, compile(code, this.#base, offsets));
    // The next chunk would take the place of this one's result, so no other script may run before its listener.
    if (url) element.dispatchEvent(new this.window.Event('load'));
    await nextTurn();
  }

  #runClassic(element: Element, script: Script | undefined): void {
    const setCurrent = (value: Element | null): unknown =>
      Object.defineProperty(this.window.document, 'currentScript', { value, configurable: true });
    setCurrent(element);
    try {
      script?.runInContext(this.context, { displayErrors: false });
    } finally {
      setCurrent(null);
    }
  }
}
