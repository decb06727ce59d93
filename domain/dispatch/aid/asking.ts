import { z } from 'zod';
import { Events } from '../../ledger/events.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import { Refusal } from '../../ledger/refusal.ts';
import { TenantId } from '../../ledger/tenant.ts';
import { words } from '../../ledger/text.ts';
import { after, spoken } from '../../ledger/time.ts';
import { endWatch, setWatch } from '../../ledger/watches/watch.ts';
import { entryOf } from '../../policy/organisation.ts';
import { decisionFields } from '../../policy/triage/call.ts';
import { command } from '../command.ts';
import { Incident } from '../incidents/incident.ts';
import { openIncident } from '../incidents/standing.ts';
import { A_CALL } from '../targets.ts';
import { type Aid, callOf, fileAid } from './aid.ts';
import { Partners } from './partner.ts';
import { type AidSummary, MAX_AID_ON_CALL } from './summary.ts';
import { noteAid, tellDispatcher } from './telling.ts';

const ANSWER_WITHIN = 120;

const Asked = z.strictObject({
  tenant: TenantId,
  agency: words(80).describe('One of theirs that the agreement lets us ask.'),
  type: decisionFields.type.describe('Their code, ours, or a few words.'),
});

/** The call stays in our queue with all its clocks and guarantees: somebody else's units keep none of them. */
function ask(ledger: Ledger, id: string, { tenant, type, ...asked }: z.output<typeof Asked>): Incident {
  const incident = openIncident(ledger, id);
  const partner = ledger.get(Partners, tenant);
  if (partner?.status !== 'in-force' || !partner.theirs) {
    const detail = `No agreement on mutual aid with "${tenant}" is in force; both centres’ administrators must make one. Ring them instead.`;
    throw new Refusal('conflict', detail, { field: 'tenant', rule: 'aid-by-agreement', allowedBy: 'admin' });
  }
  const { name = tenant, agencies = [], endings } = partner.theirs;
  if (agencies.length === 0)
    throw new Refusal('invalid', `${name} lets us ask none of its agencies.`, { field: 'agency' });
  const agency = entryOf(agencies, asked.agency, `an agency that ${name} lets us ask`, 'agency').id;

  const earlier = incident.aid ?? [];
  const isRepeat = (it: AidSummary) =>
    it.direction === 'asked' && it.tenant === tenant && it.agency === agency && it.type === type;
  if (earlier.some((it) => isRepeat(it) && it.status === 'requested')) return incident;
  if (earlier.length >= MAX_AID_ON_CALL) {
    const detail = `Incident ${incident.number} has ${MAX_AID_ON_CALL} requests for aid, which is the limit; go on in a linked call.`;
    throw new Refusal('conflict', detail, { rule: 'aid-on-a-call' });
  }

  const aid = fileAid(ledger, {
    tenant,
    request: ledger.newId(),
    direction: 'asked',
    endings: { ours: partner.endings, theirs: endings },
  });
  aid.incidentId = id;
  setWatch(ledger, aid, 'mutual-aid', { 'aid-unanswered': after(ledger.now, ANSWER_WITHIN) }, 'answered');
  const summary: AidSummary = {
    ...{ id: aid.id, direction: 'asked', tenant, name, agency, type },
    requestedAt: ledger.at,
    status: 'requested',
  };
  incident.aid = [...earlier, summary];
  noteAid(ledger, incident, summary, `${name} is asked for mutual aid: ${agency}, ${type}.`);
  return incident;
}

/** The request still stands, and a late answer is taken. */
export function reportUnanswered(ledger: Ledger, aid: Aid): void {
  const { incident, summary } = callOf(ledger, aid) ?? {};
  const awaited = incident && summary && incident.status !== 'closed';
  endWatch(aid, 'mutual-aid', awaited ? 'unanswered' : 'withdrawn');
  if (!awaited) return;
  summary.unanswered = true;
  const what = summary.number
    ? `${summary.name} has the request for aid as ${summary.number}, but has not answered`
    : `${summary.name} may not have the request for ${summary.agency}, and has not answered`;
  noteAid(ledger, incident, summary, `${what} in ${spoken(ANSWER_WITHIN)}.`);
  aid.taskId = tellDispatcher(ledger, incident, 'aid-unanswered', `${what}. Ring them`).id;
}

export const aidCommand = command({
  name: 'aid',
  route: 'POST /v1/incidents/{id}/aid',
  summary: 'Ask another centre for mutual aid; a call reaches its queue',
  roles: ['dispatcher'],
  on: A_CALL,
  input: Asked,
  status: 202,
  answer: Incident,
  events: [Events.incidentAid],
  run: ask,
});
