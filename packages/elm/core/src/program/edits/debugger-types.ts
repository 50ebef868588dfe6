import type { Definition } from '../definition';

/** The last argument of a main under --debug. Its types are JSON, with no user's string in them. */
const DEBUGGER_ARGUMENT = /(\(\{"versions":\{"elm":"[\d.]+"\},"types":)\{.*\}(\}\);)$/;

/** The definition that starts a main, with these types for the debugger. Nothing if it has no place for them. */
export function withDebuggerTypes(init: Definition, types: string | undefined): Definition | undefined {
  if (types === undefined) return init;
  const found = DEBUGGER_ARGUMENT.exec(init.code);
  if (!found) return undefined;
  const [, opening, closing] = found;
  const code = `${init.code.slice(0, found.index)}${opening}${types}${closing}`;
  return code === init.code ? init : { ...init, code };
}
