import { randomUUID } from 'node:crypto';
import { type Actor, SYSTEM } from '../../../domain/ledger/actor.ts';
import { decide } from '../../../domain/ledger/decide.ts';
import type { Attachment, Command } from '../../../domain/ledger/ledger.ts';
import { spanText } from '../../../domain/ledger/range.ts';
import { type Key, keyText, type Stored } from '../../../domain/ledger/record-kind.ts';
import { Refusal } from '../../../domain/ledger/refusal.ts';
import { emptySnapshot, type Read, type Snapshot } from '../../../domain/ledger/snapshot.ts';
import { TENANT_KEY } from '../../../domain/ledger/tenant.ts';
import { backOff } from '../platform/backoff.ts';
import { ATTEMPT_MS } from '../platform/sdk.ts';
import { timeLeftMs } from '../platform/time-left.ts';
import { readRecords, readSpan } from './reads.ts';
import { takeTurn } from './turns.ts';
import { commit, drawNumber } from './writes.ts';

/** With the backoff between them, about eight seconds of trying, if the function has that long. */
const MAX_ATTEMPTS = 70;

const immutablesByTenant = new Map<string, Snapshot['immutables']>();

/** The only way to a tenant's data. One is made for each request or batch. */
export class TenantStore {
  #prefetched = new Map<string, Stored | null>();
  readonly #attachments = new Map<Attachment<unknown>, unknown>();

  constructor(readonly tenantId: string) {}

  attach<T>(attachment: Attachment<T>, value: T): void {
    this.#attachments.set(attachment, value);
  }

  /** Reads in one round trip what the commands to come will want. It is forgotten at the first write. */
  async prefetch(keys: readonly Key[]): Promise<void> {
    this.#prefetched = await readRecords(this.tenantId, [TENANT_KEY, ...keys]);
  }

  /**
   * Decides a command and commits what it changed in one transaction, on condition that nothing it
   * read has changed; if something has, reads and decides again. A command that changes nothing is a query.
   */
  async run<T>(command: Command<T>, actor: Actor = SYSTEM): Promise<T> {
    const snapshot = emptySnapshot(immutablesByTenant.get(this.tenantId));
    snapshot.records = new Map(this.#prefetched);
    let endTurn: (() => void) | undefined;
    try {
      for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
        const { answer, changes } = await this.#decide(snapshot, command, actor);
        if (snapshot.immutables.size > 0) immutablesByTenant.set(this.tenantId, snapshot.immutables);
        if (changes.length === 0) return answer;
        this.#prefetched = new Map();
        if (await commit(this.tenantId, changes)) return answer;
        if (timeLeftMs() < ATTEMPT_MS) break;
        const read = changes.map(({ key }) => key).filter((key) => snapshot.records.has(keyText(key)));
        const contended = changes.find(({ expect }) => expect)?.key;
        if (endTurn || !contended) await backOff(attempt);
        else endTurn = await takeTurn(`${this.tenantId}#${keyText(contended)}`);
        snapshot.records = await readRecords(this.tenantId, [TENANT_KEY, ...read]);
        snapshot.spans.clear();
      }
    } finally {
      endTurn?.();
    }
    throw new Refusal(
      'unavailable',
      'Too many changes reached this record at once and yours was not made; send it again.',
      {
        retryAfterSeconds: 1,
      },
    );
  }

  async #decide<T>(snapshot: Snapshot, command: Command<T>, actor: Actor) {
    const context = {
      tenantId: this.tenantId,
      actor,
      now: Date.now(),
      seed: randomUUID().slice(-12),
      attachments: this.#attachments,
    };
    for (;;) {
      const decision = decide(snapshot, context, command);
      if (!('missing' in decision)) return decision;
      await this.#supply(snapshot, decision.missing);
    }
  }

  async #supply(snapshot: Snapshot, missing: Read): Promise<void> {
    const tenant = this.tenantId;
    if (missing.of === 'records') {
      const keys = snapshot.records.has(keyText(TENANT_KEY)) ? missing.keys : [TENANT_KEY, ...missing.keys];
      for (const [key, stored] of await readRecords(tenant, keys)) snapshot.records.set(key, stored);
    } else if (missing.of === 'span') {
      snapshot.spans.set(spanText(missing.span), await readSpan(tenant, missing.span));
    } else {
      const drawn = snapshot.numbers.get(missing.sequence) ?? [];
      snapshot.numbers.set(missing.sequence, [...drawn, await drawNumber(tenant, missing.sequence)]);
    }
  }
}
