import type { Ledger } from '../../ledger/ledger.ts';
import { disciplineOf } from '../../policy/organisation.ts';
import type { Policy } from '../../policy/policy.ts';
import { editEvent, withdrawn } from '../incidents/editing.ts';
import { openInEvent } from '../incidents/event.ts';
import type { Incident } from '../incidents/incident.ts';
import { policyOf } from '../incidents/standing.ts';
import { allClearFacts } from '../safety/remembering.ts';
import { addDangerWords } from '../safety/warning-signs.ts';
import { UNSAFE } from './danger.ts';
import type { Danger } from './message.ts';
import type { AidSummary } from './summary.ts';
import { noteAid, tellDispatcher } from './telling.ts';

/** An all clear is never taken from a message, which may be late: a dispatcher here gives it. */
const asks = (policy: Policy, id: string) =>
  policy.facts.some((fact) => fact.id === id && fact.kind === 'yes-no') &&
  !allClearFacts(policy).includes(id);

/**
 * What our own rules can read of the other centre's news. Its dangerous type means nothing to them, so on a call
 * for unarmed units that counts as violence, which every template asks about.
 */
export function factsFrom(policy: Policy, agency: string, now: Danger, was?: Danger) {
  const answers = Object.keys(now.answers).filter((id) => !was?.answers[id]);
  if (now.byType && !was?.byType && disciplineOf(policy, agency) !== 'police') answers.push('violent');
  return Object.fromEntries(answers.filter((id) => asks(policy, id)).map((id) => [id, true]));
}

/** Puts the other centre's warnings on a call. An answer to a question that we do not ask becomes a caution. */
export function showDanger(policy: Policy, event: Incident[], summary: AidSummary, danger: Danger): void {
  const unasked = Object.entries(danger.answers).filter(([id]) => !asks(policy, id));
  const cautions = [...danger.cautions, ...unasked.map(([, ask]) => `${summary.name}: ${ask} Yes.`)];
  summary.cautions = cautions.length > 0 ? cautions : undefined;
  for (const call of event) addDangerWords(call, danger.words);
}

/** Takes later news of danger to whichever calls of the event are still open, and has a dispatcher pass it on. */
export function heedDanger(
  ledger: Ledger,
  incident: Incident,
  summary: AidSummary,
  now: Danger,
  was: Danger | undefined,
): void {
  const open = [...(incident.status === 'closed' ? [] : [incident]), ...openInEvent(ledger, incident)];
  const [first] = open;
  const policy = policyOf(ledger, first ?? incident);
  const answers = Object.keys(now.answers).filter((id) => !was?.answers[id]);
  const cautions = now.cautions.filter((text) => !was?.cautions.includes(text));
  const words = now.words.filter((word) => !was?.words.includes(word));
  showDanger(policy, open, summary, now);

  const said = [
    ...answers.map((id) => `${now.answers[id]} Yes.`),
    ...cautions,
    ...words.map((word) => `Its call says "${word}".`),
  ];
  if (said.length === 0) {
    if (was && now.cautions.length < was.cautions.length)
      noteAid(ledger, incident, summary, `${summary.name} has lifted a caution.`);
    return;
  }
  noteAid(ledger, incident, summary, `Warning from ${summary.name}. ${said.join(' ')}`);
  if (!first) return;
  const unsafeAgain = cautions.some((text) => text.includes(UNSAFE));
  const facts = {
    ...factsFrom(policy, first.agency, now, was),
    ...withdrawn(unsafeAgain ? allClearFacts(policy) : []),
  };
  if (Object.keys(facts).length > 0) editEvent(ledger, first, { facts }, `${summary.name} says so.`);
  tellDispatcher(ledger, first, 'aid-news', `${summary.name} has news of danger. Read it and tell the units`);
}
