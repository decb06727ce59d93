import {
  closeSync,
  existsSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname } from 'node:path';
import { Failure } from '../terminal/failure.ts';

type Writing<T> = (emit: (bytes: Uint8Array | string) => void) => Promise<T>;

async function into<T>(path: string, writing: Writing<T>): Promise<T> {
  const descriptor = openSync(path, 'w');
  try {
    return await writing((bytes) => writeFileSync(descriptor, bytes));
  } finally {
    closeSync(descriptor);
  }
}

/** To standard output, or to a file that appears only once it is whole. */
export async function writeOut<T>(file: string | undefined, writing: Writing<T>): Promise<T> {
  if (!file) return writing((bytes) => process.stdout.write(bytes));
  if (!existsSync(dirname(file))) throw new Failure('input', `The folder ${dirname(file)} does not exist.`);
  const target = existsSync(file) ? realpathSync(file) : file;
  // A pipe or a device must be written to, not replaced.
  if (existsSync(file) && !statSync(file).isFile()) return into(file, writing);
  const partial = `${target}.${process.pid}.partial`;
  try {
    const result = await into(partial, writing);
    renameSync(partial, target);
    return result;
  } finally {
    rmSync(partial, { force: true });
  }
}
