import { appendFileSync, existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { constants, tmpdir } from 'node:os';
import { join } from 'node:path';
import { DAY_MS } from '../../domain/ledger/calendar/lengths.ts';
import type { PastRow } from '../../files/calls/past-row.ts';

const HELD_CHARACTERS = 24_000_000;

/** Puts rows in order of receipt without holding them all: when too many wait, each day's go to a temporary file. */
export class DayFiles {
  /** How many rows `days` has given out. */
  taken = 0;
  readonly #waiting = new Map<number, string[]>();
  #held = 0;
  #folder: string | undefined;

  constructor(private readonly mostHeld = HELD_CHARACTERS) {}

  add(row: PastRow): void {
    const day = Math.floor(row.received / DAY_MS);
    const text = JSON.stringify(row);
    const rows = this.#waiting.get(day) ?? [];
    this.#waiting.set(day, rows);
    rows.push(text);
    this.#held += text.length;
    if (this.#held > this.mostHeld) this.#spill();
  }

  *days(): Generator<PastRow[]> {
    for (const [day, waiting] of [...this.#waiting].sort(([a], [b]) => a - b)) {
      const file = this.#folder && join(this.#folder, String(day));
      const spilled = file && existsSync(file) ? readFileSync(file, 'utf8').split('\n').slice(0, -1) : [];
      const rows = [...spilled, ...waiting.splice(0)].map((text): PastRow => JSON.parse(text));
      this.taken += rows.length;
      yield rows.sort((a, b) => a.received - b.received);
    }
  }

  /** The files hold addresses, so they go however the import ends. */
  discard(): void {
    process.off('SIGINT', this.#interrupted).off('SIGTERM', this.#interrupted);
    if (this.#folder) rmSync(this.#folder, { recursive: true, force: true });
  }

  readonly #interrupted = (signal: NodeJS.Signals) => {
    this.discard();
    process.exit(128 + constants.signals[signal]);
  };

  #spill(): void {
    if (!this.#folder) process.on('SIGINT', this.#interrupted).on('SIGTERM', this.#interrupted);
    this.#folder ??= mkdtempSync(join(tmpdir(), 'tenfour-import-'));
    for (const [day, rows] of this.#waiting) {
      if (rows.length > 0) appendFileSync(join(this.#folder, String(day)), `${rows.splice(0).join('\n')}\n`);
    }
    this.#held = 0;
  }
}
