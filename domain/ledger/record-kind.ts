/** The version of the stored shapes. A release that changes one raises this and migrates on read. */
export const STORED_FORMAT = 1;

/** A place in a tenant's data. The store puts the tenant before the partition, so no command can. */
export interface Key {
  partition: string;
  sort: string;
}

/** Secondary indexes lag behind the table, so they serve searches and never decide a command. */
export type IndexName = 'due' | 'day' | 'place' | 'cell';
export type Indexes = Partial<Record<IndexName, Key>>;

/** How one sort of record is filed. */
export interface RecordKind<T> {
  /** As a person would say it: "There is no unit B224." */
  name: string;
  key(id: string): Key;
  id(record: T): string;
  /** Lists that hold a copy of it, written in the same transaction and so never behind. */
  copies?(record: T): Key[];
  indexes?(record: T): Indexes;
  /** Whether another tenant follows it, so that each change must be signalled. */
  isShared?(record: T): boolean;
  /** Epoch milliseconds after which it reads as absent, and is in time deleted. */
  expiresAt?(record: T): number | undefined;
}

/** A record as the store holds it. */
export interface Stored {
  key: Key;
  version: number;
  doc: string;
  expiresAt?: number | undefined;
}

export const keyText = (key: Key) => `${key.partition}\n${key.sort}`;

/** Numbers in keys sort as text. */
export const sortable = (count: number) => String(count).padStart(9, '0');
