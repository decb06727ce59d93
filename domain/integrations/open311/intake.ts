import { MAX_NARRATIVE } from '../../dispatch/incidents/call.ts';
import { addComment } from '../../dispatch/incidents/comments.ts';
import { type Incident, Incidents } from '../../dispatch/incidents/incident.ts';
import { takeCall } from '../../dispatch/incidents/intake.ts';
import { note } from '../../dispatch/incidents/note.ts';
import { INFORMATION, keepGuarantees } from '../../dispatch/safety/keeping.ts';
import { readForDanger } from '../../dispatch/safety/warning-signs.ts';
import type { Location } from '../../geography/location.ts';
import { localText } from '../../ledger/calendar/local-time.ts';
import { Events } from '../../ledger/events.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import { Refusal } from '../../ledger/refusal.ts';
import { iso } from '../../ledger/time.ts';
import { agencyOf } from '../../policy/organisation.ts';
import { policyIn } from '../../policy/policy-version.ts';
import { currentJob } from './following.ts';
import { earlierTicket, References, rememberTicket } from './repeats.ts';
import { givenLocation, MAX_DESCRIPTION, type Report, reporterOf } from './report.ts';
import { answersTo, serviceOf } from './services.ts';
import { jobAt, markSpot, spotKeys } from './spots.ts';
import { type Ticket, Tickets } from './ticket.ts';
import { withoutReporter } from './without-reporter.ts';

const LONGEST_MONTH_MS = 31 * 24 * 3600 * 1000;

export const OUTCOMES = ['created', 'joined', 'repeat'] as const;

/** Makes a report a ticket, and the ticket a job or part of one. `location` is the report's, completed from the map. */
export function takeTicket(ledger: Ledger, report: Report, location: Location) {
  const policy = policyIn(ledger);
  const service = serviceOf(policy, report.service_code);
  const externalId = report.external_id;
  ledger.preload([...spotKeys(service, location), ...(externalId ? [References.key(externalId)] : [])]);
  const earlier = externalId && earlierTicket(ledger, externalId, service.code, givenLocation(report));
  if (earlier) return { ticket: reworded(ledger, earlier, report), outcome: 'repeat' as const };

  const answers = answersTo(service, report.attribute);
  const narrative = narrativeOf(report, answers, policy.timeZone);
  const reporter = reporterOf(report);
  const existing = jobAt(ledger, service, location);
  const job =
    existing ??
    takeCall(ledger, { type: service.type, source: '311', location, caller: reporter, narrative }, true);
  if (existing) addComment(ledger, job, `Another 311 report${byWhom(report)}. ${narrative}`.trim());
  else markSpot(ledger, service, job);

  const ticket = ledger.add(Tickets, {
    id: ledger.newId(),
    externalId,
    incidentId: job.id,
    jobType: job.type,
    serviceCode: service.code,
    serviceName: service.name,
    agencyName: agencyOf(policyIn(ledger, job.policyVersion), job.agency).name,
    description: publicDescription(report),
    location: givenLocation(report),
    addressId: report.address_id,
    mediaUrl: report.media_url,
    joined: existing !== undefined,
    requestedAt: iso(Math.min(ledger.now, Date.parse(report.requested_datetime ?? ledger.at))),
    expiresAt: policy.retention && ledger.now + policy.retention.months * LONGEST_MONTH_MS,
  });
  rememberTicket(ledger, ticket);
  note(ledger, job, {
    event: Events.incidentTicketAdded,
    text: `311 ticket ${externalId ?? ticket.id}, ${service.name}.`,
    facts: { ticketId: ticket.id, serviceCode: service.code, joined: ticket.joined },
    details: { reporter: { ...reporter, email: report.email }, location },
  });
  // Not the address, since streets are named after guns and knives too.
  warnOfDanger(ledger, job, [report.description, ...answers.map(({ answer }) => answer)].join('\n'));
  return { ticket, outcome: existing ? ('joined' as const) : ('created' as const) };
}

function byWhom(report: Report): string {
  const who = Object.values(reporterOf(report) ?? {}).filter(Boolean);
  return who.length > 0 ? `, from ${who.join(', ')}` : '';
}

function narrativeOf(
  report: Report,
  answers: { question: string; answer: string }[],
  timeZone: string,
): string {
  const narrative = [
    report.description,
    ...answers.map(({ question, answer }) => `${question}${question.endsWith('?') ? '' : ':'} ${answer}`),
    report.media_url && `Picture: ${report.media_url}`,
    report.requested_datetime &&
      `Reported to 311 on ${localText(timeZone, Date.parse(report.requested_datetime), ' at ')}.`,
  ]
    .filter(Boolean)
    .join('\n');
  if (narrative.length <= MAX_NARRATIVE) return narrative;
  throw new Refusal('invalid', `The description and attributes come to over ${MAX_NARRATIVE} characters.`);
}

/** The mark that stands for a detail can be longer than the detail was. */
function publicDescription(report: Report): string | undefined {
  if (!report.description) return undefined;
  return [...withoutReporter(report.description, reporterOf(report) ?? {})]
    .slice(0, MAX_DESCRIPTION)
    .join('');
}

/** A ticket that is sent again with other words makes no second job, but the words may matter. */
function reworded(ledger: Ledger, ticket: Ticket, report: Report): Ticket {
  const description = publicDescription(report);
  const current = description && description !== ticket.description && currentJob(ledger, ticket.incidentId);
  if (!current) return ticket;
  const job = ledger.need(Incidents, current.id);
  ticket.description = description;
  addComment(ledger, job, `311 ticket ${ticket.externalId} now reads: ${report.description}`);
  warnOfDanger(ledger, job, description);
  return ticket;
}

function warnOfDanger(ledger: Ledger, incident: Incident, text: string): void {
  readForDanger(ledger, incident, text, 'ticket');
  keepGuarantees(ledger, INFORMATION);
}
