// The compiler writes a decoder or an encoder for flags and for each port. They state the JSON's type exactly.
import type { AnyNode } from 'acorn';
import type { Crossing } from '../../compile';
import { elmCallOf, isFunction, nameOf, stringOf } from '../../program';

const UNKNOWN: Crossing = { kind: 'json' };

/** `int` for `$elm$json$Json$Decode$int`. */
function lastName(node: AnyNode | undefined): string | undefined {
  return nameOf(node)?.replace(/.*\$_?/, '');
}

function primitive(node: AnyNode | undefined): Crossing {
  const kind = lastName(node);
  return kind === 'int' || kind === 'float' || kind === 'bool' || kind === 'string' ? { kind } : UNKNOWN;
}

function callOf(node: AnyNode | undefined): [name: string | undefined, ...AnyNode[]] {
  const call = elmCallOf(node);
  return [lastName(call?.callee), ...(call?.args ?? [])];
}

/** The items of `_List_fromArray([…])`. */
function itemsOf(list: AnyNode | undefined): AnyNode[] {
  const [, array] = callOf(list);
  return array?.type === 'ArrayExpression' ? array.elements.flatMap((item) => item ?? []) : [];
}

function returnedBy(node: AnyNode | undefined): AnyNode | undefined {
  const body = node && isFunction(node) && 'body' in node ? (node.body as AnyNode) : undefined;
  const last = body?.type === 'BlockStatement' ? body.body.at(-1) : undefined;
  return last?.type === 'ReturnStatement' ? (last.argument ?? undefined) : body;
}

/** A record or a tuple is decoded one part at a time, through a chain of `andThen`. */
function decodedParts(decoder: AnyNode | undefined): Crossing {
  const fields: [string, Crossing][] = [];
  const items: Crossing[] = [];
  let [name, next, step] = callOf(decoder);
  while (name === 'andThen') {
    const [kind, key, part] = callOf(step);
    if (kind === 'field') fields.push([stringOf(key) ?? '', typeDecodedBy(part)]);
    else items[key?.type === 'Literal' ? Number(key.value) : 0] = typeDecodedBy(part);
    [name, next, step] = callOf(returnedBy(next));
  }
  return items.length > 0 ? { kind: 'tuple', items } : { kind: 'record', fields };
}

export function typeDecodedBy(decoder: AnyNode | undefined): Crossing {
  const [name, argument] = callOf(decoder);
  switch (name) {
    case 'list':
    case 'array':
      return { kind: name, item: typeDecodedBy(argument) };
    case 'oneOf':
      return { kind: 'maybe', item: typeDecodedBy(callOf(itemsOf(argument)[1])[2]) };
    case 'null':
      return { kind: 'unit' };
    case 'succeed':
      return argument?.type === 'ObjectExpression' ? { kind: 'record', fields: [] } : { kind: 'unit' };
    case 'andThen':
      return decodedParts(decoder);
    default:
      return primitive(decoder);
  }
}

/** The type of the JSON that `encoder(value)` gives. */
function typeEncodedIn(application: AnyNode | undefined): Crossing {
  return application?.type === 'CallExpression' ? typeEncodedBy(application.callee) : UNKNOWN;
}

export function typeEncodedBy(encoder: AnyNode | undefined): Crossing {
  const [container, item] = callOf(encoder);
  if (container === 'list' || container === 'array') return { kind: container, item: typeEncodedBy(item) };
  const body = returnedBy(encoder);
  if (!body) return primitive(encoder);
  if (lastName(body) === 'null') return { kind: 'unit' };

  const [name, first, second] = callOf(body);
  if (name === 'destruct') return { kind: 'maybe', item: typeEncodedBy(second) };
  if (name === 'list') return { kind: 'tuple', items: itemsOf(second).map(typeEncodedIn) };
  if (name !== 'object') return UNKNOWN;
  const pairs = itemsOf(first).map(callOf);
  return {
    kind: 'record',
    fields: pairs.map(([, key, value]) => [stringOf(key) ?? '', typeEncodedIn(value)]),
  };
}
