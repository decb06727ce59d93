import { z } from 'zod';
import { assist } from '../../../domain/dispatch/incidents/assisting.ts';
import { cancel } from '../../../domain/dispatch/incidents/cancelling.ts';
import { cancelCaseNumber, drawCaseNumber } from '../../../domain/dispatch/incidents/case-numbers.ts';
import { Changes, change } from '../../../domain/dispatch/incidents/changing.ts';
import { close, GivenDisposition, reopen } from '../../../domain/dispatch/incidents/closing.ts';
import { comment, MAX_COMMENT } from '../../../domain/dispatch/incidents/comments.ts';
import { dispatch } from '../../../domain/dispatch/incidents/dispatching.ts';
import { authoriseHold } from '../../../domain/dispatch/incidents/holding.ts';
import { Incident } from '../../../domain/dispatch/incidents/incident.ts';
import { merge } from '../../../domain/dispatch/incidents/merging.ts';
import { reportPursuit } from '../../../domain/dispatch/incidents/pursuit.ts';
import { sequester } from '../../../domain/dispatch/incidents/retention.ts';
import { MAX_UNITS_ON_CALL } from '../../../domain/dispatch/incidents/staffing.ts';
import { referByHand, transfer } from '../../../domain/dispatch/referrals/refer-by-hand.ts';
import { CallSign } from '../../../domain/dispatch/units/unit.ts';
import type { Role } from '../../../domain/ledger/actor.ts';
import type { Ledger } from '../../../domain/ledger/ledger.ts';
import { LogEntry } from '../../../domain/ledger/log-entry.ts';
import { Reason, remark, words } from '../../../domain/ledger/text.ts';
import { beatSchema, decisionFields } from '../../../domain/policy/triage/call.ts';
import { locate } from '../../shared/geography/locate.ts';
import { route } from '../../shared/http/route.ts';
import { theIncident } from './incidents.ts';

interface IncidentCommand<Shape extends z.ZodRawShape> {
  summary: string;
  access: Role[];
  body: Shape;
  command(ledger: Ledger, id: string, body: z.output<z.ZodObject<Shape>>): Incident;
  status?: 202;
  pending?(incident: Incident): boolean;
}

/** `POST /v1/incidents/{id}/<verb>`: one command, answered with an incident. */
function post<Shape extends z.ZodRawShape>(
  verb: string,
  { body, command, ...about }: IncidentCommand<Shape>,
) {
  return route({
    method: 'POST',
    path: `/v1/incidents/{id}/${verb}` as '/v1/incidents/{id}/',
    body: z.strictObject(body),
    answer: Incident,
    prefetch: theIncident,
    handle: (request) => request.run((ledger) => command(ledger, request.params.id, request.body)),
    ...about,
  });
}

const { type, priority, facts } = decisionFields;

export const incidentCommandRoutes = [
  post('dispatch', {
    summary: 'Send units: all of them, or none',
    access: ['dispatcher'],
    body: { units: z.array(CallSign).min(1, 'Name at least one unit').max(MAX_UNITS_ON_CALL) },
    command: (ledger, id, { units }) => dispatch(ledger, id, units),
  }),
  route({
    method: 'POST',
    path: '/v1/incidents/{id}/comments',
    summary: 'Add a comment, which linked calls see too',
    access: ['call-taker', 'responder'],
    body: z.strictObject({ text: words(MAX_COMMENT) }),
    answer: LogEntry,
    status: 201,
    prefetch: theIncident,
    handle: ({ params, body, run }) => run((ledger) => comment(ledger, params.id, body.text)),
  }),
  route({
    method: 'PATCH',
    path: '/v1/incidents/{id}',
    summary: 'Change the named fields of a call, and triage it again',
    access: ['call-taker'],
    body: Changes,
    answer: Incident,
    prefetch: theIncident,
    async handle({ params, body, store, run }) {
      const changes = body.location ? { ...body, location: await locate(store, body.location) } : body;
      return run((ledger) => change(ledger, params.id, changes));
    },
  }),
  post('close', {
    summary: 'Close a call and free its units',
    access: ['dispatcher'],
    body: { disposition: GivenDisposition },
    command: close,
  }),
  post('cancel', {
    summary: 'Cancel a call, or ask for it to be',
    access: ['call-taker'],
    body: { reason: Reason, requestedBy: words(200) },
    command: cancel,
    pending: ({ status }) => status !== 'closed',
  }),
  post('reopen', {
    summary: 'Reopen a call that was closed in error',
    access: ['dispatcher'],
    body: { reason: Reason },
    command: reopen,
  }),
  post('assist', {
    summary: 'Ask another agency to come too; the answer is its linked incident',
    access: ['dispatcher', 'responder'],
    body: { agency: words(80), type, priority },
    command: assist,
    status: 202,
  }),
  post('refer', {
    summary: 'Refer a call to a channel that the policy offers for it',
    access: ['call-taker'],
    body: { channel: z.union([words(80), z.int().transform(String)]), facts },
    command: referByHand,
  }),
  post('transfer', {
    summary: 'Transfer a call to the agency whose jurisdiction it is in',
    access: ['call-taker'],
    body: { to: words(80), reason: Reason },
    command: transfer,
  }),
  post('hold', {
    summary: 'Authorise a call to hold for longer',
    access: ['dispatcher'],
    body: {
      minutes: z
        .int()
        .min(1)
        .max(7 * 24 * 60),
      reason: Reason,
    },
    command: authoriseHold,
  }),
  post('merge', {
    summary: 'Merge a duplicate into another call, which is the answer',
    access: ['dispatcher'],
    body: { into: words(128) },
    command: merge,
  }),
  post('pursuit', {
    summary: 'Start, log or end a pursuit',
    access: ['dispatcher', 'responder'],
    body: { action: z.enum(['start', 'progress', 'end']), text: remark(2000), beat: beatSchema.optional() },
    command: reportPursuit,
  }),
  post('case-number', {
    summary: 'Draw a case number',
    access: ['call-taker', 'responder'],
    body: {},
    command: drawCaseNumber,
  }),
  post('case-number/cancel', {
    summary: 'Cancel a case number',
    access: ['dispatcher'],
    body: { reason: Reason },
    command: cancelCaseNumber,
  }),
  post('sequester', {
    summary: 'Keep an incident from being purged, or release it',
    access: ['supervisor'],
    body: { sequestered: z.boolean().default(true), reason: Reason },
    command: sequester,
  }),
];
