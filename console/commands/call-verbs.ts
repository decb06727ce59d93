import { selectIncident } from '../incident/selection.ts';
import { api } from '../session/api.ts';
import { UNKNOWN } from './choices.ts';
import { locationFrom } from './locations.ts';
import {
  addComment,
  callFrom,
  changeCall,
  completeTask,
  dispatchUnits,
  recommendationFor,
} from './orders.ts';
import { verb } from './verb.ts';

/** A unit is never taken off another call unless somebody has seen that, or named it. */
async function freeAndRecommended(id: string): Promise<string[]> {
  const { items } = await recommendationFor(id);
  const pulled = items.find(({ pullFrom }) => pullFrom);
  if (pulled)
    throw new Error(`${pulled.callSign} is recommended, but is on another call. Name the units to send.`);
  if (items.length === 0) throw new Error('No unit is recommended. Name the units to send.');
  return items.map(({ callSign }) => callSign);
}

export const DISPATCH = verb(
  'D',
  'Dispatch; with no units, the recommended',
  'POST /v1/incidents/{id}/dispatch',
  { 'call?': 'call', 'units?': 'units' },
  async ({ call, units }) => {
    const going = units ? units.split(',') : await freeAndRecommended(call);
    const { number, warnings = [] } = await dispatchUnits(call, going);
    selectIncident(call);
    return [`${going.join(', ')} dispatched to ${number}`, ...warnings.map(({ reason }) => reason)].join(
      '. ',
    );
  },
);

export const CALL_VERBS = [
  verb(
    'CL',
    'Close a call, freeing its units',
    'POST /v1/incidents/{id}/close',
    { call: 'call', disposition: 'disposition' },
    async ({ call, disposition }) => {
      const { number } = await callFrom(
        api.POST('/v1/incidents/{id}/close', { id: call, body: { disposition } }),
      );
      return `${number} closed: ${disposition}`;
    },
  ),
  verb(
    'N',
    'New call',
    'POST /v1/incidents',
    { type: 'type', location: 'text' },
    async ({ type, location }) => {
      const call = await callFrom(
        api.POST('/v1/incidents', { body: { type, location: locationFrom(location) } }),
      );
      selectIncident(call.id);
      return `${call.number} entered at priority ${call.priority}`;
    },
  ),
  verb('V', 'View a call', 'GET /v1/incidents/{id}', { call: 'call' }, ({ call }) => {
    selectIncident(call);
    return 'Shown';
  }),
  verb(
    'M',
    'Comment',
    'POST /v1/incidents/{id}/comments',
    { call: 'call', text: 'text' },
    async ({ call, text }) => {
      await addComment(call, text);
      return 'Comment added';
    },
  ),
  verb(
    'P',
    'Change the priority',
    'PATCH /v1/incidents/{id}',
    { call: 'call', priority: 'priority', 'reason?': 'text' },
    async ({ call, priority, reason }) => {
      const changed = await changeCall(call, { priority, reason: reason || undefined });
      return `${changed.number} is priority ${changed.priority}`;
    },
  ),
  verb(
    'T',
    'Change the type',
    'PATCH /v1/incidents/{id}',
    { call: 'call', type: 'type', 'reason?': 'text' },
    async ({ call, type, reason }) => {
      const changed = await changeCall(call, { type, reason: reason || undefined });
      return `${changed.number} is ${changed.typeName}, priority ${changed.priority}`;
    },
  ),
  verb(
    'L',
    'Change the location',
    'PATCH /v1/incidents/{id}',
    { call: 'call', location: 'text' },
    async ({ call, location }) =>
      `${(await changeCall(call, { location: locationFrom(location) })).number} moved`,
  ),
  verb(
    'Q',
    'Answer one of the policy’s questions',
    'PATCH /v1/incidents/{id}',
    { call: 'call', question: 'question', answer: 'answer', 'reason?': 'text' },
    async ({ call, question, answer, reason }, { policy }) => {
      const kind = policy.facts.find(({ id }) => id === question)?.kind ?? 'choice';
      if (kind === 'number' && answer !== UNKNOWN && !/^\d+(\.\d+)?$/.test(answer))
        throw new Error(`Give a number, or ${UNKNOWN}.`);
      const value = { 'yes-no': answer === 'yes', number: Number(answer), choice: answer }[kind];
      const changed = await changeCall(call, {
        facts: { [question]: answer === UNKNOWN ? null : value },
        reason: reason || undefined,
      });
      return `Answered; ${changed.number} is priority ${changed.priority}, ${changed.status}`;
    },
  ),
  verb(
    'ACK',
    'Acknowledge a call’s notices',
    'POST /v1/tasks/{id}/complete',
    { 'call?': 'call' },
    async ({ call }, { tasks }) => {
      const notices = tasks.filter(({ kind, incidentId }) => kind === 'notify' && incidentId === call);
      if (notices.length === 0) throw new Error('That call has no notice to acknowledge.');
      for (const notice of notices) await completeTask(notice);
      return `${notices.length} acknowledged`;
    },
  ),
];
