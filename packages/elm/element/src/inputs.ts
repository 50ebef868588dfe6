// An input is a property of the element, and perhaps an attribute too. Elm gets it as a flag, and through a port.

type Read = (text: string | null) => unknown;

export interface Input {
  name: string;
  attribute?: string;
  /** Its value before anything has set it. */
  initial(): unknown;
  fromAttribute(text: string | null): unknown;
  fromProperty(value: unknown): unknown;
}

export interface InputOptions {
  attributes?: Record<string, Read>;
  properties?: Record<string, unknown>;
}

function readNumber(text: string, tag: string, attribute: string): number {
  const number = Number(text);
  if (text.trim() !== '' && !Number.isNaN(number)) return number;
  throw new Error(`<${tag}> needs a number in its attribute "${attribute}", but it has "${text}".`);
}

function attributeInput(tag: string, name: string, read: Read): Input {
  const attribute = name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
  const fromAttribute = (text: string | null): unknown => {
    if (read === Boolean) return text !== null;
    if (read === Number) return text === null ? null : readNumber(text, tag, attribute);
    return read === String ? text : read(text);
  };
  const fromProperty = (value: unknown): unknown => {
    // React and Vue set the property, also for what their templates give as text. They unset it with undefined.
    const isText = typeof value === 'string' && (read === Number || read === Boolean);
    if (isText) return fromAttribute(value);
    return value ?? fromAttribute(null);
  };
  return { name, attribute, initial: () => fromAttribute(null), fromAttribute, fromProperty };
}

function propertyInput(name: string, initial: unknown): Input {
  const fromProperty = (value: unknown): unknown => (value === undefined ? initial : value);
  return { name, initial: () => initial, fromAttribute: fromProperty, fromProperty };
}

export function inputsOf(tag: string, { attributes = {}, properties = {} }: InputOptions): Input[] {
  const twice = Object.keys(attributes).find((name) => Object.keys(properties).includes(name));
  if (twice)
    throw new Error(
      `<${tag}> has "${twice}" among both its attributes and its properties. An attribute is a property already.`,
    );
  return [
    ...Object.entries(attributes).map(([name, read]) => attributeInput(tag, name, read)),
    ...Object.entries(properties).map(([name, initial]) => propertyInput(name, initial)),
  ];
}
