// An entry accepts its own updates. So if its next build has no parts, as with `--optimize`, the bundler runs that code
// and tells nobody. The entry leaves it a function that reloads the page.
import type { HotReloadTerms } from './bundler-terms';

/** For the entry, which imports `reloadForWholeCode` from the page's code. */
export function printHandover({ hotApi }: HotReloadTerms): string[] {
  if (!hotApi) return [];
  return [`if (${hotApi}) ${hotApi}.dispose(function (data) { data.reloadForElm = reloadForWholeCode; });`];
}

/** For the end of a module without parts. */
export function printReloadAfterParts({ hotApi }: HotReloadTerms): string {
  if (!hotApi) return '';
  return `if (${hotApi} && ${hotApi}.data && ${hotApi}.data.reloadForElm) ${hotApi}.data.reloadForElm();\n`;
}
