// The further modules of one compile: the chunks of a group or a library, and lazy scripts with the list of their URLs.
import type { Loaded, Printed } from '@elm-parcel/workspace';
import { plainModule, type LoadHelp } from './module';
import type { Context } from './context';
import type { Request } from './requests';

const SCRIPT = 'script';

function printLazyUrls(
  context: Context,
  request: Request,
  { lazy }: Partial<Loaded>,
  help: LoadHelp,
): Printed {
  const urls = lazy?.chunks.map((chunk, index) => {
    const { code, map } = plainModule(chunk, context.root);
    const id = context.idOf({ ...request, name: `${SCRIPT}${index}` });
    return help.emitScript?.({ name: chunk.name, code, map, id });
  });
  return {
    code: `var urls = [${urls ?? ''}];\nexport default function (index) { return new URL(urls[index], document.baseURI).href; }\n`,
  };
}

export function printInner(
  context: Context,
  request: Request,
  loaded: Partial<Loaded>,
  help: LoadHelp,
): Printed {
  const { name = '' } = request;
  if (name === 'lazy') return printLazyUrls(context, request, loaded, help);
  const specifier = context.specifierOf(request);
  const found = name.startsWith(SCRIPT)
    ? loaded.lazy?.chunks[Number(name.slice(SCRIPT.length))]
    : loaded.modules?.find((module) => module.specifier === specifier);
  // A bundler may load a module again before it finds that nothing imports it any longer.
  return found ?? { code: '' };
}
