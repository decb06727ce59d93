import { Events } from '../../ledger/events.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import { findCallType } from '../../policy/call-types.ts';
import { everyRule, factsReadBy } from '../../policy/conditions.ts';
import { causeOf, guaranteesOn, keepsOut, namesUnit, wasAttended } from '../../policy/guarantees/applying.ts';
import { oneOf } from '../../policy/nearest.ts';
import { channelOf, disciplineOf } from '../../policy/organisation.ts';
import type { Guarantee, Policy } from '../../policy/policy.ts';
import type { Decision, Subject } from '../../policy/subject.ts';
import { cautionsFromPartners } from '../aid/summary.ts';
import { tellPosts } from '../incidents/entry-notices.ts';
import type { Assignment } from '../incidents/incident.ts';
import { type Incident, Incidents } from '../incidents/incident.ts';
import { note } from '../incidents/note.ts';
import { recomputeStatus } from '../incidents/staffing.ts';
import { headline, policyOf, subjectOf } from '../incidents/standing.ts';
import { usualKinds } from '../recommendation/roster.ts';
import { notify } from '../tasks/notices.ts';
import { Units } from '../units/unit.ts';
import { judged } from './judging.ts';
import { hazardCautions } from './warning-signs.ts';

/** Why a guarantee is on a call, in the words that were entered: "weapon, violent", or "Shooting". */
export function whyGuaranteed(policy: Policy, guarantee: Guarantee, subject: Subject): string {
  const cause = causeOf(policy, guarantee, subject) ?? subject;
  const byType = causeOf(policy, guarantee, { ...cause, facts: {}, former: [], beside: [] });
  const answers = factsReadBy(policy, guarantee.when)
    .filter((name) => cause.facts[name] === true)
    .map((name) => name.replace(/(?<=[a-z])(?=[A-Z])/g, ' ').toLowerCase());
  const type = findCallType(policy, cause.type)?.name ?? cause.type;
  return (byType || answers.length === 0 ? [type, ...answers] : answers).join(', ');
}

const UNCONFIRMED = 'all-clear-unconfirmed';

const officerHasBeen = (policy: Policy, subject: Subject) =>
  [subject, ...(subject.beside ?? [])].some(
    (call) => disciplineOf(policy, call.agency) === 'police' && wasAttended(policy, call),
  );

/** The caution of each guarantee that keeps this call's units, or the kinds that usually take it, from the scene. */
function fromGuarantees(policy: Policy, call: Readonly<Incident>, subject: Subject): Decision[] {
  const usual = usualKinds(policy, subject).map((kind) => ({ agency: call.agency, kind }));
  const units = [...usual, ...judged(call).going];
  const names = (listed: Guarantee['keepOut']) => units.some((unit) => namesUnit(policy, listed, unit));
  return policy.guarantees.flatMap((guarantee) => {
    const order = names(guarantee.keepOut) ? 'Unarmed units hold back' : names(guarantee.stage) && 'Stage';
    if (!order || !causeOf(policy, guarantee, subject)) return [];
    const danger = whyGuaranteed(policy, guarantee, subject);
    if (guaranteesOn(policy, subject, [guarantee]).length > 0)
      return { rule: guarantee.id, reason: `${order} until the scene is secure: ${danger}.` };
    if (officerHasBeen(policy, subject)) return [];
    const reason = `The scene is said to be secure, but no officer has reported arriving. Confirm it with the police first: ${danger}.`;
    return { rule: UNCONFIRMED, reason };
  });
}

/** An officer is kept from nothing, but must hear that the call has been reported as something dangerous. */
function alsoReported(policy: Policy, call: Readonly<Incident>): Decision[] {
  if (call.discipline !== 'police' || !call.former) return [];
  const dangers = policy.guarantees.filter(({ until }) => until);
  const plain = { ...subjectOf(call), former: undefined, facts: {} };
  const types = [...new Set(call.former.map(({ type }) => type))].filter((type) => type !== call.type);
  const names = types.flatMap((type) =>
    dangers.some((it) => causeOf(policy, it, { ...plain, type }))
      ? (findCallType(policy, type)?.name ?? type)
      : [],
  );
  return names.length > 0
    ? [{ rule: 'also-reported', reason: `Also reported as: ${names.join('; ')}.` }]
    : [];
}

function cautionsFor(policy: Policy, call: Readonly<Incident>, subject: Subject): Decision[] {
  const words = call.dangerWords?.map((word) => `"${word}"`).join(', ');
  return [
    ...fromGuarantees(policy, call, subject),
    ...alsoReported(policy, call),
    ...hazardCautions(policy, call.hazards),
    ...(words ? [{ rule: 'danger-words', reason: `Caution: the call says ${words}.` }] : []),
    ...everyRule(policy, policy.signals, subject).flatMap(({ id, caution }) =>
      caution ? { rule: id, reason: caution } : [],
    ),
  ];
}

/** The crew of another centre, which has the call by transfer, sees no screen of ours. */
function warnChannel(ledger: Ledger, incident: Incident, cautions: Decision[]): void {
  const policy = policyOf(ledger, incident);
  const channel = incident.status === 'referred' && judged(incident).takenBy;
  const order = cautions.find(
    ({ rule, reason }) =>
      policy.guarantees.some(({ id }) => id === rule) &&
      !incident.cautions?.some((it) => it.reason === reason),
  );
  if (!channel || !order) return;
  const text = `Ring ${channelOf(policy, channel).name} now. ${order.reason} ${headline(incident)}.`;
  notify(ledger, { post: 'dispatcher', reason: 'worse', rule: order.rule, text, incident });
}

