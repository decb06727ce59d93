import { PolicyVersions } from '../../domain/policy/policy-version.ts';
import { readPolicy } from '../../domain/policy/read-policy.ts';
import { Answer, Question } from '../../domain/reports/what-if/question.ts';
import { whatIf } from '../../domain/reports/what-if/what-if.ts';
import { openRows } from '../figures/row-store.ts';
import { onceInSteps } from '../shared/http/idempotency.ts';
import { route } from '../shared/http/route.ts';
import { ANALYSTS, policyAndTime } from './requests.ts';

export const whatIfRoutes = [
  route('POST /v1/what-if', {
    summary: 'Run a past month through a changed policy or roster; nothing is changed',
    access: ANALYSTS,
    rate: 'reports',
    bodyLimitKb: 2048,
    body: Question,
    answer: Answer,
    handle: ({ body, store, run }) =>
      onceInSteps({ run }, async () => {
        const { policy } = await policyAndTime({ store });
        const stored = (version: number) =>
          store.run((ledger) => ledger.need(PolicyVersions, String(version)).policy);
        const changed = body.policy
          ? readPolicy(body.policy)
          : body.policyVersion
            ? await stored(body.policyVersion)
            : policy;
        const rows = await (await openRows(store)).rowsOf(body.month);
        const answer = whatIf({ policy, changed, rows, question: body });
        return () => answer;
      }),
  }),
];
