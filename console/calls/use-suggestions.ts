import { keepPreviousData, useQuery } from '@tanstack/react-query';
import type { Suggestion } from '../../domain/geography/finding/suggestions.ts';
import { positionOf } from '../../domain/geography/location.ts';
import { remarksIn } from '../../domain/geography/remarks.ts';
import { locationFrom } from '../commands/locations.ts';
import { useSettled } from '../controls/use-settled.ts';
import { api } from '../session/api.ts';
import type { CallDraft } from './call-draft.ts';

/** Shorter than the gap between most keys, so only a burst is asked about once. */
const PAUSE_MS = 60;
const NONE: Suggestion[] = [];

/** The places that what has been typed may mean. Without an answer there are none, and the call goes as typed. */
export function useSuggestions({ place, chosen }: CallDraft): Suggestion[] {
  const q = useSettled(chosen ? '' : (locationFrom(place).address ?? '').slice(0, 300), PAUSE_MS);
  const enabled = q.length > 1 && !chosen;
  const { data } = useQuery({
    queryKey: ['locate', 'suggestions', q],
    queryFn: () => api.GET('/v1/locate/suggestions', { query: { q } }),
    placeholderData: keepPreviousData,
    enabled,
    retry: false,
  });
  return (enabled && data?.items) || NONE;
}

/** The draft with a suggestion taken. What was typed beside the address is kept. */
export function withSuggestion(draft: CallDraft, { location }: Suggestion): Partial<CallDraft> {
  const { address = '', apartment } = location;
  const position = positionOf(location);
  // It stays in the text, so that it goes when the address is typed again.
  const unit = apartment && `Apt ${apartment.replaceAll(' ', ' #')}`;
  const parts = [address, unit, ...remarksIn(draft.place, address)].filter(Boolean);
  return {
    // A street alone is left ready for its cross street.
    place: parts.join(', ') + (position ? '' : ' '),
    chosen: position && { address, ...position },
    apartment: apartment ? '' : draft.apartment,
  };
}
