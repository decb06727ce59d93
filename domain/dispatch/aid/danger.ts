import type { Ledger } from '../../ledger/ledger.ts';
import { cut } from '../../ledger/text.ts';
import { factsReadBy } from '../../policy/conditions.ts';
import { dangerWordsIn } from '../../policy/danger-words.ts';
import { causeOf, guaranteesOn } from '../../policy/guarantees/applying.ts';
import type { Policy } from '../../policy/policy.ts';
import { type Subject, statesOf } from '../../policy/subject.ts';
import { othersInEvent, subjectInEvent } from '../incidents/event.ts';
import type { Incident } from '../incidents/incident.ts';
import { policyOf } from '../incidents/standing.ts';
import { whyGuaranteed } from '../safety/cautions.ts';
import { allClearFacts } from '../safety/remembering.ts';
import { dangerousHazardsAt, hazardCautions } from '../safety/warning-signs.ts';
import type { Aid } from './aid.ts';
import type { Danger } from './message.ts';
import { AID_RULE, cautionsFromPartners } from './summary.ts';

const MAX_CAUTIONS = 20;
const MAX_CAUTION = 300;

const keepingClear = (policy: Policy) => policy.guarantees.filter(({ keepOut, stage }) => keepOut ?? stage);

const statesIn = (subject: Subject) => [subject, ...(subject.beside ?? [])].flatMap(statesOf);

/** The yes answers that a guarantee or a caution reads, anywhere in the event and at any time. */
function answersOn(policy: Policy, subject: Subject): Danger['answers'] {
  const rules = [...policy.guarantees, ...policy.signals.filter(({ caution }) => caution)];
  const read = rules.flatMap(({ when }) => factsReadBy(policy, when));
  const states = statesIn(subject);
  const yes = policy.facts.filter(
    ({ id }) =>
      read.includes(id) &&
      !allClearFacts(policy).includes(id) &&
      states.some(({ facts }) => facts[id] === true),
  );
  return Object.fromEntries(yes.map(({ id, ask }) => [id, ask]));
}

const isDangerousByType = (policy: Policy, subject: Subject) =>
  keepingClear(policy).some((guarantee) =>
    statesIn(subject).some((state) =>
      causeOf(policy, guarantee, { ...state, facts: {}, former: [], beside: [] }),
    ),
  );

/** Said whoever is asked, where our own cautions depend on which of our units go. */
function sceneCautions(policy: Policy, subject: Subject): string[] {
  return keepingClear(policy).flatMap((guarantee) => {
    if (!causeOf(policy, guarantee, subject)) return [];
    const stands = guaranteesOn(policy, subject, [guarantee]).length > 0;
    return `${stands ? UNSAFE : 'The scene is said to be secure'}: ${whyGuaranteed(policy, guarantee, subject)}.`;
  });
}

export const UNSAFE = 'The scene is not secure';

/**
 * What the other centre's units must know, whatever else is shared. Answers and words only ever grow, so that
 * any one message tells all; what the other centre told us is not told back.
 */
export function dangerOn(
  ledger: Ledger,
  incident: Incident,
  aid: Aid,
  clean: (text: string) => string,
): Danger {
  const policy = policyOf(ledger, incident);
  const subject = subjectInEvent(ledger, incident);
  const [sent, heard] = [aid.sent.state?.danger, aid.heard.state?.danger];
  const answers = Object.entries(answersOn(policy, subject)).filter(([id]) => !heard?.answers[id]);
  // What our own list finds in the narrative that they sent is no news to them.
  const theirs = [
    ...(heard?.words ?? []),
    ...(aid.heard.state?.is === 'request' ? dangerWordsIn(policy, aid.heard.state.narrative, true) : []),
  ];
  const words = incident.dangerWords?.filter((word) => !theirs.includes(word)) ?? [];

  const toldOtherwise = [
    AID_RULE,
    'danger-words',
    policy.hazards.id,
    ...policy.guarantees.map(({ id }) => id),
  ];
  const own = [
    ...(aid.direction === 'asked' ? sceneCautions(policy, subject) : []),
    ...[
      ...hazardCautions(policy, dangerousHazardsAt(ledger, incident.location)),
      ...(aid.direction === 'asked' ? (incident.cautions ?? []) : []).filter(
        ({ rule }) => !toldOtherwise.includes(rule),
      ),
    ].map(({ reason }) => clean(reason)),
  ].map((text) => cut(`${policy.name}: ${text}`, MAX_CAUTION));
  // A third centre's are passed on as they are, so that centres which ask each other in a ring come to rest.
  const others = [incident, ...othersInEvent(ledger, incident)].map((call) => ({
    aid: call.aid?.filter(({ tenant }) => tenant !== aid.tenant),
  }));
  const cautions = [...own, ...cautionsFromPartners(others).map(({ reason }) => reason)];
  // Closing takes our cautions away, but their units may still be going.
  const kept = incident.status === 'closed' ? (sent?.cautions ?? []) : [];
  return {
    answers: { ...sent?.answers, ...Object.fromEntries(answers) },
    byType: Boolean(sent?.byType) || (aid.direction === 'asked' && isDangerousByType(policy, subject)),
    words: [...new Set([...(sent?.words ?? []), ...words])],
    cautions: [...new Set([...cautions, ...kept])].slice(0, MAX_CAUTIONS),
  };
}
