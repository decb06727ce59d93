import type { Location } from '../../geography/location.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import type { Key } from '../../ledger/record-kind.ts';
import type { Incident } from '../incidents/incident.ts';
import type { Endings, Offer } from './partner.ts';
import type { AidSummary } from './summary.ts';

// What tenants say to each other. Messages in flight outlive a deployment, so fields are only ever added.

export interface Danger {
  /** Each question that has ever been answered yes, with its wording for a centre that does not ask it. */
  answers: Record<string, string>;
  /** The call has had a type that keeps unarmed units clear, whatever the answers. */
  byType: boolean;
  words: string[];
  cautions: string[];
}

/** The asking call as it stands. */
export interface Request {
  is: 'request';
  name: string;
  number: string;
  agency: string;
  /** As it was typed, and what that means to the asking centre, if anything. */
  type: { code: string; name?: string | undefined; common?: string | undefined };
  /** The highest that the call has had, on the common scale. */
  priority: number;
  location: Location;
  narrative: string;
  caller?: Incident['caller'];
  danger: Danger;
  /** The disposition with which the call was first closed. */
  closed?: string | undefined;
  /** It is open again since. */
  reopened?: true | undefined;
}

/** The helping call as it stands. */
export interface Progress extends Pick<AidSummary, 'status' | 'reason' | 'number' | 'units'> {
  is: 'progress';
  danger?: Danger | undefined;
}

/** Each holds one side's whole state, so the highest version is all that is needed. Only comments are sent once. */
export interface CallMessage {
  about: 'call';
  request: string;
  version: number;
  /** As the sender counts them. */
  endings: Endings;
  state: Request | Progress;
  comments: string[];
}

export interface AgreementMessage {
  about: 'agreement';
  offer: Offer;
}

export type AidMessage = (CallMessage | AgreementMessage) & { from: string; to: string };

/** The only way to another tenant. The sender is the ledger's tenant, so no command can speak for another. */
export function send(ledger: Ledger, to: string, message: CallMessage | AgreementMessage, under?: Key): void {
  const detail: AidMessage = { ...message, from: ledger.tenantId, to };
  ledger.signal({ type: 'aid.message', detail }, under);
}
