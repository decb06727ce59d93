import type { z } from 'zod';
import { DAY_MS } from '../ledger/calendar/lengths.ts';
import { Events } from '../ledger/events.ts';
import type { Ledger } from '../ledger/ledger.ts';
import { Refusal } from '../ledger/refusal.ts';
import { Tenants } from '../ledger/tenant.ts';
import { policyIn } from '../policy/policy-version.ts';
import { AddressPoints, addressPages, partOf } from './address-book.ts';
import { Areas, type Corner, cornersOf } from './area.ts';
import { checkBounds } from './check-bounds.ts';
import { CommonPlaces } from './common-place.ts';
import {
  ACTIVE,
  ActiveGeography,
  boundsAround,
  contentsId,
  EVERY_UPLOAD,
  GEOGRAPHY_LIMITS,
  type Geography,
  type LayerName,
  LayerVersion,
  Parts,
  partId,
  partsOf,
  type Upload,
  Uploads,
} from './layer.ts';
import { contentsOf, StoredSegments, segmentsIn } from './streets/street-parts.ts';

const ABANDONED_AFTER_MS = DAY_MS;
const MAX_OPEN = 20;
const { areaParts, addressParts, streetParts } = GEOGRAPHY_LIMITS;
const MOST_PARTS: Record<LayerName, number> = {
  beats: areaParts,
  jurisdictions: areaParts,
  places: areaParts,
  addresses: addressParts,
  streets: streetParts,
};

function parsed<Schema extends z.ZodType>(schema: Schema, text: string, what: string): z.output<Schema> {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    throw new Refusal('invalid', `${what} is not JSON.`, { field: 'text' });
  }
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const [issue] = result.error.issues;
  throw new Refusal('invalid', `${what} is wrong at [${issue?.path.join('.')}]: ${issue?.message}.`, {
    field: 'text',
  });
}

/** Versions that were replaced, and uploads that nobody finished. */
export function leftovers(ledger: Ledger): Upload[] {
  const abandoned = ({ state, loadedAt }: Upload) =>
    state === 'open' && Date.parse(loadedAt) < ledger.now - ABANDONED_AFTER_MS;
  return ledger
    .list(Uploads, EVERY_UPLOAD)
    .filter((upload) => upload.state === 'retired' || abandoned(upload))
    .flatMap(({ id }) => ledger.get(Uploads, id) ?? [])
    .filter((upload) => upload.state !== 'active')
    .map((upload) => Object.assign(upload, { state: 'retired' as const }));
}

export function beginUpload(ledger: Ledger, given: Pick<Upload, 'layer' | 'parts' | 'source'>): LayerVersion {
  ledger.need(Tenants, ledger.tenantId);
  const most = MOST_PARTS[given.layer];
  if (given.parts > most)
    throw new Refusal('too-large', `A layer of ${given.layer} has at most ${most} parts.`, {
      field: 'parts',
    });
  const open = ledger.list(Uploads, EVERY_UPLOAD).filter(({ state }) => state === 'open');
  // The oldest gives way, so that failed loads neither pile up nor lock an admin out.
  for (const { id } of open.slice(0, 1 - MAX_OPEN)) {
    const oldest = ledger.need(Uploads, id);
    if (oldest.state === 'open') oldest.state = 'retired';
  }
  const id = ledger.newId();
  return LayerVersion.parse(
    ledger.add(Uploads, { ...given, id, count: 0, loadedAt: ledger.at, state: 'open', received: [] }),
  );
}

