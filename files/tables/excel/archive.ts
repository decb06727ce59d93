import { Inflate } from 'fflate';
import { FileError } from '../file-error.ts';
import { megabytes } from '../limits.ts';
import { piecesOf, type Source } from '../source.ts';

export interface Part {
  size: number;
  /** Unpacks a piece at a time, and refuses a part larger than `limit` before unpacking any. */
  text(limit: number): AsyncGenerator<{ text: string; share: number }>;
}

const END_OF_DIRECTORY = 0x06054b50;
const DIRECTORY_ENTRY = 0x02014b50;
const IN_ZIP64_FIELD = 0xffffffff;
const LARGEST_DIRECTORY = 8 * 1024 * 1024;
/** Small, because a piece may unpack to a thousand times its size. */
const PIECE = 32 * 1024;

export const damaged = (source: Source) =>
  new FileError(`${source.name} is damaged or incomplete. Open it in Excel and save it again.`);

async function viewOf(source: Source, start: number, length: number): Promise<DataView> {
  if (start + length > source.size) throw damaged(source);
  const bytes = await source.read(start, length);
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

function partAt(source: Source, deflated: boolean, [size = 0, packed = 0, offset = 0]: number[]): Part {
  return {
    size,
    async *text(limit) {
      if (size > limit) {
        const sizes = `${megabytes(size)}, and the most is ${megabytes(limit)}`;
        throw new FileError(`Part of ${source.name} unpacks to ${sizes}. Save it as CSV.`, 'too-large');
      }
      const header = await viewOf(source, offset, 30);
      const start = offset + 30 + header.getUint16(26, true) + header.getUint16(28, true);
      if (start + packed > source.size) throw damaged(source);
      const decoder = new TextDecoder();
      let [text, unpacked] = ['', 0];
      const take = (bytes: Uint8Array) => {
        unpacked += bytes.length;
        text += decoder.decode(bytes, { stream: true });
      };
      const inflate = new Inflate(take);
      for await (const { bytes, share } of piecesOf(source, PIECE, start, start + packed)) {
        try {
          if (deflated) inflate.push(bytes, share === 1);
          else take(bytes);
        } catch {
          throw damaged(source);
        }
        if (unpacked > size || (share === 1 && unpacked < size)) throw damaged(source);
        yield { text, share };
        text = '';
      }
    },
  };
}

/** Sizes and offset, from the ZIP64 field where streaming writers put them. */
function measures(view: DataView, entry: number, extra: number, extraEnd: number): number[] {
  let field = extra;
  while (field < extraEnd && view.getUint16(field, true) !== 1) field += 4 + view.getUint16(field + 2, true);
  let next = 0;
  return [24, 20, 42].map((place) => {
    const value = view.getUint32(entry + place, true);
    return value === IN_ZIP64_FIELD ? Number(view.getBigUint64(field + 4 + 8 * next++, true)) : value;
  });
}

/** The parts of a ZIP archive by lower-case name, from its directory, so that one can be read without the rest. */
export async function openArchive(source: Source): Promise<Map<string, Part>> {
  const tailLength = Math.min(source.size, 65_557);
  const tail = await viewOf(source, source.size - tailLength, tailLength);
  let end = tailLength - 22;
  while (end >= 0 && tail.getUint32(end, true) !== END_OF_DIRECTORY) end--;
  if (end < 0 || tail.getUint32(end + 12, true) > LARGEST_DIRECTORY) throw damaged(source);
  const view = await viewOf(source, tail.getUint32(end + 16, true), tail.getUint32(end + 12, true));
  const parts = new Map<string, Part>();
  try {
    for (let at = 0; at < view.byteLength && view.getUint32(at, true) === DIRECTORY_ENTRY; ) {
      const [nameLength = 0, extraLength = 0, noteLength = 0] = [28, 30, 32].map((place) =>
        view.getUint16(at + place, true),
      );
      const name = new TextDecoder().decode(
        new Uint8Array(view.buffer, view.byteOffset + at + 46, nameLength),
      );
      const extra = at + 46 + nameLength;
      const part = partAt(
        source,
        view.getUint16(at + 10, true) !== 0,
        measures(view, at, extra, extra + extraLength),
      );
      parts.set(name.replaceAll('\\', '/').toLowerCase(), part);
      at = extra + extraLength + noteLength;
    }
  } catch {
    throw damaged(source);
  }
  return parts;
}
