import { inputsOf, type InputOptions } from './inputs.js';
import { lifeOf, type Definition, type Life } from './life.js';
import type { UntypedMain } from './running-app.js';
import { sharedStyles, type NamedClasses } from './styles/shared-styles.js';
import type { Checked, ElmElement, Inputs, Main, Options } from './types.js';

export type { ElmElement } from './types.js';

function classFor(definition: Definition): CustomElementConstructor {
  const { inputs } = definition;
  const lives = new WeakMap<HTMLElement, Life>();

  class Element extends HTMLElement {
    static get observedAttributes(): string[] {
      return inputs.flatMap(({ attribute }) => attribute ?? []);
    }

    constructor() {
      super();
      lives.set(this, lifeOf(this, definition));
    }

    connectedCallback(): void {
      lives.get(this)?.settleSoon();
    }

    disconnectedCallback(): void {
      lives.get(this)?.settleSoon();
    }

    attributeChangedCallback(attribute: string, _: unknown, text: string | null): void {
      const input = inputs.find((each) => each.attribute === attribute);
      if (input) lives.get(this)?.set(input, input.fromAttribute(text));
    }
  }

  for (const input of inputs) {
    Object.defineProperty(Element.prototype, input.name, {
      configurable: true,
      get(this: HTMLElement): unknown {
        return lives.get(this)?.get(input);
      },
      set(this: HTMLElement, value: unknown): void {
        lives.get(this)?.set(input, input.fromProperty(value));
      },
    });
  }
  return Element;
}

/**
 * Defines a custom element that runs the main for as long as it is in the page. Its attributes and properties are the
 * flags, and a change to `label` goes to the port `labelChanged` or `label`. Each outgoing port is an event of its name.
 */
export function defineElement<
  M extends Main,
  Attribute extends keyof Inputs<M> = never,
  Property extends keyof Inputs<M> = never,
>(
  tag: string,
  main: M & Checked<M, Attribute | Property>,
  options: Options<M, Attribute, Property> = {},
): new () => ElmElement<M, Attribute | Property> {
  if (typeof main?.init !== 'function')
    throw new Error(`<${tag}> needs a main, such as Elm.Main, as the second argument of defineElement.`);
  const element = classFor({
    main: main as UntypedMain,
    inputs: inputsOf(tag, options as InputOptions),
    hasShadow: options.shadow !== false,
    styles: sharedStyles(tag, main.init as NamedClasses),
  });
  customElements.define(tag, element);
  return element as new () => ElmElement<M, Attribute | Property>;
}
