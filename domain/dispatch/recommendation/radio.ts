import { betweenStreets, type Location, placeName } from '../../geography/location.ts';
import { findCallType } from '../../policy/call-types.ts';
import { firstRule } from '../../policy/conditions.ts';
import { oneOf } from '../../policy/nearest.ts';
import type { Policy } from '../../policy/policy.ts';
import { PLACEHOLDER, type PLACEHOLDERS } from '../../policy/schema/dispatch-rules.ts';
import type { Decision, Subject } from '../../policy/subject.ts';
import { toneDue } from '../../policy/triage/standing.ts';

const PLAIN = {
  id: 'plain-script',
  say: ['{primary}', 'with {cover}', '{nature}', '{location}'],
  voiced: true,
};

export interface RadioScript {
  text: string;
  /** false when sending the call to the unit's terminal is enough. */
  voiced: boolean;
  /** The tone to sound first. */
  tone?: string;
  rule: string;
}

export function spokenCallSign(policy: Policy, callSign: string): string {
  const [, letters = '', rest] = /^([A-Za-z]+)-?(\d.*)$/.exec(callSign) ?? [];
  const word = Object.entries(policy.radio.spoken).find(
    ([it]) => it.toUpperCase() === letters.toUpperCase(),
  )?.[1];
  return word === undefined ? callSign : `${word} ${rest}`;
}

/** What the dispatcher says to send these units, primary first. A phrase with nothing to fill it is left out. */
export function radioScript(
  policy: Policy,
  subject: Subject,
  callSigns: string[],
  cautions: readonly Decision[] = [],
): RadioScript {
  const script = firstRule(policy, policy.radio.scripts, subject) ?? PLAIN;
  const [primary, ...cover] = callSigns.map((callSign) => spokenCallSign(policy, callSign));
  const location: Location = subject.location;
  const { address, place, lat, beat } = location;
  const isGiven = address || place || beat || lat !== undefined;
  const values: Record<string, string | undefined> = {
    primary: primary ?? (beat && `Beat ${beat} unit`),
    cover: oneOf(cover, 'and'),
    code: subject.type,
    nature: findCallType(policy, subject.type)?.name,
    location: isGiven
      ? [placeName(location), betweenStreets(location)].filter(Boolean).join(', ')
      : undefined,
    priority: subject.priority,
  } satisfies Record<(typeof PLACEHOLDERS)[number], unknown>;
  const phrases = script.say
    .filter((phrase) => [...phrase.matchAll(PLACEHOLDER)].every(([, name = '']) => values[name]))
    .map((phrase) => phrase.replace(PLACEHOLDER, (_, name: string) => values[name] ?? ''));
  const tone = toneDue(policy, subject)?.tone;
  const text = [`${phrases.join(', ')}.`, ...cautions.map(({ reason }) => reason)].join(' ');
  return { text, voiced: script.voiced || cautions.length > 0, ...(tone && { tone }), rule: script.id };
}
