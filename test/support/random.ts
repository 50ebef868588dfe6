/** Seeded choices, so that a failing case can be run again. */
export class Random {
  constructor(private state: number) {
    this.state = Math.imul(state + 1, 0x9e3779b1) || 1;
  }

  /** From 0 up to, but without, `limit`. */
  int(limit: number): number {
    this.state ^= this.state << 13;
    this.state ^= this.state >>> 17;
    this.state ^= this.state << 5;
    return (this.state >>> 4) % limit;
  }

  chance(percent: number): boolean {
    return this.int(100) < percent;
  }

  pick<T>(items: readonly T[]): T {
    return items[this.int(items.length)];
  }

  /** Between `min` and `max` items. */
  many<T>(min: number, max: number, item: (index: number) => T): T[] {
    return Array.from({ length: min + this.int(max - min + 1) }, (_, index) => item(index));
  }
}

export const seeds = (count: number): number[] => Array.from({ length: count }, (_, seed) => seed);
