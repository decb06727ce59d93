import { Empty } from '../controls/notes.tsx';
import { Options } from '../controls/options.tsx';
import { Panel } from '../controls/panel.tsx';
import { useDraft } from '../controls/use-draft.ts';
import { useCentre } from '../session/centre.ts';
import { CardList } from '../tasks/card-list.tsx';
import { NoticeCard } from '../tasks/notice-card.tsx';
import { byEvent, useNotices } from '../tasks/use-notices.ts';
import { NoticeSummary, SUMMED_FROM } from './notice-summary.tsx';

/** One card for each event, for every post or for one. */
export function NoticePanel() {
  const { policy } = useCentre();
  const [post, setPost] = useDraft('notices-of', '');
  const events = byEvent(useNotices().filter((item) => !post || item.post === post));
  const tools = (
    <select className="small" aria-label="Post" value={post} onChange={({ target }) => setPost(target.value)}>
      <option value="">Every post</option>
      <Options of={policy.posts} />
    </select>
  );
  return (
    <Panel title="Notices" count={events.length} className="task-panel notices" tools={tools} flush grow={1}>
      {events.length === 0 && <Empty>Every notice has been acknowledged.</Empty>}
      <NoticeSummary events={events} post={post} />
      <CardList
        items={events}
        card={(noticed) => (
          <NoticeCard key={noticed.event} noticed={noticed} brief={events.length >= SUMMED_FROM} />
        )}
        opens={events.flatMap(({ items }) => items[0]?.incidentId ?? [])[0]}
      />
    </Panel>
  );
}
