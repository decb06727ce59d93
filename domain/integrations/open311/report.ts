import { z } from 'zod';
import { Latitude, Longitude } from '../../geography/location.ts';
import { Refusal } from '../../ledger/refusal.ts';
import { oneLine } from '../../ledger/text.ts';
import { Instant } from '../../ledger/time.ts';

/** The specification counts characters, and an emoji is one. */
export const MAX_DESCRIPTION = 4000;

const text = (max: number) =>
  z.union([z.string().trim().max(max), z.number().transform(String)], {
    error: ({ input }) =>
      input === undefined ? undefined : `Send it once, as text of at most ${max} characters`,
  });

const degrees = z.union(
  [
    z.number(),
    z
      .string()
      .regex(/^[-+]?(\d+\.?\d*|\.\d+)(e-\d+)?$/i, 'Use decimal degrees with a point, such as 35.0844')
      .transform(Number),
  ],
  { error: 'Use decimal degrees with a point, such as 35.0844' },
);

/** A URL parser lets through a few characters that a URI may not hold. */
const mediaUrl = z
  .url({ protocol: /^https?$/, error: 'Use an http or https address' })
  .max(2000)
  .transform((url) => new URL(url).href.replace(/[|^`{}[\]\\]|%(?![0-9a-f]{2})/gi, encodeURIComponent));

const reportFields = {
  service_code: text(200),
  lat: degrees.pipe(Latitude).optional(),
  long: degrees.pipe(Longitude).optional(),
  address_string: text(300).optional(),
  address_id: text(100).optional(),
  description: z
    .string({ error: 'Send it once, as text' })
    .trim()
    .refine((words) => [...words].length <= MAX_DESCRIPTION, `Use at most ${MAX_DESCRIPTION} characters`)
    .optional(),
  media_url: mediaUrl.optional(),
  first_name: text(99).optional(),
  last_name: text(99).optional(),
  phone: text(40).optional(),
  email: text(254).optional(),
  external_id: text(100)
    .optional()
    .describe('The sender’s own id for the ticket. A repeat makes no second job.'),
  attribute: z
    .record(z.string().max(80), z.union([text(1000), z.array(text(1000)).max(50)]))
    .optional()
    .describe('In a form, `attribute[code]=value`, or `attribute[code][]=value` for each of several.'),
};

/** A ticket as it is sent, in Open311's field names. Fields that Tenfour has no use for are dropped. */
export const Report = z.object(reportFields).meta({ id: 'Open311Report' });
export type Report = z.output<typeof Report> & { requested_datetime?: string };

export const BacklogReport = z
  .strictObject({
    ...reportFields,
    external_id: text(100).describe('Loading the same ticket again makes no second job.'),
    requested_datetime: Instant.optional(),
  })
  .meta({ id: 'BacklogTicket' });

export const BACKLOG_BATCH = 20;

export function reporterOf({ first_name, last_name, phone }: Report) {
  const name = [first_name, last_name].filter(Boolean).join(' ') || undefined;
  return name || phone ? { name, phone } : undefined;
}

/** Apps send 0, 0 for a position that they do not have. An address wins over half a position. */
export function givenLocation({ lat, long, address_string, address_id }: Report) {
  const position = lat !== undefined && long !== undefined && (lat || long) ? { lat, lon: long } : undefined;
  const address = address_string || (position || !address_id ? undefined : `Address ID ${address_id}`);
  if (position || address) return { address: address && oneLine(address), ...position };
  throw new Refusal('invalid', 'A location is required: lat and long, or address_string, or address_id.', {
    field: 'address_string',
  });
}
