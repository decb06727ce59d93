import type { Bolo } from '../../dispatch/bolos/bolo.ts';
import type { Policy } from '../../policy/policy.ts';
import { agencyIdOf } from '../eido/common-codes.ts';
import { xmlOf } from '../xml.ts';

const MAX_HEADLINE = 160;

/** CAP allows no fraction and no "Z", and writes UTC as -00:00. */
const capTime = (instant: string) => `${instant.slice(0, 19)}-00:00`;

const parameters = (prefix: string, description: object = {}) =>
  Object.entries(description)
    .filter(([, value]) => value)
    .map(([name, value]) => ({ valueName: `${prefix}.${name}`, value }));

/** A BOLO as a CAP 1.2 alert or, once it is cancelled, as the message that cancels that alert. */
export function capOf(policy: Policy, tenantId: string, bolo: Bolo): string {
  const sender = agencyIdOf(policy, tenantId);
  const cancelled = bolo.status === 'cancelled';
  const event = `Be on the lookout: ${bolo.kind}`;
  // The schema fixes the order of the elements.
  return xmlOf({
    alert: {
      '@_xmlns': 'urn:oasis:names:tc:emergency:cap:1.2',
      identifier: cancelled ? `${bolo.id}-cancel` : bolo.id,
      sender,
      sent: capTime(bolo.cancelledAt ?? bolo.createdAt),
      status: 'Actual',
      msgType: cancelled ? 'Cancel' : 'Alert',
      scope: 'Restricted',
      restriction: 'Public safety agencies only',
      note: cancelled ? bolo.cancelReason : undefined,
      references: cancelled ? [sender, bolo.id, capTime(bolo.createdAt)].join(',') : undefined,
      incidents: bolo.incidentNumber?.replaceAll(' ', '-'),
      info: {
        category: 'Security',
        event,
        responseType: cancelled ? 'AllClear' : 'Monitor',
        urgency: cancelled ? 'Past' : bolo.weapon ? 'Immediate' : 'Expected',
        severity: bolo.weapon ? 'Severe' : 'Moderate',
        certainty: 'Likely',
        effective: capTime(bolo.createdAt),
        expires: capTime(bolo.expiresAt),
        senderName: policy.name,
        headline: [...bolo.summary.replace(/\s+/g, ' ')].slice(0, MAX_HEADLINE).join(''),
        description: [bolo.summary, bolo.description].filter(Boolean).join('\n'),
        instruction: bolo.weapon ? 'A weapon is involved. Use caution.' : undefined,
        parameter: [...parameters('person', bolo.person), ...parameters('vehicle', bolo.vehicle)],
        area: { areaDesc: policy.name },
      },
    },
  });
}
