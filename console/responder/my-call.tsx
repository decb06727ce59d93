import type { Unit } from '../../domain/dispatch/units/unit.ts';
import { ProblemNote } from '../controls/notes.tsx';
import { CallAdvisories } from '../incident/advisories.tsx';
import { Cautions } from '../incident/cautions.tsx';
import { Heading } from '../incident/heading.tsx';
import { Particulars } from '../incident/particulars.tsx';
import { CommentBox, Timeline } from '../incident/timeline.tsx';
import { useIncident } from '../incident/use-incident.ts';
import { RouteMap } from '../map/route-map.tsx';

export function MyCall({ id, unit }: { id: string; unit: Unit }) {
  const { incident: call, error } = useIncident(id);
  if (!call) return <ProblemNote problem={error} />;
  return (
    <section className="panel sections" aria-label="My call">
      <Cautions call={call} />
      <section>
        <Heading call={call} />
        <p className="muted">Units: {call.units.join(', ')}</p>
      </section>
      <CallAdvisories call={call} only="warnings" />
      <Particulars call={call} />
      <RouteMap call={call} unit={unit} />
      <CallAdvisories call={call} only="history" />
      <Timeline call={call} commentsOnly />
      <CommentBox call={call} />
    </section>
  );
}
