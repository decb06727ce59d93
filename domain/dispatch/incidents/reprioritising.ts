import type { Ledger } from '../../ledger/ledger.ts';
import { Refusal } from '../../ledger/refusal.ts';
import { callTypeOf } from '../../policy/call-types.ts';
import { guardOn, passGuard } from '../../policy/guards.ts';
import { priorityOf, priorityRank } from '../../policy/organisation.ts';
import type { Policy } from '../../policy/policy.ts';
import type { Facts, Subject } from '../../policy/subject.ts';
import { decidePriority } from '../../policy/triage/priority.ts';
import { type Triage, triageLinked } from '../../policy/triage/triage.ts';
import { isSupervisor, requireApproval } from './authority.ts';
import type { Changes } from './changes.ts';

/** One change to a call: how the call stood before it, and what the person asked for beside the facts. */
export interface Edit {
  ledger: Ledger;
  policy: Policy;
  was: Subject;
  asked: Pick<Changes, 'type' | 'priority' | 'facts' | 'reason'>;
}

export function mayLower({ ledger, policy, was, asked }: Edit): boolean {
  const { never, approval } = guardOn(policy, 'lower-priority', was);
  return !never && (!approval || (isSupervisor(ledger) && Boolean(asked.reason)));
}

export function requireLowering({ ledger, policy, was, asked }: Edit): void {
  const { approval } = passGuard(policy, 'lower-priority', was);
  requireApproval(ledger, approval);
  if (!approval || asked.reason) return;
  throw new Refusal('invalid', `${approval.reason} Give the reason.`, {
    field: 'reason',
    rule: approval.rule,
  });
}

const outranks = ({ policy, was }: Edit, a: string, b: string) =>
  priorityRank(policy, was.agency, a) < priorityRank(policy, was.agency, b);

/** What the rules give with nothing entered by hand. */
export const byRule = (policy: Policy, { agency, type, facts, location }: Subject) =>
  triageLinked(policy, { agency, type, facts, location }).priority;

/** The priority of a call that stays with its agency. News raises it, over one set by hand too; only a person lowers it. */
export function priorityAfter(edit: Edit, now: Triage): string {
  const { policy, was, asked } = edit;
  const ruled = byRule(policy, now);
  const raised = raisedByNews(edit, now, ruled);

  if (asked.priority) {
    const wanted = priorityOf(policy, was.agency, asked.priority);
    if (outranks(edit, was.priority, wanted)) {
      requireLowering(edit);
      return wanted;
    }
    // As at entry: what triage makes of a priority given together with a weapon is not for the same hand to undo.
    return raised && outranks(edit, now.priority, wanted) ? now.priority : wanted;
  }
  if (now.type === was.type) return raised ?? was.priority;
  return outranks(edit, was.priority, ruled) && !awaitedCode(edit) && !mayLower(edit) ? was.priority : ruled;
}

/** Nobody chose the priority that a provisional type starts with, so replacing it overrules nobody. */
export function awaitedCode({ policy, was }: Edit): boolean {
  const { provisional = false, priority } = callTypeOf(policy, was.type);
  return provisional && priority === was.priority;
}

/** The higher priority that this edit calls for, if it does. */
function raisedByNews(edit: Edit, now: Triage, ruled: string): string | undefined {
  const { policy, was } = edit;
  if (!outranks(edit, ruled, was.priority)) return undefined;
  if (outranks(edit, ruled, byRule(policy, was))) return ruled;

  // The rules already gave more than somebody set by hand, so see what the new answers say on their own.
  const given = (facts: Facts) =>
    decidePriority(policy, { ...now, priority: was.priority, enteredPriority: undefined, facts }).priority;
  const news = given(
    Object.fromEntries(Object.entries(now.facts).filter(([name, answer]) => was.facts[name] !== answer)),
  );
  if (!outranks(edit, news, given({})) || !outranks(edit, news, was.priority)) return undefined;
  return outranks(edit, news, ruled) ? ruled : news;
}
