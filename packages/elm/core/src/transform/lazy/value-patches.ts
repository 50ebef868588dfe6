// Makes the kernel tell the loader of each Json.Value that arrives, and read Values through the loader's snapshots.
import type { AnyNode } from 'acorn';
import { linksOf, nameOf, type Program } from '../../program';
import type { Rewrite } from '../rewrite';
import { callsOf, findAll, surround, type Patch } from '../patching';

/** The only way by which a JavaScript object that can change gets into Elm. */
const DECODE_VALUE = '$elm$json$Json$Decode$value';

function wrap(rewrite: Rewrite, node: AnyNode | undefined, name: string): boolean {
  return surround(rewrite, node, name, `${name}(`, ')');
}

const decodeInput: Patch = (rewrite) => {
  const call = findAll(rewrite.tree, 'CallExpression').find(
    ({ callee, arguments: [first] }) => nameOf(callee) === '_Json_runHelp' || nameOf(first) === '_Json_run',
  );
  return surround(rewrite, call, '_Lazy_decodeInput', '_Lazy_decodeInput(function () { return ', '; })');
};

const noteValue: Patch = (rewrite) => {
  const [wrapping] = callsOf(rewrite.tree, '$elm$core$Result$Ok').flatMap((ok) => callsOf(ok, '_Json_wrap'));
  return wrap(rewrite, wrapping?.arguments[0], '_Lazy_noteValue');
};

/** Only the decoders that look into a value get its snapshot. Those of Values and Files keep the object itself. */
const readSnapshot: Patch = (rewrite) => {
  const cases = findAll(rewrite.tree, 'SwitchCase').filter((each) =>
    /isArray\(value\)|field in value/.test(rewrite.textOf(each)),
  );
  for (const each of cases) {
    const field = findAll(each, 'VariableDeclarator').find(({ id }) => nameOf(id) === 'field')?.init;
    const statement = `value = _Lazy_asItWas(value${field ? `, ${rewrite.textOf(field)}` : ''}); `;
    surround(rewrite, each.consequent[0], '_Lazy_asItWas', statement, '');
  }
  // A list, an array, a field, an index, and pairs of keys and values.
  return cases.length === 5;
};

const encodeSnapshot: Patch = (rewrite) => {
  const replacer = findAll(rewrite.tree, 'Literal').find(({ raw }) => raw === 'null');
  if (replacer)
    rewrite.replace(replacer.start, replacer.end, '_Lazy_jsonReplacer()').mention('_Lazy_jsonReplacer');
  return replacer !== undefined;
};

const dateCommand: Patch = (rewrite) =>
  wrap(rewrite, findAll(rewrite.tree, 'ReturnStatement')[0]?.argument ?? undefined, '_Lazy_dateCommand');

const convertCommand: Patch = (rewrite) => {
  const [call] = callsOf(rewrite.tree, 'converter');
  if (call)
    rewrite
      .replace(call.start, call.callee.end + 1, '_Lazy_convertCommand(converter, ')
      .mention('_Lazy_convertCommand');
  return call !== undefined;
};

/** By the names of the kernel's definitions. None for a program that takes no Values. */
export function valuePatchesFor(program: Program): [string, Patch][] {
  const links = linksOf(program);
  if (!links.constant(DECODE_VALUE)) return [];
  return [
    ['_Platform_initialize', decodeInput],
    ['_Platform_setupIncomingPort', decodeInput],
    ['_VirtualDom_makeCallback', decodeInput],
    ['_Browser_decodeEvent', decodeInput],
    // Early releases of elm/json have every decoder in one function.
    [links.constant('_Json_decodePrim') ? '_Json_decodeValue' : '_Json_runHelp', noteValue],
    ['_Json_runHelp', readSnapshot],
    ['_Json_encode', encodeSnapshot],
    ['_Platform_outgoingPortMap', dateCommand],
    ['_Platform_setupOutgoingPort', convertCommand],
  ];
}
