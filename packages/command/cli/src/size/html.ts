// Puts the page together from static/size.html, its style, the script in page/ and the sizes.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { FilePath, SizeReport } from '@elm-parcel/workspace';
import { describeGain, describeManifest, lineOfOption } from './advice';
import { treeOf } from './tree';
import { bytes, gzippedOf, titleOf } from './wording';

function summaryOf(reports: SizeReport[], isMinified: boolean): string {
  const shells = gzippedOf(reports.map(({ shell }) => shell));
  const chunks = gzippedOf(reports.flatMap((report) => report.chunks));
  const total = `${bytes(shells + chunks)} bytes, ${isMinified ? 'minified and gzipped' : 'gzipped but not minified'}`;
  return chunks === 0
    ? `${total}.`
    : `${total}: ${bytes(shells)} in the shell and ${bytes(chunks)} in lazy chunks.`;
}

function adviceOf(reports: SizeReport[], root: FilePath): SizeAdvice[] {
  return reports.flatMap((report) => {
    const { advice } = report;
    if (advice?.kind !== 'lazy') return [];
    return {
      title: `Worth making lazy${reports.length > 1 ? ` in ${titleOf(report, root)}` : ''}`,
      gains: advice.gains.map(({ module, own }) => ({ module, size: own })),
      sentences: [describeGain(advice), describeManifest(advice, root)],
      line: lineOfOption(advice),
    };
  });
}

export function printPage(reports: SizeReport[], root: FilePath, isMinified: boolean): string {
  const read = (path: string): string => readFileSync(join(__dirname, path), 'utf8').replaceAll('\r\n', '\n');
  const data: SizePage = {
    root: treeOf(reports, root),
    summary: summaryOf(reports, isMinified),
    advice: adviceOf(reports, root),
  };
  const parts: Record<string, string> = {
    style: `<style>\n${read('../../static/size.css')}</style>`,
    // Without a `<`, no name can end the element.
    data: `<script id="data" type="application/json">${JSON.stringify(data).replaceAll('<', '\\u003c')}</script>`,
    script: `<script>\n${read('page.js')}</script>`,
  };
  return read('../../static/size.html').replace(/<!-- (\w+) -->/g, (_, name: string) => parts[name] ?? '');
}
