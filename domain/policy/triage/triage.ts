import { Refusal } from '../../ledger/refusal.ts';
import { callTypeOf, findCallType } from '../call-types.ts';
import { decisionOf, everyRule, firstRule, inferencesFor, matches } from '../conditions.ts';
import { keptBy } from '../guarantees/applying.ts';
import { oneOf } from '../nearest.ts';
import { agencyOf, disciplineOf, priorityOf } from '../organisation.ts';
import type { CallType, Policy } from '../policy.ts';
import { NO_PRIORITY } from '../schema/values.ts';
import type { Decision, Subject } from '../subject.ts';
import { type Call, checkFacts } from './call.ts';
import { type Link, linksFor } from './links.ts';
import { decidePriority } from './priority.ts';
import { type Offer, type Referral, referralsFor, transferFor } from './referral.ts';
import { type Standing, standingOf } from './standing.ts';

export interface Triage extends Subject, Standing {
  typeName: string;
  /** The canonical code that was entered, which routing may have turned into `type`. */
  enteredType: string;
  links: Link[];
  /** Recorded and closed at entry; nobody is sent. */
  advised?: Decision & { disposition: string };
  referral?: Referral;
  offers: Offer[];
  callBackFirst?: Decision;
  decisions: Decision[];
}

/** How the call stood before a change. */
export type Earlier = Pick<Triage, 'agency' | 'type' | 'enteredType'>;

interface Decided {
  subject: Subject;
  decisions: Decision[];
}

function prioritise(policy: Policy, type: CallType, call: Call, agency = type.agency): Decided {
  const source = call.source ?? type.onlyFrom?.[0] ?? '911';
  const subject: Subject = {
    agency,
    type: type.code,
    priority: type.priority,
    source,
    facts: checkFacts(policy, call.facts),
    location: call.location ?? {},
    ...(call.priority !== undefined && { enteredPriority: priorityOf(policy, agency, call.priority) }),
    ...(call.transferred && { transferred: true }),
  };
  const starts = type.priority === NO_PRIORITY ? 'has no priority' : `starts at priority ${type.priority}`;
  const { priority, decisions } = decidePriority(policy, subject);
  return {
    subject: { ...subject, priority },
    decisions: [
      { rule: `call-type:${type.code}`, reason: `${type.code} (${type.name}) ${starts}.` },
      ...inferencesFor(policy, { ...subject, priority }).map(decisionOf),
      ...decisions,
    ],
  };
}

function becoming(policy: Policy, subject: Subject, code: string, agency?: string): Subject {
  const type = callTypeOf(policy, code);
  const routed = { ...subject, type: type.code, agency: agency ?? type.agency };
  // What the call taker entered is on the scale of the entered code's agency, and means nothing on another's.
  const enteredPriority = type.agency === subject.agency ? subject.enteredPriority : undefined;
  return {
    ...routed,
    priority: decidePriority(policy, { ...routed, priority: type.priority, enteredPriority }).priority,
  };
}

function route(policy: Policy, { subject, decisions }: Decided, earlier?: Earlier): Decided {
  const sameEntry = earlier?.enteredType === subject.type;
  const rule = policy.routing.find(
    ({ when, becomes, atEntryOnly }) =>
      !(sameEntry && atEntryOnly) &&
      (!becomes || Object.hasOwn(becomes, subject.type)) &&
      matches(policy, when, subject),
  );
  const code = rule?.becomes?.[subject.type];
  if (sameEntry && earlier.type !== subject.type && earlier.type !== code) {
    // The agency that took the call keeps it; what the change calls for is opened beside it by the link rules.
    return { subject: becoming(policy, subject, earlier.type, earlier.agency), decisions: [] };
  }
  if (!rule) return { subject, decisions };
  const routed = code
    ? becoming(policy, subject, code, rule.agency)
    : { ...subject, agency: rule.agency ?? subject.agency };
  return { subject: routed, decisions: [...decisions, decisionOf(rule)] };
}

function conclude(policy: Policy, { subject, decisions }: Decided, enteredType: string): Triage {
  const shown = [policy.signals, policy.queue.last].flatMap((rules) => everyRule(policy, rules, subject));
  return {
    ...subject,
    ...standingOf(policy, subject),
    typeName: callTypeOf(policy, subject.type).name,
    enteredType,
    links: [],
    offers: [],
    decisions: [...decisions, ...shown.map(decisionOf)],
  };
}

