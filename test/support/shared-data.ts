import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { noteOmission } from './full-run.ts';

const folder = new URL('../../../shared/', import.meta.url);

/** The path of a public data set. They keep their publishers' terms, so they sit beside the checkout. */
export const sharedData = (path: string) => fileURLToPath(new URL(`data/${path}`, folder));

/** For `test.skipIf`: true, with the reason printed, where the data set is absent. */
export function lacksSharedData(path: string) {
  if (existsSync(sharedData(path))) return false;
  noteOmission(`${sharedData(path)} is absent. "Public data" in docs/contributing.md says where to get it.`);
  return true;
}
