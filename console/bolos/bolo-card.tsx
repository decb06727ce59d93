import './bolos.css';
import { Car, UserRound } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Bolo } from '../../domain/dispatch/bolos/bolo.ts';
import { Tag } from '../controls/notes.tsx';
import { At, Until } from '../time/timers.tsx';

export function BoloCard({ bolo, children }: { bolo: Bolo; children?: ReactNode }) {
  const plate = [bolo.vehicle?.licence, bolo.vehicle?.state].filter(Boolean).join(' ');
  return (
    <li className="bolo">
      <div className="row">
        <Tag tone="warning">
          {bolo.kind === 'vehicle' ? <Car /> : <UserRound />} {bolo.kind === 'vehicle' ? 'Vehicle' : 'Person'}
        </Tag>
        {bolo.weapon && <Tag tone="danger">Weapon</Tag>}
        {bolo.vehicle?.licence && <span className="plate push">{plate}</span>}
      </div>
      <p className="written summary">{bolo.summary}</p>
      {bolo.description && <p className="written">{bolo.description}</p>}
      <p className="deadline">
        <At at={bolo.createdAt} />, {bolo.createdBy}
        {bolo.incidentNumber && `, call ${bolo.incidentNumber}`}. Expires <Until at={bolo.expiresAt} />.
      </p>
      {children}
    </li>
  );
}

export const latestFirst = (a: Bolo, b: Bolo) => b.createdAt.localeCompare(a.createdAt);