function handOver(triaged: Triage, referral: Referral | undefined): Triage {
  if (!referral) return triaged;
  return {
    ...triaged,
    referral,
    decisions: [...triaged.decisions, { rule: referral.rule, reason: referral.reason }],
  };
}

function keepWithCrew(policy: Policy, entered: Decided, routed: Decided): Decided {
  const [from, to] = [entered, routed].map(({ subject }) => disciplineOf(policy, subject.agency));
  if (from !== 'fire' || to !== 'community') return routed;
  const kept = { rule: 'danger-words', reason: 'It has words of danger, so it stays with a crew.' };
  return { ...entered, decisions: [...entered.decisions, kept] };
}

/** Decides a call. Give `earlier` when deciding it again after a change. */
export function triage(policy: Policy, call: Call, now: number, earlier?: Earlier): Triage {
  const entered = callTypeOf(policy, call.type);
  if (call.source && entered.onlyFrom && !entered.onlyFrom.includes(call.source)) {
    const detail = `${entered.code} (${entered.name}) comes only from ${oneOf(entered.onlyFrom)}, not ${call.source}.`;
    throw new Refusal('invalid', detail, { field: 'source', suggestions: entered.onlyFrom });
  }
  const prioritised = prioritise(policy, entered, call);
  const routed = route(policy, prioritised, earlier);
  const triaged = conclude(
    policy,
    call.alarming ? keepWithCrew(policy, prioritised, routed) : routed,
    entered.code,
  );
  triaged.links = linksFor(policy, triaged);
  triaged.decisions.push(...triaged.links.map(({ rule, reason }) => ({ rule, reason })));

  const advised = firstRule(policy, policy.advised, triaged);
  if (advised && keptBy(policy, triaged).length === 0) {
    const decision = decisionOf(advised);
    const decisions = [...triaged.decisions, decision];
    return {
      ...triaged,
      unitsRequired: 0,
      advised: { ...decision, disposition: advised.disposition },
      decisions,
    };
  }

  const transfer = transferFor(policy, triaged);
  if (transfer) return handOver(triaged, transfer);
  const offers = referralsFor(policy, triaged, now);
  if (offers[0]?.unanswered.length === 0) {
    const { unanswered: _none, ...referral } = offers[0];
    return handOver(triaged, referral);
  }

  const callBack = firstRule(policy, policy.callBackFirst, triaged);
  if (callBack) {
    triaged.callBackFirst = decisionOf(callBack);
    triaged.decisions.push(triaged.callBackFirst);
  }
  return { ...triaged, offers };
}

/** The type under which an agency takes a code: its own, or what routing would make of it there. */
export function typeAt(policy: Policy, agency: string, code: string): CallType | undefined {
  const asked = findCallType(policy, code);
  if (!asked) return undefined;
  const shared = policy.routing.some((rule) => rule.agency === agency && !rule.becomes);
  const sameDiscipline = disciplineOf(policy, asked.agency) === disciplineOf(policy, agency);
  if (asked.agency === agency || (shared && sameDiscipline)) return asked;
  return policy.routing
    .flatMap(({ becomes }) => becomes?.[asked.code] ?? [])
    .map((it) => findCallType(policy, it))
    .find((type) => type?.agency === agency);
}

function refuseType(policy: Policy, agency: string, code: string): never {
  const asked = callTypeOf(policy, code);
  const suggestions = policy.callTypes.filter((type) => type.agency === agency).map((type) => type.code);
  throw new Refusal(
    'invalid',
    `${asked.code} (${asked.name}) is a call type of ${asked.agency}, not of ${agency}.`,
    {
      field: 'type',
      suggestions: suggestions.slice(0, 12),
    },
  );
}

/** Decides a call that one agency opens for another. It stays with that agency and opens no calls of its own. */
export function triageLinked(policy: Policy, call: Omit<Call, 'source'> & { agency: string }): Triage {
  const agency = agencyOf(policy, call.agency).id;
  const type = typeAt(policy, agency, call.type) ?? refuseType(policy, agency, call.type);
  const triaged = conclude(
    policy,
    prioritise(policy, type, { ...call, source: 'agency' }, agency),
    type.code,
  );
  return handOver(triaged, transferFor(policy, triaged));
}
