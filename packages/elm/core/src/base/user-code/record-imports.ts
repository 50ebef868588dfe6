import Module, { type ResolveFnOutput, type ResolveHookContext } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { MessageChannel, receiveMessageOnPort } from 'node:worker_threads';

type Resolve = (specifier: string, context: ResolveHookContext) => ResolveFnOutput;

/** The types of Node 20 lack `registerHooks`. */
interface WithRegisterHooks {
  registerHooks(hooks: {
    resolve(specifier: string, context: ResolveHookContext, next: Resolve): ResolveFnOutput;
  }): void;
}

/** This release warns of `register`. Some older ones have `registerHooks` too, but as an early experiment. */
const FIRST_NODE_THAT_DEPRECATES_REGISTER = 26;

function recordOnThisThread(): () => string[] {
  const urls: string[] = [];
  (Module as unknown as WithRegisterHooks).registerHooks({
    resolve(specifier, context, next) {
      // This hook also sees `require`, whose specifiers are no URLs.
      const isRelativeUrl = specifier.startsWith('.') && context.conditions.includes('import');
      if (isRelativeUrl) urls.push(new URL(specifier, context.parentURL).href);
      const resolved = next(specifier, context);
      urls.push(resolved.url);
      return resolved;
    },
  });
  return () => urls;
}

function recordOnHooksThread(): () => string[] {
  const { port1: imports, port2: forHooks } = new MessageChannel();
  const hooks = pathToFileURL(join(__dirname, 'import-hooks.mjs'));
  Module.register(hooks, { data: forHooks, transferList: [forHooks] });
  const urls: string[] = [];
  return () => {
    for (let next = receiveMessageOnPort(imports); next; next = receiveMessageOnPort(imports))
      urls.push(String(next.message));
    return urls;
  };
}

/** The result lists the URL of every module that was imported since, also of one that turned out to be missing. */
export function recordImports(): () => string[] {
  const wouldWarn = parseInt(process.versions.node) >= FIRST_NODE_THAT_DEPRECATES_REGISTER;
  return wouldWarn ? recordOnThisThread() : recordOnHooksThread();
}
