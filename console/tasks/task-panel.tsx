import type { Task } from '../../domain/dispatch/tasks/task.ts';
import { Empty } from '../controls/notes.tsx';
import { Panel } from '../controls/panel.tsx';
import { isUrgent } from '../incident/wording.ts';
import { useOpen } from '../live/board.ts';
import { useCentre } from '../session/centre.ts';
import { CardList } from './card-list.tsx';
import { TaskCard } from './task-card.tsx';

interface Props {
  title: string;
  /** What to say when there is none. */
  none: string;
  lists(task: Task): boolean;
  /** Shows the first one's call in the detail pane, while that is empty. */
  opensFirst?: boolean;
}

/** Those about urgent calls lead. The rest go oldest first, so that a new one does not move the buttons. */
export function TaskPanel({ title, none, lists, opensFirst }: Props) {
  const { policy } = useCentre();
  const urgent = new Set(useOpen('incident').flatMap((call) => (isUrgent(policy, call) ? [call.id] : [])));
  const lead = ({ incidentId = '' }: Task) => Number(urgent.has(incidentId));
  const tasks = useOpen('task')
    .filter(lists)
    .sort((a, b) => lead(b) - lead(a) || a.createdAt.localeCompare(b.createdAt) || a.id.localeCompare(b.id));
  const first = opensFirst ? tasks.find(({ incidentId }) => incidentId)?.incidentId : undefined;
  return (
    <Panel title={title} count={tasks.length} className="task-panel" flush grow={1}>
      {tasks.length === 0 && <Empty>{none}</Empty>}
      <CardList items={tasks} card={(task) => <TaskCard key={task.id} task={task} />} opens={first} />
    </Panel>
  );
}
