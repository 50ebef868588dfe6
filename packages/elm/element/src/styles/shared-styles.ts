// Gives the shadow roots of one kind of element the page's rules for the classes that its Elm code names with `css:`.
import { ownRulesIn, patternOf } from './own-rules.js';
import { fetchText, textOf, watchSheets, type SheetText } from './page-sheets.js';

/** What a build adds to a main's `init`. */
export interface NamedClasses {
  /** With the "shadowStyles" option: the value of each `css:` string. One can hold several classes. */
  classes?: string[];
  /** Under hot reload: whether there are such strings, also without the option. */
  namesClasses?: boolean;
}

export interface SharedStyles {
  add(root: ShadowRoot): void;
  remove(root: ShadowRoot): void;
}

export function sharedStyles(tag: string, named: NamedClasses): SharedStyles {
  const roots = new Set<ShadowRoot>();
  const warnings = new Set<string>();
  let known = { classes: '', rules: new WeakMap<SheetText, CSSStyleSheet | undefined>() };
  /** All that were ever given to a root, so that other sheets there are left alone. */
  const given = new WeakSet<CSSStyleSheet>();
  const awaited = new WeakSet<CSSStyleSheet>();
  let isWatching = false;

  function warnOnce(message: string): void {
    if (!warnings.has(message)) console.warn(`[parcel-elm] <${tag}> ${message}`);
    warnings.add(message);
  }

  function rulesIn(source: SheetText, pattern: () => RegExp): CSSStyleSheet | undefined {
    if (!known.rules.has(source)) known.rules.set(source, ownRulesIn(source.text ?? '', pattern()));
    return known.rules.get(source);
  }

  function findSheets(): CSSStyleSheet[] {
    const classes = named.classes?.join(' ') ?? '';
    if (!named.classes && named.namesClasses)
      warnOnce('lacks the styles of its "css:" classes. Set the option "shadowStyles" to true.');
    if (classes === '') return [];
    if (classes !== known.classes) known = { classes, rules: new WeakMap() };

    const pattern = (): RegExp => patternOf(classes.split(/\s+/));
    const all = Array.from(document.styleSheets, (sheet) => {
      const source = textOf(sheet);
      return { sheet, source, rules: rulesIn(source, pattern) };
    });
    const isFound = all.some(({ rules }) => rules);
    // The files of other origins are most often someone else's, so they are the last resort.
    const wanted = all.filter(
      ({ source, rules }) => source.needsFetching && (rules || (!isFound && source.text === undefined)),
    );
    for (const { sheet } of wanted) {
      if (!awaited.has(sheet)) fetchText(sheet).then(refresh);
      awaited.add(sheet);
    }
    if (!isFound && wanted.length === 0 && document.readyState === 'complete')
      warnOnce(
        'finds its "css:" classes in no stylesheet of the page. Link the one that the bundler wrote. On another origin it needs CORS.',
      );

    return all.flatMap(({ sheet, rules }) => {
      if (!rules || sheet.disabled) return [];
      if (rules.media.mediaText !== sheet.media.mediaText) rules.media.mediaText = sheet.media.mediaText;
      return rules;
    });
  }

  function give(sheets: CSSStyleSheet[], root: ShadowRoot): void {
    const before = root.adoptedStyleSheets;
    const after = [...sheets, ...before.filter((sheet) => !given.has(sheet))];
    for (const sheet of sheets) given.add(sheet);
    const isSame = after.length === before.length && after.every((sheet, index) => sheet === before[index]);
    // Only the document that made a sheet can adopt it.
    if (!isSame && root.ownerDocument === document) root.adoptedStyleSheets = after;
  }

  function refresh(): void {
    if (roots.size === 0) return;
    const sheets = findSheets();
    for (const root of roots) give(sheets, root);
  }

  return {
    add(root) {
      if (named.classes === undefined && named.namesClasses === undefined) return;
      if (!isWatching) {
        watchSheets(refresh);
        window.addEventListener('parcel-elm:swap', refresh);
      }
      isWatching = true;
      roots.add(root);
      give(findSheets(), root);
    },
    remove: (root) => roots.delete(root),
  };
}
