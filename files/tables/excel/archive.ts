import { type FileEntry, Reader, ZipReader } from '@zip.js/zip.js/lib/zip-core-custom.js';
import { FileError } from '../file-error.ts';
import { megabytes } from '../limits.ts';
import type { Source } from '../source.ts';

export interface Part {
  size: number;
  /** Unpacks it whole, and checks it against its checksum. */
  bytes(): Promise<Uint8Array>;
  /** Unpacks a piece at a time, and refuses a part larger than `limit` before unpacking any. */
  text(limit: number): AsyncGenerator<{ text: string; share: number }>;
}

/** The archive's directory is the one thing that is read whole. */
const LARGEST_READ = 8 * 1024 * 1024;

export const damaged = (source: Source) =>
  new FileError(`${source.name} is damaged or incomplete. Open it in Excel and save it again.`);

function readerOf(source: Source) {
  return Object.assign(new Reader(source), {
    size: source.size,
    async readUint8Array(start: number, length: number) {
      if (start < 0 || start > source.size || length > LARGEST_READ) throw damaged(source);
      // Copied, because zip.js counts on `slice` to copy, and a Buffer's does not.
      return new Uint8Array(await source.read(start, Math.min(length, source.size - start)));
    },
  });
}

async function* textOf(source: Source, entry: FileEntry, limit: number) {
  const size = entry.uncompressedSize;
  if (size > limit) {
    const sizes = `${megabytes(size)}, and the most is ${megabytes(limit)}`;
    throw new FileError(`Part of ${source.name} unpacks to ${sizes}. Save it as CSV.`, 'too-large');
  }
  const { readable, writable } = new TransformStream<Uint8Array, Uint8Array>();
  const pieces = readable.getReader();
  const stop = () => pieces.cancel().catch(() => {});
  const isWhole = entry.getData(writable).then(() => true, stop);
  const decoder = new TextDecoder();
  let unpacked = 0;
  try {
    for (let piece = await pieces.read(); !piece.done; piece = await pieces.read()) {
      unpacked += piece.value.length;
      if (unpacked > size) throw damaged(source);
      yield { text: decoder.decode(piece.value, { stream: true }), share: unpacked / size };
    }
    if (!(await isWhole) || unpacked < size) throw damaged(source);
  } catch {
    throw damaged(source);
  } finally {
    await stop();
  }
}

/** The parts of a ZIP archive by lower-case name, from its directory, so that one can be read without the rest. */
export async function openArchive(source: Source): Promise<Map<string, Part>> {
  const archive = new ZipReader(readerOf(source), { useWebWorkers: false, strictness: 'tolerant' });
  const entries = await archive.getEntries().catch(() => Promise.reject(damaged(source)));
  return new Map(
    entries
      .filter((entry) => !entry.directory)
      .map((entry) => [
        entry.filename.replaceAll('\\', '/').toLowerCase(),
        {
          size: entry.uncompressedSize,
          bytes: async () => new Uint8Array(await entry.arrayBuffer({ checkSignature: true })),
          text: (limit) => textOf(source, entry, limit),
        },
      ]),
  );
}
