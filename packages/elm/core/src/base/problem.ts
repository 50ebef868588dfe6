import type { FilePath } from './names';

/** Both count from 1. Columns count UTF-16 units, as editors and JavaScript do. */
export interface Position {
  line: number;
  column: number;
}

export interface Place {
  file: FilePath;
  /** `end` is the last character that belongs to the range. */
  range?: { start: Position; end: Position };
  label?: string;
}

export type ProblemTag =
  | 'options'
  | 'member'
  | 'project'
  | 'encoding'
  | 'compiler'
  | 'compile'
  | 'output'
  | 'ports'
  | 'nesting'
  | 'postprocess'
  | 'file-reference'
  | 'generate'
  | 'init'
  | 'library'
  | 'lazy'
  | 'prerender'
  | 'types';

/** An expected failure, or a warning. All text is plain: no Markdown, no colours. */
export interface Problem {
  tag: ProblemTag;
  message: string;
  places?: Place[];
  /** Text whose layout matters, such as the compiler's own report. */
  details?: string;
  /** If the details are Elm's report: the line that Elm prints above it. */
  heading?: string;
  hints?: string[];
}

export interface Failure {
  ok: false;
  problems: Problem[];
}

export type Result<T> = { ok: true; value: T } | Failure;

export function ok<T>(value: T): Result<T> {
  return { ok: true, value };
}

export function fail(...problems: Problem[]): Failure {
  return { ok: false, problems };
}

/** Every value, or every problem. */
export function all<T>(results: Result<T>[]): Result<T[]> {
  const problems = results.flatMap((result) => (result.ok ? [] : result.problems));
  if (problems.length > 0) return { ok: false, problems };
  return ok(results.flatMap((result) => (result.ok ? [result.value] : [])));
}

export function positionAt(text: string, offset: number): Position {
  const before = text.slice(0, offset);
  return { line: before.split('\n').length, column: offset - before.lastIndexOf('\n') };
}

export function placeAt(file: FilePath, text: string, offset: number, length: number): Place {
  const end = positionAt(text, offset + Math.max(length - 1, 0));
  return { file, range: { start: positionAt(text, offset), end } };
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
