import type { Database } from './database.ts';

export interface ClockOptions {
  mode: 'real' | 'scaled' | 'manual';
  /** Where a new manual or scaled clock starts. A data folder that already has a time keeps it. */
  now?: string | number | Date;
  /** Seconds of a scaled clock to each real second; 0 pauses it. */
  speed?: number;
}

/** The time is `base + (real time - anchor) * speed`. */
interface Reading {
  base: number;
  anchor: number;
  speed: number;
}

/** A scaled clock stores a time this far ahead, in real milliseconds, so a restart never takes it back. */
const LEASE_MS = 2000;

/** The time of the runtime and of its functions, in epoch milliseconds. */
export class Clock {
  readonly mode: ClockOptions['mode'];
  /** The reading as function workers see it: a change counter, then `base`, `anchor` and `speed`. */
  readonly shared = new SharedArrayBuffer(32);
  readonly #db: Database;
  readonly #renewal: NodeJS.Timeout | undefined;
  #reading: Reading = { base: 0, anchor: 0, speed: 1 };

  constructor(db: Database, { mode, now, speed = 1 }: ClockOptions) {
    this.#db = db;
    this.mode = mode;
    if (mode === 'real') {
      this.#publish();
      return;
    }
    const start = Number(db.setting('clock') ?? new Date(now ?? Date.now()).getTime());
    if (Number.isNaN(start)) throw new RangeError(`The clock cannot start at "${now}": give an ISO instant.`);
    this.#change(start, mode === 'manual' ? 0 : speed);
    if (mode === 'scaled') this.#renewal = setInterval(() => this.#renew(), LEASE_MS / 2).unref();
  }

  now(): number {
    const { base, anchor, speed } = this.#reading;
    return Math.floor(base + (Date.now() - anchor) * speed);
  }

  /** 0 on a manual or paused clock, where waiting for time to pass would never end. */
  get speed(): number {
    return this.#reading.speed;
  }

  moveTo(instant: number): void {
    if (instant > this.now()) this.#change(instant, this.speed);
  }

  setSpeed(speed: number): void {
    this.#change(this.now(), speed);
  }

  stop(): void {
    clearInterval(this.#renewal);
  }

  #change(base: number, speed: number): void {
    this.#db.keepSetting('clock', String(base + LEASE_MS * speed));
    this.#reading = { base, anchor: Date.now(), speed };
    this.#publish();
  }

  #renew(): void {
    try {
      if (this.speed > 0) this.#db.keepSetting('clock', String(this.now() + LEASE_MS * this.speed));
    } catch {
      // A full disk is reported by whoever needs to write; the next renewal tries again.
    }
  }

  /** The counter is odd during a change, so that a worker never uses half of one. */
  #publish(): void {
    const counter = new Int32Array(this.shared, 0, 1);
    const { base, anchor, speed } = this.#reading;
    Atomics.add(counter, 0, 1);
    new Float64Array(this.shared, 8).set([base, anchor, speed]);
    Atomics.add(counter, 0, 1);
  }
}
