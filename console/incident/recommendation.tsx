import { useQuery } from '@tanstack/react-query';
import { Radio } from 'lucide-react';
import type { Incident } from '../../domain/dispatch/incidents/incident.ts';
import { subjectOf } from '../../domain/dispatch/incidents/standing.ts';
import { radioScript } from '../../domain/dispatch/recommendation/radio.ts';
import type { Policy } from '../../domain/policy/policy.ts';
import { dispatchUnits, recommendationFor } from '../commands/orders.ts';
import { outcome } from '../commands/outcome.ts';
import { Note, ProblemNote, Tag } from '../controls/notes.tsx';
import { useAction } from '../controls/use-action.ts';
import { board } from '../live/board.ts';
import { useCentre } from '../session/centre.ts';
import { useKeys } from '../shell/keys.ts';
import { inWords } from './wording.ts';

/** At most this stale while nothing about the call itself changes. */
const REFRESH_MS = 15_000;

const givesCaution = ({ guarantees, signals, hazards }: Policy, rule: string) =>
  rule === hazards.id ||
  rule === 'danger-words' ||
  guarantees.some(({ id, keepOut, stage }) => id === rule && (keepOut ?? stage)) ||
  signals.some(({ id, caution }) => id === rule && caution);

export function Recommendation({ call }: { call: Incident }) {
  const { policy } = useCentre();
  const { data, error, refetch } = useQuery({
    queryKey: ['recommendation', call.id, call.revision],
    queryFn: () => recommendationFor(call.id),
    placeholderData: (earlier) => earlier,
    refetchInterval: REFRESH_MS,
    gcTime: 0,
  });
  const { run, busy, problem } = useAction();
  const toSend = (of = data) => of?.items.filter(({ callSign }) => !call.units.includes(callSign)) ?? [];
  const items = toSend();

  const send = () =>
    run(async () => {
      // The key sends what was on show. Pressed before anything was, it sends only units that are free.
      const going = data
        ? items
        : toSend((await refetch({ throwOnError: true })).data).filter((it) => !it.pullFrom);
      const taken = going.find(
        (it) => board.get().unit.get(it.callSign.toUpperCase())?.incidentId !== it.pullFrom,
      );
      if (taken) throw new Error(`${taken.callSign} has just changed call. Look at the new recommendation.`);
      if (going.length === 0) throw new Error('No unit is recommended. Name one with Dispatch.');
      const callSigns = going.map(({ callSign }) => callSign);
      await dispatchUnits(call.id, callSigns);
      outcome.set({ done: true, text: `${callSigns.join(', ')} dispatched to ${call.number}` });
    });
  useKeys({ F2: send });

  // The call's own cautions are the freshest. Only a hazard that was recorded since can be missing from them.
  const { cautions = [] } = call;
  const newHazards = (data?.cautions ?? []).filter(
    ({ rule, reason }) => rule === policy.hazards.id && !cautions.some((it) => it.reason === reason),
  );
  // Once sent, the script is for the units that went.
  const voicing = call.status === 'dispatched' ? call.units : items.map(({ callSign }) => callSign);
  const script =
    call.status !== 'on-scene' &&
    voicing.length > 0 &&
    radioScript(policy, subjectOf(call), voicing, [...cautions, ...newHazards]);
  // The server repeats the cautions among its warnings, where one that has been lifted would linger.
  const shortfalls = [
    ...(data?.warnings ?? []),
    ...(call.status === 'dispatched' ? (call.warnings ?? []) : []),
  ].filter(({ rule }) => !givesCaution(policy, rule));
  const warnings = [...newHazards, ...shortfalls];
  if (call.status !== 'pending' && items.length === 0 && !script && !problem) return null;
  return (
    <section className="recommendation">
      {(items.length > 0 || call.status === 'pending') && (
        <div className="line">
          <h3>Recommended</h3>
          {items.length > 0 && (
            <button type="button" className="primary push" aria-busy={busy} onClick={send}>
              <span className="clip">Send {items.map(({ callSign }) => callSign).join(', ')}</span>{' '}
              <kbd>F2</kbd>
            </button>
          )}
        </div>
      )}
      {data && items.length === 0 && call.status === 'pending' && (
        <p className="muted">No unit can be recommended now.</p>
      )}
      {items.map(({ callSign, role, reason, pullFrom }) => (
        <p key={callSign} className="recommended">
          <b className="mono">{callSign}</b>
          <Tag tone={pullFrom ? 'warning' : 'plain'}>{pullFrom ? 'Pull' : inWords(role)}</Tag>
          <span>{reason}</span>
        </p>
      ))}
      {[...new Set(warnings.map(({ reason }) => reason))].map((reason) => (
        <Note key={reason} tone="warning">
          {reason}
        </Note>
      ))}
      <ProblemNote problem={problem ?? error} />
      {script && (
        <p className="script">
          <Radio aria-label="Radio script" />
          <span>
            {script.tone && <b>Tone first. </b>}“{script.text}”
            {!script.voiced && <span className="muted"> Need not be voiced.</span>}
          </span>
        </p>
      )}
    </section>
  );
}
