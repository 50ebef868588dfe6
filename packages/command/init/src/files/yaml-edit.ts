// Sets a value in a YAML text, and keeps every other byte. The library's own printer would lay it out anew.
import { isDeepStrictEqual } from 'node:util';
import { isMap, isScalar, parseDocument, type Pair, type ParsedNode, type YAMLMap } from 'yaml';
import { indentationAt, indentationOf, lineEndingOf, splice, startOfLine, startsLine } from './layout';

type Entry = Pair<ParsedNode, ParsedNode | null>;

const printKey = (key: string): string =>
  /^[a-z][\w-]*$/i.test(key) ? key : `'${key.replaceAll("'", "''")}'`;

function entryIn(map: YAMLMap.Parsed, name: string): Entry | undefined {
  return map.items.find(({ key }) => isScalar(key) && key.value === name);
}

/** Adds lines after the one that ends at `offset`, or holds it. */
function insertLines(text: string, offset: number, lines: string[]): string {
  const ending = lineEndingOf(text);
  const block = lines.map((line) => line + ending).join('');
  if (startOfLine(text, offset) === offset) return splice(text, offset, offset, block);
  const endOfLine = text.indexOf('\n', offset);
  return endOfLine === -1 ? text + ending + block : splice(text, endOfLine + 1, endOfLine + 1, block);
}

function addTo(text: string, map: YAMLMap.Parsed, lines: string[], inline: string): string {
  const [start, end] = map.range;
  if (map.flow)
    return splice(text, start + 1, start + 1, map.items.length > 0 ? ` ${inline},` : ` ${inline} `);
  const indented = lines.map((line) => indentationAt(text, start) + line);
  return insertLines(text, startsLine(text, end) ? startOfLine(text, end) : end, indented);
}

function edit(text: string, section: string, name: string, value: boolean): string | undefined {
  const line = `${printKey(name)}: ${value}`;
  const step = indentationOf(text).replaceAll('\t', '  ');
  const lines = [`${printKey(section)}:`, step + line];
  const top = parseDocument(text).contents;
  if (!isMap(top)) return insertLines(text, text.length, lines);

  const entry = entryIn(top, section);
  if (!entry) return addTo(text, top, lines, `${printKey(section)}: { ${line} }`);
  if (isScalar(entry.value)) {
    const [start, end] = entry.value.range;
    const indentation = indentationAt(text, entry.key.range[0]) + step;
    return insertLines(splice(text, start, end), entry.key.range[1], [indentation + line]);
  }
  if (!isMap(entry.value)) return undefined;
  const old = entryIn(entry.value, name)?.value;
  if (!old) return addTo(text, entry.value, [line], line);
  const [start, end] = old.range;
  if (start < end) return splice(text, start, end, String(value));
  // An empty value has no place of its own.
  const afterColon = text.slice(0, start).trimEnd().length;
  return splice(text, afterColon, afterColon, ` ${value}`);
}

/** Sets `section.name` in valid YAML. Gives nothing for a layout in which that would change anything else. */
export function setYamlFlag(text: string, section: string, name: string, value: boolean): string | undefined {
  const edited = edit(text, section, name, value);
  if (edited === undefined) return undefined;
  const before: Record<string, object | undefined> = parseDocument(text).toJS() ?? {};
  const expected = { ...before, [section]: { ...before[section], [name]: value } };
  const after = parseDocument(edited);
  return after.errors.length === 0 && isDeepStrictEqual(after.toJS(), expected) ? edited : undefined;
}
