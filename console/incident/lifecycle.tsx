import type { Incident } from '../../domain/dispatch/incidents/incident.ts';
import { STAGES } from '../../domain/dispatch/lifecycles/lifecycle.ts';
import { stageOf } from '../../domain/dispatch/lifecycles/stages.ts';
import { NextDeadline } from './badges.tsx';
import { Receipt } from './receipt.tsx';
import { inWords } from './wording.ts';

/** Most calls never reach these two, which would only crowd the rest. */
const isShown = (call: Incident, stage: (typeof STAGES)[number]) =>
  (stage !== 'handed-over' || call.handover) && (stage !== 'referred' || call.referral);

export function Lifecycle({ call }: { call: Incident }) {
  const now = stageOf(call);
  return (
    <section aria-label="Lifecycle">
      <div className="line">
        <h3 className="clip">Lifecycle{call.lifecycle && `: ${inWords(call.lifecycle.name)}`}</h3>
        <span className="push" />
        <NextDeadline watch={call.watch} />
      </div>
      <ol className="plain-list stages">
        {STAGES.filter((stage) => isShown(call, stage)).map((stage) => (
          <li key={stage} aria-current={stage === now ? 'step' : undefined}>
            {inWords(stage)}
          </li>
        ))}
      </ol>
      <Receipt call={call} />
    </section>
  );
}
