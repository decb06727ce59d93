import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { filesUnder, readJson } from './project.ts';

/** One thing that the build makes. */
export interface Part {
  name: string;
  output: string;
  /** The files known beforehand to go into it. */
  sources: string[];
  /** Makes it, and answers any further files that it turned out to read. */
  make(): Promise<string[]>;
}

interface Stamp {
  read: string[];
  digest: string;
}

export const stamps = 'dist/.stamps';

export const stampOf = (part: Part) => join(stamps, `${part.name.replaceAll('/', '-')}.json`);

/** Every file that went into the part when it was last made. */
export const readBy = (part: Part) => readJson<Stamp>(stampOf(part)).read;

/** The lockfile stands for everything in node_modules. */
function inputsOf({ sources }: Part, read: string[]) {
  const ours = read.filter((path) => !path.includes('node_modules'));
  return ['package.json', 'package-lock.json', ...filesUnder('scripts/build'), ...sources, ...ours].filter(
    (path) => existsSync(path),
  );
}

function digestOf(paths: string[]) {
  const hash = createHash('sha1');
  for (const path of paths) hash.update(path).update(readFileSync(path));
  return hash.digest('hex');
}

function isFresh(part: Part) {
  if (!existsSync(stampOf(part)) || !existsSync(part.output)) return false;
  const { read, digest } = readJson<Stamp>(stampOf(part));
  return digest === digestOf(inputsOf(part, read));
}

/** Makes the part if the content of anything that went into it has changed, and says whether it did. */
export async function refresh(part: Part) {
  if (isFresh(part)) return false;
  rmSync(stampOf(part), { force: true });
  const began = Date.now();
  const read = await part.make();
  const inputs = inputsOf(part, read);
  const wasEditedMeanwhile = inputs.some((path) => Math.floor(statSync(path).ctimeMs) > began);
  const stamp: Stamp = { read, digest: wasEditedMeanwhile ? '' : digestOf(inputs) };
  mkdirSync(stamps, { recursive: true });
  writeFileSync(stampOf(part), JSON.stringify(stamp));
  return true;
}
