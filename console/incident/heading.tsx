import { MapPin } from 'lucide-react';
import type { Incident } from '../../domain/dispatch/incidents/incident.ts';
import { stageOf } from '../../domain/dispatch/lifecycles/stages.ts';
import { betweenStreets, placeName } from '../../domain/geography/location.ts';
import { placeOfBeat } from '../../domain/policy/policy-index.ts';
import { Tag } from '../controls/notes.tsx';
import { useCentre } from '../session/centre.ts';
import { At, Since } from '../time/timers.tsx';
import { CallLink, Priority, Status } from './badges.tsx';
import { useIncident } from './use-incident.ts';
import { inWords, nameIn, toneInWords } from './wording.ts';

function Linked({ id, as }: { id: string; as: string }) {
  const { incident } = useIncident(id);
  if (!incident) return null;
  return (
    <span className="line">
      <span className="muted">{as}</span> <CallLink {...incident} /> {incident.agency.toUpperCase()}
      <Status status={incident.status} />
      {stageOf(incident) === 'handed-over' && <Tag tone="warning">Not seen</Tag>}
    </span>
  );
}

function Marks({ call }: { call: Incident }) {
  const { policy, actor } = useCentre();
  const { referral, pursuit, hold, tone, further } = call;
  return (
    <div className="row marks">
      {tone && <Tag tone="danger">{toneInWords(tone)}</Tag>}
      {call.marks?.map((mark) => (
        <Tag key={mark} tone="danger">
          {inWords(mark)}
        </Tag>
      ))}
      {pursuit && (
        <Tag tone={pursuit.status === 'ended' ? 'plain' : 'danger'}>
          Pursuit {inWords(pursuit.status).toLowerCase()}
        </Tag>
      )}
      {call.location.verified === false && <Tag tone="warning">Address not verified</Tag>}
      {call.lifecycle?.shortSince && <Tag tone="warning">Short of units</Tag>}
      {call.lifecycle?.stalled && <Tag tone="warning">Stalled</Tag>}
      {call.cancellation && <Tag tone="warning">Cancellation asked for</Tag>}
      {hold && (
        <Tag tone="accent">
          May hold until <At at={hold.until} />
        </Tag>
      )}
      {further !== undefined && (
        <Tag tone={further ? 'accent' : 'plain'}>
          {further ? 'Further to follow' : 'No further information'}
        </Tag>
      )}
      {referral && (
        <Tag tone="accent">
          {nameIn(policy.channels, referral.channel)}: {inWords(referral.status).toLowerCase()}
        </Tag>
      )}
      {call.disposition && <Tag>{nameIn(policy.dispositions, call.disposition)}</Tag>}
      {call.caseNumber && <Tag>Case {call.caseNumber}</Tag>}
      {call.catchUp && <Tag>From a card</Tag>}
      {call.sequestered && <Tag tone="violet">Sequestered</Tag>}
      {actor.role !== 'responder' && call.linked.map((id) => <Linked key={id} id={id} as="Linked" />)}
      {actor.role !== 'responder' && call.mergedInto && <Linked id={call.mergedInto} as="Merged into" />}
    </div>
  );
}

export function Heading({ call }: { call: Incident }) {
  const { policy } = useCentre();
  const { location, times } = call;
  const area = placeOfBeat(policy, location.beat)?.area.name;
  return (
    <div className="call-heading">
      <div className="line muted">
        <span className="mono">{call.number}</span>
        <span className="clip">
          {call.agency.toUpperCase()} · {call.source} · <At at={times.received} />
        </span>
        <span className="push" />
        <Status status={call.status} />
        {call.status !== 'closed' && (
          <span>
            open <Since at={times.received} />
          </span>
        )}
      </div>
      <h2>
        <Priority call={call} />{' '}
        <span>
          {call.typeName} <span className="muted">{call.type}</span>
        </span>
      </h2>
      <p className="place">
        <MapPin /> <b className="written">{placeName(location)}</b>{' '}
        <span className="muted">
          {[betweenStreets(location), location.beat, area].filter(Boolean).join(' · ')}
        </span>
      </p>
      {location.matched &&
        location.address &&
        !placeName(location).toUpperCase().includes(location.address.toUpperCase()) && (
          <p className="muted written">Typed as “{location.address}”</p>
        )}
      <Marks call={call} />
    </div>
  );
}
