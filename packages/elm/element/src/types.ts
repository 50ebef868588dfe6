// What an element takes and gives follows from the generated declaration of its main.

/** What `Elm.Main` is. */
export interface Main {
  init(options: never): unknown;
}

type OptionsOf<M extends Main> = NonNullable<Parameters<M['init']>[0]>;
type FlagsOf<M extends Main> = OptionsOf<M> extends { flags?: infer Flags } ? Flags : unknown;
type PortsOf<M extends Main> = ReturnType<M['init']> extends { ports: infer Ports } ? Ports : unknown;

/** Flags of the type `Value` can have any field. */
type FieldsOf<Flags> = unknown extends Flags
  ? Record<string, unknown>
  : NonNullable<Flags> extends never
    ? unknown
    : NonNullable<Flags>;

type InputName<Port> = Port extends `${infer Name}Changed` ? Name : Port;

type Incoming<Ports> = {
  [
    Port in keyof Ports as Ports[Port] extends { send: unknown } ? InputName<Port> : never
  ]: Ports[Port] extends {
    send(value: infer Value): void;
  }
    ? Value
    : never;
};

/** The fields of the flags and the incoming ports, by the name of the property that stands for each. */
export type Inputs<M extends Main> = FieldsOf<FlagsOf<M>> & Incoming<PortsOf<M>>;

/** An event for each outgoing port. */
export type Events<M extends Main, Ports = PortsOf<M>> = {
  [Port in keyof Ports as Ports[Port] extends { subscribe: unknown } ? Port : never]: Ports[Port] extends {
    subscribe(callback: (value: infer Value) => void): void;
  }
    ? CustomEvent<Value>
    : never;
};

type MissingFlags<M extends Main, Given> = string extends keyof FieldsOf<FlagsOf<M>>
  ? never
  : Exclude<keyof FieldsOf<FlagsOf<M>>, Given>;

/** Nothing more is asked of a main that can be an element. Otherwise a field that it lacks tells why it cannot. */
export type Checked<M extends Main, Given> = 'node' extends keyof OptionsOf<M>
  ? [MissingFlags<M, Given>] extends [never]
    ? unknown
    : { needsAnAttributeOrPropertyForItsFlag: MissingFlags<M, Given> }
  : { mustBeAnElementASandboxOrHtml: true };

export interface Options<
  M extends Main,
  Attribute extends keyof Inputs<M>,
  Property extends keyof Inputs<M>,
> {
  /**
   * How each is read: with `String`, `Number`, `Boolean` or a function of yours. `maxStars` is the attribute
   * `max-stars`. Each is a property too.
   */
  attributes?: { [Name in Attribute]: (text: string | null) => Inputs<M>[Name] };
  /** Properties that have no attribute, each with the value that it starts with. */
  properties?: { [Name in Property]: Inputs<M>[Name] };
  /** With `false` the view is a child of the element, and not in a shadow root. */
  shadow?: boolean;
}

interface Listening<Events> {
  addEventListener<Name extends keyof Events>(
    name: Name,
    listener: (event: Events[Name]) => void,
    options?: boolean | AddEventListenerOptions,
  ): void;
  removeEventListener<Name extends keyof Events>(
    name: Name,
    listener: (event: Events[Name]) => void,
    options?: boolean | EventListenerOptions,
  ): void;
}

export type ElmElement<M extends Main, Name extends keyof Inputs<M>> = Listening<Events<M>> &
  HTMLElement & { -readonly [Each in Name]: Inputs<M>[Each] };
