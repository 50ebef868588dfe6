// Arranges the shares as the page shows them: files, packages, folders, modules and values.
import { basename } from 'node:path';
import { listed, type FilePath, type Share, type SizedFile, type SizeReport } from '@elm-parcel/workspace';
import { byPackage, groupBy, gzippedOf, largestFirst, nameOfChunk, OWN_CODE, titleOf } from './wording';

const NEARLY_ALL = 0.85;

const OWN_HUE = 245;
/** For the folders of the project's own code. */
const OWN_HUES = [245, 272, 222];
/** Neighbours differ much, and none is near the hue of the project's own code. */
const PACKAGE_HUES = [155, 65, 15, 320, 185, 105, 345, 40, 130, 85];

type Hues = Map<string, number>;

function parent(kind: SizeNode['kind'], name: string, label: string, children: SizeNode[]): SizeNode {
  const minified = children.reduce((total, child) => total + child.minified, 0);
  return { kind, name, label, gzipped: gzippedOf(children), minified, children: largestFirst(children) };
}

function valueNode({ module, value, gzipped, minified }: Share): SizeNode {
  return { kind: 'value', name: `${module}.${value}`, label: value, gzipped, minified, children: [] };
}

/** A folder only takes room if it is nearly all there is, or if nearly all of it is one thing. */
function isWorthABox(folder: Share[], around: Share[], depth: number): boolean {
  const [largest] = groupBy(folder, ({ module }) => module.split('.')[depth + 1] ?? '');
  const size = gzippedOf(folder);
  return size < NEARLY_ALL * gzippedOf(around) && (largest?.gzipped ?? 0) < NEARLY_ALL * size;
}

/** The modules' names agree in their first `depth` parts, and a box around them shows the first `shown` of those. */
function moduleNodes(shares: Share[], depth: number, shown: number): SizeNode[] {
  const startOf = ({ module }: Share): string => module.split('.', depth + 1).join('.');
  const labelOf = (name: string): string =>
    name
      .split('.')
      .slice(Math.min(shown, name.split('.').length - 1))
      .join('.');
  return groupBy(shares, startOf).flatMap(({ name, shares: own }) => {
    const [only, other] = new Set(own.map(({ module }) => module));
    if (only && !other) return [parent('module', only, labelOf(only), own.map(valueNode))];
    return isWorthABox(own, shares, depth)
      ? [parent('folder', `${name}.*`, `${labelOf(name)}.*`, moduleNodes(own, depth + 1, depth + 1))]
      : moduleNodes(own, depth + 1, shown);
  });
}

function packageNodes({ shares }: SizedFile, hues: Hues): SizeNode[] {
  return byPackage(shares).map(({ name, shares: own }) => {
    const node = { ...parent('package', name, name, moduleNodes(own, 0, 0)), hue: hues.get(name) };
    const folders = name === OWN_CODE ? node.children.filter(({ kind }) => kind === 'folder') : [];
    folders.forEach((folder, index) => (folder.hue = OWN_HUES[index % OWN_HUES.length]));
    return node;
  });
}

function appNode(report: SizeReport, root: FilePath, hues: Hues): SizeNode {
  const { shell, chunks } = report;
  const title = titleOf(report, root);
  if (chunks.length === 0) return parent('app', title, title, packageNodes(shell, hues));
  const labelOf = ({ neededBy }: SizedFile): string =>
    neededBy.length > 1 ? `Chunk shared by ${neededBy.length}` : `Chunk ${listed(neededBy)}`;
  const files = chunks.map((chunk) =>
    parent('chunk', nameOfChunk(chunk), labelOf(chunk), packageNodes(chunk, hues)),
  );
  return parent('app', title, title, [
    parent('shell', 'Shell', 'Shell', packageNodes(shell, hues)),
    ...files,
  ]);
}

/** A package has one colour in all files. */
function chooseHues(reports: SizeReport[]): Hues {
  const shares = reports.flatMap(({ shell, chunks }) => [shell, ...chunks]).flatMap((file) => file.shares);
  const names = byPackage(shares).flatMap(({ name }) => (name === OWN_CODE ? [] : [name]));
  const hues: Hues = new Map(
    names.map((name, index) => [name, PACKAGE_HUES[index % PACKAGE_HUES.length] ?? 0]),
  );
  return hues.set(OWN_CODE, OWN_HUE);
}

export function treeOf(reports: SizeReport[], root: FilePath): SizeNode {
  const hues = chooseHues(reports);
  const apps = reports.map((report) => appNode(report, root, hues));
  const [only, other] = apps;
  return only && !other ? only : parent('project', basename(root), basename(root), apps);
}
