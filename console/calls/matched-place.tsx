import { MapPin } from 'lucide-react';
import type { Suggestion } from '../../domain/geography/finding/suggestions.ts';
import { betweenStreets, type Location, placeName } from '../../domain/geography/location.ts';

const MOST_OFFERED = 3;

export const offeredAmong = (suggestions: Suggestion[]) =>
  suggestions.filter(({ location }) => location.lat !== undefined).slice(0, MOST_OFFERED);

export interface Whereabouts {
  located: Location | undefined;
  suggestions: Suggestion[];
  choose(suggestion: Suggestion): void;
}

/** What the map made of the location, to read back to the caller; or the places that it will not choose between. */
export function MatchedPlace({ located, suggestions, choose }: Whereabouts) {
  const offered = offeredAmong(suggestions);
  return (
    <div className="matched-place" aria-live="polite">
      {located?.matched ? (
        <p>
          <MapPin /> <b>{placeName(located)}</b> <span className="muted">{betweenStreets(located)}</span>
        </p>
      ) : (
        located?.verified === false &&
        offered.length > 0 && (
          <div className="row">
            <span>{offered.length > 1 ? 'Which one?' : 'Is it this?'}</span>
            {offered.map((suggestion, at) => (
              // The arrows reach these from Location, so they need not cost a Tab.
              <button
                key={suggestion.label}
                type="button"
                className="small"
                tabIndex={-1}
                onClick={() => choose(suggestion)}
              >
                {offered.length > 1 && <b aria-hidden>{at + 1}</b>}
                {suggestion.label}
              </button>
            ))}
          </div>
        )
      )}
    </div>
  );
}
