// Just enough of a browser for Browser.element and the loader of chunks. A fresh one takes a millisecond.
import { createContext, runInContext } from 'node:vm';

class SmallNode {
  childNodes: SmallNode[] = [];
  parentNode?: SmallNode;
  attributes = [];
  listeners: Record<string, (event: object) => void> = {};
  src = '';
  onload?: () => void;

  constructor(
    readonly nodeType: number,
    readonly tagName = '',
    public data = '',
  ) {}

  get text(): string {
    return this.data + this.childNodes.map(({ text }) => text).join('');
  }

  find(tagName: string): SmallNode | undefined {
    return this.tagName === tagName ? this : this.childNodes.map((each) => each.find(tagName)).find(Boolean);
  }

  insertBefore(child: SmallNode, next?: SmallNode): void {
    child.parentNode = this;
    this.childNodes.splice(next ? this.childNodes.indexOf(next) : Infinity, 0, child);
  }

  appendChild(child: SmallNode): void {
    this.insertBefore(child);
  }

  removeChild(child: SmallNode): void {
    this.childNodes.splice(this.childNodes.indexOf(child), 1);
  }

  replaceChild(child: SmallNode, old: SmallNode): void {
    this.insertBefore(child, old);
    this.removeChild(old);
  }

  replaceData(_start: number, _length: number, data: string): void {
    this.data = data;
  }

  addEventListener(name: string, listener: (event: object) => void): void {
    this.listeners[name] = listener;
  }

  removeEventListener(name: string): void {
    delete this.listeners[name];
  }
}

/** Timers, frames and scripts all wait for `settle`, so what the page throws comes out of that. */
export class SmallPage {
  readonly body = new SmallNode(1, 'body');
  /** The text of each script that the page has asked for. */
  readonly fetched: string[] = [];
  readonly #tasks: (() => void)[] = [];
  readonly #window;

  constructor(shell: string, scripts: string[] = []) {
    const later = (task: () => void): number => this.#tasks.push(task);
    const load = (script: SmallNode): void => {
      this.fetched.push(scripts[Number(script.src)]);
      later(() => {
        runInContext(scripts[Number(script.src)], this.#window);
        script.onload();
      });
    };
    const nothing = (): void => {};
    this.#window = createContext({
      document: {
        head: { appendChild: load },
        createElement: (tagName: string) => new SmallNode(1, tagName),
        createTextNode: (data: string) => new SmallNode(3, '', data),
        createEvent: () => ({ initCustomEvent: nothing }),
        querySelector: nothing,
        querySelectorAll: () => [],
      },
      name: '',
      location: {},
      navigator: {},
      console: { warn: nothing },
      setTimeout: later,
      requestAnimationFrame: later,
      addEventListener: nothing,
      dispatchEvent: nothing,
    });
    runInContext('var window = this, self = this;', this.#window);
    runInContext(shell, this.#window);
  }

  /** Gives the app's ports. */
  start(flags: unknown) {
    const node = new SmallNode(3);
    this.body.appendChild(node);
    return this.#window.Elm.Main.init({ node, flags }).ports;
  }

  /** Gives the text that the page shows once nothing is left to do. */
  settle(): string {
    for (let task = this.#tasks.shift(); task; task = this.#tasks.shift()) task();
    return this.body.text;
  }

  click(): void {
    this.body.find('button')?.listeners.click?.({ eventPhase: 2 });
  }
}
