import type { Ledger } from '../../ledger/ledger.ts';
import { isCallForHelp } from '../../policy/guarantees/applying.ts';
import { noticesFor } from '../../policy/triage/notices.ts';
import { anyUnitFree } from '../recommendation/roster.ts';
import { notify } from '../tasks/notices.ts';
import { othersInEvent } from './event.ts';
import type { Incident } from './incident.ts';
import { dependableUnits } from './recommending.ts';
import { headline, markActedOn, policyOf, subjectOf } from './standing.ts';

/** `subject` is the call that the rules are asked about: this one, or a duplicate that was merged into it. */
export function tellPosts(ledger: Ledger, incident: Incident, subject = subjectOf(incident)): void {
  const policy = policyOf(ledger, incident);
  // A post hears each thing once for an event. That nobody is free, or that a unit is in trouble, is always news.
  const own = incident.actedOn ?? [];
  const others = isCallForHelp(policy, subject) ? [] : othersInEvent(ledger, incident);
  const told = others.flatMap(({ actedOn = [] }) => actedOn);
  for (const { post, reason, rule, says, keys } of noticesFor(policy, subject, own)) {
    const needless =
      reason === 'no-units'
        ? incident.status !== 'pending' || anyUnitFree(policy, subject, dependableUnits(ledger))
        : keys.every((key) => told.includes(key));
    if (needless) continue;
    markActedOn(incident, ...keys);
    notify(ledger, { post, reason, rule, text: `${headline(incident)}. ${says}`, incident });
  }
}
