import { z } from 'zod';
import { Events } from '../../ledger/events.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import { Refusal } from '../../ledger/refusal.ts';
import { remark } from '../../ledger/text.ts';
import type { Guard } from '../../policy/guards.ts';
import { passGuard } from '../../policy/guards.ts';
import { supervisorOf } from '../../policy/organisation.ts';
import { placeOfBeat } from '../../policy/policy-index.ts';
import { beatSchema } from '../../policy/triage/call.ts';
import { command } from '../command.ts';
import { followLifecycle } from '../lifecycles/following.ts';
import { A_CALL } from '../targets.ts';
import { askApproval } from '../tasks/approvals.ts';
import { lapse } from '../tasks/lapsing.ts';
import { notify } from '../tasks/notices.ts';
import { type Task, Tasks } from '../tasks/task.ts';
import { isSupervisor } from './authority.ts';
import { sendAutomaticCover } from './cover.ts';
import { survivorOf } from './event.ts';
import { Incident, Incidents } from './incident.ts';
import { note } from './note.ts';
import { headline, openIncident, policyOf, restate, subjectOf } from './standing.ts';

export interface PursuitReport {
  action: 'start' | 'progress' | 'end';
  text?: string | undefined;
  beat?: string | undefined;
}

/** Every console hears these, whatever agency it follows. */
const ALL_CHANNELS = { discipline: 'all' };

export function reportPursuit(
  ledger: Ledger,
  id: string,
  { action, text = '', beat }: PursuitReport,
): Incident {
  const incident = openIncident(ledger, survivorOf(ledger, ledger.need(Incidents, id)).id);
  const underWay = incident.pursuit !== undefined && incident.pursuit.status !== 'ended';
  if (underWay === (action === 'start')) {
    throw new Refusal(
      'conflict',
      `Incident ${incident.number} has ${underWay ? 'a' : 'no'} pursuit under way.`,
      { rule: 'one-pursuit-a-call' },
    );
  }
  if (action === 'start') start(ledger, incident, text);
  if (action === 'progress')
    note(ledger, incident, {
      event: Events.incidentPursuitProgress,
      text: `Pursuit: ${text}${beat ? ` (beat ${beat})` : ''}`,
    });
  if (action === 'end') end(ledger, incident, text);
  else enterArea(ledger, incident, beat);
  return incident;
}

function start(ledger: Ledger, incident: Incident, text: string): void {
  const policy = policyOf(ledger, incident);
  const { approval } = passGuard(policy, 'pursuit', subjectOf(incident));
  const home = placeOfBeat(policy, incident.location.beat)?.area.id;
  incident.pursuit = { status: 'approved', areas: home ? [home] : [] };
  note(ledger, incident, {
    event: Events.incidentPursuitStarted,
    text: `Pursuit: tone on all channels. ${text}`.trim(),
    facts: { tone: true },
    ...ALL_CHANNELS,
  });
  if (approval && !isSupervisor(ledger)) askToGoOn(ledger, incident, approval);
  restate(policy, incident);
  followLifecycle(ledger, incident);
  sendAutomaticCover(ledger, incident);
}

function askToGoOn(ledger: Ledger, incident: Incident, approval: NonNullable<Guard['approval']>): void {
  const task = askApproval(ledger, {
    reason: 'pursuit',
    of: approval,
    text: `May the pursuit go on? ${headline(incident)}.`,
    incident,
  });
  incident.pursuit = { areas: [], ...incident.pursuit, status: 'awaiting-approval', taskId: task.id };
}

/** A duplicate's pursuit goes on under the original. An approval that it awaited is asked for there. */
export function takeOverPursuit(ledger: Ledger, { pursuit, number }: Incident, original: Incident): void {
  if (!pursuit || pursuit.status === 'ended' || (original.pursuit && original.pursuit.status !== 'ended'))
    return;
  original.pursuit = { status: 'approved', areas: pursuit.areas };
  note(ledger, original, {
    event: Events.incidentPursuitProgress,
    text: `The pursuit on ${number} goes on here.`,
    ...ALL_CHANNELS,
  });
  const asked = pursuit.status === 'awaiting-approval' && pursuit.taskId && ledger.get(Tasks, pursuit.taskId);
  if (!asked) return;
  lapse(ledger, asked);
  askToGoOn(ledger, original, { post: asked.role, rule: asked.rule ?? '', reason: asked.text });
}

function enterArea(ledger: Ledger, incident: Incident, beat: string | undefined): void {
  const policy = policyOf(ledger, incident);
  const area = placeOfBeat(policy, beat)?.area;
  const { pursuit } = incident;
  if (!area || !pursuit || pursuit.areas.at(-1) === area.id) return;
  pursuit.areas = [...pursuit.areas, area.id].slice(-50);
  const text = `A pursuit has entered ${area.name}: ${headline(incident)}.`;
  notify(ledger, { post: supervisorOf(policy, incident.agency), reason: 'pursuit', text, incident });
}

function end(ledger: Ledger, incident: Incident, why: string): void {
  if (!incident.pursuit) return;
  incident.pursuit.status = 'ended';
  restate(policyOf(ledger, incident), incident);
  followLifecycle(ledger, incident);
  const asked = incident.pursuit.taskId && ledger.get(Tasks, incident.pursuit.taskId);
  if (asked) lapse(ledger, asked);
  note(ledger, incident, {
    event: Events.incidentPursuitEnded,
    text: `The pursuit is over. ${why}`.trim(),
    ...ALL_CHANNELS,
  });
}

export function decidePursuit(ledger: Ledger, task: Task, incident: Incident, approved: boolean): void {
  if (incident.pursuit?.taskId !== task.id || incident.pursuit.status === 'ended') return;
  if (approved) incident.pursuit.status = 'approved';
  else end(ledger, incident, `The ${task.role} did not approve it.`);
}

export const pursuitCommand = command({
  name: 'pursuit',
  route: 'POST /v1/incidents/{id}/pursuit',
  summary: 'Start, log or end a pursuit',
  roles: ['dispatcher', 'responder'],
  on: A_CALL,
  streets: 'if-in-memory',
  input: z.strictObject({
    action: z.enum(['start', 'progress', 'end']),
    text: remark(2000),
    beat: beatSchema.optional(),
  }),
  answer: Incident,
  events: [Events.incidentPursuitStarted, Events.incidentPursuitProgress, Events.incidentPursuitEnded],
  informs: () => true,
  run: reportPursuit,
});
