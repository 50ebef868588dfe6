// An app starts all its effect managers at once. But one that only lazy code gives work to, such as that of Http, can
// get its two handlers with that code. It still starts at the same moment, and keeps its place among the others.
import { literal, synthetic, type Definition } from '../../program';
import { Rewrite } from '../rewrite';
import { mentionsIn } from './flow/code';
import { callsOf } from '../patching';
import type { Shell } from './shell';

const HANDLER = '_Lazy_handler';

/** Until their first command or subscription, these do nothing and keep their first state. */
const IDLE_AT_FIRST = ['Browser.AnimationManager', 'Browser.Events', 'Http', 'Random', 'Time'];

function replaceHandlers(
  manager: Definition,
  home: string,
  leaves: Definition[],
): [Definition, Definition[]][] {
  const rewrite = new Rewrite(manager);
  const [call] = callsOf(rewrite.tree, '_Platform_createManager');
  const [init, onEffects, onSelfMsg, ...maps] = call?.arguments ?? [];
  if (!call || !init || !onEffects || !onSelfMsg) return [];
  const handlers = `$handlers$${home.replaceAll('.', '$')}`;
  // The router and the state, and a list for each kind of effect that it has.
  const arity = 2 + maps.filter(({ type }) => type !== 'Literal').length;
  rewrite.replace(onEffects.start, onEffects.end, `${HANDLER}(${handlers}, 0, ${arity}, [])`);
  rewrite.replace(onSelfMsg.start, onSelfMsg.end, `${HANDLER}(${handlers}, 1, 3, [])`);
  const arriving = [onEffects, onSelfMsg].flatMap(mentionsIn);
  const staying = [call.callee, init, ...maps].flatMap(mentionsIn);
  const { code, references } = rewrite.result();
  const kept = references.filter((name) => !arriving.includes(name) || staying.includes(name));
  // As a leaf does, the list brings the manager with it, and stays in the shell.
  const list = synthetic(handlers, `var ${handlers} = [];`, { role: { kind: 'leaf', home } });

  const handOver = `${handlers}.push(${rewrite.textOf(onEffects)}, ${rewrite.textOf(onSelfMsg)})`;
  const withHandlers = (leaf: Definition): Definition => ({
    ...leaf,
    code: `var ${leaf.names.join()} = (${handOver}, _Platform_leaf(${literal(home)}));`,
    references: [...new Set([...leaf.references, handlers, ...arriving])],
    role: { kind: 'other' },
  });
  return [
    [manager, [list, { ...manager, code, references: [...kept, HANDLER, handlers] }]],
    ...leaves.map((leaf): [Definition, Definition[]] => [leaf, [withHandlers(leaf)]]),
  ];
}

/** `shell` has what the mains reach by themselves. */
export function withLateHandlers(definitions: Definition[], shell: Shell): Definition[] {
  const replaced = new Map(
    definitions.flatMap((manager) => {
      const { role } = manager;
      if (role.kind !== 'manager' || !IDLE_AT_FIRST.includes(role.home) || shell.definitions.has(manager))
        return [];
      const leaves = definitions.filter((each) => each.role.kind === 'leaf' && each.role.home === role.home);
      return replaceHandlers(manager, role.home, leaves);
    }),
  );
  return definitions.flatMap((each) => replaced.get(each) ?? each);
}
