export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export function geometricMean(values: number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

export const times = (ratio: number): string => `${ratio.toFixed(2)}×`;
export const percent = (ratio: number): string => `${(ratio * 100).toFixed(0)}%`;
export const sizeLabel = (lines: number): string => `${(lines / 1000).toFixed(lines < 10_000 ? 1 : 0)}k`;

/** Prints Markdown, ready for docs/performance.md. */
export function printTable(title: string, rows: Record<string, string | number>[]): void {
  const columns = Object.keys(rows[0]);
  const lines = [
    columns,
    columns.map(() => '---'),
    ...rows.map((row) => columns.map((column) => row[column])),
  ];
  console.log(`\n${title}\n\n${lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n')}`);
}
