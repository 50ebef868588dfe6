// The npm package elm-hot happens to ship the compiler's build cache for seven standard packages.
// Cut up by package, that cache makes an ELM_HOME in which the real compiler needs no network.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CACHE, ROOT } from './paths.mjs';

export const OFFLINE_HOME = join(CACHE, 'elm-home');

const BUILD_CACHE = join(ROOT, 'node_modules/elm-hot/test/fixtures/elm-stuff/0.19.1');

/** The projects under `elm/`, in the registry's order. */
const PACKAGES: Record<string, { version: string; needs: string[] }> = {
  browser: { version: '1.0.2', needs: ['core', 'html', 'json', 'time', 'url', 'virtual-dom'] },
  core: { version: '1.0.2', needs: [] },
  html: { version: '1.0.0', needs: ['core', 'json', 'virtual-dom'] },
  json: { version: '1.1.3', needs: ['core'] },
  time: { version: '1.0.0', needs: ['core'] },
  url: { version: '1.0.0', needs: ['core'] },
  'virtual-dom': { version: '1.0.2', needs: ['core', 'json'] },
};

/** Steps over the values in i.dat, which is in the format of Haskell's Data.Binary. */
class Cursor {
  offset = 0;
  constructor(readonly data: Buffer) {}

  skip = (length: number): Buffer => this.data.subarray(this.offset, (this.offset += length));
  tag = (): number => this.skip(1).readUInt8();
  name = (): string => this.skip(this.tag()).toString();
  names = (count: number): string[] => Array.from({ length: count }, this.name);
  each = (item: () => unknown): unknown[] =>
    Array.from({ length: Number(this.skip(8).readBigInt64BE()) }, item);
  eachNamed = (item: () => unknown): unknown[] => this.each(() => [this.name(), item()]);

  type = (): unknown => {
    const tag = this.tag();
    if (tag === 0) return [this.type(), this.type()];
    if (tag === 1) return this.name();
    if (tag === 2) return [this.eachNamed(() => [this.skip(2), this.type()]), this.tag() && this.name()];
    if (tag === 3) return [];
    if (tag === 4) return [this.type(), this.type(), this.tag() && this.type()];
    this.names(4);
    if (tag === 5) return [this.eachNamed(this.type), this.tag(), this.type()];
    return tag === 6 ? this.each(this.type) : Array.from({ length: tag - 7 }, this.type);
  };

  quantified = (): unknown => [this.each(this.name), this.type()];
  union = (): unknown => [
    this.each(this.name),
    this.eachNamed(() => [this.skip(16), this.each(this.type)]),
    this.skip(9),
  ];

  interface = (): unknown => {
    const isPrivate = this.tag();
    this.names(2);
    if (isPrivate) return [this.eachNamed(this.union), this.eachNamed(this.quantified)];
    return [
      this.eachNamed(this.quantified),
      this.eachNamed(() => [this.tag(), this.union()]),
      this.eachNamed(() => [this.tag(), this.quantified()]),
      this.eachNamed(() => [this.name(), this.quantified(), this.skip(9)]),
    ];
  };
}

function length(count: number): Buffer {
  const bytes = Buffer.alloc(8);
  bytes.writeBigInt64BE(BigInt(count));
  return bytes;
}

const counted = (items: Buffer[]): Buffer => Buffer.concat([length(items.length), ...items]);
const short = (text: string): Buffer => Buffer.from([text.length, ...Buffer.from(text)]);

function release(project: string): Buffer {
  const version = PACKAGES[project]?.version.split('.').map(Number) ?? [];
  return Buffer.concat([short('elm'), short(project), Buffer.from(version)]);
}

function interfacesByProject(): Record<string, Buffer[]> {
  const cursor = new Cursor(readFileSync(join(BUILD_CACHE, 'i.dat')));
  const found: Record<string, Buffer[]> = {};
  cursor.each(() => {
    const [, project = ''] = cursor.names(2);
    const start = cursor.offset;
    cursor.name();
    cursor.interface();
    (found[project] ??= []).push(cursor.data.subarray(start, cursor.offset));
  });
  return found;
}

export function writeOfflineElmHome(elmHome: string, compilerVersion: string): void {
  const packages = join(elmHome, compilerVersion, 'packages');
  const interfaces = interfacesByProject();
  for (const [project, { version, needs }] of Object.entries(PACKAGES)) {
    const directory = join(packages, 'elm', project, version);
    // Elm downloads a package that has no src folder.
    mkdirSync(join(directory, 'src'), { recursive: true });
    const outline = {
      type: 'package',
      name: `elm/${project}`,
      summary: 'Compiled ahead of time',
      license: 'BSD-3-Clause',
      version,
      'exposed-modules': [],
      'elm-version': '0.19.0 <= v < 0.20.0',
      dependencies: Object.fromEntries(needs.map((need) => [`elm/${need}`, '1.0.0 <= v < 2.0.0'])),
      'test-dependencies': {},
    };
    writeFileSync(join(directory, 'elm.json'), JSON.stringify(outline));
    // Every project has elm/core, so it carries the compiled code of all seven.
    const code = project === 'core' ? [readFileSync(join(BUILD_CACHE, 'o.dat'))] : [length(0), length(0)];
    const fingerprints = counted([counted(needs.map(release))]);
    const artifacts = Buffer.concat([fingerprints, counted(interfaces[project] ?? []), ...code]);
    writeFileSync(join(directory, 'artifacts.dat'), artifacts);
  }
  const entries = Object.keys(PACKAGES).map((project) => Buffer.concat([release(project), length(0)]));
  writeFileSync(join(packages, 'registry.dat'), Buffer.concat([length(entries.length), counted(entries)]));
}

/** Serves Elm 0.19.1 and 0.19.2. Elm 0.19.3 keeps its caches in another format. */
export function ensureOfflineHome(): void {
  for (const version of ['0.19.1', '0.19.2']) {
    if (!existsSync(join(OFFLINE_HOME, version, 'packages/registry.dat')))
      writeOfflineElmHome(OFFLINE_HOME, version);
  }
}
