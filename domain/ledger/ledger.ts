import type { Actor } from './actor.ts';
import type { LogEntry, NewEntry, Signal } from './log-entry.ts';
import { type Page, pageOf, type Range, spanOf, spanText } from './range.ts';
import { type Key, keyText, type RecordKind, type Stored } from './record-kind.ts';
import { Refusal } from './refusal.ts';
import type { Read } from './snapshot.ts';
import { MissingRead, type Snapshot } from './snapshot.ts';
import { TENANT_KEY, type Tenant } from './tenant.ts';
import { iso } from './time.ts';

/** Names something too large to read as records, such as a county's streets, that a store can hand to its commands. */
export interface Attachment<T> {
  /** What a command gets where nothing was attached. */
  otherwise: T;
}

/** Everything about a command that would otherwise make it impure. */
export interface CommandContext {
  tenantId: string;
  actor: Actor;
  now: number;
  /** Random, in lower-case letters and digits; new ids are made from it. */
  seed: string;
  attachments?: ReadonlyMap<Attachment<unknown>, unknown>;
}

export interface Draft {
  kind: RecordKind<unknown>;
  key: Key;
  /** As it was read; `null` if it was absent, `undefined` if it is to be written without having been read. */
  before: Stored | null | undefined;
  record: unknown;
}

export type Command<T> = (ledger: Ledger) => T;

/**
 * A command's view of one tenant at one instant. The command reads records, edits them in place and
 * logs what it did; nothing leaves the ledger until it returns. It may be run several times, so it
 * must do nothing else, and must let through whatever a read throws.
 */
export class Ledger {
  readonly tenantId: string;
  readonly actor: Actor;
  readonly now: number;
  /** `now` as an ISO instant. */
  readonly at: string;
  readonly drafts = new Map<string, Draft>();
  readonly logged: { entry: LogEntry; under: Key | undefined }[] = [];
  readonly signalled: { signal: Signal; under: Key | undefined }[] = [];
  readonly #snapshot: Snapshot;
  readonly #attachments: CommandContext['attachments'];
  readonly #idPrefix: string;
  readonly #drawn = new Map<string, number>();
  readonly #peeked = new Map<Stored, unknown>();
  #ids = 0;
  #tenant: Tenant | undefined;

  constructor(snapshot: Snapshot, context: CommandContext) {
    this.#snapshot = snapshot;
    this.#attachments = context.attachments;
    this.tenantId = context.tenantId;
    this.actor = context.actor;
    this.now = context.now;
    this.at = iso(context.now);
    this.#idPrefix = context.now.toString(36).padStart(9, '0') + context.seed;
  }

