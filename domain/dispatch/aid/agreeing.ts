import { z } from 'zod';
import { audit } from '../../ledger/audit.ts';
import { Events } from '../../ledger/events.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import { Refusal } from '../../ledger/refusal.ts';
import { TenantId } from '../../ledger/tenant.ts';
import { words } from '../../ledger/text.ts';
import { agencyOf } from '../../policy/organisation.ts';
import { policyIn } from '../../policy/policy-version.ts';
import { type AgreementMessage, send } from './message.ts';
import { EVERY_PARTNER, type Partner, Partners, Shared, USUALLY_SHARED } from './partner.ts';

const MAX_PARTNERS = 200;

export const Agreement = z
  .strictObject({
    agencies: z.array(words(80)).max(100).describe('Those of ours that they may ask; none, if we only ask.'),
    share: Shared.default(USUALLY_SHARED),
  })
  .meta({ id: 'Agreement' });

function offer(ledger: Ledger, { id, status, agencies, version, endings }: Partner) {
  const policy = policyIn(ledger);
  const offered = status !== 'ended' && {
    name: policy.name,
    agencies: policy.agencies.flatMap(({ id, name }) => (agencies.includes(id) ? { id, name } : [])),
  };
  send(ledger, id, { about: 'agreement', offer: { version, endings, ...offered } });
}

const statusBy = (theirs: Partner['theirs']) => (theirs?.agencies ? 'in-force' : 'waiting');

/** The signal has the calls in progress looked at, which may be more than a transaction holds. */
function announce(ledger: Ledger, { id, status }: Partner, text: string): void {
  ledger.log({ event: Events.partnerChanged, text, facts: { partner: id, status } });
  ledger.signal({ type: 'aid.changed', detail: { tenant: ledger.tenantId, partner: id } });
}

/** Nothing here looks at the other tenant, so the answer cannot show whether there is one. */
export function agree(ledger: Ledger, other: string, given: z.output<typeof Agreement>): Partner {
  const id = TenantId.safeParse(other);
  if (!id.success)
    throw new Refusal('invalid', `"${other}" is no tenant’s id. ${id.error.issues[0]?.message}`);
  if (other === ledger.tenantId)
    throw new Refusal('invalid', 'A centre needs no agreement with itself; its agencies assist each other.');
  const earlier = ledger.get(Partners, other);
  if (!earlier && ledger.list(Partners, EVERY_PARTNER).length >= MAX_PARTNERS)
    throw new Refusal('conflict', `A centre has at most ${MAX_PARTNERS} partners, past or present.`);
  const partner = ledger.add(Partners, {
    id: other,
    status: statusBy(earlier?.theirs),
    agencies: [...new Set(given.agencies.map((it) => agencyOf(policyIn(ledger), it, 'agencies').id))],
    share: [...new Set(given.share)],
    version: (earlier?.version ?? 0) + 1,
    endings: earlier?.endings ?? 0,
    changedAt: ledger.at,
    theirs: earlier?.theirs,
  });
  const listed = (items: string[]) => items.join(', ') || 'none';
  const text = `Agreed mutual aid with ${other}. Agencies: ${listed(partner.agencies)}. Shared: ${listed(partner.share)}.`;
  audit(ledger, { action: 'partner.agreed', subject: other, text });
  announce(ledger, partner, text);
  offer(ledger, partner);
  return partner;
}

export function endAgreement(ledger: Ledger, other: string): Partner {
  const partner = ledger.need(Partners, other);
  if (partner.status === 'ended') return partner;
  const { version, endings } = partner;
  Object.assign(partner, {
    status: 'ended',
    version: version + 1,
    endings: endings + 1,
    changedAt: ledger.at,
  });
  const text = `Ended mutual aid with ${other}.`;
  audit(ledger, { action: 'partner.ended', subject: other, text });
  announce(ledger, partner, text);
  offer(ledger, partner);
  return partner;
}

/** A tenant that has no half of its own keeps nothing and says nothing, just as one that does not exist. */
export function hearOffer(ledger: Ledger, from: string, message: AgreementMessage): void {
  const partner = ledger.get(Partners, from);
  if (!partner || message.offer.version <= (partner.theirs?.version ?? 0)) return;
  partner.theirs = message.offer;
  if (partner.status === 'ended') return;
  partner.status = statusBy(partner.theirs);
  announce(ledger, partner, `${from} has ${message.offer.agencies ? 'agreed' : 'ended'} mutual aid.`);
  // They may have put their half only now, and so have kept nothing of ours.
  offer(ledger, partner);
}
