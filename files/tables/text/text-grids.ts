import { type Grid, piecesOf, type Source } from '../source.ts';
import { decoderFor } from './code-pages.ts';
import { DelimitedText, type Dialect } from './delimited.ts';
import { detectEncoding } from './encoding.ts';

const PIECE = 256 * 1024;
const SEPARATORS = [',', '\t', ';', '|', '~', '^'];

export async function* textOf(source: Source, encoding: string) {
  const decode = decoderFor(encoding);
  for await (const { bytes, share } of piecesOf(source, PIECE)) {
    yield { text: decode(bytes) + (share === 1 ? decode(new Uint8Array()) : ''), share };
  }
}

function dialectsFor(head: string): Dialect[] {
  const declared = /^"?sep=(.)"?\s*$/im.exec(head.slice(0, 12))?.[1];
  const present = SEPARATORS.filter((separator) => head.includes(separator));
  return (declared ? [declared] : present.length ? present : [',']).map((separator) => {
    const wrappedIn = (quote: string) => head.split(`${quote}${separator}${quote}`).length;
    return { separator, quote: wrappedIn("'") > wrappedIn('"') + 1 ? "'" : '"' };
  });
}

/** The file under each separator it might have. Which of them shows a header is for the caller to see. */
export async function textGrids(source: Source, stated?: string): Promise<Grid[]> {
  const encoding = stated ?? (await detectEncoding(source));
  const head = decoderFor(encoding)(await source.read(0, Math.min(source.size, PIECE)));
  return dialectsFor(head).map((dialect) => ({
    encoding,
    async *read() {
      const splitter = new DelimitedText(source.name, dialect);
      for await (const { text, share } of textOf(source, encoding)) {
        yield { lines: splitter.push(text, share === 1), share };
      }
    },
  }));
}
