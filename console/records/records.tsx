import { mayUse } from '../session/permissions.ts';
import './records.css';
import { Panel } from '../controls/panel.tsx';
import { DetailPane } from '../incident/detail-pane.tsx';
import { useCentre } from '../session/centre.ts';
import { linkTo, useRoute } from '../shell/route.ts';
import { CatchUp } from './catch-up.tsx';
import { Closures } from './closures.tsx';
import { Hazards } from './hazards.tsx';
import { Search } from './search.tsx';
import { ShiftLog } from './shift-log.tsx';

const SEARCH = { path: 'search', title: 'Search', route: 'GET /v1/incidents', View: Search } as const;

const PAGES = [
  SEARCH,
  { path: 'hazards', title: 'Hazards', route: 'GET /v1/hazards', View: Hazards },
  { path: 'closures', title: 'Closures', route: 'GET /v1/closures', View: Closures },
  { path: 'catch-up', title: 'Catch-up entry', route: 'POST /v1/incidents/catch-up', View: CatchUp },
  { path: 'shift-log', title: 'Shift log', route: 'GET /v1/shift-log', View: ShiftLog },
] as const;

export function Records() {
  const { actor } = useCentre();
  const [, path] = useRoute();
  const pages = PAGES.filter(({ route }) => mayUse(actor, route));
  const page = pages.find((it) => it.path === path) ?? SEARCH;
  const tabs = (
    <nav className="sub-screens" aria-label="Records">
      {pages.map((it) => (
        <a key={it.path} href={linkTo('records', it.path)} aria-current={it === page ? 'page' : undefined}>
          {it.title}
        </a>
      ))}
    </nav>
  );
  return (
    <div className="columns records">
      <h1 className="unseen">Records</h1>
      <Panel title={page.title} tools={tabs} flush>
        <page.View />
      </Panel>
      <DetailPane />
    </div>
  );
}
