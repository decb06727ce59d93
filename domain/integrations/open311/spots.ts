import { type Incident, Incidents } from '../../dispatch/incidents/incident.ts';
import { normaliseAddress } from '../../geography/address.ts';
import { metresBetween, type Position } from '../../geography/distance.ts';
import { type Location, positionOf } from '../../geography/location.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import type { RecordKind } from '../../ledger/record-kind.ts';
import { cut } from '../../ledger/text.ts';
import type { Service } from '../../policy/policy.ts';
import { currentJob } from './following.ts';

/** `type` is the job's as it was filed. */
interface Filed {
  incidentId: string;
  type: string;
}

/**
 * A service's jobs at one address or in one square of the map. Two reports near enough to merge always
 * read a spot that the other writes, so if they come together one is decided again and finds the other's job.
 * An index could not promise that.
 */
interface Spot {
  id: string;
  jobs: Filed[];
  expiresAt: number;
}

const Spots: RecordKind<Spot> = {
  name: 'spot',
  key: (id) => ({ partition: `spot#${id}`, sort: 'spot' }),
  id: (spot) => spot.id,
  expiresAt: (spot) => spot.expiresAt,
};

const KEPT_MS = 366 * 24 * 3600 * 1000;
/** Only an address that is a whole street can gather this many. */
const MAX_JOBS = 50;
/** A little less than the truth, so that a reach in degrees is never too short. */
const METRES_PER_DEGREE = 110_000;

/** Squares twice the radius across, so that a circle touches at most four. The first holds the position. */
function squaresAround({ lat, lon }: Position, metres: number): string[] {
  const height = (2 * metres) / METRES_PER_DEGREE;
  const nearest = (place: number) => [
    Math.floor(place),
    Math.floor(place) + (place - Math.floor(place) < 0.5 ? -1 : 1),
  ];
  return nearest(lat / height).flatMap((row) => {
    const width = height / Math.max(0.01, Math.cos((row * height * Math.PI) / 180));
    return nearest(lon / width).map((column) => `${metres}m#${row},${column}`);
  });
}

function spotsFor({ code, mergeWithinMeters }: Service, location: Location) {
  if (!mergeWithinMeters) return { own: [], around: [] };
  const position = positionOf(location);
  const address = cut(normaliseAddress(location.address ?? ''), 200);
  const named = address ? [`${code}#at#${address}`] : [];
  const squares = position
    ? squaresAround(position, mergeWithinMeters).map((square) => `${code}#${square}`)
    : [];
  return { own: [...named, ...squares.slice(0, 1)], around: [...named, ...squares] };
}

export const spotKeys = (service: Service, location: Location) =>
  spotsFor(service, location).around.map((id) => Spots.key(id));

/**
 * The job as it now stands, if it still takes reports. They join only the 311 work that they describe:
 * on a 911 call, or a job that has turned into something else, their status would tell the public of it.
 */
function openJob(ledger: Ledger, { incidentId, type }: Filed): Readonly<Incident> | undefined {
  const job = currentJob(ledger, incidentId);
  const isOpen = job?.status !== 'closed' && job?.status !== 'referred';
  return isOpen && job?.source === '311' && job.type === type ? job : undefined;
}

/** Positions decide where both have one; else the address. */
function metresApart(a: Location, b: Location): number {
  const [first, second] = [positionOf(a), positionOf(b)];
  if (first && second) return metresBetween(first, second);
  return normaliseAddress(a.address ?? '') === normaliseAddress(b.address ?? '') ? 0 : Infinity;
}

/** The nearest open job that this is another report of. */
export function jobAt(ledger: Ledger, service: Service, location: Location): Incident | undefined {
  const jobs = ledger.getAll(Spots, spotsFor(service, location).around).flatMap((spot) => spot.jobs);
  ledger.preload([...new Set(jobs.map(({ incidentId }) => incidentId))].map((id) => Incidents.key(id)));
  const [job] = jobs
    // A dispatcher may have moved it since it was filed here.
    .map((filed) => ({ filed, at: ledger.peek(Incidents, filed.incidentId)?.location }))
    .map(({ filed, at }) => ({ filed, metres: at ? metresApart(location, at) : Infinity }))
    .filter(({ metres }) => metres <= (service.mergeWithinMeters ?? 0))
    .sort((a, b) => a.metres - b.metres)
    .flatMap(({ filed }) => openJob(ledger, filed) ?? []);
  return job && ledger.need(Incidents, job.id);
}

/** Files a new job for later reports to find, and forgets the finished ones beside it. */
export function markSpot(
  ledger: Ledger,
  service: Service,
  { id: incidentId, type, location }: Incident,
): void {
  for (const id of spotsFor(service, location).own) {
    const open = (ledger.get(Spots, id)?.jobs ?? []).filter((filed) => openJob(ledger, filed));
    const jobs = [...open, { incidentId, type }].slice(-MAX_JOBS);
    ledger.add(Spots, { id, jobs, expiresAt: ledger.now + KEPT_MS });
  }
}
