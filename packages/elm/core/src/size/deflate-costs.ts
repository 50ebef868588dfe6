// Reads a DEFLATE stream (RFC 1951) for what zlib does not tell: how many bits went into each byte of the text.

const END_OF_BLOCK = 256;
/** The order in which a block lists the lengths of the code that its other codes are written in. */
const ORDER_OF_LENGTHS = [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15];

/** The symbols of a Huffman code, by the length of their codes. */
type Code = number[][];

interface BlockCodes {
  literals: Code;
  distances: Code;
}

function codeOf(lengths: number[]): Code {
  const code: Code = Array.from({ length: 16 }, () => []);
  lengths.forEach((length, symbol) => code[length]?.push(symbol));
  return code;
}

const repeat = (value: number, count: number): number[] => new Array<number>(count).fill(value);

const FIXED_CODES: BlockCodes = {
  literals: codeOf([...repeat(8, 144), ...repeat(9, 112), ...repeat(7, 24), ...repeat(8, 8)]),
  distances: codeOf(repeat(5, 30)),
};

class BitReader {
  position = 0;

  constructor(readonly bytes: Uint8Array) {}

  number(bits: number): number {
    let value = 0;
    for (let bit = 0; bit < bits; bit++, this.position++)
      value |= (((this.bytes[this.position >> 3] ?? 0) >> (this.position & 7)) & 1) << bit;
    return value;
  }

  symbol(code: Code): number {
    // Counts from the first code of the length at hand.
    let offset = 0;
    for (let length = 1; length < code.length; length++) {
      offset = offset * 2 + this.number(1);
      const symbols = code[length] ?? [];
      const symbol = symbols[offset];
      if (symbol !== undefined) return symbol;
      offset -= symbols.length;
    }
    throw new Error('The compressed data holds an unknown code.');
  }
}

function readCodes(reader: BitReader): BlockCodes {
  const literalCount = reader.number(5) + 257;
  const distanceCount = reader.number(5) + 1;
  const lengthsOfLengths = repeat(0, ORDER_OF_LENGTHS.length);
  for (const symbol of ORDER_OF_LENGTHS.slice(0, reader.number(4) + 4))
    lengthsOfLengths[symbol] = reader.number(3);
  const code = codeOf(lengthsOfLengths);
  const lengths: number[] = [];
  while (lengths.length < literalCount + distanceCount) {
    const symbol = reader.symbol(code);
    if (symbol < 16) lengths.push(symbol);
    else if (symbol === 16) lengths.push(...repeat(lengths.at(-1) ?? 0, reader.number(2) + 3));
    else lengths.push(...repeat(0, symbol === 17 ? reader.number(3) + 3 : reader.number(7) + 11));
  }
  return { literals: codeOf(lengths.slice(0, literalCount)), distances: codeOf(lengths.slice(literalCount)) };
}

/** Reads the rest of a reference to earlier text, and gives the number of bytes that it repeats. */
function readMatch(reader: BitReader, symbol: number, distances: Code): number {
  const rank = symbol - END_OF_BLOCK - 1;
  const extraBits = (rank >> 2) - 1;
  let length = 258;
  if (rank < 8) length = rank + 3;
  else if (rank < 28) length = ((4 + (rank & 3)) << extraBits) + 3 + reader.number(extraBits);
  reader.number(Math.max((reader.symbol(distances) >> 1) - 1, 0));
  return length;
}

/** The bits of each of the text's `size` bytes. The blocks' own headers are left out. */
export function deflateCosts(deflated: Uint8Array, size: number): Float64Array {
  const reader = new BitReader(deflated);
  const costs = new Float64Array(size);
  for (let done = 0; done < size;) {
    const kind = reader.number(3) >> 1;
    if (kind === 0) {
      // A block that is not compressed starts at a whole byte, with its length and a check of that.
      reader.position = Math.ceil(reader.position / 8) * 8;
      const length = reader.number(16);
      reader.position += 16 + length * 8;
      costs.fill(8, done, (done += length));
      continue;
    }
    const { literals, distances } = kind === 1 ? FIXED_CODES : readCodes(reader);
    for (;;) {
      const start = reader.position;
      const symbol = reader.symbol(literals);
      if (symbol === END_OF_BLOCK) break;
      const length = symbol < END_OF_BLOCK ? 1 : readMatch(reader, symbol, distances);
      costs.fill((reader.position - start) / length, done, (done += length));
    }
  }
  return costs;
}
