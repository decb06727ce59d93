import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { z } from 'zod';
import { NewBolo } from '../../domain/dispatch/bolos/bolo.ts';
import { Vehicle } from '../../domain/dispatch/incidents/descriptions.ts';
import { Position } from '../../domain/geography/location.ts';
import { decisionFields } from '../../domain/policy/triage/call.ts';
import { Failure } from '../terminal/failure.ts';

const ScriptedCall = z.strictObject({
  ...decisionFields,
  narrative: z.string(),
  vehicles: z.array(Vehicle).optional(),
});
export type ScriptedCall = z.infer<typeof ScriptedCall>;

const streets = z.record(z.string(), z.number());
const corners = z.array(z.tuple([z.number(), z.number()]));

/** What a pack's demo.yaml holds: everything about a simulated centre that its policy does not say. */
const Script = z.strictObject({
  format: z.literal(1),
  callsPerHour: z.number().positive(),
  areaCode: z.int(),
  houseNumbersFrom: Position,
  areas: z.array(
    z.strictObject({
      id: z.string(),
      beats: z.array(z.string()).optional(),
      outline: corners.min(3),
    }),
  ),
  streets: z.array(
    z.strictObject({ quadrant: z.string().optional(), eastWest: streets, northSouth: streets }),
  ),
  rivers: z.array(z.strictObject({ line: corners.min(2), bridges: z.array(z.string()) })).default([]),
  freeways: z.array(z.strictObject({ name: z.string(), line: corners.min(2) })).default([]),
  roster: z.array(
    z.strictObject({
      agency: z.string(),
      kind: z.string(),
      capabilities: z.array(z.string()).optional(),
      units: z.record(z.string(), z.string()),
    }),
  ),
  calls: z.array(ScriptedCall.extend({ weight: z.int().positive() })).min(1),
  opening: z.strictObject({
    working: z.int(),
    waiting: z.int(),
    hazards: z.array(z.strictObject({ kind: z.string(), at: z.string(), text: z.string() })),
    closures: z.array(z.strictObject({ at: z.string(), reason: z.string() })).default([]),
    bolos: z.array(NewBolo),
    calls: z.array(
      ScriptedCall.extend({
        minutesAgo: z.number(),
        at: z.string().optional(),
        closedAs: z.string().optional(),
        askedToCancel: z.boolean().optional(),
      }),
    ),
  }),
});
export type Script = z.infer<typeof Script> & { template: string };

// The same two steps up from cli/demo and from the bundle in dist/cli.
const packs = new URL('../../tenants/', import.meta.url);

export function readScript(template: string, text: string): Script {
  const fault = (why: string) => new Failure('input', `tenants/${template}/demo.yaml cannot be used: ${why}`);
  let written: unknown;
  try {
    written = parse(text);
  } catch (cause) {
    throw fault(cause instanceof Error ? (cause.message.split('\n')[0] ?? '') : String(cause));
  }
  const { data, error } = Script.safeParse(written);
  if (!data) throw fault(`${error.issues[0]?.path.join('.')}: ${error.issues[0]?.message}`);
  return { ...data, template };
}

/** Every pack that has a demo, the busiest first: the link opens on that one. */
export function readScripts(): Script[] {
  return readdirSync(packs)
    .map((template) => ({ template, file: new URL(`${template}/demo.yaml`, packs) }))
    .filter(({ file }) => existsSync(file))
    .map(({ template, file }) => readScript(template, readFileSync(file, 'utf8')))
    .sort((a, b) => b.callsPerHour - a.callsPerHour);
}
