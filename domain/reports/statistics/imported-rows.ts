import { toBlock } from '../../geography/address.ts';
import { localTime } from '../../ledger/calendar/local-time.ts';
import { Refusal } from '../../ledger/refusal.ts';
import { dispositionOf } from '../../policy/dispositions.ts';
import { agencyOf } from '../../policy/organisation.ts';
import type { Policy } from '../../policy/policy.ts';
import { type CallRow, millisecondsFrom, reasonLeftOut, UNKNOWN } from './call-row.ts';
import { digest } from './digest.ts';
import type { ImportBatch, ImportedCall } from './import-batch.ts';
import { Month } from './month.ts';

export const importedId = (agency: string, number: string) => `${agency}/${number}`;

export const batchAgency = (policy: Policy, batch: ImportBatch) =>
  agencyOf(policy, batch.agency ?? policy.agencies[0]?.id ?? '').id;

function extreme(pick: typeof Math.min, values: (number | undefined)[]): number | undefined {
  const known = values.filter((value) => value !== undefined);
  return known.length > 0 ? pick(...known) : undefined;
}

function timesOf(call: ImportedCall, received: number) {
  const since = millisecondsFrom(received);
  const ofUnits = (time: 'dispatched' | 'onScene' | 'cleared') =>
    (call.units ?? []).map((unit) => since(unit[time]));
  return {
    entered: since(call.entered),
    dispatched: since(call.dispatched) ?? extreme(Math.min, ofUnits('dispatched')),
    enRoute: since(call.enRoute),
    onScene: since(call.onScene) ?? extreme(Math.min, ofUnits('onScene')),
    closed: since(call.closed) ?? extreme(Math.max, ofUnits('cleared')),
    units: (call.units ?? []).map((unit) => ({
      callSign: unit.callSign,
      kind: unit.kind || undefined,
      dispatched: since(unit.dispatched),
      cleared: since(unit.cleared),
    })),
  };
}

/** Gives calls that have no id one made from what they say, numbering those that say the same. */
function namer(): (call: ImportedCall) => string {
  const seen = new Map<number, number>();
  return (call) => {
    if (call.id) return call.id;
    const contents = digest(JSON.stringify(call));
    seen.set(contents, (seen.get(contents) ?? 0) + 1);
    return `${contents.toString(36)}-${seen.get(contents)}`;
  };
}

/** The rows for a batch, or a refusal of all of it. */
export function importedRows(
  policy: Policy,
  batch: ImportBatch,
  beatAt?: (call: ImportedCall) => string | undefined,
): CallRow[] {
  const usualAgency = batchAgency(policy, batch);
  const countsAs = new Map(
    Object.entries(batch.dispositions ?? {}).map(([written, own]) => [
      written.toUpperCase(),
      dispositionOf(policy, own),
    ]),
  );
  const numberOf = namer();
  return batch.calls.map((call, at) => {
    const received = Date.parse(call.received);
    const { day, hour } = localTime(policy.timeZone, received);
    if (!Month.safeParse(day.slice(0, 7)).success) {
      const field = `calls.${at}.received`;
      throw new Refusal('invalid', `${field}: ${call.received} is not between 1900 and 2199.`, { field });
    }
    const agency = call.agency ? agencyOf(policy, call.agency, `calls.${at}.agency`).id : usualAgency;
    const number = numberOf(call);
    const times = timesOf(call, received);
    // History says that a call is over far less reliably than a board does; only a 311 job is ever long open.
    const open = call.source === '311' && times.closed === undefined && !call.disposition;
    return {
      id: importedId(agency, number),
      revision: 0,
      number,
      origin: batch.synthetic ? 'synthetic' : 'imported',
      day,
      hour: call.dateOnly ? undefined : hour,
      received,
      agency,
      type: call.type || UNKNOWN,
      priority: call.priority || UNKNOWN,
      source: call.source ?? UNKNOWN,
      beat: call.beat || beatAt?.(call),
      block: call.address ? toBlock(call.address) : '',
      disposition: call.disposition || undefined,
      leftOut: reasonLeftOut(countsAs.get(call.disposition?.toUpperCase() ?? ''), call.source),
      ...times,
      entry: {
        type: call.enteredAs?.type,
        priority: call.enteredAs?.priority || undefined,
        facts: call.facts,
      },
      course: {
        open: open || undefined,
        holdingNotices: call.holdingNotices,
        acknowledgeSeconds: call.acknowledgeSeconds,
        callbacksOwed: call.callbacksOwed,
        callbacksMade: call.callbacksMade,
        channel: call.referral?.channel,
        returned: call.referral?.returned || undefined,
        diversion: call.diversion,
      },
    };
  });
}
