import { getOrAdd, type GeneratedName } from '../../base';
import { synthetic, type Definition, type Links } from '../../program';
import type { Chunk, Partition } from './partition';

/** A function that takes the index of a chunk. The bundler provides it. */
export const URL_OF_CHUNK = '$urlOfChunk';

/** A chunk, with all that it takes to print it. */
export interface LazyChunk {
  definitions: Definition[];
  /** The values that the shell hands to it. */
  ofShell: GeneratedName[];
  /** The values that it takes from the chunks that it needs: which of those, and which of its values. */
  ofNeeds: Map<GeneratedName, [need: number, value: number]>;
  /** The slot of each value that others take from it. */
  values: Map<GeneratedName, number>;
  /** How many of the slots the shell asks for. Those come first, and only chunks take the rest. */
  slotsForShell: number;
}

/** Code that gives the loader a chunk, such as `$chunks$0[3]`, and the definition that it mentions. */
export interface ChunkExpression {
  code: string;
  name: GeneratedName;
}

function namesIn({ definitions }: Chunk): string[] {
  return [...new Set(definitions.flatMap(({ references }) => references))];
}

/** Writes the shell's definitions that describe the chunks to the loader. */
export class ChunkTable {
  readonly #positions = new Map<Chunk, { section: GeneratedName; index: number }>();
  readonly #values = new Map<Chunk, Map<GeneratedName, number>>();
  readonly #sets = new Map<string, Definition>();

  /** Each section holds the chunks of one set of mains, so that a page of a group learns only of its own. */
  constructor(
    readonly partition: Partition,
    readonly sections: Chunk[][],
    readonly links: Links,
  ) {
    sections.forEach((chunks, number) => {
      for (const chunk of chunks)
        this.#positions.set(chunk, { section: `$chunks$${number}`, index: this.#positions.size });
    });
  }

  indexOf(chunk: Chunk): number {
    return this.#positions.get(chunk)?.index ?? -1;
  }

  /** Nothing for a name of the shell, or a local one. */
  homeOf(name: string): Chunk | undefined {
    const [declarer] = this.links.declarersOf(name);
    return declarer && this.partition.chunkOf.get(declarer);
  }

  slotOf(chunk: Chunk, name: GeneratedName): number {
    const values = this.#valuesOf(chunk);
    return getOrAdd(values, name, () => values.size);
  }

  /** One entry that stands for all these chunks, and for what they need. */
  expressionFor(chunks: Chunk[]): ChunkExpression {
    const all = new Set(chunks.flatMap((chunk) => [...chunk.needs, chunk]));
    const covering = chunks.find(({ needs }) => needs.length + 1 === all.size);
    if (covering) return this.#expressionForOne(covering);
    const members = [...all]
      .sort((a, b) => this.indexOf(a) - this.indexOf(b))
      .map((each) => this.#expressionForOne(each));
    const list = members.map(({ code }) => code).join(', ');
    const set = getOrAdd(this.#sets, list, () => {
      const name = `$chunkSet$${this.#sets.size}`;
      const references = ['_Lazy_chunk', ...new Set(members.map((each) => each.name))];
      return synthetic(name, `var ${name} = _Lazy_chunk('', [${list}], []);`, { references });
    });
    return { code: set.names.join(), name: set.names.join() };
  }

  /** Must come after every call of `expressionFor`. */
  finish(): { definitions: Definition[]; chunks: LazyChunk[] } {
    const chunks: LazyChunk[] = [];
    const slotsForShell = new Map([...this.#values].map(([chunk, values]) => [chunk, values.size]));
    const ranks = this.#rankShellValues();
    const definitions = this.sections.map((section, number) => {
      const name = `$chunks$${number}`;
      const first = chunks.length;
      const mentioned = new Set(['_Lazy_addChunks', URL_OF_CHUNK]);
      const rows = section.map((chunk) => {
        const linked = this.#link(chunk, ranks);
        chunks.push({ ...linked, slotsForShell: slotsForShell.get(chunk) ?? 0 });
        for (const each of linked.ofShell) mentioned.add(each);
        return `[[${chunk.needs.map((need) => this.indexOf(need)).join(', ')}], [${linked.ofShell.join(', ')}]]`;
      });
      // The loader does not read these. Naming them makes a bundler evaluate them first.
      const earlier = new Set(
        section.flatMap(({ needs }) => needs.map((need) => this.#expressionForOne(need).name)),
      );
      earlier.delete(name);
      const args = [URL_OF_CHUNK, first, `[\n${rows.join(',\n')}]`, ...earlier];
      const code = `var ${name} = _Lazy_addChunks(${args.join(', ')});`;
      return synthetic(name, code, { references: [...mentioned, ...earlier] });
    });
    return { definitions: [...definitions, ...this.#sets.values()], chunks };
  }

  /** Values that the same chunks take stand together. The rows then share long runs, and compress well. */
  #rankShellValues(): Map<string, number> {
    const takers = new Map<string, string>();
    this.sections.flat().forEach((chunk, index) => {
      for (const name of namesIn(chunk)) takers.set(name, `${takers.get(name) ?? ''}${index},`);
    });
    const byTakers = [...takers].sort(([, a], [, b]) => (a < b ? -1 : Number(a > b)));
    return new Map(byTakers.map(([name], rank) => [name, rank]));
  }

  #link(chunk: Chunk, ranks: Map<string, number>): Omit<LazyChunk, 'slotsForShell'> {
    const ofShell: GeneratedName[] = [];
    const ofNeeds: LazyChunk['ofNeeds'] = new Map();
    for (const name of namesIn(chunk).sort()) {
      const home = this.homeOf(name);
      if (!home && this.links.declarersOf(name).length > 0) ofShell.push(name);
      if (home && home !== chunk) ofNeeds.set(name, [chunk.needs.indexOf(home), this.slotOf(home, name)]);
    }
    ofShell.sort((a, b) => (ranks.get(a) ?? 0) - (ranks.get(b) ?? 0));
    return { definitions: chunk.definitions, ofShell, ofNeeds, values: this.#valuesOf(chunk) };
  }

  #expressionForOne(chunk: Chunk): ChunkExpression {
    const name = this.#positions.get(chunk)?.section ?? '';
    return { code: `${name}[${this.indexOf(chunk)}]`, name };
  }

  #valuesOf(chunk: Chunk): Map<GeneratedName, number> {
    return getOrAdd(this.#values, chunk, () => new Map<GeneratedName, number>());
  }
}
