import { absorb } from '../live/board.ts';
import { api } from '../session/api.ts';
import { verb } from './verb.ts';

async function answer(id: string, body: { outcome: 'accepted' | 'refused'; reason?: string }) {
  absorb('incident', await api.POST('/v1/incidents/{id}/aid/answer', { id, body }));
  return `Aid ${body.outcome}`;
}

export const AID_VERBS = [
  verb(
    'AID',
    'Ask another centre for mutual aid',
    'POST /v1/incidents/{id}/aid',
    { call: 'call', centre: 'partner', agency: 'partner-agency', type: 'text' },
    async ({ call, centre, ...asked }) => {
      const body = { tenant: centre, ...asked };
      const { aid } = absorb('incident', await api.POST('/v1/incidents/{id}/aid', { id: call, body }));
      return `${aid?.findLast(({ tenant }) => tenant === centre)?.name} asked for aid`;
    },
  ),
  verb(
    'AIDOK',
    'Accept a request for aid',
    'POST /v1/incidents/{id}/aid/answer',
    { call: 'call' },
    ({ call }) => answer(call, { outcome: 'accepted' }),
  ),
  verb(
    'AIDNO',
    'Refuse a request for aid',
    'POST /v1/incidents/{id}/aid/answer',
    { call: 'call', 'reason?': 'text' },
    ({ call, reason }) => answer(call, { outcome: 'refused', reason }),
  ),
];
