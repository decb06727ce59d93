import { z } from 'zod';
import { counted, whole } from '../../domain/ledger/counts.ts';

export const StreetSummary = z
  .object({
    segments: z.int(),
    repeats: z.int().describe('Lines that the file gave more than once.'),
    names: z.int().describe('Distinct street names.'),
    unnamed: z.int(),
    withRanges: z.int(),
    oneWay: z.int(),
    withSpeed: z.int(),
    connected: z.number().describe('The share of segments, from 0 to 1, in the largest connected piece.'),
  })
  .meta({ id: 'StreetSummary' });
export type StreetSummary = z.infer<typeof StreetSummary>;

export function describeStreets({
  segments,
  repeats,
  names,
  unnamed,
  withRanges,
  oneWay,
  withSpeed,
  connected,
}: StreetSummary): string {
  return [
    `${counted(segments, 'segment')} with ${counted(names, 'distinct name')}; ${(connected * 100).toFixed(1)}% of the network is connected.`,
    `House numbers: ${whole(withRanges)}. One-way: ${whole(oneWay)}. With a speed: ${whole(withSpeed)}. Unnamed: ${whole(unnamed)}.`,
    ...(repeats > 0 ? [`Repeated lines, merged: ${whole(repeats)}.`] : []),
  ].join(' ');
}
