import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The build runs from here, and every path in it is relative to here. */
export const root = fileURLToPath(new URL('../..', import.meta.url));

export const readJson = <T>(path: string): T => JSON.parse(readFileSync(path, 'utf8'));

export const isTest = (name: string) => /\.(test|fixture)\.tsx?$/.test(name);

/** The files under some folders, without their tests. */
export function filesUnder(...folders: string[]): string[] {
  return folders.flatMap((folder) =>
    readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
      const path = join(folder, entry.name);
      if (entry.isDirectory()) return filesUnder(path);
      return isTest(entry.name) ? [] : [path];
    }),
  );
}
