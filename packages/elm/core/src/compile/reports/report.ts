import { isRecord, type Position } from '../../base';

/** The two kinds of report that `elm make --report=json` prints. */
export type Report =
  | { type: 'error'; path: string | null; title: string; message: StyledText }
  | { type: 'compile-errors'; errors: { path: string; problems: ReportedProblem[] }[] };

export interface ReportedProblem {
  title: string;
  region: { start: Position; end: Position };
  message: StyledText;
}

type StyledText = (string | { string: string })[];

export function plainText(message: StyledText): string {
  const text = message.map((part) => (typeof part === 'string' ? part : part.string)).join('');
  return text.replaceAll('\r', '').trimEnd();
}

/** Finds the report after any banner. Some failures print none. */
export function findReport(output: string): Report | undefined {
  const start = output.indexOf('{"type":');
  if (start === -1) return undefined;
  // Elm copies tabs and other control characters from the source into its JSON unescaped.
  const json = output
    .slice(start, output.lastIndexOf('}') + 1)
    .replace(/[^ -\uffff]/g, (control) => JSON.stringify(control).slice(1, -1));
  try {
    const report: unknown = JSON.parse(json);
    return isRecord(report) && Array.isArray(report.errors ?? report.message)
      ? (report as Report)
      : undefined;
  } catch {
    return undefined;
  }
}

const REPORT_WIDTH = 80;

/** `-- TYPE MISMATCH ------------ src/Main.elm`, which the JSON report leaves out. */
export function headingOf(title: string, path: string | null): string {
  const before = `-- ${title} `;
  const after = path === null ? '' : ` ${path}`;
  return before + '-'.repeat(Math.max(1, REPORT_WIDTH - [...before, ...after].length)) + after;
}
