import type { TextFile } from '@elm-parcel/core/base';
import { FRAMEWORKS } from '@elm-parcel/core/source';
import type { Survey } from '../survey/survey';
import { fileAndLine } from './compiler-settings';

const MAX_PLACES_SHOWN = 5;
const FILE_IMPORT =
  /(\bfrom|[=:,(]\s*require\()\s*["'][^"':!]+(\.(svg|png|jpe?g|gif|webp|avif|html?)|\?(raw|url|inline|worker))["']/g;

/** Lists the places where the user's code needs the old tool. */
export function addToDoForMatches(survey: Survey, files: TextFile[], pattern: RegExp, advice: string): void {
  const places = files.flatMap((file) =>
    [...file.text.matchAll(pattern)].map(({ index }) => fileAndLine(survey, { file, start: index })),
  );
  const unique = [...new Set(places)];
  const more = unique.length > MAX_PLACES_SHOWN ? ` and ${unique.length - MAX_PLACES_SHOWN} more` : '';
  if (unique.length > 0)
    survey.draft.addToDo(`${unique.slice(0, MAX_PLACES_SHOWN).join(', ')}${more}: ${advice}`);
}

/** Other bundlers give a file's URL or text for a plain import. Parcel has to be told which. */
export function addToDoForFileImports(survey: Survey, scripts: TextFile[]): void {
  addToDoForMatches(
    survey,
    scripts,
    FILE_IMPORT,
    'import a file as "url:./a.png", "data-url:…" or "bundle-text:…".',
  );
}

/** Parcel refuses a worker whose URL is a plain string. */
export function addToDoForWorkers(survey: Survey, scripts: TextFile[]): void {
  addToDoForMatches(
    survey,
    scripts,
    /(\bserviceWorker\s*\.register|\bnew (Shared)?Worker)\(\s*["']/g,
    "Parcel takes a worker's URL only from a variable, or as new URL(…, import.meta.url).",
  );
}

export function addToDoForStaticFiles({ draft, ownFiles, framework }: Survey): void {
  const shown = ownFiles.map((path) => draft.show(path)).filter((path) => !/\.(html?|js|css)$/.test(path));
  for (const folder of ['public', 'static', 'assets']) {
    if (framework && FRAMEWORKS[framework.name].staticFolder === folder) continue;
    if (!shown.some((path) => path.startsWith(`${folder}/`))) continue;
    draft.addToDo(
      `Parcel ships only the files of ${folder}/ that something imports. In Elm, name each as "url:~/${folder}/…", ` +
        'or copy them all with the "files" generator.',
    );
  }
}
