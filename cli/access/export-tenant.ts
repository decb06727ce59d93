import { appendFileSync, existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { whole } from '../../domain/ledger/counts.ts';
import { STORED_FORMAT } from '../../domain/ledger/record-kind.ts';
import { connectToTenant } from '../client/tenant.ts';
import { Failure } from '../terminal/failure.ts';
import { print, table } from '../terminal/output.ts';
import { progressBar } from '../terminal/progress.ts';

/** One JSON Lines file for each section. The manifest comes last, so a folder without one is unfinished. */
export async function exportTenant(folder: string, options: { json?: boolean }): Promise<void> {
  if (existsSync(folder) && readdirSync(folder).length > 0)
    throw new Failure('input', `${folder} is not empty; name a new folder.`);
  const { api, tenant } = await connectToTenant();
  const { items: sections } = await api.GET('/v1/tenants/{tenant}/export', { tenant });
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  const progress = progressBar('Exporting');
  const files: { file: string; lines: number; holds: string }[] = [];
  for (const { section, holds } of sections) {
    const file = `${encodeURIComponent(section)}.jsonl`;
    let lines = 0;
    const pages = api.pages('/v1/tenants/{tenant}/export/{section}', { tenant, section });
    for await (const page of pages) {
      appendFileSync(join(folder, file), page.map((line) => `${JSON.stringify(line)}\n`).join(''), {
        mode: 0o600,
      });
      lines += page.length;
      progress.update((files.length + 1) / sections.length, () => `${section}, ${whole(lines)} lines`);
    }
    files.push({ file, lines, holds });
  }
  progress.finish();
  const manifest = { format: STORED_FORMAT, tenant, files };
  writeFileSync(join(folder, 'manifest.json'), `${JSON.stringify(manifest, null, 2)}\n`);
  print(options, manifest, () =>
    table([['File', 'Lines', 'Holds'], ...files.map(({ file, lines, holds }) => [file, lines, holds])]),
  );
}
