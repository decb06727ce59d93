import { placeName } from '../../geography/location.ts';
import { Events } from '../../ledger/events.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import { cut } from '../../ledger/text.ts';
import { automaticBolo } from '../../policy/field-rules.ts';
import { issueBolo } from '../bolos/broadcasting.ts';
import { bolosMatching } from '../bolos/matching.ts';
import type { Incident } from './incident.ts';
import { note } from './note.ts';
import { addDecisions, hasActedOn, markActedOn, policyOf, subjectOf } from './standing.ts';

const MAX_MATCHES = 10;
const SUMMARY_SHOWN = 300;

/** Marks a call that names the plate in another call's BOLO. */
export function markBoloMatches(ledger: Ledger, incident: Incident, text = incident.narrative): void {
  for (const bolo of bolosMatching(ledger, incident.vehicles, text)) {
    const known = incident.boloMatches ?? [];
    if (
      bolo.incidentId === incident.id ||
      known.length >= MAX_MATCHES ||
      known.some(({ boloId }) => boloId === bolo.id)
    )
      continue;
    const match = {
      boloId: bolo.id,
      licence: bolo.vehicle?.licence ?? '',
      summary: cut(bolo.summary, SUMMARY_SHOWN),
    };
    incident.boloMatches = [...known, match];
    note(ledger, incident, {
      event: Events.incidentBoloMatched,
      text: `Plate ${match.licence} is on a BOLO: ${match.summary}`,
      boloId: bolo.id,
    });
  }
}

export function issueAutomaticBolo(ledger: Ledger, incident: Incident): void {
  const rule = automaticBolo(policyOf(ledger, incident), subjectOf(incident));
  if (!rule || hasActedOn(incident, rule.rule)) return;
  markActedOn(incident, rule.rule);
  addDecisions(incident, [rule]);
  const sought = incident.people?.find(
    ({ involvement }) => involvement === 'missing' || involvement === 'suspect',
  );
  const { involvement: _, ...person } = sought ?? {};
  issueBolo(ledger, {
    kind: rule.kind,
    summary: `${incident.typeName}, last known at ${placeName(incident.location)}`,
    incidentId: incident.id,
    person: sought && person,
    vehicle: incident.vehicles?.[0],
  });
}
