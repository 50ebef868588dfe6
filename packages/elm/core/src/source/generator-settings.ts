import { didYouMean, fail, isRecord, ok, schema } from '../base';

const { path } = schema;

const globs: schema.Schema<string[]> = (value, at) =>
  typeof value === 'string' ? ok([value]) : schema.list(schema.text('a glob'))(value, at);

const folder = schema.text(
  'a folder inside the output, such as "." or "static"',
  /^(?![\\/]|\w:)(?!(.*[\\/])?\.\.([\\/]|$))/,
);

const locale = schema.located(schema.text('a locale, such as "en" or "pt-BR"'));

const GENERATORS = {
  translations: schema.object(
    { translations: path },
    {
      syntax: schema.oneOf('symfony', 'symfony-validator', 'icu', 'i18next'),
      locale,
      fallback: locale,
      parents: schema.dictionary(locale),
      emptyTexts: schema.oneOf('gaps', 'keep'),
      loneString: schema.oneOf('count', 'value'),
    },
  ),
  routes: schema.object({ routes: path }, { prefix: schema.text('a string', /^/) }),
  files: schema.object(
    { files: path },
    { as: schema.located(schema.oneOf('url', 'text', 'data-url')), ignore: globs, copy: folder },
  ),
  script: schema.object({ script: path }, { options: ((value) => ok(value)) as schema.Schema<unknown> }),
};

export type GeneratorSettings<Kind extends keyof typeof GENERATORS = keyof typeof GENERATORS> = schema.Infer<
  (typeof GENERATORS)[Kind]
>;

const settings: schema.Schema<GeneratorSettings> = (value, at) => {
  const name = at.path.at(-1);
  if (!schema.moduleName(name, at).ok) {
    const message = `${JSON.stringify(name)} is not an Elm module name, such as "Text" or "Api.Routes".`;
    return fail({ tag: 'options', message, places: [schema.placeOf(at, 'key')] });
  }
  const keys = isRecord(value) ? Object.keys(value) : [];
  const generator = Object.entries(GENERATORS).find(([kind]) => keys.includes(kind));
  if (generator) return generator[1](value, at);
  const hints = keys.flatMap((key) => didYouMean(key, Object.keys(GENERATORS))).slice(0, 1);
  return schema.mustBe('an object with "translations", "routes", "files" or "script"', at, hints);
};

export const generateSchema = schema.object({ directory: path, modules: schema.dictionary(settings) }, {});