/** A part is written once, so what was checked is what is activated. Sending the same part again does nothing. */
export function receivePart(ledger: Ledger, id: string, number: number, text: string): { received: number } {
  const upload = ledger.need(Uploads, id);
  if (!Number.isInteger(number) || number < 0 || number >= upload.parts) {
    throw new Refusal('invalid', `This upload's parts are numbered 0 to ${upload.parts - 1}.`, {
      field: 'number',
    });
  }
  if (upload.received.includes(number)) {
    if (ledger.peek(Parts, partId(id, number))?.text === text) return { received: upload.received.length };
    throw new Refusal(
      'conflict',
      `Part ${number} has already arrived, with other content. Begin a new upload.`,
    );
  }
  if (upload.state !== 'open') throw new Refusal('conflict', 'This upload is over. Begin a new one.');
  if (upload.layer === 'addresses') {
    const points = parsed(AddressPoints, text, `Part ${number}`);
    const stray = [...addressPages(points)].find(([page]) => partOf(page, upload.parts) !== number)?.[1][0];
    if (stray)
      throw new Refusal('invalid', `"${stray.address}" does not belong in part ${number}.`, {
        field: 'text',
      });
    upload.count += points.length;
    upload.bounds = boundsAround(
      points.map(({ lon, lat }): Corner => [lon, lat]),
      upload.bounds,
    );
  }
  if (upload.layer === 'streets') {
    const segments = segmentsIn(parsed(StoredSegments, text, `Part ${number}`));
    upload.count += segments.length;
    upload.bounds = boundsAround(
      segments.flatMap(({ line }) => line),
      upload.bounds,
    );
    ledger.add(Parts, { id: partId(contentsId(id), number), text: JSON.stringify(contentsOf(segments)) });
  }
  ledger.add(Parts, { id: partId(id, number), text });
  return { received: upload.received.push(number) };
}

function switchLayer(ledger: Ledger, layer: LayerName, version: LayerVersion | undefined): Geography {
  const geography = ledger.get(ActiveGeography, ACTIVE) ?? ledger.add(ActiveGeography, {});
  const replaced = geography[layer] && ledger.get(Uploads, geography[layer].id);
  if (replaced) replaced.state = 'retired';
  geography[layer] = version;
  const inUse = Object.values(geography).some(Boolean);
  ledger.need(Tenants, ledger.tenantId).geographyVersion = inUse ? ledger.newId() : undefined;
  ledger.log({
    event: version ? Events.geographyLoaded : Events.geographyRemoved,
    text: version
      ? `Loaded ${version.count} ${layer} from ${version.source ?? 'an upload'}.`
      : `Removed the ${layer}.`,
    facts: { layer, count: version?.count ?? 0 },
  });
  return geography;
}

export function activateUpload(ledger: Ledger, id: string): LayerVersion & { warnings: string[] } {
  const upload = ledger.need(Uploads, id);
  if (upload.state === 'retired') throw new Refusal('conflict', 'This upload is over. Begin a new one.');
  if (upload.received.length < upload.parts) {
    throw new Refusal(
      'conflict',
      `Only ${upload.received.length} of ${upload.parts} parts have arrived. Send the rest first.`,
    );
  }
  if (upload.layer !== 'addresses' && upload.layer !== 'streets') {
    const text = ledger
      .list(Parts, partsOf(id))
      .map((part) => part.text)
      .join('');
    const items = parsed(upload.layer === 'places' ? CommonPlaces : Areas, text, 'The joined parts’ text');
    upload.count = items.length;
    upload.bounds = boundsAround(
      items.flatMap((item): Corner[] => ('polygons' in item ? cornersOf([item]) : [[item.lon, item.lat]])),
    );
  }
  if (!upload.bounds) throw new Refusal('invalid', 'The upload holds no addresses.');
  const warnings = checkBounds(upload.bounds, policyIn(ledger).centre);
  const version = LayerVersion.parse(upload);
  if (upload.state === 'open') switchLayer(ledger, upload.layer, version);
  upload.state = 'active';
  return { ...version, warnings };
}

export function activeGeography(ledger: Ledger): Geography {
  return (ledger.tenant.geographyVersion && ledger.peek(ActiveGeography, ACTIVE)) || {};
}

export function removeLayer(ledger: Ledger, layer: LayerName): Geography {
  const geography = activeGeography(ledger);
  return geography[layer] ? switchLayer(ledger, layer, undefined) : geography;
}
