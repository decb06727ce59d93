import { decodeHTML } from 'entities';
import { XMLBuilder, XMLParser, XMLValidator } from 'fast-xml-parser';

/** What XML 1.0 cannot hold even as a character reference: most controls, and half of a surrogate pair. */
const FORBIDDEN = /[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;
const ESCAPES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\r': '&#13;',
};

export const escaped = (value: unknown) =>
  String(value)
    .replace(FORBIDDEN, '\ufffd')
    .replace(/[&<>"\r]/g, (character) => ESCAPES[character] ?? character);

const builder = new XMLBuilder({
  format: true,
  ignoreAttributes: false,
  processEntities: false,
  tagValueProcessor: (_, value) => escaped(value),
  attributeValueProcessor: (_, value) => escaped(value),
});

/** A list repeats its element, `null` is an empty one, and a name that starts with `@_` is an attribute. */
export const xmlOf = (root: object) => `<?xml version="1.0" encoding="UTF-8"?>\n${builder.build(root)}`;

const parser = new XMLParser({ removeNSPrefix: true, parseTagValue: false, htmlEntities: true });

/** Another system's XML as plain objects of text, without prefixes. Nothing read here has a use for a DTD. */
export function readXml(text: string): unknown {
  const xml = text.trim();
  if (/<!DOCTYPE/i.test(xml) || XMLValidator.validate(xml) !== true) return undefined;
  try {
    return parser.parse(xml);
  } catch {
    return undefined;
  }
}

/** Every value with this name, at any depth, in the document's order. */
export function valuesNamed(tree: unknown, name: string): unknown[] {
  if (typeof tree !== 'object' || tree === null) return [];
  return Object.entries(tree).flatMap(([key, value]) =>
    key === name ? [value].flat() : valuesNamed(value, name),
  );
}

export function textNamed(tree: unknown, name: string): string | undefined {
  const found = valuesNamed(tree, name).find(
    (value) => typeof value === 'number' || (typeof value === 'string' && value),
  );
  return found === undefined ? undefined : String(found);
}

/** A note's HTML as the words that it shows. A "<" that opens no known tag is somebody's words, and stays. */
export const plainText = (html: string) =>
  decodeHTML(
    html
      .replace(/<(br|\/p|\/div|\/li|\/tr|\/h\d)\s*\/?>/gi, '\n')
      .replace(
        /<\/?(p|div|span|[abiu]|em|strong|font|[uo]l|li|h\d|t[rdh]|table|tbody|html|body)(\s[^<>]*=[^<>]*)?>/gi,
        '',
      ),
  ).trim();
