import { keyOf, type ElmType, type TypeName, type Union } from '../interfaces/types';

/** The form that a value takes as it crosses between Elm and JavaScript. */
export type Crossing =
  | { kind: 'int' | 'float' | 'bool' | 'string' | 'char' | 'unit' | 'json' }
  | { kind: 'variable'; name: string }
  | { kind: 'list' | 'array' | 'set' | 'maybe'; item: Crossing }
  | { kind: 'dict'; key: Crossing; item: Crossing }
  | { kind: 'tuple'; items: Crossing[] }
  | { kind: 'record'; fields: [string, Crossing][]; extends?: string }
  | { kind: 'function'; args: Crossing[]; result: Crossing }
  | { kind: 'union' | 'handle'; type: TypeName; args: Crossing[] };

export interface CrossingUnion extends Pick<Union, 'variables' | 'layout'> {
  type: TypeName;
  constructors: { name: string; args: Crossing[] }[];
}

function innerCrossingsOf(crossing: Crossing): Crossing[] {
  if (crossing.kind === 'record') return crossing.fields.map(([, field]) => field);
  if (crossing.kind === 'function') return [...crossing.args, crossing.result];
  if ('item' in crossing) return [crossing.item];
  if ('items' in crossing) return crossing.items;
  return 'args' in crossing ? crossing.args : [];
}

export function withInnerCrossings(crossing: Crossing): Crossing[] {
  return [crossing, ...innerCrossingsOf(crossing).flatMap(withInnerCrossings)];
}

const PLAIN: Record<string, Crossing | undefined> = {
  'elm/core:Basics.Int': { kind: 'int' },
  'elm/core:Basics.Float': { kind: 'float' },
  'elm/core:Basics.Bool': { kind: 'bool' },
  'elm/core:String.String': { kind: 'string' },
  'elm/core:Char.Char': { kind: 'char' },
  'elm/json:Json.Encode.Value': { kind: 'json' },
};

const CONTAINERS: Record<string, 'list' | 'array' | 'set' | 'maybe' | undefined> = {
  'elm/core:List.List': 'list',
  'elm/core:Array.Array': 'array',
  'elm/core:Set.Set': 'set',
  'elm/core:Maybe.Maybe': 'maybe',
};

/** What means nothing outside a running Elm program. */
const BOUND_TO_ELM: Record<string, string | undefined> = {
  'elm/core:Platform.Cmd.Cmd': 'a Cmd',
  'elm/core:Platform.Sub.Sub': 'a Sub',
  'elm/core:Platform.Task': 'a Task',
  'elm/core:Platform.Program': 'a Program',
  'elm/virtual-dom:VirtualDom.Node': 'an Html',
  'elm/virtual-dom:VirtualDom.Attribute': 'an Html.Attribute',
};

/** Works out how types cross, and gathers the custom types that they use. */
export class Crossings {
  readonly unions = new Map<string, CrossingUnion>();
  /** What was met that cannot cross, such as "a Cmd". */
  obstacle: string | undefined;

  constructor(readonly findUnion: (type: TypeName) => Union | undefined) {}

  of = (type: ElmType): Crossing => {
    switch (type.kind) {
      case 'variable':
        return type;
      case 'tuple':
        return type.items.length === 0 ? { kind: 'unit' } : { kind: 'tuple', items: type.items.map(this.of) };
      case 'record':
        return { ...type, fields: type.fields.map(([name, field]) => [name, this.of(field)]) };
      case 'function': {
        const first = this.of(type.from);
        const rest = this.of(type.to);
        return rest.kind === 'function'
          ? { ...rest, args: [first, ...rest.args] }
          : { kind: 'function', args: [first], result: rest };
      }
      case 'named':
        return this.#named(type.type, type.args.map(this.of));
    }
  };

  #named(type: TypeName, args: Crossing[]): Crossing {
    const key = keyOf(type);
    const plain = PLAIN[key];
    const container = CONTAINERS[key];
    const [first, second] = args;
    this.obstacle ??= BOUND_TO_ELM[key];
    if (plain) return plain;
    if (container && first) return { kind: container, item: first };
    if (key === 'elm/core:Dict.Dict' && first && second) return { kind: 'dict', key: first, item: second };

    const union = this.findUnion(type);
    if (union?.visibility !== 'open') return { kind: 'handle', type, args };
    if (!this.unions.has(key)) {
      // Entered before its constructors are, which may lead back to it.
      const entry: CrossingUnion = {
        type,
        variables: union.variables,
        layout: union.layout,
        constructors: [],
      };
      this.unions.set(key, entry);
      entry.constructors = union.constructors.map(({ name, args: types }) => ({
        name,
        args: types.map(this.of),
      }));
    }
    return { kind: 'union', type, args };
  }
}
