import { isMap, isNode, isScalar, isSeq, type Pair, parseDocument, stringify, type YAMLMap } from 'yaml';
import { Refusal } from '../../domain/ledger/refusal.ts';

export interface CallTypeEdits {
  /** By place in the list: the keys to set. */
  changed: Map<number, Record<string, unknown>>;
  added: Record<string, unknown>[];
  removed: number[];
}

interface Splice {
  from: number;
  to: number;
  text: string;
}

const inline = (value: unknown) =>
  stringify([value], { collectionStyle: 'flow', lineWidth: 0, flowCollectionPadding: true })
    .trim()
    .slice(2, -2);

const startOf = (node: unknown) => (isNode(node) && node.range?.[0]) || 0;
const lineStart = (text: string, at: number) => text.lastIndexOf('\n', at - 1) + 1;

/** Where a node's own text ends, short of any comment or line break after it. */
function endOf(text: string, node: unknown): number {
  if (isSeq(node) && !node.flow) return endOf(text, node.items.at(-1));
  if (isMap(node) && !node.flow) return endOf(text, node.items.at(-1)?.value);
  return text.slice(0, (isNode(node) && node.range?.[1]) || 0).trimEnd().length;
}

function setKeys(text: string, entry: YAMLMap, values: Record<string, unknown>): Splice[] {
  const last = entry.items.at(-1);
  const indent = ' '.repeat(startOf(last?.key) - lineStart(text, startOf(last?.key)));
  const end = endOf(text, last?.value);
  const after = entry.flow ? end : text.indexOf('\n', end);
  return Object.entries(values).map(([key, value]) => {
    const pair = entry.items.find((it: Pair) => isScalar(it.key) && it.key.value === key);
    const written = `${key}: ${inline(value)}`;
    if (pair) return { from: startOf(pair.key), to: endOf(text, pair.value), text: written };
    return { from: after, to: after, text: entry.flow ? `, ${written}` : `\n${indent}${written}` };
  });
}

/** Edits the list in the policy's own text, so that every comment and all its layout stay as the author left them. */
export function editCallTypes(saved: string, edits: CallTypeEdits): string {
  const text = saved.endsWith('\n') ? saved : `${saved}\n`;
  const list = parseDocument(text).get('callTypes');
  const entries = isSeq(list) && !list.flow ? list.items.filter(isMap) : [];
  if (!isSeq(list) || entries.length !== list.items.length) {
    throw new Refusal(
      'invalid',
      'To load call types into it, write callTypes as a list with each entry after a dash.',
    );
  }
  const linesOf = (entry: unknown) => ({
    from: lineStart(text, text.lastIndexOf('-', startOf(entry) - 1) + 1),
    to: text.indexOf('\n', endOf(text, entry)) + 1,
  });
  const dash = `${/^ */.exec(text.slice(linesOf(entries[0]).from))?.[0]}- `;
  const end = linesOf(entries.at(-1)).to;
  const splices: Splice[] = [
    ...entries.flatMap((entry, at) => setKeys(text, entry, edits.changed.get(at) ?? {})),
    ...edits.removed.map((at) => ({ ...linesOf(entries[at]), text: '' })),
    { from: end, to: end, text: edits.added.map((type) => `${dash}${inline(type)}\n`).join('') },
  ].sort((a, b) => a.from - b.from);

  let edited = '';
  let read = 0;
  for (const { from, to, text: replacement } of splices) {
    edited += text.slice(read, from) + replacement;
    read = to;
  }
  return edited + text.slice(read);
}
