const $elm$core$String$join = F2((separator: string, pieces: List<string>) => {
  if (!pieces.b) return '';
  let joined = pieces.a;
  for (pieces = pieces.b; pieces.b; pieces = pieces.b) joined += separator + pieces.a;
  return joined;
});

/** Elm searches the whole string. */
const _String_startsWith = F2((start: string, text: string) => text.slice(0, start.length) === start);

const _String_endsWith = F2(
  (end: string, text: string) => text.length >= end.length && text.slice(text.length - end.length) === end,
);

const _String_fromList = (characters: List<string>): string => {
  let text = '';
  for (; characters.b; characters = characters.b) text += characters.a;
  return text;
};

const _String_filter = F2((isKept: Unary, text: string) => {
  let kept = '';
  for (let index = 0; index < text.length; index++) {
    let character = text[index] as string;
    const isFirstOfPair = (text.charCodeAt(index) & 0xfc00) === 0xd800;
    if (isFirstOfPair) character += text[++index];
    if (isKept(character)) kept += character;
  }
  return kept;
});
