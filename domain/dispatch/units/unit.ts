import { z } from 'zod';
import { Position } from '../../geography/location.ts';
import type { RecordKind } from '../../ledger/record-kind.ts';
import { Instant } from '../../ledger/time.ts';
import { Watch } from '../../ledger/watches/watch.ts';

export const CALL_SIGN = /^[\p{L}\p{N}][\p{L}\p{N} ._-]{0,23}$/u;

export const CallSign = z
  .string()
  .trim()
  .regex(CALL_SIGN, 'A call sign is up to 24 letters, digits, spaces, dots and hyphens, such as "B224"');

export const Unit = z
  .object({
    callSign: z.string(),
    revision: z.int(),
    agency: z.string(),
    discipline: z.string(),
    kind: z.string(),
    beat: z.string().optional(),
    capabilities: z.array(z.string()),
    position: Position.optional(),
    positionAt: Instant.optional().describe('When it gave that position. One from a roster has no time.'),
    status: z.enum(['available', 'dispatched', 'en-route', 'on-scene', 'out-of-service', 'off-duty']),
    statusSince: Instant,
    incidentId: z.string().optional(),
    incidentNumber: z.string().optional(),
    selfInitiated: z.boolean().optional().describe('It started its present call itself.'),
    outCode: z.string().optional(),
    check: z.string().optional().describe('The id of the unit-check task that it has yet to answer.'),
    silent: z
      .boolean()
      .optional()
      .describe('It was dispatched and could not be raised, so another is recommended.'),
    emergency: z
      .object({
        since: Instant,
        incidentId: z.string().optional(),
        alarms: z.int().optional().describe('How often it has been raised.'),
      })
      .optional()
      .describe('Present from the emergency button or duress until a dispatcher resets it.'),
    watch: Watch.optional(),
  })
  .meta({ id: 'Unit' });
export type Unit = z.infer<typeof Unit>;

export const EVERY_UNIT = { partition: 'units' };

/** A call sign is the same in any letter case. */
export const Units: RecordKind<Unit> = {
  name: 'unit',
  key: (callSign) => ({ ...EVERY_UNIT, sort: callSign.toUpperCase() }),
  id: (unit) => unit.callSign,
};
