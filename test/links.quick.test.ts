// Every relative link in the README and the manual leads to a file, and every anchor to a heading.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from './support/paths';

const MANUAL = readdirSync(join(ROOT, 'docs')).filter((file) => file.endsWith('.md'));
const PAGES = ['README.md', ...MANUAL.map((file) => `docs/${file}`)];

/** Without its code blocks, where `# pnpm` is a comment and no heading. */
function proseOf(path: string): string {
  return readFileSync(path, 'utf8').replace(/^ *```[^]*?^ *```/gm, '');
}

/** As GitHub makes them. A heading that comes again gets a number. */
function anchorsOf(path: string): string[] {
  const headings = proseOf(path).match(/(?<=^#+ ).*/gm) ?? [];
  const names = headings.map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_ -]/gu, '')
      .replaceAll(' ', '-'),
  );
  return names.map((name, index) => {
    const earlier = names.slice(0, index).filter((each) => each === name).length;
    return earlier > 0 ? `${name}-${earlier}` : name;
  });
}

function relativeLinksOf(page: string): string[] {
  const text = proseOf(join(ROOT, page)).replace(/`[^`\n]*`/g, '');
  const links = text.match(/(?<=\]\()[^)\s]+/g) ?? [];
  return links.filter((link) => !/^[a-z]+:/.test(link));
}

function leadsSomewhere(page: string, link: string): boolean {
  const [file, anchor] = link.split('#');
  const target = file ? join(ROOT, dirname(page), file) : join(ROOT, page);
  return existsSync(target) && (anchor === undefined || anchorsOf(target).includes(anchor));
}

test.each(PAGES)('the links in %s lead somewhere', (page) => {
  expect(relativeLinksOf(page).filter((link) => !leadsSomewhere(page, link))).toEqual([]);
});

test('the README links to every page of the manual', () => {
  const links = relativeLinksOf('README.md');
  expect(MANUAL.filter((file) => !links.includes(`docs/${file}`))).toEqual([]);
});
