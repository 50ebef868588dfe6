import { readId, type Problem } from '@elm-parcel/workspace';
import type { Context } from './context';
import type { Request } from './requests';

/** For a compile that the options ask to cut up or to prerender, where the bundler cannot. */
export function warningsOfUnmetOptions(
  { settings, workspace }: Context,
  { file, text: query }: Request,
): Problem[] {
  const { name, target, whyNotLazy, whyNotShared } = settings;
  if (target.mode !== 'production') return [];
  const warnings: Problem[] = [];
  if (whyNotLazy && workspace.hasLazyModules()) {
    const message = `${name} leaves the lazy Elm modules with the rest of the code, since ${whyNotLazy}.`;
    warnings.push({ tag: 'lazy', message, hints: ['To accept that, give the plugin { lazy: [] }.'] });
  }
  if (whyNotShared && readId({ file, query })?.role === 'chunks') {
    const message = `${name} gives each entry its own copy of the Elm code that a group shares, since ${whyNotShared}.`;
    warnings.push({ tag: 'member', message });
  }
  if (target.mayBePrerendered === undefined && workspace.hasPagesToPrerender()) {
    const message = `${name} cannot prerender, so the pages in "prerender" are not written.`;
    warnings.push({
      tag: 'prerender',
      message,
      hints: ['To accept that, give the plugin { prerender: [] }.'],
    });
  }
  return warnings;
}
