import { useQuery } from '@tanstack/react-query';
import type { Call as Triageable } from '../../domain/policy/triage/call.ts';
import { type Triage, triage } from '../../domain/policy/triage/triage.ts';
import { useSettled } from '../controls/use-settled.ts';
import { api } from '../session/api.ts';
import { useCentre } from '../session/centre.ts';
import { serverClock } from '../session/clock.ts';
import { type CallDraft, callOf, hasLocation } from './call-draft.ts';

const PAUSE_MS = 350;

const useSettledValue = <T>(value: T): T => JSON.parse(useSettled(JSON.stringify(value), PAUSE_MS));

/**
 * What is known of a call before it is sent. Triage runs here, on the server's own rules, so it keeps
 * up with the keys and goes on through a lost connection; only the map and the records need asking.
 */
export function usePreview(draft: CallDraft) {
  const { policy } = useCentre();
  const call = callOf(draft);
  const { location, type, vehicles, narrative } = call;
  const asked = useSettledValue({
    known: hasLocation(draft),
    location,
    type: type || undefined,
    vehicles,
    narrative,
  });
  const { known: enabled, ...body } = asked;
  const { data: located } = useQuery({
    queryKey: ['locate', body.location],
    queryFn: () => api.POST('/v1/locate', { body: body.location }),
    enabled,
  });
  const advisories = useQuery({
    queryKey: ['advisories', 'draft', body.location, body],
    queryFn: () => api.POST('/v1/advisories', { body }),
    // What was found for this place stays up while the narrative is typed, and never for another place.
    placeholderData: (earlier, query) =>
      JSON.stringify(query?.queryKey[2]) === JSON.stringify(body.location) ? earlier : undefined,
    enabled,
    gcTime: 0,
  });
  let triaged: Triage | undefined;
  let refusal: unknown;
  try {
    if (type)
      triaged = triage(policy, { ...call, location: located ?? location } as Triageable, serverClock.now());
  } catch (error) {
    refusal = error;
  }
  return { located, advisories, triaged, refusal };
}
