import { nameOf } from '../../program';
import type { Rewrite } from '../rewrite';

/**
 * Has the kernel update records with `Object.assign`, where there is one, rather than key by key.
 * Spreading at each update is no faster in Chromium, and slower than the kernel's loop in Node 20.
 */
export function assignRecordUpdates(rewrite: Rewrite): void {
  const [statement] = rewrite.tree.body;
  if (statement?.type !== 'FunctionDeclaration' || statement.id.name !== '_Utils_update') return;
  const [record, fields] = statement.params.map(nameOf);
  const inside = statement.body.start + 1;
  if (record && fields)
    rewrite.replace(inside, inside, ` if (Object.assign) return Object.assign({}, ${record}, ${fields});`);
}
