import { SCENE_METRES } from '../../geography/location.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import { iso } from '../../ledger/time.ts';
import { guaranteesOn } from '../../policy/guarantees/applying.ts';
import { oneOf } from '../../policy/nearest.ts';
import type { Decision } from '../../policy/subject.ts';
import { othersInEvent } from '../incidents/event.ts';
import { type Incident, Incidents } from '../incidents/incident.ts';
import { findNear } from '../incidents/premises.ts';
import { hasActedOn, headline, markActedOn, policyOf, subjectOf } from '../incidents/standing.ts';
import { notify } from '../tasks/notices.ts';

const RULE = 'danger-at-this-place';
const WARNING = 'Another call at this place tells of danger, and its scene is not secure.';
const HOURS_BACK = 12;
/** The latest at an address or in a square of the map. */
const CALLS_READ = 20;
const MOST_WARNED = 3;

/** The open calls at a call's place that nobody has joined to its event. */
function othersAt(ledger: Ledger, incident: Incident): Incident[] {
  const event = [incident, ...othersInEvent(ledger, incident)].map(({ id }) => id);
  const from = iso(ledger.now - HOURS_BACK * 3_600_000);
  return findNear(ledger, Incidents, incident.location, {
    metres: SCENE_METRES,
    from,
    limit: CALLS_READ,
  }).flatMap(({ record }) => (record.status === 'closed' || event.includes(record.id) ? [] : record));
}

const isUnsecured = (ledger: Ledger, call: Incident) =>
  call.discipline === 'police' &&
  guaranteesOn(policyOf(ledger, call), subjectOf(call)).some(({ until }) => until);

/** For a crew or a civilian team, who may be sent to a place where the police have a dangerous call of their own. */
export const cautionsOfPlace = (ledger: Ledger, incident: Incident): Decision[] =>
  incident.discipline !== 'police' &&
  !incident.cautions &&
  othersAt(ledger, incident).some((call) => isUnsecured(ledger, call))
    ? [{ rule: RULE, reason: `${WARNING} Ask the police before you go in.` }]
    : [];

/** A call that has become dangerous warns the unarmed units that are already going to its place for something else. */
export function warnUnitsAtPlace(ledger: Ledger, incident: Incident): void {
  if (incident.status === 'closed' || !isUnsecured(ledger, incident)) return;
  const key = `${RULE}:${incident.id}`;
  const going = othersAt(ledger, incident).filter(
    (call) =>
      call.discipline !== 'police' && call.units.length > 0 && !call.cautions && !hasActedOn(call, key),
  );
  for (const { id } of going.slice(0, MOST_WARNED)) {
    const call = ledger.need(Incidents, id);
    markActedOn(call, key);
    const text = `${WARNING} Warn ${oneOf(call.units, 'and')} now: ${headline(call)}.`;
    notify(ledger, { post: 'dispatcher', reason: 'hazard', rule: RULE, text, incident: call });
  }
}
