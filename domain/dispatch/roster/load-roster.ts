import { Events } from '../../ledger/events.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import { Refusal } from '../../ledger/refusal.ts';
import { agencyOf, unitKindOf } from '../../policy/organisation.ts';
import { policyIn } from '../../policy/policy-version.ts';
import { signOn } from '../units/signing-on.ts';
import { EVERY_UNIT, type Unit, Units } from '../units/unit.ts';
import { logUnit } from '../units/unit-status.ts';
import type { RosterEntry, RosterResult } from './roster-entry.ts';

/** Well inside what one transaction may touch. */
export const UNITS_AT_ONCE = 40;

function particularsOf(ledger: Ledger, entry: RosterEntry, known: Unit | undefined) {
  const { id: agency, discipline } = agencyOf(policyIn(ledger), entry.agency);
  if (known?.incidentId && known.agency !== agency) {
    throw new Refusal('conflict', `It is on a call for ${known.agency}, and can move once it is clear.`);
  }
  // A unit on duty knows where it is better than a list does.
  const position =
    known && known.status !== 'off-duty'
      ? (known.position ?? entry.position)
      : (entry.position ?? known?.position);
  return {
    agency,
    discipline,
    kind: unitKindOf(policyIn(ledger), agency, entry.kind),
    beat: entry.beat ?? known?.beat,
    capabilities: entry.capabilities?.map((name) => name.toLowerCase()) ?? known?.capabilities ?? [],
    position,
    positionAt: position === known?.position ? known?.positionAt : undefined,
  };
}

/** A roster takes several transactions, so all of it is checked before the first. */
export function checkRoster(ledger: Ledger, entries: readonly RosterEntry[]): void {
  const known = new Map(ledger.list(Units, EVERY_UNIT).map((unit) => [unit.callSign.toUpperCase(), unit]));
  const seen = new Set<string>();
  entries.forEach((entry, at) => {
    const key = entry.callSign.toUpperCase();
    try {
      if (seen.has(key)) throw new Refusal('invalid', 'It is listed twice.');
      seen.add(key);
      particularsOf(ledger, entry, known.get(key));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      throw new Refusal(error.kind, `${entry.callSign}: ${error.message}`, {
        ...error.facts,
        field: `units.${at}`,
      });
    }
  });
}

/** Adds and updates units. No status changes, except that `signingOn` makes those who are off duty available. */
export function listUnits(ledger: Ledger, entries: readonly RosterEntry[], signingOn: boolean): RosterResult {
  const result = { added: 0, updated: 0, unchanged: 0, signedOn: 0 };
  ledger.preload(entries.map(({ callSign }) => Units.key(callSign)));
  for (const entry of entries) {
    const { callSign } = entry;
    const known = ledger.get(Units, callSign);
    const before = JSON.stringify(known);
    const particulars = particularsOf(ledger, entry, known);
    const unit = known
      ? Object.assign(known, particulars)
      : ledger.add(Units, {
          callSign,
          revision: 0,
          ...particulars,
          status: 'off-duty',
          statusSince: ledger.at,
        });
    const changed = JSON.stringify(unit) !== before;
    result[known ? (changed ? 'updated' : 'unchanged') : 'added']++;
    if (signingOn && unit.status === 'off-duty') {
      signOn(ledger, callSign, { ...particulars, position: undefined });
      result.signedOn++;
    } else if (changed) {
      logUnit(ledger, unit, undefined, {
        event: Events.unitListed,
        text: `The roster lists ${callSign} as ${unit.agency} ${unit.kind}.`,
      });
    }
  }
  return result;
}
