import './supervisor.css';
import { CommandLine } from '../commands/command-line.tsx';
import { DetailPane } from '../incident/detail-pane.tsx';
import { TaskPanel } from '../tasks/task-panel.tsx';
import { Coverage } from './coverage.tsx';
import { NoticePanel } from './notice-panel.tsx';
import { Overdue } from './overdue.tsx';

export function Supervisor() {
  return (
    <div className="columns supervisor">
      <h1 className="unseen">Supervisor</h1>
      <div className="column">
        <NoticePanel />
      </div>
      <div className="column">
        <TaskPanel
          title="Approvals"
          none="Nothing awaits approval."
          lists={({ kind }) => kind === 'approval'}
        />
        <TaskPanel
          title="Callbacks"
          none="Nobody is waiting for a call back."
          lists={({ kind }) => kind === 'callback'}
        />
        <TaskPanel
          title="Unit checks"
          none="No unit owes an answer."
          lists={({ kind }) => kind === 'unit-check'}
        />
      </div>
      <div className="column">
        <Overdue />
        <Coverage />
      </div>
      <DetailPane />
      <CommandLine />
    </div>
  );
}
