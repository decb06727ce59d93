import { FileError, FileQuestion } from '../file-error.ts';
import { asBinaryText, piecesOf, type Source } from '../source.ts';
import { bytesOf, decoderFor, MIXED, UTF8_SEQUENCE } from './code-pages.ts';

const PIECE = 256 * 1024;
const ENOUGH_WORDS = 2000;
const WESTERN = ['windows-1252', 'macintosh', 'cp850'];
const OTHERS = ['windows-1251', 'windows-1250', 'shift_jis', 'gbk', 'big5', 'euc-kr'];
/** What accents and typographers' marks look like inside names and addresses when they are decoded rightly. */
const PLAUSIBLE = /[áéíóúñüöäçèêëàâôãõ]|(?<![a-z])[ÁÉÍÓÚÑÜÖÄÇ]|[“”°½\u00A0]|’(?![a-z]{2})|(?<![a-z])[–—]/g;

function marked(head: Uint8Array, name: string): string | undefined {
  const start = asBinaryText(head.subarray(0, 4));
  if (start === '\xFF\xFE\0\0' || start === '\0\0\xFE\xFF') {
    throw new FileError(`${name} is in UTF-32. Save it as UTF-8.`);
  }
  if (start.startsWith('\xFF\xFE')) return 'utf-16le';
  if (start.startsWith('\xFE\xFF')) return 'utf-16be';
  const zeros = (parity: number) =>
    head.filter((byte, at) => byte === 0 && at % 2 === parity).length / head.length;
  if (zeros(1) > 0.3 && zeros(0) < 0.05) return 'utf-16le';
  if (zeros(0) > 0.3 && zeros(1) < 0.05) return 'utf-16be';
  const controls = head.filter((byte) => (byte > 0 && byte < 9) || (byte > 13 && byte < 26)).length;
  if (controls > head.length / 50)
    throw new FileError(`${name} is not text. Save it as CSV or as Excel (.xlsx).`);
  return undefined;
}

async function isUtf8(source: Source): Promise<boolean> {
  const decoder = new TextDecoder('utf-8', { fatal: true });
  for await (const { bytes, share } of piecesOf(source, PIECE)) {
    try {
      decoder.decode(bytes, { stream: share < 1 });
    } catch {
      return false;
    }
  }
  return true;
}

/** The words that are not plain ASCII, which are all the evidence there is. */
async function tellingWords(source: Source): Promise<string> {
  const words: string[] = [];
  for await (const { bytes } of piecesOf(source, PIECE)) {
    if (!bytes.some((byte) => byte > 127)) continue;
    for (const [word] of asBinaryText(bytes).matchAll(/[@-\xFF]{1,200}/g)) {
      if (/[\x80-\xFF]/.test(word) && words.push(word) >= ENOUGH_WORDS) return words.join(' ');
    }
  }
  return words.join(' ');
}

/** Looks at the whole file, because the first accent may be on its last line. */
export async function detectEncoding(source: Source): Promise<string> {
  const declared = marked(await source.read(0, Math.min(source.size, 4096)), source.name);
  if (declared) return declared;
  if (await isUtf8(source)) return 'utf-8';
  const words = await tellingWords(source);
  const bytesIn = (pattern: RegExp) => (words.match(pattern) ?? []).join('').length;
  const high = bytesIn(/[\x80-\xFF]/g);
  const crowded = bytesIn(/[\x80-\xFF]{3,}/g);
  // Two-byte code pages form UTF-8 by chance, but with leftovers right beside it. A stray letter stands apart.
  const byChance = /![\x80-\xFF]|[\x80-\xFF]!/.test(words.replace(UTF8_SEQUENCE, '!'));
  if (bytesIn(UTF8_SEQUENCE) >= high / 2 && !byChance) return MIXED;
  const reading = (encoding: string) => decoderFor(encoding)(bytesOf(words));
  const [best] = WESTERN.map((encoding) => ({
    encoding,
    fit: reading(encoding).match(PLAUSIBLE)?.length ?? 0,
  })).sort((a, b) => b.fit - a.fit);
  if (best && crowded <= high / 2 && best.fit >= high / 2) return best.encoding;
  throw new FileQuestion(
    `${source.name} is not UTF-8, and does not say which encoding it has.`,
    'encoding',
    [...WESTERN, ...OTHERS].map((value) => ({ value, label: reading(value).slice(0, 24) })),
  );
}
