// The file in which pnpm looks for this project's settings.
import { dirname, join, posix } from 'node:path';
import picomatch from 'picomatch';
import { parseDocument } from 'yaml';
import {
  bareRelativePath,
  fail,
  isRecord,
  messageOf,
  ok,
  placeAt,
  type FilePath,
  type Result,
} from '@elm-parcel/core/base';
import type { Draft } from '../files/draft';

export const PNPM_WORKSPACE = 'pnpm-workspace.yaml';

export interface PnpmWorkspace {
  /** It may not exist yet. */
  path: FilePath;
  settings: Record<string, unknown>;
}

function read(draft: Draft, path: FilePath): Result<PnpmWorkspace> {
  const text = draft.read(path) ?? '';
  const invalid = (reason: string, offset = 0): Result<PnpmWorkspace> =>
    fail({
      tag: 'init',
      message: `${PNPM_WORKSPACE} is not valid YAML: ${reason}.`,
      places: [placeAt(path, text, offset, 1)],
    });
  const document = parseDocument(text, { prettyErrors: false });
  const [error] = document.errors;
  if (error) return invalid(error.message, error.pos[0]);
  try {
    const settings: unknown = document.toJS();
    return ok({ path, settings: isRecord(settings) ? settings : {} });
  } catch (aliasError) {
    return invalid(messageOf(aliasError));
  }
}

function includes({ path, settings }: PnpmWorkspace, folder: FilePath): boolean {
  const manifest = bareRelativePath(dirname(path), join(folder, 'package.json'));
  const matches = (pattern: string): boolean =>
    picomatch.isMatch(manifest, posix.join(pattern, 'package.json'));
  const patterns = [settings.packages].flat().filter((each) => typeof each === 'string');
  const isExcluded = patterns.some((each) => each.startsWith('!') && matches(each.slice(1)));
  return !isExcluded && patterns.some((each) => !each.startsWith('!') && matches(each));
}

/** From version 11, a workspace above counts only for the projects that it lists. */
export function readPnpmWorkspace(draft: Draft): Result<PnpmWorkspace> {
  const own = join(draft.root, PNPM_WORKSPACE);
  const nearest = read(draft, draft.inputs.findUp(PNPM_WORKSPACE, draft.root) ?? own);
  return !nearest.ok || includes(nearest.value, draft.root) ? nearest : read(draft, own);
}
