import { matches } from '../conditions.ts';
import { disciplineOf, isTopPriority } from '../organisation.ts';
import type { Guarantee, Policy } from '../policy.ts';
import type { Facts, Subject } from '../subject.ts';
import { statesOf } from '../subject.ts';

export interface UnitOfKind {
  agency: string;
  kind: string;
}

const meets = (policy: Policy, { when, except }: Guarantee, state: Subject) =>
  matches(policy, when, state) && !(except && matches(policy, except, state));

/** The present or former state of the event that brings a guarantee on this call, if any does. */
export function causeOf(policy: Policy, guarantee: Guarantee, subject: Subject): Subject | undefined {
  const causeIn = (call: Subject) => statesOf(call).find((state) => meets(policy, guarantee, state));
  // Danger and the need for help belong to the whole event; a priority or a unit's emergency to one call.
  const others = guarantee.priority || guarantee.neverRefused ? undefined : subject.beside;
  return (others ?? []).reduce((cause, other) => cause ?? causeIn(other), causeIn(subject));
}

/** The guarantees that protect a call now. */
export function guaranteesOn(policy: Policy, subject: Subject, among = policy.guarantees): Guarantee[] {
  return among.filter(
    (it) =>
      causeOf(policy, it, subject) &&
      !subject.waived?.includes(it.id) &&
      !(it.until && matches(policy, it.until, subject)),
  );
}

export function namesUnit(policy: Policy, units: Guarantee['keepOut'], unit: UnitOfKind): boolean {
  return (units ?? []).some(
    ({ agency, discipline, kind }) =>
      (agency?.includes(unit.agency) ?? true) &&
      (kind?.includes(unit.kind) ?? true) &&
      (discipline?.some((it) => it === disciplineOf(policy, unit.agency)) ?? true),
  );
}

/** The guarantee by which a unit may not go to this call yet. */
export function keepsOut(policy: Policy, subject: Subject, unit: UnitOfKind): Guarantee | undefined {
  const naming = policy.guarantees.filter(({ keepOut }) => namesUnit(policy, keepOut, unit));
  return guaranteesOn(policy, subject, naming)[0];
}

/**
 * Whether a unit has been to the call. One that the danger keeps out does not count, and nor does any unarmed one,
 * such as a service aide, on a police call of the top priority.
 */
export function wasAttended(policy: Policy, subject: Subject): boolean {
  if (!subject.attendedBy?.length) return false;
  const owners = policy.agencies.toSorted(
    (a, b) => Number(b.id === subject.agency) - Number(a.id === subject.agency),
  );
  const isGrave = disciplineOf(policy, subject.agency) === 'police' && isTopPriority(policy, subject);
  return subject.attendedBy.some((kind) => {
    const agency =
      owners.find(({ unitKinds }) => unitKinds.some(({ id }) => id === kind))?.id ?? subject.agency;
    return !policy.guarantees.some(
      (it) => namesUnit(policy, it.keepOut, { agency, kind }) && (isGrave || causeOf(policy, it, subject)),
    );
  });
}

/** The guarantees that need this very call to stay until a unit has been to it. A transfer to `channel` may satisfy some. */
export function keptBy(policy: Policy, subject: Subject, channel = ''): Guarantee[] {
  if (wasAttended(policy, subject)) return [];
  const needing = policy.guarantees.filter(
    ({ needs, orTransfer }) => needs && !orTransfer?.includes(channel) && matches(policy, needs, subject),
  );
  return guaranteesOn(policy, subject, needing);
}

/** Whether the call is for a unit in trouble. That is so of the policy's emergency call, with or without a guarantee. */
export function isCallForHelp(policy: Policy, subject: Subject): boolean {
  return (
    statesOf(subject).some(({ type }) => type === policy.unitWatch.emergency?.type) ||
    policy.guarantees.some((it) => it.neverRefused && causeOf(policy, it, subject))
  );
}

/** What one change told of a call. */
export interface Report {
  answers: Facts;
  retyped: boolean;
}

/** Whether a report brings a guarantee on by itself, whatever was known before. */
export function isNewsFor(
  policy: Policy,
  guarantee: Guarantee,
  subject: Subject,
  { answers, retyped }: Report,
): boolean {
  const given = (type: string, facts: Facts) => meets(policy, guarantee, { ...subject, type, facts });
  if (!meets(policy, guarantee, subject)) return false;
  if (retyped && !given('', subject.facts)) return true;
  const earlier = Object.fromEntries(Object.entries(subject.facts).filter(([name]) => !(name in answers)));
  const byAnswers = given('', answers) && !given('', {});
  return byAnswers || (retyped && given(subject.type, {})) || !given(subject.type, earlier);
}
