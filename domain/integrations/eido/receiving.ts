import { z } from 'zod';
import { MAX_NARRATIVE } from '../../dispatch/incidents/call.ts';
import { addComment } from '../../dispatch/incidents/comments.ts';
import { type Incident, Incidents } from '../../dispatch/incidents/incident.ts';
import { takeCall, triageCall } from '../../dispatch/incidents/intake.ts';
import { note } from '../../dispatch/incidents/note.ts';
import { headline } from '../../dispatch/incidents/standing.ts';
import { INFORMATION, keepGuarantees } from '../../dispatch/safety/keeping.ts';
import { readForDanger } from '../../dispatch/safety/warning-signs.ts';
import { notify } from '../../dispatch/tasks/notices.ts';
import { type Location, placeName } from '../../geography/location.ts';
import { Events } from '../../ledger/events.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import type { RecordKind } from '../../ledger/record-kind.ts';
import { Refusal } from '../../ledger/refusal.ts';
import { cut } from '../../ledger/text.ts';
import { callTypeOf, findCallType } from '../../policy/call-types.ts';
import { ownPriorityOf, ownTypeOf } from '../../policy/common-codes.ts';
import { priorityRank } from '../../policy/organisation.ts';
import type { Policy } from '../../policy/policy.ts';
import { fold } from '../../policy/policy-index.ts';
import { policyIn } from '../../policy/policy-version.ts';
import { agencyIdOf, trackingId } from './common-codes.ts';
import type { Transfer } from './read-eido.ts';

export const Received = z
  .object({
    id: z.string().describe('The incident here.'),
    number: z.string(),
    outcome: z.enum(['created', 'updated', 'repeat']),
  })
  .meta({ id: 'ReceivedEido' });
type Received = z.infer<typeof Received>;

/** Ties another centre's incident to ours. `versions` are digests of what it has said so far. */
interface Tracking {
  trackingId: string;
  incidentId: string;
  versions: string[];
  expiresAt: number;
}

const Trackings: RecordKind<Tracking> = {
  name: 'tracking identifier',
  key: (id) => ({ partition: `tracking#${id}`, sort: 'tracking' }),
  id: (tracking) => tracking.trackingId,
  expiresAt: (tracking) => tracking.expiresAt,
};

const KEPT_MS = 366 * 24 * 3600 * 1000;
const VERSIONS_KEPT = 100;

export interface Arrival {
  transfer: Transfer;
  /** A digest of `transfer`. */
  version: string;
  /** The transfer's, completed from the map. */
  location: Location;
  /** The call type, where the sender or the person passing it on chose one. */
  type?: string;
}

/** The first EIDO of an incident opens a call. A later one changes nothing by itself: a dispatcher reads it. */
export function receiveEido(ledger: Ledger, arrival: Arrival): Received {
  const { transfer, version } = arrival;
  const tracking = ledger.get(Trackings, transfer.trackingId);
  const knownId = tracking?.incidentId ?? ownIncidentId(ledger, transfer.trackingId);
  const known = knownId ? ledger.get(Incidents, knownId) : undefined;
  if (known && tracking?.versions.includes(version))
    return { id: known.id, number: known.number, outcome: 'repeat' };
  const incident = known ? update(ledger, known, transfer) : open(ledger, arrival);
  const outcome = known ? 'updated' : 'created';
  ledger.add(Trackings, {
    trackingId: transfer.trackingId,
    incidentId: incident.id,
    versions: [...(tracking?.versions ?? []), version].slice(-VERSIONS_KEPT),
    expiresAt: ledger.now + KEPT_MS,
  });
  note(ledger, incident, {
    event: Events.incidentEidoReceived,
    text: `An EIDO came from ${transfer.sender}: ${transfer.trackingId}.`,
    facts: { outcome },
  });
  readForDanger(ledger, incident, transfer.lines.join('\n'));
  keepGuarantees(ledger, INFORMATION);
  return { id: incident.id, number: incident.number, outcome };
}

/** A centre that we passed a call to answers under our own identifier. */
function ownIncidentId(ledger: Ledger, given: string): string | undefined {
  const id = given.split(':')[4] ?? '';
  return given === trackingId(id, agencyIdOf(policyIn(ledger), ledger.tenantId)) ? id : undefined;
}

/** One code means different things in different centres, so the sender's own is believed only with its name. */
function typeOf(policy: Policy, summary: Transfer['summary']): string | undefined {
  const same = findCallType(policy, summary?.incidentTypeInternalCode ?? '');
  const agreed =
    same && fold(same.name) === fold(summary?.incidentTypeInternalText ?? '') ? same.code : undefined;
  const takesTransfers = (code: string | undefined) =>
    code !== undefined && (callTypeOf(policy, code).onlyFrom?.includes('agency') ?? true);
  return [agreed, ownTypeOf(policy, summary?.incidentTypeCommonRegistryText ?? '')].find(takesTransfers);
}

function open(ledger: Ledger, { transfer, location, type: chosen }: Arrival): Incident {
  const policy = policyIn(ledger);
  const matched = chosen ?? typeOf(policy, transfer.summary);
  const type = matched ?? policy.exchange.unknownType;
  if (!type) {
    const detail =
      'The EIDO has no incident type that this centre knows. Add ?type=CODE, or set exchange.unknownType in the policy.';
    throw new Refusal('invalid', detail, { field: 'type' });
  }
  const text = transfer.lines.join('\n');
  const call = {
    type,
    source: 'agency' as const,
    location,
    caller: transfer.caller,
    narrative: cut(text, MAX_NARRATIVE),
  };
  const incident = takeCall(ledger, { ...call, priority: raisedPriority(ledger, call, transfer) });
  if (text.length > MAX_NARRATIVE) addComment(ledger, incident, text.slice(MAX_NARRATIVE));
  const doubts = [...(matched ? [] : ['it has no type that we know']), ...transfer.doubts];
  if (doubts.length > 0)
    tell(ledger, incident, `Check this call from ${transfer.sender}, as ${doubts.join(', and ')}`);
  return incident;
}

/** The sender may know something that makes it worse. It never makes a call less urgent than our policy does. */
function raisedPriority(ledger: Ledger, call: Parameters<typeof triageCall>[1], { summary }: Transfer) {
  const common = summary?.incidentCommonPriorityNumber;
  if (typeof common !== 'number') return undefined;
  const policy = policyIn(ledger);
  const { agency, priority } = triageCall(ledger, call);
  const theirs = ownPriorityOf(policy, agency, common);
  const raises = theirs && priorityRank(policy, agency, theirs) < priorityRank(policy, agency, priority);
  // A priority is entered on the scale of the agency that owns the code.
  return raises ? ownPriorityOf(policy, callTypeOf(policy, call.type).agency, common) : undefined;
}

function update(ledger: Ledger, incident: Incident, { lines, location, caller, sender }: Transfer): Incident {
  const who = [caller?.name, caller?.phone].filter(Boolean).join(', ');
  addComment(
    ledger,
    incident,
    [...lines, `At ${placeName(location)}`, ...(who ? [`Caller: ${who}`] : [])].join('\n'),
  );
  tell(ledger, incident, `Read the update from ${sender}`);
  return incident;
}

function tell(ledger: Ledger, incident: Incident, what: string): void {
  notify(ledger, { post: 'dispatcher', reason: 'eido', text: `${what}: ${headline(incident)}.`, incident });
}
