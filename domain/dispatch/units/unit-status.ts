import { Events } from '../../ledger/events.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import type { NewEntry } from '../../ledger/log-entry.ts';
import { after } from '../../ledger/time.ts';
import { setWatch } from '../../ledger/watches/watch.ts';
import { welfareCheckFor } from '../../policy/field-rules.ts';
import type { Incident } from '../incidents/incident.ts';
import { note } from '../incidents/note.ts';
import { policyOf, subjectOf } from '../incidents/standing.ts';
import { finishTask } from '../tasks/open-task.ts';
import { Tasks } from '../tasks/task.ts';
import type { Unit } from './unit.ts';

/** Logs on the unit's call if there is one, and otherwise in the journal. */
export function logUnit<Fact extends string>(
  ledger: Ledger,
  unit: Unit,
  incident: Incident | undefined,
  entry: NewEntry<Fact>,
): void {
  const { callSign, agency, discipline } = unit;
  if (incident) note(ledger, incident, { unit: callSign, agency, ...entry });
  else ledger.log({ unit: callSign, agency, discipline, ...entry });
}

/** Only the unit that started a field call is watched as on one. Where the call named no unit, that is its first. */
export function checksFor(ledger: Ledger, unit: Unit, incident: Incident) {
  const subject = subjectOf(incident);
  const startedIt = incident.assignments[0]?.callSign === unit.callSign;
  const source = subject.source === 'field' && !startedIt ? 'agency' : subject.source;
  return welfareCheckFor(policyOf(ledger, incident), { ...subject, source });
}

/**
 * Sets a unit's status and starts its clocks again. `incident` is the call that it is on, or has just left.
 * A check that it had yet to answer is answered by this, except on closing, where the tasks lapse after.
 */
export function setStatus(
  ledger: Ledger,
  unit: Unit,
  status: Unit['status'],
  incident?: Incident,
  why = '',
): void {
  const check = unit.check && incident?.status !== 'closed' ? ledger.get(Tasks, unit.check) : undefined;
  if (check?.status === 'open') finishTask(ledger, check, 'status-changed');
  Object.assign(unit, { status, statusSince: ledger.at, check: undefined, silent: undefined });
  if (status !== 'out-of-service') unit.outCode = undefined;

  watchUnit(ledger, unit, unit.incidentId ? incident : undefined);
  const text = `${unit.callSign} is ${status.replaceAll('-', ' ')}${why && ` (${why})`}.`;
  logUnit(ledger, unit, incident, { event: Events.unitStatus, text, facts: { status } });
}

/** A unit's deadlines run from its last change of status. */
export function watchUnit(ledger: Ledger, unit: Unit, onCall: Incident | undefined): void {
  const acknowledge =
    onCall && unit.status === 'dispatched' ? policyOf(ledger, onCall).unitWatch.acknowledge : undefined;
  const checks = onCall && checksFor(ledger, unit, onCall);
  const due = {
    unacknowledged: acknowledge && after(unit.statusSince, acknowledge.within),
    'welfare-check': checks && after(unit.statusSince, checks.first),
  };
  setWatch(ledger, unit, 'unit-watch', due, 'clear');
}
