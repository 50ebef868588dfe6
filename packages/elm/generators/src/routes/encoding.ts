// Percent-encoding as Symfony's UrlGenerator does it: here for fixed text, and in Elm for variables.
import { elmString, letIn } from '../elm/code';
import type { Helper } from '../elm/helpers';

const KEPT_IN_PATHS = '@:;,=+!*|';
const KEPT_IN_FRAGMENTS = '/?@:!;,*';

function escapeOf(character: string): string {
  return [...Buffer.from(character)]
    .map((byte) => `%${byte.toString(16).toUpperCase().padStart(2, '0')}`)
    .join('');
}

/** An escaped slash stays as it is: that is Symfony's way to have one in a segment. */
function encode(text: string, kept: string): string {
  return text.replace(/%2F|[^\w.~-]/gu, (found) =>
    found === '%2F' || kept.includes(found) ? found : escapeOf(found),
  );
}

export function encodePath(text: string): string {
  return encode(text, `/${KEPT_IN_PATHS}`);
}

export function encodeFragment(text: string): string {
  return encode(text, KEPT_IN_FRAGMENTS);
}

/** A browser would take the segments `.` and `..` for steps. */
export function encodeDotSegments(path: string): string {
  return path.replace(/(?<=\/)\.\.?(?=\/|$)/g, (dots) => dots.replaceAll('.', '%2E'));
}

function encoder(stem: string, kept: string): Helper {
  const replacements = [
    // Url.percentEncode leaves these alone.
    ...[..."'()"].map((character) => [character, escapeOf(character)]),
    ...[...kept.replace(/[!*]/g, '')].map((character) => [escapeOf(character), character]),
    ['%252F', '%2F'],
  ];
  const steps = replacements.map((pair) => `\n    |> String.replace ${pair.map(elmString).join(' ')}`);
  return {
    stem,
    parameter: ['text_', 'String'],
    result: 'String',
    body: `Url.percentEncode text_${steps.join('')}`,
  };
}

export const ENCODE_SEGMENT = encoder('segment', KEPT_IN_PATHS);
export const ENCODE_SEGMENTS = encoder('segments', `/${KEPT_IN_PATHS}`);

export const ENCODE_DOT_SEGMENTS: Helper = {
  stem: 'dots',
  parameter: ['path_', 'String'],
  result: 'String',
  body: letIn(
    [
      [
        'encode_ part_',
        'if part_ == "." || part_ == ".." then\n    String.replace "." "%2E" part_\n\nelse\n    part_',
      ],
    ],
    'String.join "/" (List.map encode_ (String.split "/" path_))',
  ),
};
