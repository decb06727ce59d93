import { useQuery } from '@tanstack/react-query';
import { Car, Copy, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Incident } from '../../domain/dispatch/incidents/incident.ts';
import { placeName } from '../../domain/geography/location.ts';
import type { Schemas } from '../../generated/api.d.ts';
import { Note } from '../controls/notes.tsx';
import { api } from '../session/api.ts';
import { useCentre } from '../session/centre.ts';
import { At } from '../time/timers.tsx';
import { CallLink } from './badges.tsx';
import { nameIn, STATUSES } from './wording.ts';

type Advisories = Schemas['Advisories'];
type Earlier = Advisories['earlier'][number];

const howFar = ({ sameAddress, metres }: Pick<Earlier, 'sameAddress' | 'metres'>) =>
  sameAddress ? 'here' : metres === undefined ? 'possibly here' : `${Math.round(metres)} m away`;

/** Says so when the check failed: silence would read as "no hazards". */
export function Unchecked({ retry }: { retry(): void }) {
  return (
    <Note tone="warning">
      Hazards could not be checked.{' '}
      <button type="button" className="small" onClick={retry}>
        Try again
      </button>
    </Note>
  );
}

interface WarningsProps {
  of: Advisories;
  /** Those on show above, whose words are not repeated. */
  cautions?: Incident['cautions'];
  offer?(duplicate: Earlier): ReactNode;
}

export function Warnings({ of, cautions = [], offer }: WarningsProps) {
  const { policy } = useCentre();
  return (
    <>
      {of.hazards.map((hazard) => (
        <Note key={hazard.id} tone="danger">
          <b className="toned">
            <TriangleAlert /> {nameIn(policy.hazards.kinds, hazard.kind)}, {howFar(hazard)}.
          </b>{' '}
          <span className="written">
            {cautions.some(({ reason }) => reason.endsWith(hazard.text))
              ? 'See the caution above.'
              : hazard.text}
          </span>
        </Note>
      ))}
      {of.boloMatches.map((bolo) => (
        <Note key={bolo.id} tone="warning">
          <b className="toned">
            <Car /> BOLO match{bolo.vehicle?.licence && `, ${bolo.vehicle.licence}`}.
          </b>{' '}
          <span className="written">{bolo.summary}</span>
        </Note>
      ))}
      {offer &&
        of.duplicates.slice(0, 3).map((call) => (
          <Note key={call.id} tone="accent">
            <b className="toned">
              <Copy /> Same event?
            </b>{' '}
            {call.typeName}, {howFar(call)}, <At at={call.times.received} />,{' '}
            {STATUSES[call.status].name.toLowerCase()}. {offer(call)}
          </Note>
        ))}
    </>
  );
}

export function History({ of, linked }: { of: Advisories; linked?: boolean }) {
  const { policy } = useCentre();
  if (of.earlier.length === 0) return null;
  return (
    <section>
      <h3>Earlier calls here</h3>
      <ul className="plain-list earlier">
        {of.earlier.map((call) => (
          <li key={call.id} className="line" title={placeName(call.location)}>
            {linked && <CallLink {...call} />}
            <At at={call.times.received} />
            <span className="clip">{call.typeName}</span>
            <span className="muted push">
              {call.disposition ? nameIn(policy.dispositions, call.disposition) : STATUSES[call.status].name}
            </span>
          </li>
        ))}
      </ul>
    </section>
  );
}

export function CallAdvisories({ call, only }: { call: Incident; only: 'warnings' | 'history' }) {
  const atDesk = useCentre().actor.role !== 'responder';
  const { data, isError, refetch } = useQuery({
    queryKey: ['advisories', call.id, call.location, call.boloMatches],
    queryFn: () => api.GET('/v1/incidents/{id}/advisories', { id: call.id }),
  });
  if (only === 'history') return data && <History of={data} linked={atDesk} />;
  const offersMerge = atDesk && call.status === 'pending';
  return (
    <section className="warnings">
      {isError && <Unchecked retry={() => refetch()} />}
      {data && (
        <Warnings
          of={data}
          cautions={call.cautions}
          offer={offersMerge ? (other) => <CallLink {...other} /> : undefined}
        />
      )}
    </section>
  );
}
