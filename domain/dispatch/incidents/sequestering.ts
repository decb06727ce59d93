import { z } from 'zod';
import { event } from '../../ledger/events.ts';
import { Reason } from '../../ledger/text.ts';
import { command, SCENARIO_REASON } from '../command.ts';
import { A_CALL } from '../targets.ts';
import { Incident, Incidents } from './incident.ts';
import { note } from './note.ts';

const sequestering = event('incident.sequestered', 'It is kept from purging, or no longer', 'sequestered');

export const sequesterCommand = command({
  name: 'sequester',
  route: 'POST /v1/incidents/{id}/sequester',
  summary: 'Keep an incident from being purged, or release it',
  roles: ['supervisor'],
  on: A_CALL,
  input: z.strictObject({ sequestered: z.boolean().default(true), reason: Reason }),
  shorthand: z.boolean().transform((sequestered) => ({ sequestered, reason: SCENARIO_REASON })),
  answer: Incident,
  events: [sequestering],
  run(ledger, id, { sequestered, reason }) {
    const incident = ledger.need(Incidents, id);
    incident.sequestered = sequestered;
    const text = `${sequestered ? 'Kept from purging' : 'No longer kept from purging'}: ${reason}`;
    note(ledger, incident, { event: sequestering, text, facts: { sequestered } });
    return incident;
  },
});
