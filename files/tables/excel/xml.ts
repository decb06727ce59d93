/// <reference path="./saxen.d.ts" />
import { Parser } from 'saxen';
import type { Source } from '../source.ts';
import { damaged, type Part } from './archive.ts';

export interface XmlListener {
  open(name: string, attributes: Record<string, string>, decode: (text: string) => string): void;
  close?(name: string): void;
  text?(text: string): void;
}

/** No cell is this long (Excel stops at 32,767 characters), so neither is any stretch between two tags. */
const LONGEST_STRETCH = 4 * 1024 * 1024;

const withoutPrefix = (name: string) => name.slice(name.indexOf(':') + 1);

/** Tells the listener of each tag in a part, and yields the share done after each piece. */
export async function* walkXml(source: Source, part: Part, limit: number, listener: XmlListener) {
  let stretch = 0;
  const parser = new Parser()
    .on('openTag', (name, attributes, decode) => {
      stretch = 0;
      listener.open(withoutPrefix(name), attributes(), decode);
    })
    .on('closeTag', (name) => listener.close?.(withoutPrefix(name)))
    .on('text', (text, decode) => listener.text?.(decode(text)))
    .on('error', () => {
      throw damaged(source);
    });
  for await (const { text, share } of part.text(limit)) {
    stretch += text.length;
    parser.write(text);
    if (stretch > LONGEST_STRETCH) throw damaged(source);
    if (share === 1) parser.end();
    yield share;
  }
}

export async function readXml(source: Source, part: Part | undefined, limit: number, listener: XmlListener) {
  if (part) for await (const _ of walkXml(source, part, limit, listener));
}

/** Excel writes characters that XML forbids as _x000D_. */
export function unescapeCell(text: string): string {
  return text.replace(/_x([\dA-F]{4})_/g, (_, code: string) =>
    String.fromCharCode(Number.parseInt(code, 16)),
  );
}
