import { isDeepStrictEqual } from 'node:util';
import { minutesIn } from '../support/minutes.ts';
import { auditCases, evidenceOf, incidentsOf } from './audit-cases.ts';
import { mismatch } from './lateness.ts';

/** Albuquerque's holding table, and the time that a notice has before it climbs, in minutes. */
const NOTICE_EVERY = { 2: 30, 3: 60 };
const CALLBACK_AT = 60;
const CLIMBS_AT = [5, 10];

async function* auditCall(day, call, found) {
  const { centre } = day;
  if (found.length !== 1 || found[0].id !== call.id) {
    yield `is stored ${found.length} times`;
    return;
  }
  const [incident] = found;
  const status = call.closed
    ? 'closed'
    : call.dispatched === undefined
      ? 'pending'
      : call.arrived < day.plan.minutes
        ? 'on-scene'
        : 'dispatched';
  if (incident.status !== status) yield `is ${incident.status}, not ${status}`;
  const comments = (await centre.log(incident))
    .filter(({ type }) => type === 'incident.commented')
    .map(({ text }) => text);
  if (!isDeepStrictEqual(comments.sort(), [...call.comments].sort())) yield `has the comments ${comments}`;

  const tasks = await centre.supervisor.all(`/v1/tasks?incident=${call.id}`);
  const held = (call.dispatched ?? day.minute) - call.received;
  const every = NOTICE_EVERY[call.priority];
  const notices = tasks.filter(({ kind, reason }) => kind === 'notify' && reason === 'holding');
  const slots = Array.from({ length: Math.floor(held / every) }, (_, i) => (i + 1) * every);
  const [told = Infinity] = minutesIn(incident, notices);
  const climbs = minutesIn(
    incident,
    tasks.filter(({ about }) => about === 'holding'),
  );
  const faults = [
    mismatch(slots, minutesIn(incident, notices), held),
    mismatch(
      [CALLBACK_AT],
      minutesIn(
        incident,
        tasks.filter(({ kind }) => kind === 'callback'),
      ),
      held,
    ),
    // Nobody acknowledges, so each repeat takes over the first notice's climb. The second step is counted from the first.
    mismatch([told + CLIMBS_AT[0], (climbs[0] ?? Infinity) + CLIMBS_AT[1] - CLIMBS_AT[0]], climbs, held),
  ];
  day.deadlines += notices.length + tasks.filter(({ kind, first }) => kind === 'callback' || first).length;
  for (const fault of faults) if (fault) yield `has a deadline ${fault}`;
}

function* auditUnits(incidents, units) {
  for (const { callSign, incidentId } of units) {
    const on = incidents.filter((incident) => incident.units.includes(callSign)).map(({ id }) => id);
    if (!isDeepStrictEqual(on, incidentId ? [incidentId] : []))
      yield `${callSign} is on ${on.length} calls and knows of ${incidentId ? 1 : 0}`;
  }
}

async function* auditReport(day) {
  const { calls, intervals } = await day.centre.admin.get('/v1/reports/monthly/2026-03');
  const seconds = day.calls
    .flatMap(({ dispatched, received }) => (dispatched === undefined ? [] : (dispatched - received) * 60))
    .sort((a, b) => a - b);
  const rank = (share) => seconds[Math.ceil(share * seconds.length) - 1];
  const { count, p50, p90 } = intervals.toDispatch;
  const [reported, expected] = [
    [calls, count, p50, p90],
    [day.calls.length, seconds.length, rank(0.5), rank(0.9)],
  ];
  if (!isDeepStrictEqual(reported, expected))
    yield `The report has calls, dispatches, p50 and p90 of ${reported}, not ${expected}`;
}

/** Holds the server to what its clients were told, through the public API alone. Answers every breach. */
export async function audit(day) {
  const { centre, server } = day;
  const breaches = [...day.contradictions];
  const incidents = await incidentsOf(day, centre);
  if (incidents.length !== day.calls.length)
    breaches.push(`${day.calls.length} calls were acknowledged and ${incidents.length} are stored`);
  if (new Set(incidents.map(({ number }) => number)).size < incidents.length)
    breaches.push('Two calls share a number');
  day.deadlines = 0;
  for (const call of day.calls) {
    const found = incidents.filter(({ narrative }) => narrative === call.marker);
    for await (const breach of auditCall(day, call, found)) breaches.push(`${call.marker} ${breach}`);
  }
  breaches.push(...auditUnits(incidents, await centre.dispatcher.all('/v1/units')));
  for await (const breach of auditReport(day)) breaches.push(breach);
  if (day.neighbours) {
    day.evidence = await evidenceOf(day);
    breaches.push(...auditCases(day.evidence));
  }
  const { deadLetters, executions } = await server.operator.get('/_local/status');
  if (deadLetters > 0) breaches.push(`${deadLetters} dead letters`);
  if (executions.failed > 0) breaches.push(`${executions.failed} failed executions`);
  return breaches;
}
