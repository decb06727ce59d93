import {
  createReadStream,
  createWriteStream,
  existsSync,
  mkdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
} from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { whole } from '../../domain/ledger/counts.ts';
import { closeDataFile, DATA_FILE_NAME, openDataFile } from '../../local/core/data-file.ts';
import { connect } from '../client/connect.ts';
import { refusalOf } from '../client/problem.ts';
import { findDemo } from '../client/running-demo.ts';
import { Failure } from '../terminal/failure.ts';
import { print } from '../terminal/output.ts';

const withItsLogs = (file: string) => ['', '-wal', '-shm', '-journal'].map((suffix) => file + suffix);

function damageIn(file: string): string | undefined {
  try {
    const sqlite = openDataFile(file);
    try {
      if (!sqlite.prepare("select 1 from sqlite_master where name = 'timers'").get([]))
        return 'it holds no Tenfour data';
      const [verdict] = sqlite.prepare('pragma integrity_check(1)').raw().get([]) as [string];
      return verdict === 'ok' ? undefined : 'it is damaged';
    } finally {
      closeDataFile(sqlite);
    }
  } catch (error) {
    return /has format/.test(String(error))
      ? 'a newer version of Tenfour wrote it'
      : 'it is cut short, damaged or not a data file';
  }
}

/** The file appears under its name only once it is whole, on the disk and checked. */
async function writeChecked(bytes: Readable, file: string, what: string): Promise<number> {
  const draft = `${file}.${process.pid}.part`;
  try {
    await pipeline(bytes, createWriteStream(draft, { mode: 0o600, flags: 'wx', flush: true }));
    const damage = damageIn(draft);
    if (damage) throw new Failure('input', `${what} is not a usable backup: ${damage}.`);
    renameSync(draft, file);
    return statSync(file).size;
  } finally {
    for (const leftover of withItsLogs(draft)) rmSync(leftover, { force: true });
  }
}

function serverOf(dataDir: string | undefined): { url: string; operatorToken?: string } {
  if (!dataDir) {
    const { url } = connect('operator');
    return { url, operatorToken: process.env.TENFOUR_TOKEN?.trim() || findDemo()?.operatorToken };
  }
  const file = join(dataDir, 'connection.json');
  if (existsSync(file)) return JSON.parse(readFileSync(file, 'utf8'));
  throw new Failure(
    'unreachable',
    `No server is running on ${dataDir}. While it is stopped, copy the folder.`,
  );
}

export async function backUp(file: string, options: { data?: string; json?: boolean }): Promise<void> {
  if (existsSync(file)) throw new Failure('input', `${file} already exists; name a new file.`);
  const { url, operatorToken } = serverOf(options.data);
  // Not the usual client, whose time limit would cut off a large file.
  const response = await fetch(`${url}/_local/backup`, {
    headers: { authorization: `Bearer ${operatorToken}` },
  }).catch((cause) => {
    throw new Failure('unreachable', `Cannot reach ${url}. Is the server running?`, { cause });
  });
  const type = response.headers.get('content-type') ?? '';
  if (!response.ok && type.includes('json')) throw await refusalOf(response);
  if (!response.body || !type.includes('sqlite')) {
    throw new Failure(
      'failed',
      `${url} is not an embedded server. On AWS, use the table’s point-in-time recovery.`,
    );
  }
  const bytes = await writeChecked(Readable.fromWeb(response.body as never), file, 'What the server sent');
  print(options, { file, bytes }, () => `Wrote and checked ${file} (${whole(Math.ceil(bytes / 1024))} KB).`);
}

export async function restore(file: string, options: { data: string; json?: boolean }): Promise<void> {
  const target = join(options.data, DATA_FILE_NAME);
  if (withItsLogs(target).some((it) => existsSync(it))) {
    throw new Failure(
      'busy',
      `${options.data} already holds data. Restore into a new folder, or move this one aside.`,
    );
  }
  if (statSync(file).isDirectory()) throw new Failure('input', `${file} is a folder; name a backup file.`);
  mkdirSync(options.data, { recursive: true, mode: 0o700 });
  const bytes = await writeChecked(createReadStream(file), target, file);
  print(
    options,
    { data: options.data, bytes },
    () => `Restored. Start it with: tenfour serve --data ${options.data}`,
  );
}
