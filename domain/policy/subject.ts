import type { Source } from './schema/values.ts';

export type FactValue = boolean | number | string;

/** The answers as given. A fact that is absent is unanswered, which is never the same as no. */
export type Facts = Record<string, FactValue>;

export interface Whereabouts {
  address?: string;
  lat?: number;
  lon?: number;
  beat?: string;
  jurisdiction?: string;
}

/** What rules are asked about: a call as it stands. An incident is one. */
export interface Subject {
  agency: string;
  type: string;
  priority: string;
  source: Source;
  facts: Facts;
  location: Whereabouts;
  enteredPriority?: string;
  transferred?: boolean;
  inPursuit?: boolean;
  /** What it was before it was retyped or answered otherwise, and what was merged into it. */
  former?: FormerState[];
  /** The other calls of its event. */
  beside?: Subject[];
  /** Guarantees that a supervisor has set aside for it. */
  waived?: string[];
  /** The kinds of unit that have been to it. */
  attendedBy?: string[];
}

export type FormerState = Pick<Subject, 'agency' | 'type' | 'facts' | 'enteredPriority'>;

/** The call as it stands, and then as each thing that it has been. Answers given since fill in what was not asked then. */
export function statesOf(subject: Subject): Subject[] {
  if (!subject.former) return [subject];
  const earlier = subject.former.map(({ agency, type, facts, enteredPriority }) => ({
    ...subject,
    agency,
    type,
    enteredPriority,
    facts: { ...subject.facts, ...facts },
  }));
  return [subject, ...earlier];
}

export interface Decision {
  rule: string;
  reason: string;
}
