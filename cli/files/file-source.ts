import { open, readFile, stat } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { type Source, sourceOf } from '../../files/tables/source.ts';
import { Failure } from '../terminal/failure.ts';

/** A file to be read in pieces. A pipe, or `-` for standard input, cannot be read twice, so it is held in memory. */
export async function fileSource(path: string): Promise<Source> {
  if (path === '-') return sourceOf('Standard input', await buffer(process.stdin));
  const facts = await stat(path);
  if (facts.isDirectory()) throw new Failure('input', `${path} is a folder; name a file.`);
  if (facts.isFIFO()) return sourceOf(path, await readFile(path));
  return {
    name: path,
    size: facts.size,
    async read(start, length) {
      const file = await open(path);
      try {
        const { buffer: bytes, bytesRead } = await file.read(Buffer.allocUnsafe(length), 0, length, start);
        if (bytesRead < length) throw new Failure('input', `${path} changed while it was being read.`);
        return bytes;
      } finally {
        await file.close();
      }
    },
  };
}
