import type { Incident } from '../../domain/dispatch/incidents/incident.ts';
import { VerbButtons } from '../commands/verb-buttons.tsx';
import { Empty, Note, ProblemNote } from '../controls/notes.tsx';
import { Panel } from '../controls/panel.tsx';
import { History, Unchecked, Warnings } from '../incident/advisories.tsx';
import { AssignedUnits } from '../incident/assigned-units.tsx';
import { Cautions } from '../incident/cautions.tsx';
import { Heading } from '../incident/heading.tsx';
import { Reasons } from '../incident/particulars.tsx';
import { CommentBox, Timeline } from '../incident/timeline.tsx';
import { Destination, Offers } from './destination.tsx';
import type { usePreview } from './use-preview.ts';

interface Props {
  preview: ReturnType<typeof usePreview>;
  /** Once the call has been sent. */
  incident: Incident | undefined;
  /** The call as it was sent, if it has since been merged into `incident`. */
  merged: Incident | undefined;
  addTo(incidentId: string): void;
}

/** Everything that the call taker should know without having asked. */
export function CallPreview({ preview: { triaged, refusal, advisories }, incident, merged, addTo }: Props) {
  const isOther = ({ id }: { id: string }) =>
    id !== incident?.id && id !== merged?.id && !incident?.linked.includes(id);
  const known = advisories.data && {
    ...advisories.data,
    earlier: advisories.data.earlier.filter(isOther),
    duplicates: advisories.data.duplicates.filter(isOther),
  };
  const offer = ({ id, number }: { id: string; number: string }) =>
    incident ? (
      <span className="mono">{number}</span>
    ) : (
      <button type="button" className="small" onClick={() => addTo(id)}>
        Add to {number}
      </button>
    );
  const open = incident?.status !== 'closed';
  return (
    <Panel title={incident ? 'Sent' : 'Where it will go'} grow={2} bare>
      {incident && <Cautions call={incident} />}
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: what scrolls must be reachable by keyboard */}
      <div className="panel-body sections" tabIndex={0}>
        <section className="warnings" aria-live="polite">
          {merged && (
            <Note tone="accent">{merged.number} was merged into this call. What you add goes to it.</Note>
          )}
          {advisories.isError && <Unchecked retry={() => advisories.refetch()} />}
          {known && <Warnings of={known} cautions={incident?.cautions} offer={offer} />}
          <ProblemNote problem={refusal} />
        </section>
        {incident && (
          <>
            <section>
              <Heading call={incident} />
              <VerbButtons
                subject={incident.id}
                call={incident}
                usual={5}
                offered={{
                  P: open && 'Priority',
                  REF: incident.status === 'pending' && 'Refer',
                  XFER: open && 'Transfer',
                  BOLO: 'BOLO',
                  X: open && 'Cancel',
                }}
              />
              {incident.status === 'pending' && triaged && <Offers offers={triaged.offers} />}
            </section>
            <AssignedUnits call={incident} />
            <Reasons decisions={incident.decisions} title="Why" />
            <Timeline call={incident} commentsOnly />
          </>
        )}
        {!incident && triaged && <Destination triaged={triaged} />}
        {!incident && !triaged && (
          <Empty>Give the location first, then the type. That is enough to send it.</Empty>
        )}
        {known && <History of={known} />}
      </div>
      {incident && <CommentBox call={incident} />}
    </Panel>
  );
}
