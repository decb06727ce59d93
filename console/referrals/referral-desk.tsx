import type { CSSProperties } from 'react';
import type { Incident } from '../../domain/dispatch/incidents/incident.ts';
import { isOpen } from '../../domain/policy/hours/opening-hours.ts';
import type { Channel } from '../../domain/policy/policy.ts';
import { Empty, Tag } from '../controls/notes.tsx';
import { Panel } from '../controls/panel.tsx';
import { useDraft } from '../controls/use-draft.ts';
import { NextDeadline } from '../incident/badges.tsx';
import { DetailPane } from '../incident/detail-pane.tsx';
import { useOpen } from '../live/board.ts';
import { useCentre } from '../session/centre.ts';
import { TaskPanel } from '../tasks/task-panel.tsx';
import { At, useTicking } from '../time/timers.tsx';
import { Recent } from './recent.tsx';
import { ReferredCall } from './referred-call.tsx';

const ANY_CALL = { agency: '', type: '', priority: '', source: '911', facts: {}, location: {} } as const;
const MINUTE = 60_000;

function Hours({ channel }: { channel: Channel }) {
  const { policy } = useCentre();
  const minute = useTicking((now) => Math.floor(now / MINUTE));
  return isOpen(policy, channel, ANY_CALL, minute * MINUTE) ? <Tag tone="good">Open</Tag> : <Tag>Closed</Tag>;
}

function Waiting({ calls }: { calls: Incident[] }) {
  return (
    <Panel title="Waiting for the desk to open" count={calls.length} className="task-panel" flush grow={1}>
      {calls.length === 0 && <Empty>Nothing is waiting for opening hours.</Empty>}
      <ul className="plain-list cards">
        {calls.map((call) => (
          <ReferredCall key={call.id} call={call} badge={<NextDeadline watch={call.watch} />}>
            {' opens at '}
            {call.referral?.opensAt && <At at={call.referral.opensAt} />}
          </ReferredCall>
        ))}
      </ul>
    </Panel>
  );
}

export function ReferralDesk() {
  const { channels } = useCentre().policy;
  const [desk, setDesk] = useDraft('referral-desk', '');
  const atDesk = (channel: string | undefined) => !desk || channel === desk;
  const referred = useOpen('incident').filter(({ status }) => status === 'referred');
  const owed = useOpen('task').filter(({ kind }) => kind === 'referral');

  const waiting = referred.filter(
    ({ referral }) => referral?.status === 'waiting' && atDesk(referral.channel),
  );
  return (
    <div
      className="columns"
      style={{ '--columns': '290px minmax(0, 1.1fr) minmax(0, 1fr) minmax(340px, 27%)' } as CSSProperties}
    >
      <h1 className="unseen">Referrals</h1>
      <Panel title="Desks" bare>
        <div className="panel-body desks">
          {[undefined, ...channels.filter(({ staffed }) => staffed)].map((channel) => {
            const count = owed.filter(({ role }) => !channel || role === channel.id).length;
            return (
              <button
                key={channel?.id ?? ''}
                type="button"
                className="quiet"
                title={channel?.name}
                aria-pressed={desk === (channel?.id ?? '')}
                onClick={() => setDesk(channel?.id ?? '')}
              >
                <span className="clip">{channel?.name ?? 'Every desk'}</span>
                <span className="push" />
                {count > 0 && <Tag tone="warning">{count}</Tag>}
                {channel?.hours && <Hours channel={channel} />}
              </button>
            );
          })}
        </div>
      </Panel>
      <TaskPanel
        title="To accept"
        opensFirst
        none="No referral is waiting to be accepted."
        lists={({ kind, role }) => kind === 'referral' && atDesk(role)}
      />
      <div className="column">
        <Waiting calls={waiting} />
        <Recent atDesk={atDesk} />
      </div>
      <DetailPane />
    </div>
  );
}
