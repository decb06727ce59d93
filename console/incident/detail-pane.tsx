import { mayBeAsked, usePartners } from '../session/partners.ts';
import { MutualAid } from './mutual-aid.tsx';
import './detail.css';
import type { Incident } from '../../domain/dispatch/incidents/incident.ts';
import { VerbButtons } from '../commands/verb-buttons.tsx';
import { Empty, ProblemNote } from '../controls/notes.tsx';
import { useOpen, useRecord } from '../live/board.ts';
import { useCentre, useMay } from '../session/centre.ts';
import { useStore } from '../session/store.ts';
import { PostNotices } from '../tasks/notice-card.tsx';
import { TaskCard } from '../tasks/task-card.tsx';
import { byEvent, useNotices } from '../tasks/use-notices.ts';
import { CallAdvisories } from './advisories.tsx';
import { AssignedUnits } from './assigned-units.tsx';
import { Cautions, WaitingOnScene } from './cautions.tsx';
import { Heading } from './heading.tsx';
import { Lifecycle } from './lifecycle.tsx';
import { Particulars, Reasons } from './particulars.tsx';
import { Recommendation } from './recommendation.tsx';
import { Former, Waived } from './remembered.tsx';
import { selection } from './selection.ts';
import { CommentBox, Timeline } from './timeline.tsx';
import { Tows } from './tows.tsx';
import { UnitStrip } from './unit-strip.tsx';
import { useIncident } from './use-incident.ts';

function Actions({ call }: { call: Incident }) {
  const { policy } = useCentre();
  const partners = usePartners().data;
  const open = call.status !== 'closed';
  const pending = call.status === 'pending';
  const pursuing = call.pursuit !== undefined && call.pursuit.status !== 'ended';
  const offered = {
    RO: !open && 'Reopen',
    PURP: pursuing && 'Progress',
    PURX: pursuing && 'End pursuit',
    D: open && 'Dispatch',
    CL: open && 'Close',
    P: open && 'Priority',
    A: open && policy.agencies.length > 1 && 'Assist',
    X: open && 'Cancel',
    AID: open && partners?.some(mayBeAsked) && 'Mutual aid',
    Q: open && 'Answer a question',
    REF: pending && policy.channels.length > 0 && 'Refer',
    HOLD: pending && 'Hold',
    T: open && 'Type',
    L: open && 'Location',
    XFER: open && 'Transfer',
    DUP: open && 'Merge',
    CN: !call.caseNumber && 'Case number',
    CNX: !!call.caseNumber && 'Cancel case number',
    TOW: open && policy.tows && 'Tow',
    BOLO: 'BOLO',
    PUR: open && !pursuing && 'Pursuit',
    SEQ: !call.sequestered && 'Sequester',
    SEQX: call.sequestered && 'Release',
  };
  return <VerbButtons subject={call.id} call={call} offered={offered} usual={5} />;
}

function Owed({ call }: { call: Incident }) {
  const tasks = useOpen('task').filter(({ incidentId }) => incidentId === call.id);
  const items = useNotices().filter((item) => item.tasks.some(({ incidentId }) => incidentId === call.id));
  if (tasks.length === 0) return null;
  return (
    <section>
      <h3>Owed</h3>
      <ul className="plain-list owed">
        {byEvent(items).flatMap((noticed) =>
          noticed.items.map((item) => (
            <li key={`${item.post} ${item.desk} ${item.event}`}>
              <PostNotices item={item} beside={noticed.items} shown={call.id} />
            </li>
          )),
        )}
        {tasks
          .filter(({ kind }) => kind !== 'notify')
          .map((task) => (
            <TaskCard key={task.id} task={task} brief />
          ))}
      </ul>
    </section>
  );
}

function CallDetail({ call }: { call: Incident }) {
  const dispatches = useMay('POST /v1/incidents/{id}/dispatch');
  return (
    <>
      <Cautions call={call} />
      <div className="detail-top">
        <Heading call={call} />
        <Actions call={call} />
        {call.linked.map((id) => (
          <WaitingOnScene key={id} id={id} beside={call} />
        ))}
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: what scrolls must be reachable by keyboard */}
      <div className="panel-body sections" tabIndex={0}>
        <CallAdvisories call={call} only="warnings" />
        <MutualAid call={call} />
        <Particulars call={call} />
        <Former call={call} />
        <Waived call={call} />
        <Timeline call={call} commentsOnly most={3} />
        <AssignedUnits call={call} />
        {dispatches && call.status !== 'closed' && call.status !== 'referred' && (
          <Recommendation call={call} />
        )}
        <Lifecycle call={call} />
        <Tows call={call} />
        <Owed call={call} />
        <Reasons decisions={call.decisions} title={`Why priority ${call.priority}, ${call.agency}`} />
        <CallAdvisories call={call} only="history" />
        <Timeline call={call} />
      </div>
      <CommentBox call={call} />
    </>
  );
}

export function DetailPane() {
  const { incidentId, callSign } = useStore(selection);
  const { incident, error } = useIncident(incidentId);
  const unit = useRecord('unit', callSign);
  return (
    <section className="panel detail" aria-label="Call detail">
      {unit && <UnitStrip key={unit.callSign} unit={unit} />}
      <ProblemNote problem={error} />
      {incident && <CallDetail key={incident.id} call={incident} />}
      {!incidentId && <Empty>Choose a call to see its detail.</Empty>}
    </section>
  );
}