/** Marks the units that must stay clear and frees the others. Answers those newly marked, and those freed. */
function holdBack(ledger: Ledger, incident: Incident, restricted: string[], unable: string[]) {
  const [marked, freed]: [string[], string[]] = [[], []];
  for (const assignment of incident.assignments.filter(({ cleared }) => !cleared)) {
    const { callSign, heldBack } = assignment;
    assignment.cannotAnswer = unable.includes(callSign) || undefined;
    assignment.heldBack = restricted.includes(callSign) ? (heldBack ?? ledger.at) : undefined;
    if (assignment.heldBack !== heldBack) (heldBack ? freed : marked).push(callSign);
  }
  return { marked, freed };
}

/**
 * Brings the cautions of an event's open calls up to date. Units that were going before there was a reason to
 * stay clear are not relying on a screen: their dispatcher is told to raise them, once for each agency. Those `justSent` hear it in the script.
 */
export function caution(
  ledger: Ledger,
  event: Readonly<Incident>[],
  was: Incident[],
  justSent: string[],
): void {
  const wereHeld = was.flatMap((call) =>
    judged(call).going.flatMap((unit) => (unit.heldBack ? unit.callSign : [])),
  );
  const toRaise = new Map<string, { incident: Incident; units: string[] }>();

  for (const call of event.filter(({ status }) => status !== 'closed')) {
    const policy = policyOf(ledger, call);
    const subject = { ...subjectOf(call), beside: event.filter((it) => it !== call).map(subjectOf) };
    const cautions = [...cautionsFor(policy, call, subject), ...cautionsFromPartners(event)];
    const listed = guaranteesOn(policy, subject).flatMap(({ keepOut = [], stage = [] }) => [
      ...keepOut,
      ...stage,
    ]);
    const { going } = judged(call);
    const restricted = going
      .filter((unit) => namesUnit(policy, listed, unit))
      .map(({ callSign }) => callSign);
    const sameCautions = JSON.stringify(cautions) === JSON.stringify(call.cautions ?? []);
    const othersMayGo = usualKinds(policy, subject).some(
      (kind) => !keepsOut(policy, subject, { agency: call.agency, kind }),
    );
    const unable = going.flatMap((unit) =>
      othersMayGo && keepsOut(policy, subject, unit) ? unit.callSign : [],
    );
    const isUpToDate = ({ callSign, cleared, heldBack, cannotAnswer }: Assignment) =>
      cleared ||
      (Boolean(heldBack) === restricted.includes(callSign) &&
        Boolean(cannotAnswer) === unable.includes(callSign));
    if (sameCautions && call.assignments.every(isUpToDate)) continue;

    const incident = ledger.need(Incidents, call.id);
    warnChannel(ledger, incident, cautions);
    // A dispatch repeats the cautions of its time among its warnings.
    const lifted = (call.cautions ?? []).flatMap(({ reason }) =>
      cautions.some((it) => it.reason === reason) ? [] : reason,
    );
    incident.warnings = incident.warnings?.filter(({ reason }) => !lifted.includes(reason));
    incident.cautions = cautions.length > 0 ? cautions : undefined;
    const { marked, freed } = holdBack(ledger, incident, restricted, unable);
    const said = cautions.map(({ reason }) => reason).join(' ') || 'No caution stands.';
    note(ledger, incident, {
      event: Events.incidentCautioned,
      text: marked.length > 0 ? `For ${oneOf(marked, 'and')}: ${said}` : said,
      facts: { rules: cautions.map(({ rule }) => rule).join(',') },
    });

    if (freed.length > 0 && cautions.some(({ rule }) => rule === UNCONFIRMED)) {
      const text = `No officer has reported arriving. Confirm that the scene is secure before ${oneOf(freed, 'and')} goes in: ${headline(incident)}.`;
      notify(ledger, { post: 'dispatcher', reason: 'all-clear', rule: UNCONFIRMED, text, incident });
    }

    // With only such a unit on it, a call is back in the queue.
    if (incident.units.length > 0) recomputeStatus(ledger, incident);
    if (unable.length > 0) tellPosts(ledger, incident);

    const units = marked.filter((callSign) => !wereHeld.includes(callSign) && !justSent.includes(callSign));
    const desk = toRaise.get(call.agency) ?? { incident, units: [] };
    if (units.length > 0) toRaise.set(call.agency, { ...desk, units: [...desk.units, ...units] });
  }

  for (const { incident, units } of toRaise.values()) {
    const [{ rule, reason } = { rule: undefined, reason: '' }] = incident.cautions ?? [];
    const text = `Tell ${oneOf(units, 'and')} now to hold back. ${reason} ${headline(incident)}.`;
    const unit = ledger.peek(Units, units[0] ?? '');
    notify(ledger, { post: 'dispatcher', reason: 'hold-back', rule, text, incident, unit });
  }
}

/** A crew that waits for the police must not be left waiting for nobody. */
export function tellIfNoPolice(ledger: Ledger, event: Readonly<Incident>[], was: Incident[]): void {
  const waitingAlone = (calls: Readonly<Incident>[]) =>
    calls.some(({ discipline, status }) => discipline === 'police' && status !== 'closed')
      ? undefined
      : calls.find((call) => {
          const waits = policyOf(ledger, call).guarantees.flatMap(({ id, until }) => (until ? id : []));
          return call.cautions?.some(({ rule }) => waits.includes(rule));
        });
  const hadPolice = event.some(({ discipline }) => discipline === 'police');
  const waiting = hadPolice && waitingAlone(event.map((call) => ledger.latest(Incidents, call)));
  if (!waiting || waitingAlone(was)) return;
  const incident = ledger.need(Incidents, waiting.id);
  const text = `No police call is open, and nobody has said that the scene is secure. Confirm it, or ask for the police again: ${headline(incident)}.`;
  notify(ledger, { post: 'dispatcher', reason: 'all-clear', rule: UNCONFIRMED, text, incident });
}