  get tenant(): Readonly<Tenant> {
    this.#tenant ??= this.#parse<Tenant>(this.#stored(TENANT_KEY));
    if (!this.#tenant) throw new Refusal('not-found', `There is no tenant "${this.tenantId}".`);
    return this.#tenant;
  }

  attached<T>(attachment: Attachment<T>): T {
    return (this.#attachments?.get(attachment) as T | undefined) ?? attachment.otherwise;
  }

  /** A record that never changes once stored, so that one read serves all later commands. */
  immutable<T>(kind: RecordKind<T>, id: string): Readonly<T> {
    const key = keyText(kind.key(id));
    const record = this.#snapshot.immutables.get(key) ?? this.#parse(this.#stored(kind.key(id)));
    if (record === undefined) throw new Refusal('not-found', `There is no ${kind.name} "${id}".`);
    this.#snapshot.immutables.set(key, record);
    return record as T;
  }

  /** Fetches in one round trip what would otherwise take one each. */
  preload(keys: readonly Key[]): void {
    const missing = keys.filter(
      (key) => !this.#snapshot.records.has(keyText(key)) && !this.drafts.has(keyText(key)),
    );
    if (missing.length > 0) this.#fetch({ of: 'records', keys: missing });
  }

  /** A record to edit or to decide from: the command commits only if nobody has changed it since. */
  get<T>(kind: RecordKind<T>, id: string): T | undefined {
    const key = kind.key(id);
    let draft = this.drafts.get(keyText(key));
    if (!draft) {
      const before = this.#stored(key);
      draft = { kind, key, before, record: this.#parse(before) };
      this.drafts.set(keyText(key), draft);
    }
    return draft.record as T | undefined;
  }

  need<T>(kind: RecordKind<T>, id: string): T {
    const record = this.get(kind, id);
    if (record === undefined) throw new Refusal('not-found', `There is no ${kind.name} "${id}".`);
    return record;
  }

  /** Those of the records that exist, in one round trip. */
  getAll<T>(kind: RecordKind<T>, ids: readonly string[]): T[] {
    this.preload(ids.map((id) => kind.key(id)));
    return ids.flatMap((id) => this.get(kind, id) ?? []);
  }

  /** A record to look at only. Others may change it meanwhile without delaying the command. */
  peek<T>(kind: RecordKind<T>, id: string): Readonly<T> | undefined {
    const key = kind.key(id);
    const draft = this.drafts.get(keyText(key));
    if (draft) return draft.record as T | undefined;
    const stored = this.#stored(key);
    if (stored && !this.#peeked.has(stored)) this.#peeked.set(stored, this.#parse(stored));
    return (stored ? this.#peeked.get(stored) : undefined) as T | undefined;
  }

  /** A record from a range, as this command has left it. */
  latest<T>(kind: RecordKind<T>, listed: T): Readonly<T> {
    return (this.drafts.get(keyText(kind.key(kind.id(listed))))?.record as T | undefined) ?? listed;
  }

  /** Like `peek`, for a range, as it stood before this command. */
  page<T>(_kind: Pick<RecordKind<T>, 'name' | 'copies'>, range: Range): Page<T> {
    const page = this.#page(range);
    return { ...page, items: page.items.flatMap((stored) => this.#parse<T>(stored) ?? []) };
  }

  /** A page as JSON, for a list that is answered as it is stored: parsing it only to write it again costs most of the request. */
  pageAsJson(range: Range): string {
    const { items, cursor } = this.#page(range);
    const docs = items
      .filter((stored) => this.#isLive(stored))
      .flatMap(({ doc }, at) => (at > 0 ? [',', doc] : doc));
    return ['{"items":[', ...docs, cursor ? `],"cursor":"${cursor}"}` : ']}'].join('');
  }

  list<T>(kind: Pick<RecordKind<T>, 'name' | 'copies'>, range: Range): T[] {
    return this.page(kind, range).items;
  }

  /** Files a record. Unless `get` was asked for it first, nothing may be stored under its id. */
  add<T>(kind: RecordKind<T>, record: T): T {
    const key = kind.key(kind.id(record));
    this.drafts.set(keyText(key), {
      kind,
      key,
      before: this.drafts.get(keyText(key))?.before ?? null,
      record,
    });
    return record;
  }

  /** Files a record over whatever is there, unread. For records with no copies that one writer owns. */
  overwrite<T>(kind: RecordKind<T>, record: T): void {
    const key = kind.key(kind.id(record));
    this.drafts.set(keyText(key), { kind, key, before: undefined, record });
  }

  /** A record with copies must have been read with `get`, so that they can be found. */
  remove<T>(kind: RecordKind<T>, id: string): void {
    const key = kind.key(id);
    const before = this.drafts.get(keyText(key))?.before;
    this.drafts.set(keyText(key), { kind, key, before, record: undefined });
  }

  /** Deletes what a range holds, of whatever kind and log items too, and says how many. For retention only. */
  erase(range: Range): number {
    const { items } = this.#page(range);
    const kind: RecordKind<unknown> = { name: 'record', key: () => TENANT_KEY, id: () => '' };
    for (const { key } of items)
      this.drafts.set(keyText(key), { kind, key, before: undefined, record: undefined });
    return items.length;
  }

  /**
   * Appends to the log, and so to the bus. An entry is filed `under` a record that this command read
   * with `get` or added, which orders it after all earlier entries there; otherwise in the day's journal.
   */
  log<Fact extends string>({ event, ...entry }: NewEntry<Fact>, under?: Key): LogEntry {
    const { at, actor } = this;
    const logged = { id: this.newId(), type: event.type, at, discipline: 'all', ...entry, actor } as LogEntry;
    this.logged.push({ entry: logged, under });
    return logged;
  }

  /** Puts an event on the bus with no entry in the log. It is filed as one would be, under a record that has changed. */
  signal(signal: Signal, under?: Key): void {
    this.signalled.push({ signal, under });
  }

  /** Unique, and in order of creation to the millisecond. */
  newId(): string {
    return this.#idPrefix + (this.#ids++).toString(36).padStart(2, '0');
  }

  /** Never given out twice. A command that then fails leaves a gap, so draw after all that can refuse. */
  nextNumber(sequence: string): number {
    const drawn = this.#drawn.get(sequence) ?? 0;
    const number = this.#snapshot.numbers.get(sequence)?.[drawn];
    if (number === undefined) {
      this.#fetch({ of: 'number', sequence });
      return this.nextNumber(sequence);
    }
    this.#drawn.set(sequence, drawn + 1);
    return number;
  }

  #page(range: Range): Page<Stored> {
    const span = spanOf(range);
    const rows = this.#snapshot.spans.get(spanText(span));
    if (rows) return pageOf(rows, range.limit);
    this.#fetch({ of: 'span', span });
    return this.#page(range);
  }

  #stored(key: Key): Stored | null {
    const stored = this.#snapshot.records.get(keyText(key));
    if (stored !== undefined) return stored;
    this.#fetch({ of: 'records', keys: [key] });
    return this.#stored(key);
  }

  #fetch(missing: Read): void {
    if (!this.#snapshot.supply) throw new MissingRead(missing);
    this.#snapshot.supply(missing);
  }

  /** DynamoDB deletes expired items days late. */
  #isLive({ expiresAt }: Stored): boolean {
    return expiresAt === undefined || expiresAt > this.now;
  }

  #parse<T>(stored: Stored | null): T | undefined {
    return stored && this.#isLive(stored) ? (JSON.parse(stored.doc) as T) : undefined;
  }
}
