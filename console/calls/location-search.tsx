import { type KeyboardEvent, useState } from 'react';
import type { Suggestion } from '../../domain/geography/finding/suggestions.ts';
import { betweenStreets } from '../../domain/geography/location.ts';
import { ChoiceList } from '../controls/choice-list.tsx';
import { TextField } from '../controls/field.tsx';
import { useChoices } from '../controls/use-choices.ts';
import type { CallDraft } from './call-draft.ts';
import type { Edit } from './use-call-drafts.ts';
import { withSuggestion } from './use-suggestions.ts';

interface Props {
  draft: CallDraft;
  suggestions: Suggestion[];
  edit: Edit;
}

const focus = (input: HTMLInputElement | null) => input?.focus();

/** Nothing is highlighted until an arrow is pressed, so Tab and F2 never take a suggestion unasked. */
export function LocationSearch({ draft, suggestions, edit }: Props) {
  const [open, setOpen] = useState(false);
  const [shown, setShown] = useState(suggestions);
  const found = open ? shown : [];
  const choices = useChoices(found.length, -1);
  // A late answer must not change the list under the highlight.
  if (shown !== suggestions && choices.at < 0) setShown(suggestions);

  function close() {
    setOpen(false);
    choices.reset();
  }

  function choose(suggestion: Suggestion) {
    edit(withSuggestion(draft, suggestion));
    close();
  }

  function onKeyDown(event: KeyboardEvent) {
    const highlighted = found[choices.at];
    if (event.key === 'ArrowDown') setOpen(true);
    if (choices.moves(event)) return;
    if (event.key === 'Escape') close();
    if (!highlighted || !['Enter', 'Tab', 'F2'].includes(event.key)) return;
    if (event.key === 'Enter') event.preventDefault();
    choose(highlighted);
  }

  return (
    <div className="location-search">
      <TextField
        {...choices.box}
        label="Location"
        ref={draft.sent ? undefined : focus}
        className="large"
        placeholder="Address, intersection, place, or lat, lon"
        value={draft.place}
        onChange={(place) => {
          const isRemark = place.startsWith(`${draft.chosen?.address},`) || place === draft.chosen?.address;
          edit({ place, chosen: isRemark ? draft.chosen : undefined });
          setOpen(true);
          choices.reset();
        }}
        onKeyDown={onKeyDown}
        onBlur={close}
      />
      <ChoiceList {...choices.list} label="Places" choices={found} choose={choose}>
        {({ label, location }) => {
          const between = betweenStreets(location) ?? '';
          return (
            <>
              <b>{label}</b> <span className="muted clip">{!label.includes(between) && between}</span>
              {location.lat !== undefined && !location.verified && (
                <span className="muted push">Block only</span>
              )}
            </>
          );
        }}
      </ChoiceList>
    </div>
  );
}
