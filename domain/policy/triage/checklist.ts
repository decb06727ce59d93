import { findCallType } from '../call-types.ts';
import { everyRule, factOf } from '../conditions.ts';
import type { Policy } from '../policy.ts';
import type { FactValue, Subject } from '../subject.ts';

type Written = Policy['checklists'][number]['questions'][number];

export interface Question extends Written {
  rule: string;
  ask: string;
  answer?: FactValue;
}

/** The questions to ask, in order and each once. Before a type is chosen, those asked of every call. */
export function checklist(policy: Policy, subject?: Subject): Question[] {
  const rules = subject
    ? everyRule(policy, policy.checklists, subject)
    : policy.checklists.filter((it) => !it.when);
  const questions = new Map<string, Question>();
  const asks = (subject && findCallType(policy, subject.type)?.asks) ?? [];
  const own = {
    id: `call-type:${subject?.type}`,
    questions: asks.map((fact): Written => ({ fact, send: false })),
  };
  for (const rule of [...rules, own]) {
    for (const question of rule.questions) {
      const ask = question.ask ?? policy.facts.find(({ id }) => id === question.fact)?.ask ?? '';
      const answer = subject && question.fact ? factOf(policy, subject, question.fact) : undefined;
      const key = question.fact ?? ask;
      if (questions.has(key)) continue;
      questions.set(key, { ...question, rule: rule.id, ask, ...(answer !== undefined && { answer }) });
    }
  }
  return [...questions.values()];
}
