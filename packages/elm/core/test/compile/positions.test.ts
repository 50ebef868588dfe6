import { describe, expect, test } from 'vitest';
import { bareProject, VERSIONS } from '../../../../../test/support/bare-core';
import { tryCompile } from '../../../../../test/support/without-parcel';

describe.each(VERSIONS)('positions on Elm %s', (version) => {
  test.each([
    ['a plain line', 'value = oops', 'oops'],
    ['emoji before it', 'value = ( {- 😀 😀 -} (), oops )', 'oops'],
    ['CRLF', 'value =\r\n    ( ()\r\n    , oops\r\n    )\r\n', 'oops'],
    ['a tab, which is the error', 'value = {- 😀 -}\t()', '\t'],
  ])('%s', async (_, body, culprit) => {
    const source = `module Lib exposing (value)\n\n${body}\n`;
    const app = bareProject(version, { 'src/Lib.elm': source });
    const [{ codeFrames }] = (await tryCompile(app, { files: ['src/Lib.elm'] })).errors;
    const { start, end } = codeFrames[0].codeHighlights[0];
    expect(codeFrames[0].filePath).toBe(app.path('src/Lib.elm'));
    expect(source.split('\n')[start.line - 1].slice(start.column - 1, end.column)).toBe(culprit);
  });
});
