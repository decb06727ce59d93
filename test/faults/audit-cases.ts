import { isDeepStrictEqual } from 'node:util';
import { minutesIn } from '../support/minutes.ts';
import { CALLER } from './cases.ts';
import { mismatch, SLACK } from './lateness.ts';

/** Every call that a centre has had on the day. */
export async function incidentsOf(day, centre) {
  const incidents = [];
  for (let at = day.start - 86_400_000; at < day.start + (day.minute + 1440) * 60_000; at += 86_400_000) {
    const date = new Date(at).toISOString().slice(0, 10);
    incidents.push(...(await centre.dispatcher.all(`/v1/incidents?date=${date}&limit=1000`)));
  }
  return incidents;
}

/** What the API says of each case, and of the lifecycle of every call that is still open at any centre. */
export async function evidenceOf(day) {
  const { city, county, cases } = day.neighbours;
  const evidence = { now: day.start + day.minute * 60_000, cases: [], open: [] };
  const given = await incidentsOf(day, county);
  for (const it of cases) {
    const theirs = given.filter(({ narrative }) => narrative.includes(it.marker));
    evidence.cases.push({
      ...it,
      call: await city.incident(it.call),
      log: await city.log(it.call),
      tasks: await city.supervisor.all(`/v1/tasks?incident=${it.call.id}`),
      theirs,
      theirLog: theirs[0] ? await county.log(theirs[0]) : [],
    });
  }
  for (const centre of [day.centre, city, county]) {
    for (const { id, number, status } of await incidentsOf(day, centre))
      if (status !== 'closed')
        evidence.open.push({ number, ...(await centre.dispatcher.get(`/v1/incidents/${id}/lifecycle`)) });
  }
  return evidence;
}

function* auditNotices({ call, tasks, notices = {} }) {
  for (const [reason, { count, due, every, until }] of Object.entries(notices)) {
    const given = tasks.filter((task) => task.reason === reason);
    const acted = minutesIn(call, given);
    // A repeat is counted from the notice before it, however late that was.
    const repeats = every ? acted.map((at) => at + every) : [];
    const fault = due
      ? mismatch([...due, ...repeats], acted, until)
      : acted.length !== count && `${acted.length} times`;
    if (fault) yield `has the notice ${reason} ${fault}`;
  }
}

const copiedInto = (log) =>
  log.flatMap(({ type, text }) => (type === 'incident.aid-comment' ? text.split(': ')[1] : [])).sort();

function* auditAid({ aid, call, log, theirs, theirLog, sent, answered = [] }) {
  if (theirs.length !== 1) {
    yield `opened ${theirs.length} calls at the neighbour`;
    return;
  }
  const ends = [call.aid[0].status, theirs[0].aid[0].status, theirs[0].status];
  if (!isDeepStrictEqual(ends, [aid.asked, aid.given, 'closed'])) yield `ended as ${ends}`;
  const copied = [copiedInto(theirLog), copiedInto(log)];
  if (!isDeepStrictEqual(copied, [sent, answered])) yield `has these comments copied: ${copied}`;
  if (JSON.stringify([theirs, theirLog]).includes(CALLER)) yield 'gave the neighbour its caller';
}

function* auditHandover({ call, log }) {
  const receipts = log.filter(({ type }) => type === 'incident.delivered').length;
  if (!call.handover?.deliveredAt || receipts !== 1)
    yield `was not delivered once, and has ${receipts} receipts`;
  if (!call.handover?.seenAt) yield 'is not recorded as seen';
}

/** The breaches of lifecycles, handovers and mutual aid that the evidence shows. */
export function auditCases({ now, cases, open }) {
  const ofCases = cases.flatMap((it) =>
    [...auditNotices(it), ...(it.aid ? auditAid(it) : []), ...(it.handedOver ? auditHandover(it) : [])].map(
      (breach) => `${it.marker} (${it.name}) ${breach}`,
    ),
  );
  const unwatched = open
    .filter(({ next }) => !next || Date.parse(next.at) < now - SLACK * 60_000)
    .map(
      ({ number, stage, next }) => `${number} is ${stage} with ${next ? 'an overdue' : 'no next'} deadline`,
    );
  return [...ofCases, ...unwatched];
}
