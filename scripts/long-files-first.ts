// A clean clone has no earlier times, so Vitest starts with the largest files. The tests of the installed package
// are short to read and take minutes, and would leave one of two workers idle at the end.
import { dirname, relative } from 'node:path';
import { BaseSequencer, type TestSpecification } from 'vitest/node';

export class LongFilesFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const isLong = ({ moduleId }: TestSpecification): boolean =>
      dirname(relative(this.ctx.config.root, moduleId)) === 'test';
    const sorted = await super.sort(files);
    return [...sorted.filter(isLong), ...sorted.filter((file) => !isLong(file))];
  }
}
