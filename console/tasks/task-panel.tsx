import { useEffect, useState } from 'react';
import type { Task } from '../../domain/dispatch/tasks/task.ts';
import { Empty } from '../controls/notes.tsx';
import { Panel } from '../controls/panel.tsx';
import { selectIncident, selection } from '../incident/selection.ts';
import { isUrgent } from '../incident/wording.ts';
import { useOpen } from '../live/board.ts';
import { useCentre } from '../session/centre.ts';
import { TaskCard } from './task-card.tsx';

interface Props {
  title: string;
  /** What to say when there is none. */
  none: string;
  lists(task: Task): boolean;
  /** Shows the first one's call in the detail pane, while that is empty. */
  opensFirst?: boolean;
}

const AT_A_TIME = 40;

/** Those about urgent calls lead. The rest go oldest first, so that a new one does not move the buttons. */
export function TaskPanel({ title, none, lists, opensFirst }: Props) {
  const [most, setMost] = useState(AT_A_TIME);
  const { policy } = useCentre();
  const urgent = new Set(useOpen('incident').flatMap((call) => (isUrgent(policy, call) ? [call.id] : [])));
  const lead = ({ incidentId = '' }: Task) => Number(urgent.has(incidentId));
  const tasks = useOpen('task')
    .filter(lists)
    .sort((a, b) => lead(b) - lead(a) || a.createdAt.localeCompare(b.createdAt) || a.id.localeCompare(b.id));
  const first = opensFirst ? tasks.find(({ incidentId }) => incidentId)?.incidentId : undefined;
  useEffect(() => {
    if (first && !selection.get().incidentId) selectIncident(first);
  }, [first]);
  return (
    <Panel title={title} count={tasks.length} className="task-panel" flush grow={1}>
      {tasks.length === 0 && <Empty>{none}</Empty>}
      <ul className="plain-list cards">
        {tasks.slice(0, most).map((task) => (
          <TaskCard key={task.id} task={task} />
        ))}
      </ul>
      {tasks.length > most && (
        <button type="button" className="quiet" onClick={() => setMost(most + AT_A_TIME)}>
          Show more of the {tasks.length}
        </button>
      )}
    </Panel>
  );
}
