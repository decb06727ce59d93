import type { Incident } from '../../domain/dispatch/incidents/incident.ts';
import { findCallType } from '../../domain/policy/call-types.ts';
import { decisionOf } from '../../domain/policy/conditions.ts';
import { useCentre } from '../session/centre.ts';
import { answerInWords, factInWords, inWords } from './wording.ts';

/** What a call has been, which explains protections that its type and answers do not. */
export function Former({ call: { former = [], type, facts } }: { call: Incident }) {
  const { policy } = useCentre();
  const types = new Set(former.map((state) => state.type).filter((code) => code !== type));
  const answers = new Set(
    former.flatMap((state) =>
      Object.keys(state.facts).filter((id) => state.facts[id] === true && facts[id] !== true),
    ),
  );
  if (types.size + answers.size === 0) return null;
  return (
    <section aria-label="What it has been">
      <h3>What it has been</h3>
      <ul className="reasons">
        {[...types].map((code) => (
          <li key={code}>
            Was {findCallType(policy, code)?.name} <span className="rule">{code}</span>
          </li>
        ))}
        {[...answers].map((id) => (
          <li key={id}>
            {policy.facts.find((it) => it.id === id)?.ask ?? `${inWords(factInWords(id))}:`} <b>Was yes</b>,
            now {answerInWords(facts[id] ?? 'unanswered').toLowerCase()}. <span className="rule">{id}</span>
          </li>
        ))}
      </ul>
      <p className="muted">This counts until a supervisor corrects it, with a reason.</p>
    </section>
  );
}

export function Waived({ call: { waived = [] } }: { call: Incident }) {
  const { guarantees } = useCentre().policy;
  if (waived.length === 0) return null;
  return (
    <section aria-label="Guarantees set aside">
      <h3>Guarantees set aside</h3>
      <ul className="reasons">
        {waived.map((id) => {
          const guarantee = guarantees.find((it) => it.id === id);
          return (
            <li key={id}>
              {guarantee && decisionOf(guarantee).reason} <span className="rule">{id}</span>
            </li>
          );
        })}
      </ul>
    </section>
  );
}
