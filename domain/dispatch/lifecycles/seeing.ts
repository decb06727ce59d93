import { Events } from '../../ledger/events.ts';
import { command } from '../command.ts';
import { Incident, Incidents } from '../incidents/incident.ts';
import { A_CALL } from '../targets.ts';
import { followLifecycle } from './following.ts';
import { recordSeen } from './handover.ts';

export const seenCommand = command({
  name: 'seen',
  route: 'POST /v1/incidents/{id}/seen',
  summary: 'Say that the receiving desk has a call that another agency handed over',
  roles: ['dispatcher'],
  on: A_CALL,
  answer: Incident,
  events: [Events.incidentSeen],
  informs: () => true,
  run(ledger, id) {
    const incident = ledger.need(Incidents, id);
    recordSeen(ledger, incident);
    followLifecycle(ledger, incident);
    return incident;
  },
});
