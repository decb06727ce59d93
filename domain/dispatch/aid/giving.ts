import { placeName } from '../../geography/location.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import { callTypeOf, findCallType } from '../../policy/call-types.ts';
import { ownPriorityOf, ownTypeOf } from '../../policy/common-codes.ts';
import { priorityRank } from '../../policy/organisation.ts';
import type { Policy } from '../../policy/policy.ts';
import { fold } from '../../policy/policy-index.ts';
import { policyIn } from '../../policy/policy-version.ts';
import { triageLinked, typeAt } from '../../policy/triage/triage.ts';
import { markBoloMatches } from '../incidents/bolo-matches.ts';
import type { Changes } from '../incidents/changes.ts';
import { followPolicy } from '../incidents/consequences.ts';
import { editEvent } from '../incidents/editing.ts';
import { fileIncident } from '../incidents/filing.ts';
import type { Incident } from '../incidents/incident.ts';
import { policyOf } from '../incidents/standing.ts';
import { lookForHazards, readForDanger } from '../safety/warning-signs.ts';
import type { Aid } from './aid.ts';
import { isOnlyTheRequest, standDown } from './answering.ts';
import { factsFrom, heedDanger, showDanger } from './heeding.ts';
import type { Request } from './message.ts';
import { type AidSummary, wasDropped } from './summary.ts';
import { noteAid, tellDispatcher, withdrawNotice } from './telling.ts';

/** The type that is meant, or else one that will do until a dispatcher has read the call. There is always one. */
function typeFor(policy: Policy, { agency, type: asked }: Request) {
  const isStaffed = policy.agencies.some(({ id }) => id === agency);
  const at = (code: string | undefined) => (code && isStaffed ? typeAt(policy, agency, code) : undefined);
  // One code means different things in different centres.
  const isSame = !asked.name || fold(findCallType(policy, asked.code)?.name ?? '') === fold(asked.name);
  const meant = [isSame ? asked.code : undefined, asked.name, ownTypeOf(policy, asked.common ?? '')]
    .map(at)
    .find(Boolean);
  if (meant) return { agency, type: meant.code, isGuess: false };

  const standIns = [policy.exchange.unknownType ?? [], policy.callTypes.map(({ code }) => code)].flat();
  const guess = at([asked.code, ...standIns].find(at));
  if (guess) return { agency, type: guess.code, isGuess: true };
  const last = callTypeOf(policy, standIns[0] ?? '');
  return { agency: last.agency, type: last.code, isGuess: true };
}

/** They may know something that makes it worse. They never make a call less urgent than our policy does. */
function raised(policy: Policy, { agency, priority }: Pick<Incident, 'agency' | 'priority'>, common: number) {
  const theirs = ownPriorityOf(policy, agency, common);
  return theirs && priorityRank(policy, agency, theirs) < priorityRank(policy, agency, priority)
    ? theirs
    : undefined;
}

/** Opens a call under our own policy. It was asked of its agency, so no rule refers, transfers or closes it. */
export function openRequested(ledger: Ledger, aid: Aid, request: Request): void {
  const policy = policyIn(ledger);
  const { name, number, location, narrative, caller, danger } = request;
  const { isGuess, ...wanted } = typeFor(policy, request);
  const call = { ...wanted, location, facts: factsFrom(policy, wanted.agency, danger) };
  const priority = raised(policy, triageLinked(policy, call), request.priority);
  const { referral, ...triaged } = triageLinked(policy, { ...call, priority });
  triaged.decisions = triaged.decisions.filter(({ rule }) => rule !== referral?.rule);
  const incident = fileIncident(ledger, triaged, { location, narrative, caller });

  const summary: AidSummary = {
    ...{ id: aid.id, direction: 'given', tenant: aid.tenant, name, number },
    agency: request.agency,
    type: request.type.code,
    requestedAt: ledger.at,
    status: 'requested',
  };
  incident.aid = [summary];
  aid.incidentId = incident.id;
  noteAid(ledger, incident, summary, `${name} asks for mutual aid: ${request.agency}, ${request.type.code}.`);
  showDanger(policy, [incident], summary, danger);
  markBoloMatches(ledger, incident);
  if (request.closed) {
    hearClosing(ledger, incident, { aid, summary }, request.closed);
    return;
  }
  lookForHazards(ledger, incident);
  followPolicy(ledger, incident);
  readForDanger(ledger, incident, narrative);
  const doubt = isGuess ? ' The type is a guess, so read the call and correct it.' : '';
  const what = `${name} asks for mutual aid.${doubt} Accept or refuse`;
  aid.taskId = tellDispatcher(ledger, incident, 'aid-requested', what).id;
}

