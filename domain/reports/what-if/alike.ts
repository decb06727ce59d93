import type { Policy } from '../../policy/policy.ts';
import { oncePerPolicy } from '../../policy/policy-index.ts';

const survey = oncePerPolicy((policy) => {
  let asksWhere = false;
  JSON.stringify(policy, (field, value) => {
    // Only a condition has a list of these.
    asksWhere ||= (field === 'beat' || field === 'area') && Array.isArray(value);
    return value;
  });
  return { asksWhere };
});

/** The beat, if any rule could care. Most policies decide alike in every beat, and so need asking far less often. */
export const beatThatMatters = (policy: Policy, beat: string | undefined) =>
  survey(policy).asksWhere ? beat : undefined;
