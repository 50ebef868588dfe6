// Elm prints a tail call as `var $temp$a = …, $temp$b = …; a = $temp$a; b = $temp$b; continue loop;`, also for the
// arguments that it passes on unchanged.
import type { AnyNode } from 'acorn';
import { nameOf } from '../../program';

function isAssignment(statement: AnyNode | undefined, target: string, value: string): statement is AnyNode {
  if (statement?.type !== 'ExpressionStatement' || statement.expression.type !== 'AssignmentExpression')
    return false;
  const { left, right } = statement.expression;
  return nameOf(left) === target && nameOf(right) === value;
}

/** Adds the declarators and statements of a block that only give a parameter the value that it has. */
export function addIdleSteps(statements: AnyNode[], idle: Set<AnyNode>): void {
  statements.forEach((statement, index) => {
    if (statement.type !== 'VariableDeclaration') return;
    statement.declarations.forEach((declarator, position) => {
      const parameter = nameOf(declarator.init);
      if (parameter === undefined || nameOf(declarator.id) !== `$temp$${parameter}`) return;
      const assignment = statements[index + 1 + position];
      if (isAssignment(assignment, parameter, `$temp$${parameter}`)) idle.add(declarator).add(assignment);
    });
  });
}
