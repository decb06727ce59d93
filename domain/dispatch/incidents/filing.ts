import { localDay } from '../../ledger/calendar/local-time.ts';
import { Events } from '../../ledger/events.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import { iso } from '../../ledger/time.ts';
import { callTypeOf } from '../../policy/call-types.ts';
import { incidentNumber, numberSeries } from '../../policy/incident-number.ts';
import { agencyOf } from '../../policy/organisation.ts';
import type { Policy } from '../../policy/policy.ts';
import { policyIn } from '../../policy/policy-version.ts';
import type { Triage } from '../../policy/triage/triage.ts';
import { type Incident, Incidents } from './incident.ts';
import { fileMentions } from './mentions.ts';
import { note, standingFacts } from './note.ts';

const someOrNone = <T>(items: T[]) => (items.length > 0 ? items : undefined);

/** The fields of an incident that triage decides. */
export function decidedFields(policy: Policy, triaged: Triage) {
  const { agency, type, typeName, priority, rank, source, unitsRequired, facts, tone, decisions } = triaged;
  return {
    agency,
    discipline: agencyOf(policy, agency).discipline,
    type,
    typeName,
    priority,
    initialPriority: priority,
    rank,
    source,
    entered: {
      type: triaged.enteredType,
      priority: triaged.enteredPriority,
      agency: callTypeOf(policy, triaged.enteredType).agency,
    },
    unitsRequired,
    facts,
    tone,
    marks: someOrNone(triaged.marks),
    offers: someOrNone(triaged.offers.map(({ channel }) => channel)),
    decisions,
  };
}

export interface Particulars
  extends Partial<
    Pick<
      Incident,
      'caller' | 'narrative' | 'people' | 'vehicles' | 'further' | 'origin' | 'catchUp' | 'policyVersion'
    >
  > {
  location: Incident['location'];
}

/** Numbers a triaged call and files it as pending. Nothing follows from it yet. */
export function fileIncident(
  ledger: Ledger,
  triaged: Triage,
  particulars: Particulars,
  received = ledger.now,
): Incident {
  const { location, caller, narrative = '', people, vehicles, further, origin, catchUp } = particulars;
  const policyVersion = particulars.policyVersion ?? ledger.tenant.policyVersion;
  const policy = policyIn(ledger, policyVersion);
  const incident = ledger.add(Incidents, {
    id: ledger.newId(),
    number: incidentNumber(policy, received, ledger.nextNumber(`incident#${numberSeries(policy, received)}`)),
    revision: 0,
    policyVersion,
    status: 'pending',
    ...decidedFields(policy, triaged),
    units: [],
    assignments: [],
    linked: [],
    ...{ location, caller, narrative, people, vehicles, further, origin, catchUp },
    times: { received: iso(received), entered: ledger.at },
    day: localDay(policy.timeZone, received),
    tally: {},
  });
  fileMentions(ledger, incident, new Set());
  const overridden = triaged.enteredPriority
    ? ` Priority ${triaged.enteredPriority} was entered by hand.`
    : '';
  note(ledger, incident, {
    event: Events.incidentCreated,
    text: `${incident.type} ${incident.typeName}, priority ${incident.priority}, for ${incident.agency}.${overridden}`,
    facts: { ...standingFacts(incident), source: incident.source },
    details: { location, facts: incident.facts, caller, narrative: narrative || undefined },
  });
  return incident;
}
