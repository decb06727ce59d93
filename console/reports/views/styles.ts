/** For the console and the printed report alike. The colours are whichever of the two supplies them. */
export const FIGURE_STYLES = `
.fig { display: grid; grid-template-columns: repeat(2, minmax(0, 1fr)); gap: 12px; font-variant-numeric: tabular-nums; }
.fig :is(p, h2, dl, dd, ul) { margin: 0; }
.fig ul { display: grid; gap: 4px; padding-left: 18px; }
.fig-wide { grid-column: 1 / -1; }
.fig-card, .fig-headlines > div { padding: 12px 14px; border: 1px solid var(--line); border-radius: 6px; background: var(--panel); break-inside: avoid; }
.fig-card { display: grid; grid-template-columns: minmax(0, 1fr); gap: 4px; align-content: start; }
.fig h2 { font-size: 1.1em; font-weight: 650; }
.fig-note, .fig summary, .fig-headlines :is(dt, dd) { color: var(--muted); font-size: 0.92em; }
.fig summary { padding: 4px 0; color: var(--accent); cursor: pointer; }
.fig-brief { padding: 2px; font-size: 1.12em; }
.fig-caution { padding: 6px 10px; border-left: 3px solid var(--warning); border-radius: 4px; background: var(--warning-wash); }
.fig-headlines { display: grid; grid-template-columns: repeat(auto-fit, minmax(9.5em, 1fr)); gap: inherit; }
.fig-headlines .fig-value { margin: 0 0 2px; color: var(--ink); font-size: 1.9em; font-weight: 650; letter-spacing: -0.02em; white-space: nowrap; }
.fig-headlines b { color: var(--fig-tone, var(--ink)); font-weight: 600; }
.fig [data-fig-tone="good"] { --fig-tone: var(--good); }
.fig [data-fig-tone="bad"] { --fig-tone: var(--danger); }
.fig-scroll { overflow-x: auto; }
.fig table { width: 100%; border-collapse: collapse; }
.fig :is(th, td) { padding: 0.3em 0 0.3em 1em; border: 0; border-top: 1px solid var(--line); text-align: right; white-space: nowrap; }
.fig thead th { border-top: 0; color: var(--muted); font-size: 0.86em; font-weight: 550; vertical-align: bottom; white-space: normal; }
.fig tbody th { min-width: 8em; font-weight: 450; }
.fig :is(tbody th, .fig-words) { text-align: left; white-space: normal; overflow-wrap: anywhere; }
.fig th:first-child { padding-left: 0; }
.fig-wide tbody th { width: 31%; }
.fig-bar-cell { width: 26%; }
.fig-wide .fig-bar-cell { width: 18%; }
.fig-bar { display: block; width: 100%; min-width: 40px; overflow: visible; }
.fig-chart { width: calc(100% - 40px); margin-left: 40px; overflow: visible; }
.fig-chart text { fill: var(--muted); font-size: 0.85em; }
.fig-fill { fill: var(--fig-tone, var(--accent)); }
.fig-track { fill: var(--line); }
.fig-rule { stroke: var(--line); }
.fig-mark { stroke: var(--ink); stroke-width: 2; }
@media screen and (max-width: 760px) { .fig { grid-template-columns: minmax(0, 1fr); } }
`;

export const PAPER_STYLES = `
:root { color-scheme: light; --panel: #fff; --line: #dde2ea; --ink: #151b26; --muted: #515c6e; --accent: #2457b0; --good: #12683a; --danger: #b3191f; --warning: #854d00; --warning-wash: #fdf3de; }
body { max-width: 980px; margin: 0 auto; padding: 32px 20px; background: #fff; color: var(--ink); font: 13px/1.45 Inter, system-ui, "Segoe UI", Helvetica, Arial, sans-serif; print-color-adjust: exact; }
header { margin-bottom: 14px; padding-bottom: 10px; border-bottom: 2px solid var(--ink); }
header p { margin: 0; color: var(--muted); }
h1 { margin: 2px 0; font-size: 2.2em; line-height: 1.15; letter-spacing: -0.02em; overflow-wrap: anywhere; }
footer { margin-top: 12px; color: var(--muted); font-size: 0.92em; break-inside: avoid; }
@page { margin: 13mm 13mm 15mm; @bottom-right { content: "Page " counter(page) " of " counter(pages); color: #515c6e; font: 8pt system-ui, sans-serif; } }
@media print {
  body { max-width: none; padding: 0; font-size: 10px; }
  .fig { gap: 8px; }
  .fig-card, .fig-headlines > div { padding: 8px 10px; }
  .fig-scroll { overflow: visible; }
  .fig summary { padding-bottom: 0; color: var(--muted); list-style: none; }
  .fig details:not([open]) summary::after { content: " not shown"; }
}
`;
