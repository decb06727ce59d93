import { z } from 'zod';
import { Position } from '../../geography/location.ts';
import { remark, words } from '../../ledger/text.ts';
import { CallSign } from '../units/unit.ts';

export const MAX_ROSTER_UNITS = 3000;

/** A unit as the agency's list has it. What is left out stays as it is on a unit that is already known. */
export const RosterEntry = z
  .strictObject({
    callSign: CallSign,
    agency: words(60),
    kind: words(60),
    beat: remark(40),
    capabilities: z.array(words(40)).max(20).optional(),
    position: Position.optional(),
  })
  .meta({ id: 'RosterEntry' });
export type RosterEntry = z.infer<typeof RosterEntry>;

export const RosterResult = z
  .object({ added: z.int(), updated: z.int(), unchanged: z.int(), signedOn: z.int() })
  .meta({ id: 'RosterResult' });
export type RosterResult = z.infer<typeof RosterResult>;
