import type { ReactNode } from 'react';
import type { Incident } from '../../domain/dispatch/incidents/incident.ts';
import { placeName } from '../../domain/geography/location.ts';
import { CallLink, Priority } from '../incident/badges.tsx';
import { nameIn } from '../incident/wording.ts';
import { useCentre } from '../session/centre.ts';

interface Props {
  call: Incident;
  badge: ReactNode;
  /** Goes on from the desk's name, to make a sentence. */
  children?: ReactNode;
}

export function ReferredCall({ call, badge, children }: Props) {
  const { channels } = useCentre().policy;
  return (
    <li>
      <div className="line">
        <Priority call={call} /> <CallLink {...call} /> <b className="clip">{call.typeName}</b>
        <span className="push" />
        {badge}
      </div>
      <p className="muted">
        {placeName(call.location)}. {nameIn(channels, call.referral?.channel ?? '')}
        {children}.
      </p>
    </li>
  );
}
