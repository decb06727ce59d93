import { renderToStaticMarkup } from 'react-dom/server.edge';
import { preparedAt, reportTitle } from '../../../domain/reports/presentation/headlines.ts';
import { monthName } from '../../../domain/reports/statistics/month.ts';
import type { Report } from '../../../domain/reports/statistics/report.ts';
import { ReportView } from './report-view.tsx';
import { FIGURE_STYLES, PAPER_STYLES } from './styles.ts';

/** One file that needs no network and runs no script, to be mailed, filed or printed. */
export function printableReport(report: Report): string {
  const page = (
    <html lang="en">
      <head>
        <meta charSet="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta httpEquiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'" />
        <title>{reportTitle(report)}</title>
        <style>{FIGURE_STYLES + PAPER_STYLES}</style>
      </head>
      <body>
        <header>
          <p>{report.centre}</p>
          <h1>Monthly report: {monthName(report.month)}</h1>
          <p>
            {report.filter.name ?? 'All agencies and areas'} · prepared {preparedAt(report)}
          </p>
        </header>
        <main>
          <ReportView report={report} />
        </main>
        <footer>
          A call belongs to the local month in which it was received, and keeps the priority it had at entry.
          Processing runs from receipt to entry, time to dispatch from receipt to the first dispatch, travel
          from there to the first arrival, response from receipt to the first arrival, and time on scene from
          there to the close. Prepared by Tenfour.
        </footer>
      </body>
    </html>
  );
  return `<!doctype html>\n${renderToStaticMarkup(page)}\n`;
}
