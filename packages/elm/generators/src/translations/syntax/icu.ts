// ICU MessageFormat.
import type * as IcuModule from '@formatjs/icu-messageformat-parser' with { 'resolution-mode': 'import' };
import { MAX_LEVELS } from '../../input/limits';
import type { Choice, Part, Reading, Test, Value } from '../message';
import { CATEGORIES, cldrRule } from '../numbers/cldr-plurals';
import { numberFormat } from '../numbers/number-format';
import { needLocale, refuseFeature, refuseMessage } from './refusals';

export type IcuParser = typeof IcuModule;
type Element = IcuModule.MessageFormatElement;

export function loadIcuParser(): Promise<IcuParser> {
  return import('@formatjs/icu-messageformat-parser');
}

// FormatJS adds tags to ICU, and lets an apostrophe quote them. So it sees two noncharacters in place of < and >.
const hideTags = (text: string): string => text.replaceAll('<', '\uFDD0').replaceAll('>', '\uFDD1');
const showTags = (text: string): string => text.replaceAll('\uFDD0', '<').replaceAll('\uFDD1', '>');

function depthOf(text: string): number {
  let depth = 0;
  let deepest = 0;
  for (const [brace] of text.matchAll(/[{}]/g)) {
    depth = Math.max(depth + (brace === '{' ? 1 : -1), 0);
    deepest = Math.max(deepest, depth);
  }
  return deepest;
}

function parse(icu: IcuParser, reading: Reading, text: string): Element[] {
  if (depthOf(text) > MAX_LEVELS) refuseMessage(reading, `nests more than ${MAX_LEVELS} levels deep`);
  try {
    return icu.parse(hideTags(text), { shouldParseSkeletons: false });
  } catch (error) {
    const { message, location } = error as Error & { location?: { start: { offset: number } } };
    const reason = message.toLowerCase().replaceAll('_', ' ');
    const near = JSON.stringify(text.slice(location?.start.offset ?? 0).slice(0, 30));
    const hint = text.includes('{{')
      ? 'If {{name}} is a placeholder, set the option "syntax" to "i18next".'
      : "A brace that is text needs apostrophes around it: '{'.";
    refuseMessage(reading, `is not valid ICU: ${reason}, at ${near}`, hint);
  }
}

class Converter {
  constructor(
    readonly icu: IcuParser,
    readonly reading: Reading,
  ) {}

  #number(variable: string, offset = 0): Value {
    return {
      kind: 'value',
      variable,
      isNumber: true,
      offset,
      format: numberFormat(needLocale(this.reading, 'a number').tag),
    };
  }

  #select({ value, options }: IcuModule.SelectElement): Choice {
    const { other, ...named } = options;
    const cases = Object.entries(named).map(([text, option]): [Test, Part[]] => [
      { kind: 'text', text },
      this.parts(option.value),
    ]);
    return {
      kind: 'choice',
      variable: value,
      isNumber: false,
      cases,
      otherwise: this.parts(other?.value ?? []),
    };
  }

  /** Nothing for a category that no whole number has in the locale. */
  #formTest(
    { pluralType = 'cardinal', offset }: IcuModule.PluralElement,
    category: string,
  ): Test | undefined {
    if (!CATEGORIES.includes(category))
      refuseMessage(
        this.reading,
        `has the plural category "${category}"`,
        `The categories are ${CATEGORIES.join(', ')}, and numbers such as =0.`,
      );
    const { language, region, code } = needLocale(this.reading);
    const rule =
      cldrRule(pluralType, language, region) ??
      refuseMessage(this.reading, `has a plural, but CLDR has no rules for ${code}`);
    const form = rule.categories.indexOf(category);
    return form === -1 ? undefined : { kind: 'form', rule, form, offset };
  }

  #plural(element: IcuModule.PluralElement): Choice {
    const { other, ...named } = element.options;
    // Exact numbers count first, wherever they stand.
    const selectors = Object.entries(named).sort(
      ([a], [b]) => Number(b.startsWith('=')) - Number(a.startsWith('=')),
    );
    const cases = selectors.flatMap(([selector, option]): [Test, Part[]][] => {
      const test: Test | undefined = selector.startsWith('=')
        ? { kind: 'among', numbers: [Number(selector.slice(1))] }
        : this.#formTest(element, selector);
      const parts = this.parts(option.value, element);
      return test ? [[test, parts]] : [];
    });
    return {
      kind: 'choice',
      variable: element.value,
      isNumber: true,
      cases,
      otherwise: this.parts(other?.value ?? [], element),
    };
  }

  parts(elements: Element[], plural?: IcuModule.PluralElement): Part[] {
    const { icu, reading } = this;
    return elements.map((element) => {
      if (icu.isLiteralElement(element)) return showTags(element.value);
      if (icu.isPoundElement(element)) return plural ? this.#number(plural.value, plural.offset) : '#';
      if (icu.isSelectElement(element)) return this.#select(element);
      if (icu.isPluralElement(element)) return this.#plural(element);
      if (icu.isArgumentElement(element))
        return {
          kind: 'value',
          variable: element.value,
          format: reading.locale && numberFormat(reading.locale.tag),
        };
      if (!icu.isNumberElement(element))
        refuseFeature(reading, `a date or time format for {${element.value}}`);
      if (element.style && element.style !== 'integer')
        refuseFeature(reading, `a number style for {${element.value}}`);
      return this.#number(element.value);
    });
  }
}

export function icuParts(icu: IcuParser, reading: Reading, text: string): Part[] {
  if (!/['{]/.test(text)) return [text];
  return new Converter(icu, reading).parts(parse(icu, reading, text));
}
