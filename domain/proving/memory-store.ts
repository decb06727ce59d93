import { type Actor, SYSTEM } from '../ledger/actor.ts';
import { type Change, decide } from '../ledger/decide.ts';
import type { Command } from '../ledger/ledger.ts';
import { type Row, type Span, spanText } from '../ledger/range.ts';
import { type Indexes, keyText, type Stored } from '../ledger/record-kind.ts';
import { emptySnapshot, type Read, type Snapshot } from '../ledger/snapshot.ts';
import { Tenants } from '../ledger/tenant.ts';
import type { Policy } from '../policy/policy.ts';
import { PolicyVersions } from '../policy/policy-version.ts';

/** One tenant held in memory, for running the live commands where there is no table: in a pack's scenarios. */
export class MemoryStore {
  readonly #items = new Map<string, { stored: Stored; indexes: Indexes }>();
  readonly #sequences = new Map<string, number>();
  readonly #immutables: Map<string, unknown>;
  #commands = 0;
  tenantId = 'scenario';

  constructor(
    readonly policy: Policy,
    public now: number,
    from?: MemoryStore,
  ) {
    this.#immutables = new Map([[keyText(PolicyVersions.key('1')), { version: 1, policy }]]);
    if (from) {
      this.#items = new Map(from.#items);
      this.#sequences = new Map(from.#sequences);
      this.#commands = from.#commands;
      return;
    }
    this.run((ledger) =>
      ledger.add(Tenants, { id: ledger.tenantId, policyVersion: 1, createdAt: ledger.at }),
    );
  }

  run<T>(command: Command<T>, actor: Actor = SYSTEM): T {
    const seed = (this.#commands++).toString(36).padStart(8, '0');
    const snapshot = emptySnapshot(this.#immutables);
    snapshot.supply = (missing) => this.#supply(snapshot, missing);
    const decision = decide(snapshot, { tenantId: this.tenantId, actor, now: this.now, seed }, command);
    if ('missing' in decision) throw new Error('A command was stopped for a read that was at hand.');
    this.#commit(decision.changes);
    return decision.answer;
  }

  #supply(snapshot: Snapshot, missing: Read): void {
    if (missing.of === 'records') {
      for (const key of missing.keys.map(keyText))
        snapshot.records.set(key, this.#items.get(key)?.stored ?? null);
    } else if (missing.of === 'span') {
      snapshot.spans.set(spanText(missing.span), this.#rows(missing.span));
    } else {
      const number = (this.#sequences.get(missing.sequence) ?? 0) + 1;
      this.#sequences.set(missing.sequence, number);
      snapshot.numbers.set(missing.sequence, [...(snapshot.numbers.get(missing.sequence) ?? []), number]);
    }
  }

  #rows(span: Span): Row[] {
    const rows: Row[] = [];
    for (const { stored, indexes } of this.#items.values()) {
      const key = span.index ? indexes[span.index] : stored.key;
      if (key?.partition === span.partition && key.sort >= span.low && key.sort <= span.high) {
        rows.push({ position: key.sort, stored });
      }
    }
    rows.sort((a, b) => (a.position < b.position === span.descending ? 1 : -1));
    return rows.slice(0, span.limit);
  }

  #commit(changes: Change[]): void {
    // Nothing runs beside a command here, so a failed condition is a fault in the command.
    for (const { key, expect } of changes) {
      const found = this.#items.get(keyText(key))?.stored.version ?? 0;
      if (expect !== undefined && expect !== found) {
        throw new Error(
          `${key.partition}/${key.sort} is at version ${found}, and the command expected ${expect}.`,
        );
      }
    }
    for (const change of changes) {
      if (change.op === 'put') this.#items.set(keyText(change.key), change);
      if (change.op === 'delete') this.#items.delete(keyText(change.key));
    }
  }
}
