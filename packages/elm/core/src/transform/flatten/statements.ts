// Flattens `if`, `case` and tail calls. A function whose statements nest deeply becomes a loop around one switch:
//
//     var $block = 0;
//     while (true) switch ($block) {
//       case 0: if (a) { return 1; } else { $block = 1; continue; }
//       case 1: if (b) { …
//     }
//
// That is sound because every list of statements that the compiler prints ends in a jump.
import type { AnyNode, BlockStatement, LabeledStatement, Statement } from 'acorn';
import { isFunction, walk } from '../../program';
import { applyEdits, type Edit } from '../edits';

const MAX_DEPTH = 40;

/** Statements that become one case of the switch. */
interface Block {
  start: number;
  end: number;
  edits: Edit[];
}

interface StatementList {
  statements: Statement[];
  /** Within its block. */
  depth: number;
  /** Within the function as it was. */
  originalDepth: number;
  block: Block;
}

function statementsOf(body: Statement | null | undefined): Statement[] {
  if (!body) return [];
  return body.type === 'BlockStatement' ? body.body : [body];
}

/** The lists of which exactly one runs. Nothing for any other statement. */
function branchesOf(statement: Statement): Statement[][] | undefined {
  if (statement.type === 'IfStatement') return [statement.consequent, statement.alternate].map(statementsOf);
  if (statement.type !== 'SwitchStatement' || statement.cases.every(({ test }) => test)) return undefined;
  return statement.cases.map(({ consequent }) => consequent);
}

/** The body of `label: while (true) { … }`, which the compiler prints for tail calls and for shared branches. */
function loopBodyOf({ body }: LabeledStatement): Statement[] {
  const isEndless =
    body.type === 'WhileStatement' && body.test.type === 'Literal' && body.test.value === true;
  return isEndless ? statementsOf(body.body) : [];
}

function jumpTo(block: number): string {
  return `{ $block = ${block}; continue; }`;
}

/** Cuts one function's body into blocks. */
class Blocks {
  readonly blocks: Block[] = [];
  /** Whether the function needs the cuts. */
  isDeep = false;
  /** Whether every list ended in a jump. */
  allEndInJumps = true;
  readonly #pending: StatementList[] = [];
  readonly #loops = new Map<string, { again: number; after?: number }>();

  constructor(body: BlockStatement) {
    this.#open(body.body, 0);
    for (let list = this.#pending.pop(); list; list = this.#pending.pop())
      this.allEndInJumps &&= this.#read(list);
  }

  #open(statements: Statement[], originalDepth: number): number {
    const block = { start: statements[0]?.start ?? 0, end: statements.at(-1)?.end ?? 0, edits: [] };
    this.#pending.push({ statements, depth: 0, originalDepth, block });
    return this.blocks.push(block) - 1;
  }

  /** Tells whether the list ends in a jump. */
  #read({ statements, depth, originalDepth, block }: StatementList): boolean {
    const at = statements.findIndex(({ type }) => !/^(VariableDeclaration|ExpressionStatement)$/.test(type));
    const first = statements[0];
    const jump = statements[at];
    const last = statements.at(-1);
    if (!first || !jump || !last) return false;
    const goOnIn = (target: number, start: number): boolean => {
      block.edits.push({ start, end: last.end, text: jumpTo(target) });
      return true;
    };

    this.isDeep ||= originalDepth > MAX_DEPTH;
    if (depth > MAX_DEPTH) return goOnIn(this.#open(statements, originalDepth), first.start);
    switch (jump.type) {
      case 'ReturnStatement':
      case 'ThrowStatement':
        return true;
      case 'LabeledStatement': {
        // A loop is cut wherever it stands, so that every block can jump to it.
        const again = this.#open(loopBodyOf(jump), originalDepth + 1);
        const rest = statements.slice(at + 1);
        const after = rest.length > 0 ? this.#open(rest, originalDepth) : undefined;
        this.#loops.set(jump.label.name, { again, after });
        return goOnIn(again, jump.start);
      }
      case 'BreakStatement':
      case 'ContinueStatement': {
        const loop = this.#loops.get(jump.label?.name ?? '');
        const target = jump.type === 'BreakStatement' ? loop?.after : loop?.again;
        return target !== undefined && goOnIn(target, jump.start);
      }
      default: {
        const branches = branchesOf(jump);
        if (!branches) return false;
        for (const branch of branches)
          this.#pending.push({
            statements: branch,
            depth: depth + 1,
            originalDepth: originalDepth + 1,
            block,
          });
        return true;
      }
    }
  }
}

/** Takes the edits that lie in a block out of `edits`. */
function takeEditsIn({ start, end, edits: own }: Block, edits: Set<Edit>): Edit[] {
  const isIn = (edit: Edit, range: { start: number; end: number }): boolean =>
    range.start <= edit.start && edit.end <= range.end;
  const taken = [...edits].filter(
    (edit) => isIn(edit, { start, end }) && !own.some((cut) => isIn(edit, cut)),
  );
  for (const edit of taken) edits.delete(edit);
  return taken;
}

/** `tree` is that of `code`. */
export function flattenStatements(code: string, tree: AnyNode): string {
  const outermostFirst: BlockStatement[] = [];
  walk(tree, (node) => {
    if (isFunction(node) && 'body' in node) outermostFirst.push(node.body as BlockStatement);
  });
  // The new bodies of the functions that no other new body holds yet.
  const newBodies = new Set<Edit>();
  for (const body of outermostFirst.reverse()) {
    const { blocks, isDeep, allEndInJumps } = new Blocks(body);
    if (!isDeep || !allEndInJumps) continue;
    const cases = blocks.map((block, index) => {
      const edits = [...block.edits, ...takeEditsIn(block, newBodies)];
      return `case ${index}:\n${applyEdits(code, edits, block.start, block.end)}\n`;
    });
    const text = `{\nvar $block = 0;\nwhile (true) switch ($block) {\n${cases.join('')}}\n}`;
    newBodies.add({ start: body.start, end: body.end, text });
  }
  return applyEdits(code, [...newBodies]);
}
