import type { Watch } from '@elm-parcel/workspace';
import type { Answer } from './context';

interface Kept {
  answer: Promise<Answer>;
  /** The last build that has used it. */
  build: number;
}

/**
 * Keeps each answer until one of its inputs changes. Within one build it never changes, so the modules that come from
 * one compile always fit each other.
 */
export class Answers {
  readonly #kept = new Map<string, Kept>();
  #build = 0;

  constructor(readonly isCurrent: (watch: Watch) => boolean) {}

  startBuild(): void {
    this.#build++;
  }

  async get(key: string, make: () => Promise<Answer>): Promise<Answer> {
    const build = this.#build;
    const kept = this.#kept.get(key);
    if (kept && kept.build >= build) return kept.answer;
    if (kept) {
      const answer = await kept.answer.catch(() => undefined);
      if (this.#kept.get(key) !== kept) return this.get(key, make);
      // A failure can have a cause that no file shows, such as the network.
      if (answer?.ok && this.isCurrent(answer.watch)) {
        kept.build = build;
        return answer;
      }
    }
    const answer = make();
    this.#kept.set(key, { answer, build: this.#build });
    return answer;
  }
}
