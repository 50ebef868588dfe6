import { fork } from 'node:child_process';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { finished } from '../child-process';
import type { Inputs } from '../inputs';
import { missingFile } from '../missing-file';
import type { FilePath } from '../names';
import { isInstalled } from '../paths';
import { fail, ok, type Place, type ProblemTag, type Result } from '../problem';
import { placeOf, type Located } from '../schema';

export interface Call {
  path: FilePath;
  args: unknown[];
}

export interface Reply {
  outcome: { value: unknown } | { message: string; stack: string };
  /** The modules that it loaded, or tried to. */
  files: FilePath[];
}

/** A module that an option names. */
export interface UserModule {
  option: Located<string>;
  /** What the option's path is relative to, and where the module runs. */
  directory: FilePath;
  tag: ProblemTag;
}

/** The first place in a stack trace that is in the user's own code. */
function placeInStack(inputs: Inputs, stack: string): Place | undefined {
  for (const [, name = '', line, column = 1] of stack.matchAll(
    /((?:file:|\/|[A-Z]:\\).*?):(\d+)(?::(\d+))?\)?$/gm,
  )) {
    const file = name.startsWith('file:') ? fileURLToPath(name) : name;
    if (isInstalled(file) || file.startsWith(__dirname) || !inputs.peek(file)) continue;
    const position = { line: Number(line), column: Number(column) };
    return inputs.isFile(file) ? { file, range: { start: position, end: position } } : undefined;
  }
  return undefined;
}

/** Calls a module's default export. The module and all that it loads are recorded in `inputs`. */
export async function runUserFunction(
  inputs: Inputs,
  module: UserModule,
  args: unknown[],
): Promise<Result<unknown>> {
  const { option, directory, tag } = module;
  const path = resolve(directory, option.value);
  if (!inputs.isFile(path))
    return missingFile(inputs, { tag, written: option.value, directory, place: placeOf(option.at) });

  const replies: Reply[] = [];
  const exit = await finished(() => {
    const child = fork(join(__dirname, 'runner-process.js'), {
      cwd: directory,
      env: { ...inputs.environment },
      execArgv: [],
      serialization: 'advanced',
      stdio: ['ignore', 'inherit', 'pipe', 'ipc'],
    });
    child.on('message', (reply: Reply) => replies.push(reply)).send({ path, args } satisfies Call, () => {});
    return child;
  });
  const [reply] = replies;
  for (const file of reply?.files ?? []) inputs.statFile(file);
  if (reply && 'value' in reply.outcome) {
    process.stderr.write(exit.stderr);
    return ok(reply.outcome.value);
  }
  const { message, stack } =
    reply && 'stack' in reply.outcome
      ? reply.outcome
      : { message: `${exit.reason} before it returned`, stack: exit.stderr };
  const places = [placeInStack(inputs, stack) ?? placeOf(option.at)];
  return fail({
    tag,
    message: `${option.value} failed: ${message}`,
    places,
    details: exit.stderr.trim() || undefined,
  });
}
