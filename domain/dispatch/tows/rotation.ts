import { z } from 'zod';
import { Events } from '../../ledger/events.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import { Refusal } from '../../ledger/refusal.ts';
import { after } from '../../ledger/time.ts';
import { endWatch, setWatch } from '../../ledger/watches/watch.ts';
import { towOrder } from '../../policy/field-rules.ts';
import { supervisorOf } from '../../policy/organisation.ts';
import { command } from '../command.ts';
import { Vehicle } from '../incidents/descriptions.ts';
import { type Incident, Incidents } from '../incidents/incident.ts';
import { note } from '../incidents/note.ts';
import { headline, openIncident, policyOf } from '../incidents/standing.ts';
import { A_CALL, A_TOW } from '../targets.ts';
import { lapse } from '../tasks/lapsing.ts';
import { notify } from '../tasks/notices.ts';
import { openTask } from '../tasks/open-task.ts';
import { Tasks } from '../tasks/task.ts';
import { Tow, Tows } from './tow.ts';

export type TowOutcome = 'arrived' | 'refused' | 'late' | 'cancelled';

export function requestTow(ledger: Ledger, incidentId: string, vehicle: Tow['vehicle']): Tow {
  const incident = openIncident(ledger, incidentId);
  if (!policyOf(ledger, incident).tows) {
    throw new Refusal('conflict', 'The policy has no tow rotation; an admin can add one under "tows".', {
      rule: 'tows',
      allowedBy: 'admin',
    });
  }
  const id = `${incident.id}-${ledger.newId()}`;
  const tow = ledger.add(Tows, {
    id,
    revision: 0,
    incidentId,
    incidentNumber: incident.number,
    vehicle,
    status: 'called',
    calls: [],
    createdAt: ledger.at,
  });
  callNextCompany(ledger, tow, incident);
  return tow;
}

function end(
  ledger: Ledger,
  tow: Tow,
  incident: Incident,
  status: Exclude<Tow['status'], 'called'>,
  text: string,
): void {
  tow.status = status;
  endWatch(tow, 'tow-rotation', status);
  note(ledger, incident, { event: Events.towEnded, text, towId: tow.id, facts: { status } });
}

/** The order is the one in force when the tow was asked for, though the week turn while it waits. */
function callNextCompany(ledger: Ledger, tow: Tow, incident: Incident): void {
  const policy = policyOf(ledger, incident);
  const company = towOrder(policy, Date.parse(tow.createdAt))[tow.calls.length];
  const rule = policy.tows?.id;
  if (!company || !policy.tows) {
    const text = `Every tow company has refused or is late for ${headline(incident)}.`;
    end(ledger, tow, incident, 'exhausted', text);
    notify(ledger, { post: supervisorOf(policy, incident.agency), reason: 'tow', rule, text, incident });
    return;
  }
  const text = `Ring ${company.name}${company.phone ? ` on ${company.phone}` : ''} for a tow: ${headline(incident)}.`;
  const task = openTask(ledger, {
    kind: 'notify',
    reason: 'tow',
    role: 'dispatcher',
    rule,
    text,
    outcomes: ['called'],
    incident,
  });
  tow.calls.push({ company: company.name, calledAt: ledger.at, taskId: task.id });
  setWatch(ledger, tow, 'tow-rotation', { late: after(ledger.now, policy.tows.arriveWithin) }, 'exhausted');
  note(ledger, incident, {
    event: Events.towCalled,
    text: `The tow goes to ${company.name}.`,
    towId: tow.id,
    facts: { company: company.id },
  });
}

export function recordTow(ledger: Ledger, id: string, outcome: TowOutcome): Tow {
  const tow = ledger.need(Tows, id);
  const incident = ledger.need(Incidents, tow.incidentId);
  const call = tow.calls.at(-1);
  if (tow.status !== 'called' || !call) throw new Refusal('conflict', `This tow is already ${tow.status}.`);
  const task = ledger.get(Tasks, call.taskId);
  if (task) lapse(ledger, task);
  if (outcome !== 'cancelled') call.outcome = outcome;
  if (outcome === 'arrived') end(ledger, tow, incident, 'arrived', `${call.company} has arrived.`);
  else if (outcome === 'cancelled' || incident.status === 'closed')
    end(ledger, tow, incident, 'cancelled', 'The tow is called off.');
  else callNextCompany(ledger, tow, incident);
  return tow;
}

export const towCommand = command({
  name: 'tow',
  route: 'POST /v1/incidents/{id}/tows',
  summary: 'Ask for a tow from the company whose turn it is',
  roles: ['dispatcher', 'responder'],
  on: A_CALL,
  input: z.strictObject({ vehicle: Vehicle.optional() }),
  shorthand: z.literal('request').transform(() => ({})),
  status: 201,
  answer: Tow,
  events: [Events.towCalled],
  run: (ledger, id, { vehicle }) => requestTow(ledger, id, vehicle),
});

export const towOutcomeCommand = command({
  name: 'towOutcome',
  route: 'POST /v1/tows/{id}/outcome',
  summary: 'Record that a tow arrived, was refused, or is not wanted',
  roles: ['dispatcher', 'responder'],
  on: A_TOW,
  input: z.strictObject({ outcome: z.enum(['arrived', 'refused', 'cancelled']) }),
  answer: Tow,
  events: [Events.towCalled, Events.towEnded],
  run: (ledger, id, { outcome }) => recordTow(ledger, id, outcome),
});
