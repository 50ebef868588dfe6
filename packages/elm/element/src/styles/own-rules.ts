// Takes from a stylesheet of the page what one element's shadow roots need.

const STRING = String.raw`"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'`;
const URL_OR_STRING = new RegExp(String.raw`url\(\s*(${STRING}|[^\s"')]*)\s*\)|${STRING}`, 'g');

/** A stylesheet that a script makes has the page's URL, and not that of the file which it copies. */
export function withAbsoluteUrls(text: string, base: string): string {
  return text.replace(URL_OR_STRING, (match, written: string | undefined) => {
    const path = written?.replace(/^["']|["']$/g, '');
    if (!path || /^(#|[a-z][\w+.-]*:)/i.test(path)) return match;
    return `url("${new URL(path, base).href}")`;
  });
}

/** Matches a selector that has one of the classes. */
export function patternOf(classes: string[]): RegExp {
  const names = classes.map((name) => CSS.escape(name).replace(/[^\w-]/g, '\\$&'));
  return new RegExp(String.raw`\.(${names.join('|')})(?![\w\\\u0080-\uffff-])`);
}

/** Deletes all other rules. Tells whether one of those that stay has a class. */
function prune(parent: CSSStyleSheet | CSSGroupingRule, classes: RegExp): boolean {
  let hasClass = false;
  for (const [index, rule] of [...Array.from(parent.cssRules).entries()].reverse()) {
    // Other kinds of rule, such as @keyframes and the order of layers, style nothing by themselves.
    let isKept = true;
    if (rule instanceof CSSStyleRule) {
      const selectors = rule.cssRules?.length ? rule.cssText : rule.selectorText;
      hasClass ||= classes.test(selectors);
      isKept = classes.test(selectors) || /:host|::slotted/.test(selectors);
    } else if (rule instanceof CSSGroupingRule) {
      // The rules in a scope need not repeat the class at which it starts.
      const isOwnScope = classes.test((rule as { start?: string }).start ?? '');
      if (isOwnScope || prune(rule, classes)) hasClass = true;
    }
    if (!isKept) parent.deleteRule(index);
  }
  return hasClass;
}

/** Nothing if no rule has one of the classes. The text is then someone else's, with all its rules for `:host`. */
export function ownRulesIn(text: string, classes: RegExp): CSSStyleSheet | undefined {
  if (!classes.test(text)) return undefined;
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(text);
  return prune(sheet, classes) ? sheet : undefined;
}
