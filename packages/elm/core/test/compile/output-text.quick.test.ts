import { expect, test } from 'vitest';
import { outputText } from '../../src/compile/make/output-text';

test('an ordinary output stays as it is', () => {
  expect(outputText(Buffer.from("a\n\t\tb('\tü');\n"))).toBe("a\n\t\tb('\tü');\n");
});

test('an output too large for a string keeps one tab of each indentation', () => {
  const bytes = Buffer.alloc(600_000_000, '\t');
  bytes.write('a\n');
  bytes.write("b('\tü');\n\tc", bytes.length - 12);
  expect(outputText(bytes)).toBe("a\n\tb('\tü');\n\tc");
});
