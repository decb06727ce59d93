import { othersInEvent, subjectInEvent, survivorOf } from '../dispatch/incidents/event.ts';
import { type Incident, Incidents } from '../dispatch/incidents/incident.ts';
import { dependableUnits, recommendationFor } from '../dispatch/incidents/recommending.ts';
import { lacksDeadline, stageOf } from '../dispatch/lifecycles/stages.ts';
import { officerKinds, policeAgencies } from '../dispatch/recommendation/help.ts';
import { checkDispatch } from '../dispatch/recommendation/may-dispatch.ts';
import { isFree, kindsFor, usualKinds } from '../dispatch/recommendation/roster.ts';
import { breachesOf, judged } from '../dispatch/safety/judging.ts';
import { type Unit, Units } from '../dispatch/units/unit.ts';
import type { Ledger } from '../ledger/ledger.ts';
import { refusalOf } from '../ledger/refusal.ts';
import type { UnitOfKind } from '../policy/guarantees/applying.ts';
import { guaranteesOn, keepsOut, keptBy } from '../policy/guarantees/applying.ts';
import { missingGuarantees } from '../policy/guarantees/standard.ts';
import type { Policy } from '../policy/policy.ts';
import { oncePerPolicy } from '../policy/policy-index.ts';
import { DEADLINE_GUARANTEE } from './deadline-guarantee.ts';
import type { Stage } from './scenarios/stage.ts';

/** The policy with the standard guarantees that it lacks. A call is run under its own policy, and judged by this. */
export const withStandardGuarantees = oncePerPolicy(
  (policy): Policy => ({ ...policy, guarantees: [...policy.guarantees, ...missingGuarantees(policy)] }),
);

export interface Broken {
  id: string;
  detail: string;
}

/** The guarantees that an event does not keep: as it is stored, and in whom it recommends. */
export function brokenIn(ledger: Ledger, own: Policy, incident: Incident): Broken[] {
  const policy = withStandardGuarantees(own);
  const broken = breachesOf(ledger, incident, policy).map(({ guarantee, detail }) => ({
    id: guarantee.id,
    detail,
  }));

  const event = [incident, ...othersInEvent(ledger, incident)];
  for (const call of event.filter((it) => lacksDeadline(own, it)))
    broken.push({ id: DEADLINE_GUARANTEE.id, detail: `${call.type} is ${stageOf(call)}, with no deadline` });

  for (const call of event.filter(({ status, units }) => status !== 'pending' && units.length > 0)) {
    const subject = subjectInEvent(ledger, call);
    const [needed] = keptBy(policy, subject);
    const usual = usualKinds(policy, subject).map((kind) => ({ agency: call.agency, kind }));
    const allKeptOut = (units: UnitOfKind[]) => units.every((unit) => keepsOut(policy, subject, unit));
    if (needed && allKeptOut(judged(call).going) && !allKeptOut(usual))
      broken.push({ id: needed.id, detail: 'it has left the queue with only units that may not go' });
  }

  for (const call of event.filter(({ status }) => status === 'pending')) {
    const subject = subjectInEvent(ledger, call);
    const kinds = [...kindsFor(policy, subject).keys()].map((kind) => ({ agency: call.agency, kind }));
    const help = guaranteesOn(policy, subject).find(({ neverRefused }) => neverRefused);
    if (!help && !kinds.some((unit) => keepsOut(policy, subject, unit))) continue;

    const sent = recommendationFor(ledger, call).items.flatMap(
      ({ callSign }) => ledger.peek(Units, callSign) ?? [],
    );
    for (const unit of sent) {
      const guarantee = keepsOut(policy, subject, unit);
      if (guarantee) broken.push({ id: guarantee.id, detail: `${unit.callSign} is recommended` });
    }
    const isOfficer = ({ agency, kind }: Unit) =>
      policeAgencies(policy).includes(agency) && officerKinds(policy, agency).includes(kind);
    const free = help ? dependableUnits(ledger).filter((unit) => isFree(unit) && isOfficer(unit)) : [];
    if (help && sent.length === 0 && free.length > 0)
      broken.push({ id: help.id, detail: 'nobody is recommended, though an officer is free' });
    const refused = free.find((unit) => refusalOf(() => checkDispatch(own, subject, unit, free)));
    if (help && refused) broken.push({ id: help.id, detail: `${refused.callSign} may not be sent` });
  }

  const help = policy.guarantees.find(({ neverRefused }) => neverRefused);
  if (
    help &&
    ledger.getAll(Units, incident.units).some(({ emergency }) => emergency && !emergency.incidentId)
  )
    broken.push({ id: help.id, detail: 'the emergency button opens no call' });
  return [...new Map(broken.map((it) => [it.id, it])).values()];
}

/** Those of a scenario's present call. */
export const brokenOn = (stage: Stage) =>
  stage.run((ledger) =>
    brokenIn(ledger, stage.policy, survivorOf(ledger, ledger.need(Incidents, stage.callId))),
  );
