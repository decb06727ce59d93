import { TextField } from '../controls/field.tsx';
import './call-entry.css';
import '../incident/detail.css';
import { Check } from 'lucide-react';
import { useEffectEvent, useLayoutEffect } from 'react';
import type { Location } from '../../domain/geography/location.ts';
import { findCallType } from '../../domain/policy/call-types.ts';
import { placeOfBeat } from '../../domain/policy/policy-index.ts';
import { Field } from '../controls/field.tsx';
import { Tag } from '../controls/notes.tsx';
import { Panel } from '../controls/panel.tsx';
import { useIncident, useSurvivor } from '../incident/use-incident.ts';
import { useCentre } from '../session/centre.ts';
import { useKeys } from '../shell/keys.ts';
import { linkTo, useRoute } from '../shell/route.ts';
import { TaskPanel } from '../tasks/task-panel.tsx';
import { CallPreview } from './call-preview.tsx';
import { CallerPanel } from './caller-panel.tsx';
import { Checklist } from './checklist.tsx';
import { EntryBar } from './entry-bar.tsx';
import { LocationMap } from './location-map.tsx';
import { LocationSearch } from './location-search.tsx';
import { MatchedPlace, type Whereabouts } from './matched-place.tsx';
import { TypeSearch } from './type-search.tsx';
import { useCallDrafts } from './use-call-drafts.ts';
import { usePreview } from './use-preview.ts';
import { useSuggestions, withSuggestion } from './use-suggestions.ts';

function Found({ location: { verified, beat }, offered }: { location: Location; offered: boolean }) {
  const area = placeOfBeat(useCentre().policy, beat)?.area.name;
  if (verified === false)
    return <Tag tone="warning">{offered ? 'Not certain' : 'Not on the map'}; it can still be sent</Tag>;
  return (
    beat && (
      <Tag tone="good">
        <Check /> Beat {beat}
        {area && `, ${area}`}
      </Tag>
    )
  );
}

function OneCall({ calls }: { calls: ReturnType<typeof useCallDrafts> }) {
  const { policy } = useCentre();
  const { draft, edit, send, keepUp, drop } = calls;
  const preview = usePreview(draft);
  const suggestions = useSuggestions(draft);
  const { incident } = useIncident(draft.sent?.id);
  const survivor = useSurvivor(incident);
  const agencyOf = (type: string) => findCallType(policy, type)?.agency;
  const whereabouts: Whereabouts = {
    located: preview.located,
    suggestions,
    choose(suggestion) {
      edit(withSuggestion(draft, suggestion));
      keepUp();
    },
  };
  return (
    <div className="columns call-entry">
      <h1 className="unseen">Call entry</h1>
      {/* biome-ignore lint/a11y/noStaticElementInteractions: it only hears its fields being left */}
      <div className="column" onBlur={keepUp}>
        <Panel
          title="Call"
          className="call-form"
          tools={
            preview.located && (
              <Found
                location={preview.located}
                offered={suggestions.some(({ location }) => location.verified)}
              />
            )
          }
          bare
        >
          <div className="padded">
            {/* Most calls have neither, so they are a Shift+Tab from Location and not a Tab on the way to Type. */}
            <div className="premises">
              <TextField
                label="Place name"
                placeholder={preview.located?.place}
                maxLength={100}
                value={draft.placeName ?? ''}
                onChange={(placeName) => edit({ placeName })}
              />
              <TextField
                label="Apartment"
                placeholder={preview.located?.apartment}
                maxLength={40}
                value={draft.apartment ?? ''}
                onChange={(apartment) => edit({ apartment })}
              />
            </div>
            <LocationSearch draft={draft} suggestions={suggestions} edit={edit} />
            <TypeSearch
              text={draft.typeText}
              // A priority is on the scale of the type's agency, and means nothing on another's.
              onChange={(chosen) =>
                edit({ ...chosen, ...(agencyOf(chosen.type) !== agencyOf(draft.type) && { priority: '' }) })
              }
            />
            <MatchedPlace {...whereabouts} />
            <Field label="What happened">
              <textarea
                rows={3}
                value={draft.narrative}
                onChange={({ target }) => edit({ narrative: target.value })}
              />
            </Field>
          </div>
        </Panel>
        <Checklist
          draft={draft}
          triaged={preview.triaged}
          answer={({ id, kind }, value) => {
            const { [id]: _earlier, ...facts } = draft.facts;
            edit({ facts: value === undefined ? facts : { ...facts, [id]: value } });
            // Half a number could change the priority; it goes when its box is left.
            if (kind !== 'number') keepUp();
          }}
        />
      </div>
      {/* biome-ignore lint/a11y/noStaticElementInteractions: it only hears its fields being left */}
      <div className="column" onBlur={keepUp}>
        <CallerPanel draft={draft} edit={edit} />
        <LocationMap {...whereabouts} />
        <TaskPanel
          title="Callbacks"
          none="Nobody is waiting for a call back."
          lists={({ kind }) => kind === 'callback'}
        />
      </div>
      <div className="column">
        <CallPreview
          preview={preview}
          incident={survivor}
          merged={survivor === incident ? undefined : incident}
          addTo={async (id) => (await send(draft.name, id)) && drop(draft.name)}
        />
      </div>
      <EntryBar calls={calls} triaged={preview.triaged} incident={incident} number={survivor?.number} />
    </div>
  );
}

export function CallEntry() {
  const calls = useCallDrafts();
  const [, next] = useRoute();
  // F4 on another screen is for a new caller, whose address must not be typed over the last call's.
  const begin = useEffectEvent(() => {
    location.replace(linkTo('calls'));
    calls.next();
  });
  useLayoutEffect(() => {
    if (next) begin();
  }, [next]);
  useKeys({ F2: () => calls.send(), 'Ctrl+Enter': () => calls.send(), F4: calls.next });
  return <OneCall key={calls.draft.name} calls={calls} />;
}
