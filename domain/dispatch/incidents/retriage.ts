import type { Ledger } from '../../ledger/ledger.ts';
import { callTypeOf } from '../../policy/call-types.ts';
import { decisionOf, matches } from '../../policy/conditions.ts';
import { guaranteesOn, keptBy } from '../../policy/guarantees/applying.ts';
import { guardOn, mustBeAnswered } from '../../policy/guards.ts';
import { agencyOf, disciplineOf, priorityRank } from '../../policy/organisation.ts';
import type { Policy } from '../../policy/policy.ts';
import type { FormerState, Subject } from '../../policy/subject.ts';
import { type Triage, triage, triageLinked, typeAt } from '../../policy/triage/triage.ts';
import { isAidGiven } from '../aid/summary.ts';
import type { Correction } from '../safety/remembering.ts';
import { correct, correctedStates, remember } from '../safety/remembering.ts';
import { dangerWordsOn } from '../safety/warning-signs.ts';
import { isSupervisor } from './authority.ts';
import { subjectInEvent } from './event.ts';
import { decidedFields } from './filing.ts';
import type { Incident } from './incident.ts';
import {
  awaitedCode,
  byRule,
  type Edit,
  mayLower,
  priorityAfter,
  requireLowering,
} from './reprioritising.ts';
import { addDecisions, marksNotFromRules, policyOf, restate, subjectOf } from './standing.ts';

/** Decides a call again once its facts and location have been edited. `was` is how it stood before. */
export function retriage(ledger: Ledger, incident: Incident, was: Subject, asked: Edit['asked']): Triage {
  const edit = { ledger, policy: policyOf(ledger, incident), was, asked };
  const { policy } = edit;
  const triaged = triageAgain(edit, incident);
  const ownMarks = marksNotFromRules(policy, incident);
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

  updateMemory(edit, incident);
  if (!asked.priority) keepGuaranteedPriority(edit, incident);
  incident.marks = ownMarks;
  restate(policy, incident);
  if (incident.offers && mustBeAnswered(policy, subjectInEvent(ledger, incident)))
    incident.offers = undefined;
  return triaged;
}

/** A supervisor who gives a reason corrects the fields named. By lowering the priority they vouch for the answers too. */
function correctionIn({ ledger, policy, was, asked }: Edit): Correction | undefined {
  const { type, priority, facts = {}, reason } = asked;
  if (!reason || !isSupervisor(ledger)) return undefined;
  const rank = (it: string) => priorityRank(policy, was.agency, it);
  const lowers = priority !== undefined && rank(priority) > rank(was.priority);
  const named = lowers ? policy.facts.map(({ id }) => id) : Object.keys(facts);
  return { type: Boolean(type), priority: Boolean(priority), facts: named, reason };
}

/** Any edit but a correction leaves behind it what the call was. */
function updateMemory(edit: Edit, incident: Incident): void {
  const { ledger, policy, was, asked } = edit;
  const { type, priority } = asked;
  const correction = correctionIn(edit);
  if (correction) {
    correct(ledger, incident, was, correction);
    return;
  }
  const answeredOtherwise = Object.entries(was.facts).some(
    ([name, answer]) => incident.facts[name] !== answer,
  );
  // Routing on first answers changes the type too, but then the call never was the other.
  const state =
    type || incident.type === was.type ? was : { ...was, agency: incident.agency, type: incident.type };
  if ((type && incident.type !== was.type) || priority || answeredOtherwise)
    remember(policy, incident, [state]);
}

/** A milder type or answer leaves a call as high as a guarantee has it. It is raised for what it is now only as far as the rules go. */
function keepGuaranteedPriority({ policy, was }: Edit, incident: Incident): void {
  const { agency } = incident;
  const rank = (priority: string) => priorityRank(policy, agency, priority);
  const subject = subjectOf(incident);
  const present = guaranteesOn(policy, { ...subject, former: [] });
  for (const guarantee of guaranteesOn(policy, subject)) {
    const least = guarantee.priority?.[agency];
    if (least === undefined || rank(incident.priority) <= rank(least)) continue;
    const held = was.agency === agency && rank(was.priority) <= rank(least);
    if (!held && present.includes(guarantee) && rank(byRule(policy, subject)) > rank(least)) continue;
    incident.priority = least;
    addDecisions(incident, [decisionOf(guarantee)]);
  }
}

/** Whether a call that must be answered would no longer be the call that is needed. */
function wouldEscape(edit: Edit, incident: Incident, afresh: Triage): boolean {
  const { ledger, policy } = edit;
  const correction = correctionIn(edit);
  const remembered = { ...incident, former: [...(incident.former ?? []), edit.was] as FormerState[] };
  if (correction?.type)
    Object.assign(remembered, {
      type: afresh.enteredType,
      agency: callTypeOf(policy, afresh.enteredType).agency,
    });
  if (correction?.priority)
    remembered.entered = { ...incident.entered, priority: afresh.enteredPriority ?? edit.asked.priority };
  if (correction) remembered.former = correctedStates(subjectOf(remembered), edit.was, correction);

  const subject = subjectInEvent(ledger, remembered);
  if (disciplineOf(policy, afresh.agency) === incident.discipline || !mustBeAnswered(policy, subject))
    return false;
  const kept = keptBy(policy, subject);
  return kept.length === 0 || kept.some(({ needs }) => !matches(policy, needs, afresh));
}

/** A call that still waits may change agency. One that has units, or was asked of its agency, stays there. */
function triageAgain(edit: Edit, incident: Incident): Triage {
  const { policy, was, asked } = edit;
  if (incident.units.length > 0) return triageInPlace(edit, incident);
  if ((incident.origin || isAidGiven(incident)) && !asked.type)
    return triageForNewPlace(edit, incident) ?? triageInPlace(edit, incident);
  const afresh = triageAfresh(edit, incident);
  // Another agency's own code is an action, which a guarantee may refuse. Routing alone takes no such call away.
  const staysOwn = !asked.type || typeAt(policy, was.agency, asked.type)?.code === afresh.enteredType;
  if (afresh.agency !== was.agency && staysOwn && wouldEscape(edit, incident, afresh))
    return triageInPlace(edit, incident);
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

/** A call that a rule opened goes with its location to whichever agency of its discipline covers that. */
function triageForNewPlace(edit: Edit, incident: Incident): Triage | undefined {
  const { policy, was } = edit;
  if (incident.origin?.why !== 'triage' || JSON.stringify(was.location) === JSON.stringify(incident.location))
    return undefined;
  const { agency } = triageAfresh(edit, incident);
  if (agency === was.agency || disciplineOf(policy, agency) !== incident.discipline) return undefined;
  return triageInPlace(edit, { ...incident, agency });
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
  const words = dangerWordsOn(policy, incident);
  const alarming = incident.discipline === 'fire' && words.length > 0;
  const call = { source, facts, location, alarming, transferred: Boolean(incident.transferredTo) };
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
