import { renameSync, rmSync, writeFileSync } from 'node:fs';

/** Renamed into place, so that nobody ever reads half of it. */
export function replaceFile(file: string, text: string, mode?: number): void {
  const draft = `${file}.new`;
  rmSync(draft, { force: true });
  writeFileSync(draft, text, { mode });
  renameSync(draft, file);
}
