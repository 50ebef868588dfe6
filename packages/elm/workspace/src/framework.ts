import { ok, type FilePath, type Host, type Result } from '@elm-parcel/core/base';
import { findFrameworkIn, hasGeneratedFiles } from '@elm-parcel/core/source';
import { building } from './late';

/** In a clean checkout, a framework's main does not exist until its generator has run. */
export async function generateIfMissing(host: Host, directory: FilePath): Promise<Result<null>> {
  const framework = findFrameworkIn(host, directory);
  if (!framework.ok) return framework;
  if (!framework.value || hasGeneratedFiles(host.inputs, framework.value)) return ok(null);
  return building().updateFramework(host, framework.value);
}
