import { Plus, X } from 'lucide-react';
import { InvolvedPerson } from '../../domain/dispatch/incidents/descriptions.ts';
import { findCallType } from '../../domain/policy/call-types.ts';
import { SOURCES, type Source } from '../../domain/policy/schema/values.ts';
import { Choice } from '../controls/choice.tsx';
import { Checkbox, Field, TextField } from '../controls/field.tsx';
import { Options } from '../controls/options.tsx';
import { Panel } from '../controls/panel.tsx';
import { inWords, SOURCE_NAMES } from '../incident/wording.ts';
import { useCentre } from '../session/centre.ts';
import type { CallDraft } from './call-draft.ts';
import type { Description } from './description.ts';
import { DescriptionFields } from './description-fields.tsx';
import type { Edit } from './use-call-drafts.ts';

const MAX_DESCRIBED = 10;

function Described({
  of,
  all,
  onChange,
}: {
  of: 'person' | 'vehicle';
  all: Description[];
  onChange(all: Description[]): void;
}) {
  return (
    <>
      {all.map((one, at) => (
        <fieldset key={at} className="described stack" aria-label={`${inWords(of)} ${at + 1}`}>
          <div className="line">
            <h3>
              {of} {at + 1}
            </h3>
            {of === 'person' && (
              <select
                className="small"
                aria-label="Involvement"
                value={one.involvement}
                onChange={({ target }) => onChange(all.with(at, { ...one, involvement: target.value }))}
              >
                <Options of={InvolvedPerson.shape.involvement.options} nameOf={inWords} />
              </select>
            )}
            <button
              type="button"
              className="quiet small push"
              aria-label={`Remove ${of} ${at + 1}`}
              onClick={() => onChange(all.toSpliced(at, 1))}
            >
              <X />
            </button>
          </div>
          <DescriptionFields of={of} value={one} onChange={(value) => onChange(all.with(at, value))} />
        </fieldset>
      ))}
      {all.length < MAX_DESCRIBED && (
        <button
          type="button"
          className="add"
          onClick={() => onChange([...all, of === 'person' ? { involvement: 'suspect' } : {}])}
        >
          <Plus /> Describe a {of}
        </button>
      )}
    </>
  );
}

export function CallerPanel({ draft, edit }: { draft: CallDraft; edit: Edit }) {
  const { policy } = useCentre();
  const { caller } = draft;
  const owner = findCallType(policy, draft.type)?.agency;
  const priorities = policy.agencies.find(({ id }) => id === owner)?.priorities ?? [];
  const fixed = Boolean(draft.sent ?? draft.unsure);
  return (
    <Panel title="Caller and descriptions" bare>
      <div className="panel-body padded stack">
        <div className="fields">
          <TextField
            label="Phone"
            type="tel"
            value={caller.phone}
            onChange={(phone) => edit({ caller: { ...caller, phone } })}
          />
          <TextField
            label="Caller’s name"
            value={caller.name}
            onChange={(name) => edit({ caller: { ...caller, name } })}
          />
        </div>
        <Checkbox
          label="Wishes to stay anonymous"
          checked={caller.anonymous}
          onChange={(anonymous) => edit({ caller: { ...caller, anonymous } })}
        />
        <div className="fields pairs">
          <Field label="Came in by">
            <select
              disabled={fixed}
              value={draft.source}
              onChange={({ target }) => edit({ source: target.value as Source })}
            >
              <option value="">Usual line</option>
              <Options of={SOURCES} nameOf={(source) => SOURCE_NAMES[source]} />
            </select>
          </Field>
          <Choice
            label="Priority"
            none="By the policy"
            options={priorities}
            disabled={fixed}
            value={draft.priority}
            onChange={(priority) => edit({ priority })}
          />
          <TextField
            label="Beat"
            placeholder="By the map"
            value={draft.beat}
            onChange={(beat) => edit({ beat })}
          />
          {policy.jurisdictions.length > 0 && (
            <Choice
              label="Jurisdiction"
              none="By the map"
              options={policy.jurisdictions}
              value={draft.jurisdiction}
              onChange={(jurisdiction) => edit({ jurisdiction })}
            />
          )}
        </div>
        <div className="row">
          {[true, false].map((further) => (
            <button
              key={String(further)}
              type="button"
              className="small"
              aria-pressed={draft.further === further}
              onClick={() => edit({ further })}
            >
              {further ? 'Further to follow' : 'No further information'}
            </button>
          ))}
        </div>
        <Described of="person" all={draft.people} onChange={(people) => edit({ people })} />
        <Described of="vehicle" all={draft.vehicles} onChange={(vehicles) => edit({ vehicles })} />
      </div>
    </Panel>
  );
}
