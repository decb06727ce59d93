/// <reference path="./iconv-lite.d.ts" />
import singleByte from 'iconv-lite/encodings/sbcs-data-generated.js';
import { FileError, quoted } from '../file-error.ts';
import { asBinaryText } from '../source.ts';

export type Decode = (bytes: Uint8Array) => string;

/** UTF-8 that an older program has added a few Windows letters to. */
export const MIXED = 'utf-8+windows-1252';
export const UTF8_SEQUENCE = /[\xC2-\xDF][\x80-\xBF]|[\xE0-\xEF][\x80-\xBF]{2}|[\xF0-\xF4][\x80-\xBF]{3}/g;
const SEQUENCE_OR_STRAY = new RegExp(`${UTF8_SEQUENCE.source}|[\\x80-\\xFF]`, 'g');

const ALIASES: Record<string, string> = {
  cp932: 'shift_jis',
  cp936: 'gbk',
  cp949: 'euc-kr',
  ansi: 'windows-1252',
};

export const bytesOf = (binary: string): Uint8Array => Uint8Array.from(binary, (byte) => byte.charCodeAt(0));

function mixedDecoder(): Decode {
  const [utf8, windows] = [decoderFor('utf-8'), decoderFor('windows-1252')];
  let held = '';
  return (bytes) => {
    const binary = held + asBinaryText(bytes);
    // A letter may be cut in two by the end of a piece. An empty piece marks the end of the file.
    held = bytes.length ? (/[\xC2-\xF4][\x80-\xBF]{0,2}$/.exec(binary.slice(-3))?.[0] ?? '') : '';
    return binary
      .slice(0, binary.length - held.length)
      .replace(SEQUENCE_OR_STRAY, (found) => (found.length > 1 ? utf8 : windows)(bytesOf(found)));
  };
}

/** A decoder to be given one file's pieces in order. */
export function decoderFor(encoding: string): Decode {
  const label = encoding.toLowerCase().replace(/^utf(?=\d)/, 'utf-');
  if (label === MIXED) return mixedDecoder();
  // The DOS pages, Excel's "CSV (MS-DOS)", have no TextDecoder. Only iconv-lite's tables run in a browser.
  const upperHalf = /^cp(437|85\d)$/.test(label) && singleByte[label]?.chars;
  if (upperHalf) {
    return (bytes) =>
      asBinaryText(bytes).replace(/[\x80-\xFF]/g, (byte) => upperHalf.charAt(byte.charCodeAt(0) - 128));
  }
  try {
    const decoder = new TextDecoder(ALIASES[label] ?? label);
    // Streaming also avoids Node 20's shortcut, which reads windows-1252 as Latin-1 and loses ’ and €.
    return (bytes) => decoder.decode(bytes, { stream: true });
  } catch {
    throw new FileError(
      `${quoted(encoding)} is not an encoding. Try utf-8, utf-16le, windows-1252 or macintosh.`,
    );
  }
}
