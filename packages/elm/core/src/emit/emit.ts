import { writeGenerated, type Host } from '../base';
import type { Built } from './built';
import { Printer } from './printer';

export interface EmitSettings {
  /** Whether the "types" option makes this build write declarations. */
  followsTypesOption: boolean;
}

/** A failure is only a warning, since the code is right without them. */
async function writeDeclarations(host: Host, printer: Printer): Promise<void> {
  const files = await printer.declarationFiles();
  // They are outputs, so they are not recorded. Watching them would rebuild after every change to one.
  const { problems } = files.ok ? writeGenerated(host.inputs.fresh(), files.value, 'types') : files;
  for (const problem of problems) host.warn(problem);
}

export async function emit(host: Host, built: Built, settings: EmitSettings): Promise<Printer> {
  const printer = new Printer(host, built);
  if (settings.followsTypesOption && built.compiled.options.types) await writeDeclarations(host, printer);
  return printer;
}
