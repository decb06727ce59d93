import { useQuery } from '@tanstack/react-query';
import { localMonth } from '../../domain/ledger/calendar/local-time.ts';
import { ProblemNote } from '../controls/notes.tsx';
import { api } from '../session/api.ts';
import { useCentre } from '../session/centre.ts';
import { serverClock } from '../session/clock.ts';
import { goTo, useRoute } from '../shell/route.ts';
import { Exports } from './exports.tsx';
import { Monthly } from './monthly.tsx';
import { FIGURE_STYLES } from './views/styles.ts';
import { WhatIf } from './what-if.tsx';
import './reports.css';

// The printed report's own styles. The content security policy allows a constructed sheet, and no <style>.
const figureStyles = new CSSStyleSheet();
figureStyles.replaceSync(FIGURE_STYLES);
document.adoptedStyleSheets = [...document.adoptedStyleSheets, figureStyles];

const PAGES = [
  { path: 'monthly', title: 'Monthly report', View: Monthly },
  { path: 'what-if', title: 'What if', View: WhatIf },
  { path: 'export', title: 'Export calls', View: Exports },
] as const;

export function Reports() {
  const { policy } = useCentre();
  const [, path] = useRoute();
  const page = PAGES.find((it) => it.path === path) ?? PAGES[0];
  const { data, error } = useQuery({
    queryKey: ['reports', 'months'],
    queryFn: () => api.GET('/v1/reports/monthly'),
    staleTime: 0,
    refetchInterval: 30_000,
  });
  const listed = data?.items.map(({ month }) => month);
  const months = listed?.length === 0 ? [localMonth(policy.timeZone, serverClock.now())] : listed;
  return (
    <div className="page">
      <div className="row">
        <h1>{page.title}</h1>
        <nav className="row push" aria-label="Reports">
          {PAGES.map((it) => (
            <button
              key={it.path}
              type="button"
              aria-pressed={it === page}
              onClick={() => goTo('reports', it.path)}
            >
              {it.title}
            </button>
          ))}
        </nav>
      </div>
      <ProblemNote problem={error} />
      {months && <page.View months={months} />}
    </div>
  );
}
