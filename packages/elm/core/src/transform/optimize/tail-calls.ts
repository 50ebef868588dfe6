// Prints a tail call without the steps that the survey found to be idle.
import type { AnyNode, VariableDeclaration } from 'acorn';
import type { Reprint } from './reprint';

export function omitIfIdle(node: AnyNode, { survey }: Reprint): string | undefined {
  return survey.idle.has(node) ? '' : undefined;
}

export function printWithoutIdle(node: VariableDeclaration, reprint: Reprint): string | undefined {
  const { idle } = reprint.survey;
  const kept = node.declarations.filter((declarator) => !idle.has(declarator));
  if (kept.length === node.declarations.length) return undefined;
  return kept.length === 0 ? '' : `var ${kept.map(reprint.argument).join(', ')};`;
}
