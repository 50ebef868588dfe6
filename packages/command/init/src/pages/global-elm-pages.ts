// Pages that load the compiler's output with a script tag, and start mains from the global `Elm`. Their copies keep
// the user's flags, ports and styles.
import { basename, extname } from 'node:path';
import type { FilePath, TextFile } from '@elm-parcel/core/base';
import type { Draft } from '../files/draft';
import { lineEndingOf } from '../files/layout';
import type { Main } from '../survey/elm-projects';
import { isCompiledElm } from '../survey/own-files';
import type { Survey } from '../survey/survey';
import { copyPage, linkedFile, moduleScript, removal, type Replacement } from './copy-page';
import { scanHtml, type Script } from './html';
import { importsOf } from './imports';
import { writeNewPages } from './new-pages';
import { Site } from './site';

interface ReadScript extends Script {
  file?: FilePath;
  /** Whether it is the compiler's output, or a file that is not built yet. */
  isOutput: boolean;
  /** The modules that it starts. */
  starts: string[];
}

function readScripts(draft: Draft, page: TextFile): ReadScript[] {
  return scanHtml(page.text).scripts.map((script) => {
    const file = script.link && linkedFile(draft, page, script.link);
    const code = file === undefined ? script.code : draft.inputs.read(file)?.text;
    const isOutput = script.link !== undefined && (code === undefined || isCompiledElm(code));
    const calls = isOutput ? [] : [...(code ?? '').matchAll(/\bElm\s*\.([\p{L}\d_.\s]+?)\.\s*init\b/gu)];
    return { ...script, file, isOutput, starts: calls.map(([, name = '']) => name.replace(/\s/g, '')) };
  });
}

/** Moves code to the first column, unless that could change a string that spans lines. */
export function unindent(code: string): string {
  const lines = code.replace(/^\s*\n/, '').trimEnd();
  const indentation = /^[ \t]*/.exec(lines)?.[0] ?? '';
  return code.includes('`') ? lines : lines.replace(new RegExp(`^${indentation}`, 'gm'), '');
}

/** Hot reload needs a module. So the inline code that starts Elm, and all after it, moves into one. */
function writeScript(
  draft: Draft,
  page: TextFile,
  mains: Main[],
  copy: FilePath,
  script: FilePath,
): Replacement[] {
  const scripts = readScripts(draft, page);
  const firstStarter = scripts.findIndex(({ starts }) => starts.length > 0);
  const inline = scripts.slice(firstStarter).filter(({ code }) => code !== undefined);
  const external = scripts.filter(({ file, starts }) => file !== undefined && starts.length > 0);

  const { lines, variables } = importsOf(mains, script);
  const head = [...lines, ''];
  if (lines.length > 1) head.push(`const Elm = { ${variables.map((each) => `...${each}`).join(', ')} };`, '');
  if (external.length > 0) head.push('window.Elm = Elm;', '');
  const body = inline.flatMap(({ code = '' }) => [unindent(code), '']);
  const names = mains.map(({ name }) => name).join(', ');
  draft.write(script, [...head, ...body].join(lineEndingOf(page.text)), `imports ${names} for that page`);
  draft.addToDo(
    'Try the copied pages. Their code that starts Elm now runs as a module, so its variables are not global.',
  );

  return scripts.flatMap((each, index) => {
    const tags = index === firstStarter ? [moduleScript(copy, script)] : [];
    if (each.file !== undefined && external.includes(each)) tags.push(moduleScript(copy, each.file));
    if (tags.length > 0) return [{ start: each.start, end: each.end, text: tags.join('') }];
    return each.isOutput || inline.includes(each) ? [removal(page.text, each)] : [];
  });
}

/** Gives the pages for Parcel: a copy of each that starts some of the mains, and new ones for the other mains. */
export function writePagesFor({ draft, pages }: Survey, mains: Main[]): FilePath[] {
  const site = Site.choose(draft);
  const starting = pages.flatMap((page) => {
    const names = readScripts(draft, page).flatMap(({ starts }) => starts);
    const started = [...new Set(names)].flatMap((name) => mains.find((main) => main.name === name) ?? []);
    return started.length > 0
      ? [{ page, started, paths: site.reserve(basename(page.path, extname(page.path))) }]
      : [];
  });
  const copies = new Map(starting.map(({ page, paths }) => [page.path, paths.page]));
  const copied = starting.map(({ page, started, paths }) =>
    copyPage(draft, page, copies, writeScript(draft, page, started, paths.page, paths.script)),
  );
  const others = mains.filter((main) => !starting.some(({ started }) => started.includes(main)));
  return [...copied, ...writeNewPages(site, others)];
}
