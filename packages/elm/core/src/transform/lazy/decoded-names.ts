// Most of an app's strings are never the name in a `Json.Decode.field`. This follows each such name back to the
// definitions that it can come from.
import type { AnyNode } from 'acorn';
import { getOrAdd, memoByIdentity } from '../../base';
import {
  elmCallOf,
  initializerOf,
  isFunction,
  linksOf,
  nameOf,
  parseValid,
  stringOf,
  walk,
  type Definition,
  type Program,
} from '../../program';
import { functionIn } from './flow/code';

const FIELD = '_Json_decodeField';
/** It folds `field` over its first argument. */
const AT = '$elm$json$Json$Decode$at';
const FROM_INT = '$elm$core$String$fromInt';

const treeOf = memoByIdentity(({ code }: Definition): AnyNode => parseValid(code));

function valueOf(definition: Definition): AnyNode | undefined {
  const tree = treeOf(definition);
  return tree.type === 'Program' ? initializerOf(tree.body[0]) : undefined;
}

export interface DecodedNames {
  strings: Set<string>;
  /** Any string in these may be a name too. */
  definitions: Set<Definition>;
}

class Search implements DecodedNames {
  readonly strings = new Set<string>();
  readonly definitions = new Set<Definition>();
  /** Whether a name comes from somewhere that is not followed, such as the model or the items of a list. */
  isLost = false;
  readonly #users = new Map<string, Definition[]>();
  /** Each is done once. More are added as they run. */
  readonly #tasks = new Map<string, () => void>();

  constructor(readonly program: Program) {
    for (const definition of program.definitions)
      for (const name of definition.references) getOrAdd(this.#users, name, () => []).push(definition);
  }

  run(): void {
    this.#wantArgument(FIELD, 0);
    this.#wantArgument(AT, 0);
    for (const task of this.#tasks.values()) if (!this.isLost) task();
  }

  #wantArgument(name: string, index: number): void {
    getOrAdd(this.#tasks, `${name} ${index}`, () => () => {
      for (const user of this.#users.get(name) ?? [])
        if (!user.names.includes(AT)) this.#followCalls(user, name, index);
    });
  }

  #followCalls(user: Definition, name: string, index: number): void {
    const explained = new Set<AnyNode>();
    walk(treeOf(user), (node) => {
      const call = elmCallOf(node);
      const argument = call?.callee.name === name ? call.args[index] : undefined;
      if (call && argument) {
        explained.add(call.callee);
        this.#followValue(user, argument);
      }
      if ('id' in node && node.id) explained.add(node.id);
      if (nameOf(node) !== name || explained.has(node)) return;
      const isAlias = node === valueOf(user);
      if (isAlias) this.#wantArgument(user.names.join(), index);
      else this.isLost = true;
    });
  }

  /** Elm is pure, so a value is made of what its expression mentions. */
  #followValue(definition: Definition, expression: AnyNode): void {
    walk(expression, (node) => {
      const isComparison = node.type === 'BinaryExpression' && node.operator !== '+';
      if (isComparison || elmCallOf(node)?.callee.name === FROM_INT) return false;
      const [text, name] = [stringOf(node), nameOf(node)];
      if (text !== undefined) this.strings.add(text);
      if (name === undefined) return true;
      for (const declarer of linksOf(this.program).declarersOf(name)) this.definitions.add(declarer);
      getOrAdd(
        this.#tasks,
        `${definition.names.join()}.${name}`,
        () => () => this.#followVariable(definition, name),
      );
      return true;
    });
  }

  /** All the definition's variables of that name count as one. */
  #followVariable(definition: Definition, name: string): void {
    const value = valueOf(definition);
    const outermost = value && functionIn(value);
    walk(treeOf(definition), (node) => {
      if (node.type === 'VariableDeclarator' && nameOf(node.id) === name && node.init)
        this.#followValue(definition, node.init);
      if (node.type === 'AssignmentExpression' && nameOf(node.left) === name)
        this.#followValue(definition, node.right);
      const parameters = isFunction(node) && 'params' in node ? node.params.map(nameOf) : [];
      if (!parameters.includes(name)) return;
      if (node === outermost) this.#wantArgument(definition.names.join(), parameters.indexOf(name));
      else this.isLost = true;
    });
  }
}

export function findDecodedNames(program: Program): DecodedNames {
  const search = new Search(program);
  search.run();
  const definitions = search.isLost
    ? new Set(program.definitions)
    : linksOf(program).reachedFrom(search.definitions);
  return { strings: search.strings, definitions };
}
