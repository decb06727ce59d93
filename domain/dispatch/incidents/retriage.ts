import type { Ledger } from '../../ledger/ledger.ts';
import { callTypeOf } from '../../policy/call-types.ts';
import { guardOn } from '../../policy/guards.ts';
import { agencyOf, priorityRank } from '../../policy/organisation.ts';
import type { Policy } from '../../policy/policy.ts';
import type { Subject } from '../../policy/subject.ts';
import { standingOf } from '../../policy/triage/standing.ts';
import { type Triage, triage, triageLinked } from '../../policy/triage/triage.ts';
import { decidedFields } from './filing.ts';
import type { Incident } from './incident.ts';
import { awaitedCode, type Edit, mayLower, priorityAfter, requireLowering } from './reprioritising.ts';
import { addDecisions, policyOf, subjectOf } from './standing.ts';

/** Decides a call again once its facts and location have been edited. `was` is how it stood before. */
export function retriage(ledger: Ledger, incident: Incident, was: Subject, asked: Edit['asked']): Triage {
  const edit = { ledger, policy: policyOf(ledger, incident), was, asked };
  const triaged = triageAgain(edit, incident);
  const ownMarks = marksNotFromRules(edit.policy, incident);
  const { decisions, priority, initialPriority, source: _, ...decided } = decidedFields(edit.policy, triaged);
  Object.assign(incident, decided);
  addDecisions(incident, decisions);

  if (triaged.agency === was.agency) incident.priority = priorityAfter(edit, triaged);
  // The old priority is on another agency's scale, and would be miscounted on this one's.
  else Object.assign(incident, { priority, initialPriority });
  if (incident.priority !== priority && !asked.priority) {
    const reason = `Priority ${incident.priority} stands until somebody changes it, with a reason.`;
    addDecisions(incident, [{ rule: 'priority-kept', reason }]);
  }

  const { unitsRequired, rank, tone, marks } = standingOf(edit.policy, subjectOf(incident));
  marks.push(...ownMarks);
  Object.assign(incident, { unitsRequired, rank, tone, marks: marks.length > 0 ? marks : undefined });
  return triaged;
}

/** Such as the warning on a ticket with danger words, which no later answer takes away. */
const marksNotFromRules = ({ signals }: Policy, { marks = [] }: Incident) =>
  marks.filter((mark) => !signals.some((signal) => signal.mark === mark));

/** A call that still waits may change agency. One that has units, or was asked of its agency, stays there. */
function triageAgain(edit: Edit, incident: Incident): Triage {
  const { policy, was, asked } = edit;
  if (incident.units.length > 0 || (incident.origin && !asked.type)) return triageInPlace(edit, incident);
  const afresh = triageAfresh(edit, incident);
  const coded = awaitedCode(edit) && callTypeOf(policy, afresh.enteredType).agency === was.agency;
  if (coded || !stepsDown(policy, was, afresh)) return afresh;

  // Handing a call down by its code or its priority is lowering it, and follows that rule.
  if (afresh.enteredType !== incident.entered.type || (asked.priority && asked.priority !== was.priority)) {
    requireLowering(edit);
    return afresh;
  }
  // Answers alone may hand it down, unless it had been raised: taking an answer back lowers nothing.
  return wasRaised(policy, was) && !mayLower(edit) ? triageInPlace(edit, incident) : afresh;
}

function triageInPlace(
  { policy, asked }: Edit,
  { agency, type, entered, facts, location }: Incident,
): Triage {
  const triaged = triageLinked(policy, { agency, type: asked.type ?? type, facts, location });
  if (asked.type && triaged.type !== type) return { ...triaged, enteredPriority: asked.priority };
  return { ...triaged, enteredType: entered.type, enteredPriority: enteredPriority(agency, entered, asked) };
}

function triageAfresh({ ledger, policy, asked }: Edit, incident: Incident): Triage {
  const { agency, type, entered, facts, location, source } = incident;
  const call = { source, facts, location, transferred: Boolean(incident.transferredTo) };
  if (asked.type) return triage(policy, { ...call, type: asked.type, priority: asked.priority }, ledger.now);
  const asEntered = { ...call, type: entered.type, priority: enteredPriority(agency, entered, asked) };
  return triage(policy, asEntered, ledger.now, { agency, type, enteredType: entered.type });
}

/** A priority asked for now is on the present agency's scale, which may not be that of the code entered. */
const enteredPriority = (agency: string, entered: Incident['entered'], asked: Edit['asked']) =>
  (agency === entered.agency ? asked.priority : undefined) ?? entered.priority;

/**
 * To a civilian team, always; from the police to fire, where the call is one that the police must not drop;
 * from fire to the police, where it would stand lower on their scale than it does now.
 */
function stepsDown(policy: Policy, was: Subject, now: Subject): boolean {
  const [from, to] = [was, now].map(({ agency }) => agencyOf(policy, agency).discipline);
  const rankOf = ({ agency, priority }: Subject) => priorityRank(policy, agency, priority);
  if (to === from || from === 'community') return false;
  if (to === 'community') return true;
  if (to === 'police') return rankOf(now) > rankOf(was);
  return rankOf(was) === 0 || Boolean(guardOn(policy, 'cancel', was).never);
}

const wasRaised = (policy: Policy, { agency, type, priority }: Subject) =>
  priorityRank(policy, agency, priority) < priorityRank(policy, agency, callTypeOf(policy, type).priority);
