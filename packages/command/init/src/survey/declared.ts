import { join } from 'node:path';
import { isRecord, parseJson, type FilePath } from '@elm-parcel/core/base';
import type { Draft } from '../files/draft';
import type { JsonFile } from '../files/json-file';

const SECTIONS = ['devDependencies', 'dependencies', 'optionalDependencies'];

export interface Declared {
  name: string;
  section: string;
  range: string;
}

export function declaredPackages(manifest: JsonFile): Declared[] {
  return SECTIONS.flatMap((section) =>
    manifest.entries(section).map(([name, range]) => ({ name, section, range: String(range) })),
  );
}

export function findDeclared(manifest: JsonFile, name: string): Declared | undefined {
  return declaredPackages(manifest).find((each) => each.name === name);
}

/** The object in a JSON file that we only consult. It is empty if there is none. */
export function readObject({ inputs }: Draft, path: FilePath | undefined): Record<string, unknown> {
  const file = path === undefined ? undefined : inputs.read(path);
  const json = file && parseJson(file, 'init');
  return json?.ok && isRecord(json.value) ? json.value : {};
}

export function installedVersion(draft: Draft, name: string): string | undefined {
  const { version } = readObject(
    draft,
    draft.inputs.findUp(join('node_modules', name, 'package.json'), draft.root),
  );
  return typeof version === 'string' ? version : undefined;
}

export function packageScriptsOf(manifest: JsonFile): [name: string, command: string][] {
  return manifest.entries('scripts').map(([name, command]) => [name, String(command)]);
}

/** Whether a script of package.json starts that program, as the first word of one of its commands. */
export function startsProgram(command: string, program: string): boolean {
  const prefix = String.raw`(?:\w+=\S*|npx|bunx|yarn|pnpm|exec|cross-env|dotenv|--)\s+`;
  return new RegExp(String.raw`(?:^|[;&|"'])\s*(?:${prefix})*(?:\S*\.bin/)?${program}(?![^\s"';&|])`).test(
    command,
  );
}
