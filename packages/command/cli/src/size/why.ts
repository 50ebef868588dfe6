import {
  bareRelativePath,
  didYouMean,
  listed,
  type Explanation,
  type FilePath,
  type Place,
  type Problem,
  type SizeReport,
  type Step,
} from '@elm-parcel/workspace';
import { bytes, gzippedOf, percent, titleOf } from './wording';

type Of<Kind> = Extract<Explanation, { kind: Kind }>;

function formatPlace({ file, range }: Place, root: FilePath): string {
  return bareRelativePath(root, file) + (range ? `:${range.start.line}:${range.start.column}` : '');
}

function formatChain(chain: Step[], root: FilePath): string[] {
  const labels = chain.map(({ module, value }, index) => `${index === 0 ? '' : 'uses '}${module}.${value}`);
  const width = Math.max(...labels.map(({ length }) => length));
  return chain.map(({ place, package: name = '' }, index) =>
    `  ${labels[index]?.padEnd(width)}  ${place ? formatPlace(place, root) : name}`.trimEnd(),
  );
}

function formatShipped(name: string, shipped: Of<'shipped'>, report: SizeReport, root: FilePath): string[] {
  const { inShell, inChunks, chain, users } = shipped;
  const size = inShell + inChunks;
  const share = percent(size, gzippedOf([report.shell, ...report.chunks]));
  const split =
    report.chunks.length > 0 ? `: ${bytes(inShell)} in the shell and ${bytes(inChunks)} in chunks` : '';
  const heading = `${titleOf(report, root)} ships ${bytes(size)} gzipped bytes of ${name} (${share})${split}.`;
  if (chain.length === 0)
    return [heading, 'No main uses it. Ports and the code that parcel-elm adds need it.'];
  const others = users.filter((module) => module !== chain.at(-2)?.module);
  const rest = others.length > 0 ? ['', `It is also used by ${listed(others)}.`] : [];
  return [heading, '', ...formatChain(chain, root), ...rest];
}

function formatUnused({ what, place }: Of<'unused'>, root: FilePath): string {
  if (what === 'package') return 'It is in elm.json, but none of its code is needed.';
  if (!place) return 'None of its code is needed.';
  const verb = what === 'module' ? 'imported' : 'declared';
  return `It is ${verb} at ${formatPlace(place, root)}, but none of its code is needed.`;
}

export function formatWhy(name: string, report: SizeReport, root: FilePath): string {
  const { explanation } = report;
  if (explanation?.kind === 'shipped') return formatShipped(name, explanation, report, root).join('\n');
  const absent = `${titleOf(report, root)} does not ship ${name}.`;
  return explanation?.kind === 'unused' ? `${absent} ${formatUnused(explanation, root)}` : absent;
}

/** Nothing if any of the reports knows the name. */
export function unknownName(name: string, reports: SizeReport[], root: FilePath): Problem | undefined {
  if (reports.some(({ explanation }) => explanation?.kind !== 'unknown')) return undefined;
  const known = reports.flatMap(({ explanation }) =>
    explanation?.kind === 'unknown' ? explanation.known : [],
  );
  const titles = listed(reports.map((report) => titleOf(report, root)));
  // People leave out a package's author, and the start of a module's name.
  const longer = known.find((each) => each.endsWith(`/${name}`) || each.endsWith(`.${name}`));
  return {
    tag: 'member',
    message: `No module, package or value named ${JSON.stringify(name)} is imported or shipped by ${titles}.`,
    hints: didYouMean(longer ?? name, known, ['Write it like Page.Home, elm/json or Page.Home.view.']),
  };
}
