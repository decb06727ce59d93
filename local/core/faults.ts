import { z } from 'zod';

export const FAULT_KINDS = [
  'duplicateEvent',
  'lateEvent',
  'reorderEvents',
  'failPutEventsEntry',
  'laggingIndex',
  'transactionConflict',
  'throttle',
  'dieBeforeWrite',
  'dieAfterWrite',
  'lostReply',
] as const;
export type FaultKind = (typeof FAULT_KINDS)[number];

const chance = z.number().min(0).max(1);
const part = z.enum(['bus', 'workflows', 'disk', 'messaging']);

export const faultSettings = z.strictObject({
  seed: z.int().default(1),
  /** The chance of every kind of fault at each opportunity. */
  rate: chance.default(0),
  /** Chances that differ from `rate`. */
  rates: z.partialRecord(z.enum(FAULT_KINDS), chance).default({}),
  /** The most that an event or an index entry is late, on the runtime's clock. */
  lateSeconds: z.number().min(0).max(86_400).default(20),
  /** Parts that are out of service; `disk` behaves as a full one. */
  down: z.array(part).default([]),
});
export type FaultOptions = z.input<typeof faultSettings>;

/** Decides, from a seed, when the runtime misbehaves in the ways AWS's documentation allows. */
export class Faults {
  settings = faultSettings.parse({});
  readonly injected: Partial<Record<FaultKind, number>> = {};
  readonly #listeners: (() => void)[] = [];
  #state = 1;

  /** Replaces every setting; `{}` ends all faults. */
  set(options: FaultOptions): void {
    this.settings = faultSettings.parse(options);
    this.#state = this.settings.seed;
    for (const listener of this.#listeners) listener();
  }

  onChange(listener: () => void): void {
    this.#listeners.push(listener);
  }

  /** Hears that everything is back in service, so that what was waiting to be retried can go at once. */
  onRecovery(listener: () => void): void {
    let wasDown = false;
    this.onChange(() => {
      const down = this.settings.down.length > 0;
      if (wasDown && !down) listener();
      wasDown = down;
    });
  }

  isDown(name: z.infer<typeof part>): boolean {
    return this.settings.down.includes(name);
  }

  strikes(kind: FaultKind): boolean {
    const rate = this.settings.rates[kind] ?? this.settings.rate;
    if (rate === 0 || this.random() >= rate) return false;
    this.injected[kind] = (this.injected[kind] ?? 0) + 1;
    return true;
  }

  latenessMs(): number {
    return Math.ceil(this.random() * this.settings.lateSeconds * 1000);
  }

  /** Mulberry32: small, seedable, and even enough to place faults. */
  random(): number {
    this.#state = (this.#state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(this.#state ^ (this.#state >>> 15), 1 | this.#state);
    mixed = (mixed + Math.imul(mixed ^ (mixed >>> 7), 61 | mixed)) ^ mixed;
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  }
}