type Given = { aid: Aid; summary: AidSummary };

/** Once we have accepted, they may have closed their call because we are going; so then a person decides. */
function hearClosing(ledger: Ledger, incident: Incident, { aid, summary }: Given, disposition: string): void {
  const isUnanswered = summary.status === 'requested' && incident.units.length === 0;
  const isOpen = incident.status !== 'closed';
  if (isOpen && isUnanswered) summary.status = 'withdrawn';
  noteAid(ledger, incident, summary, `${summary.name} has closed its call as ${disposition}.`);
  withdrawNotice(ledger, aid.statusTaskId);
  if (!isOpen) return;
  if (isUnanswered && isOnlyTheRequest(incident, aid))
    standDown(ledger, incident, 'The request is withdrawn.');
  else
    aid.statusTaskId = tellDispatcher(
      ledger,
      incident,
      'aid-withdrawn',
      `${summary.name} has closed its call. Ask if we are still needed`,
    ).id;
}

/** Our call may have been closed because theirs was, so a dispatcher hears of it even then. */
function hearReopening(ledger: Ledger, incident: Incident, { aid, summary }: Given): void {
  withdrawNotice(ledger, aid.statusTaskId);
  const reopened = `${summary.name} has reopened its call`;
  noteAid(ledger, incident, summary, `${reopened}.`);
  if (!wasDropped(summary))
    aid.statusTaskId = tellDispatcher(ledger, incident, 'aid-news', `${reopened}, and may still need us`).id;
}

const same = (a: unknown, b: unknown) => JSON.stringify(a) === JSON.stringify(b);

/** Follows the asking call. What a person here has changed stands, and the news goes in the log. */
export function hearRequest(
  ledger: Ledger,
  incident: Incident,
  given: Given,
  now: Request,
  was: Request,
): void {
  const { summary } = given;
  summary.number = now.number;
  const changed = (['location', 'narrative', 'caller'] as const).filter(
    (field) => !same(now[field], was[field]),
  );
  const followed = changed.filter((field) => now[field] && same(incident[field], was[field]));
  const priority = now.priority > was.priority && raised(policyOf(ledger, incident), incident, now.priority);
  const changes: Changes = {
    ...Object.fromEntries(followed.map((field) => [field, now[field]])),
    ...(priority && { priority }),
  };
  if (incident.status !== 'closed' && Object.keys(changes).length > 0)
    editEvent(ledger, incident, changes, `${summary.name} changed its call.`);
  if (changed.includes('narrative') && !followed.includes('narrative')) {
    noteAid(ledger, incident, summary, now.narrative);
    readForDanger(ledger, incident, now.narrative);
  }
  if (changed.includes('location') && incident.status !== 'closed') {
    const moved = `${summary.name} now gives the place as ${placeName(now.location)}`;
    noteAid(ledger, incident, summary, `${moved}.`);
    if (incident.units.length > 0 || !followed.includes('location'))
      tellDispatcher(ledger, incident, 'aid-news', `${moved}. Tell the units`);
  }
  heedDanger(ledger, incident, summary, now.danger, was.danger);
  if (now.closed && (!was.closed || (was.reopened && !now.reopened)))
    hearClosing(ledger, incident, given, now.closed);
  if (now.reopened && !was.reopened) hearReopening(ledger, incident, given);
}
