// In a prerendered page, a custom element is connected before Elm gives it its properties, and the take-over then
// removes whatever it has added to itself. Each kind is tried out, to see whether it can bear that.
import type { DOMWindow } from 'jsdom';
import { propertiesOf, type Draft } from '../html/draft';
import type { Handling } from '../html/view';

export class CustomElements {
  readonly #known = new Map<string, Handling>();

  constructor(
    readonly window: DOMWindow,
    /** Whether a script that did not run could define more of them. */
    readonly mayLackSome: boolean,
    /** Whether the page reports an error during this work. */
    readonly fails: (work: () => void) => boolean,
  ) {}

  handlingOf(draft: Draft): Handling {
    const key = [
      draft.localName,
      ...draft.getAttributeNames(),
      ...propertiesOf(draft).map(([name]) => name),
    ].join();
    const handling = this.#known.get(key) ?? this.#try(draft);
    this.#known.set(key, handling);
    return handling;
  }

  #try(draft: Draft): Handling {
    const { document, customElements } = this.window;
    const properties = propertiesOf(draft).filter(([name]) => Object.hasOwn(draft, name));
    const definition = customElements.get(draft.localName);
    if (!definition && !this.mayLackSome) return 'adopt';
    // Without a setter, it would never notice a property that comes late.
    if (!definition) return properties.length > 0 ? 'stand-in' : 'redraw';
    if (!properties.every(([name]) => name in definition.prototype)) return 'stand-in';

    let changesItself = false;
    const throws = this.fails(() => {
      const probe = document.documentElement.appendChild(document.importNode(draft, true));
      changesItself = probe.outerHTML !== draft.outerHTML;
      Object.assign(probe, Object.fromEntries(properties));
      changesItself ||= probe.outerHTML !== draft.outerHTML;
      probe.remove();
    });
    if (throws) return 'stand-in';
    return changesItself ? 'redraw' : 'adopt';
  }
}
