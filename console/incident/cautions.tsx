import { OctagonAlert, ShieldCheck } from 'lucide-react';
import type { Incident } from '../../domain/dispatch/incidents/incident.ts';
import { subjectOf } from '../../domain/dispatch/incidents/standing.ts';
import { factsReadBy, matches } from '../../domain/policy/conditions.ts';
import type { Policy } from '../../domain/policy/policy.ts';
import { changeCall } from '../commands/orders.ts';
import { outcome } from '../commands/outcome.ts';
import { ProblemNote } from '../controls/notes.tsx';
import { useAction } from '../controls/use-action.ts';
import { useRecord } from '../live/board.ts';
import { useCentre, useMay } from '../session/centre.ts';
import { heldBackOn } from './standing.ts';

/** The question whose "yes" ends a caution of this call. Each policy names its own. */
function allClearFor(policy: Policy, call: Incident) {
  const subject = subjectOf(call);
  const ends = policy.guarantees.flatMap(({ id, until }) =>
    until && call.cautions?.some(({ rule }) => rule === id) ? [until] : [],
  );
  return policy.facts.find(
    ({ id, kind }) =>
      kind === 'yes-no' &&
      ends.some(
        (until) =>
          factsReadBy(policy, until).includes(id) &&
          matches(policy, until, { ...subject, facts: { ...call.facts, [id]: true } }),
      ),
  );
}

function SceneSecure({ call }: { call: Incident }) {
  const question = allClearFor(useCentre().policy, call);
  const { run, busy, problem } = useAction();
  if (!useMay('POST /v1/incidents/{id}/dispatch') || !question) return null;
  const say = async () => {
    const { number } = await changeCall(call.id, { facts: { [question.id]: true } });
    outcome.set({ done: true, text: `The scene of ${number} is secure` });
  };
  return (
    <>
      <button type="button" title={question.ask} aria-busy={busy} onClick={() => run(say)}>
        <ShieldCheck /> Report scene secure
      </button>
      <ProblemNote problem={problem} />
    </>
  );
}

/** What a call's units must know before they arrive. It goes above everything else. */
export function Cautions({ call }: { call: Incident }) {
  const held = heldBackOn(call);
  if (call.status === 'closed' || !call.cautions?.length) return null;
  return (
    <section className="cautions" aria-label="Cautions">
      <ul className="plain-list" aria-live="assertive">
        {call.cautions.map(({ rule, reason }) => (
          <li key={rule + reason}>
            <OctagonAlert /> <span className="written">{reason}</span>
          </li>
        ))}
      </ul>
      <div className="row">
        {held.length > 0 && <span>Holding back: {held.join(', ')}</span>}
        <SceneSecure call={call} />
      </div>
    </section>
  );
}

/** The police know first that a scene is secure, so their call says who is waiting to hear it. */
export function WaitingOnScene({ id, beside }: { id: string; beside: Incident }) {
  const { policy } = useCentre();
  const call = useRecord('incident', id);
  if (!call || !allClearFor(policy, call) || allClearFor(policy, beside)) return null;
  return (
    <div className="note row" data-tone="warning">
      {heldBackOn(call).join(', ') || call.agency.toUpperCase()} must wait until the scene is secure.
      <SceneSecure call={call} />
    </div>
  );
}
