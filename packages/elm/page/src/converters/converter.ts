/** One call across the border. */
interface Call {
  /** The exported function, for errors. */
  name: string;
  /** The steps to the value that is being converted. */
  path: (string | number)[];
  /** What its type variables stand for, so far. */
  variables: Map<string, Converter>;
}

interface Converter {
  /** The Elm type. Handles are checked by it. */
  type: string;
  /** Whether both sides represent the value alike. */
  isSame?: boolean;
  toElm(value: unknown, call: Call): unknown;
  toJs(value: unknown, call: Call): unknown;
  /** Lets an argument settle type variables before any argument is converted. */
  bind?(value: unknown, call: Call): void;
  /** For a type variable. */
  variable?: string;
}

function _Border_describe(value: unknown): string {
  if (typeof value === 'string')
    return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}...` : value);
  if (typeof value === 'function') return 'a function';
  if (Array.isArray(value)) return `an array of length ${value.length}`;
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}

function _Border_fail(call: Call, expected: string, value: unknown, got = _Border_describe(value)): never {
  const path = call.path.map((step) => (typeof step === 'number' ? `[${step}]` : step)).join('');
  throw new TypeError(`${call.name}: ${path} should be ${expected}, but is ${got}.`);
}

function _Border_step(call: Call, step: string | number, converter: Converter, value: unknown): unknown {
  call.path.push(step);
  const converted = converter.toElm(value, call);
  call.path.pop();
  return converted;
}

function _Border_typeName(name: string, args: Converter[]): string {
  return args.length === 0 ? name : `(${name} ${args.map((arg) => arg.type).join(' ')})`;
}

function _Border_asObject(value: unknown, call: Call, expected: string): Record<string, unknown> {
  const isObject = typeof value === 'object' && value !== null && !Array.isArray(value);
  return isObject ? (value as Record<string, unknown>) : _Border_fail(call, expected, value);
}

function _Border_asArray(value: unknown, call: Call, length?: number): unknown[] {
  if (Array.isArray(value) && (length === undefined || value.length === length)) return value;
  return _Border_fail(call, length === undefined ? 'an array' : `an array of length ${length}`, value);
}
