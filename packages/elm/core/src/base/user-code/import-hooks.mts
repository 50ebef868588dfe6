import type { InitializeHook, ResolveHook } from 'node:module';
import type { MessagePort } from 'node:worker_threads';

let port: MessagePort;

export const initialize: InitializeHook<MessagePort> = (data) => {
  port = data;
};

/** Reports every module that is imported, also one that turns out to be missing. */
export const resolve: ResolveHook = async (specifier, context, next) => {
  if (specifier.startsWith('.')) port.postMessage(new URL(specifier, context.parentURL).href);
  const resolved = await next(specifier, context);
  port.postMessage(resolved.url);
  return resolved;
};
