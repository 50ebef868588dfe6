// Runs core's first stage, and the finding of file references, on a disk in memory.
import { load } from './built';
import { MemoryDisk } from './memory-disk';

export const main = (name: string, imports = '') =>
  `module ${name} exposing (main)\n\n${imports}\n\nmain = 1\n`;

export function valueOf(result) {
  if (!result.ok) throw new Error(JSON.stringify(result.problems));
  return result.value;
}

export class App {
  readonly disk: MemoryDisk;
  readonly host: ReturnType<MemoryDisk['host']>;

  constructor(
    root: string,
    options: object,
    files: Record<string, string | object> = {},
    ignoresCase = true,
  ) {
    const usual = {
      'package.json': { 'parcel-elm': options },
      'elm.json': { type: 'application', 'source-directories': ['src'] },
      'src/Main.elm': main('Main', 'import Page.Home'),
      'src/Page/Home.elm': main('Page.Home'),
    };
    this.disk = new MemoryDisk(root, { ...usual, ...files }, ignoresCase);
    this.host = this.disk.host();
  }

  /** With slashes, and from the root. It keeps any difference of case, which `relative` would hide on Windows. */
  name = (path: string): string => path.replace(this.host.root, '.').replaceAll('\\', '/');

  path = (name: string): string => this.disk.rules.resolve(this.host.root, name);

  /** What `parcel-elm build` would select. */
  async select(...texts: string[]) {
    const from = this.path('index.js');
    const mentions = texts.map((text) => ({ text, from: [from], place: () => ({ file: from }) }));
    return valueOf(await load('core/dist/source').select(this.host, { kind: 'paths', mentions, from }));
  }

  async sources() {
    const noGenerators = async () => ({ ok: true, value: [] });
    const selection = await this.select('./src/Main.elm');
    return valueOf(await load('core/dist/source').gatherSources(this.host, selection, noGenerators));
  }

  /** The modules that a build would load on demand. */
  async lazyModules(): Promise<string[]> {
    const { graph, lazyFiles } = await this.sources();
    return [...graph.modules].filter(([, file]) => lazyFiles.has(file.realPath)).map(([name]) => name);
  }

  /** The file that a string in Main.elm names. */
  async locate(text: string): Promise<string> {
    const from = this.path('src/Main.elm');
    const reference = {
      ...load('core/dist/source').parseSchemeString(text),
      from,
      place: () => ({ file: from }),
    };
    const { locate } = load('core/dist/transform/file-references/locate');
    return this.name(valueOf(await locate(this.host, reference)));
  }

  /** Writes nothing. */
  async planGenerated() {
    return valueOf(await load('generators/dist/plan').planForRoot(this.host));
  }
}
