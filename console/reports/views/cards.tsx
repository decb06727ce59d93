// biome-ignore-all lint/suspicious/noArrayIndexKey: a table's cells are known only by their places
import type { ReactNode } from 'react';
import { whole } from '../../../domain/ledger/counts.ts';
import type { Table } from '../../../domain/reports/presentation/table.ts';
import { Bar } from './charts.tsx';

interface CardProps {
  title: string;
  note?: string;
  wide?: boolean;
  children?: ReactNode;
}

export function Card({ title, note, wide, children }: CardProps) {
  return (
    <section className={wide ? 'fig-card fig-wide' : 'fig-card'}>
      <h2>{title}</h2>
      {note && <p className="fig-note">{note}</p>}
      {children}
    </section>
  );
}

function Rows({ table: { title, headings, rows, words = 1 } }: { table: Table }) {
  const barred = rows.some(({ bar }) => bar);
  const side = (column: number) => (column < words ? 'fig-words' : undefined);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: what scrolls must be reachable by keyboard
    <div className="fig-scroll" tabIndex={0}>
      <table aria-label={title}>
        <thead>
          <tr>
            {headings.map((heading, column) => (
              <th
                key={column}
                scope="col"
                className={side(column)}
                colSpan={barred && column === 1 ? 2 : undefined}
              >
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ cells: [name, ...cells], bar }, line) => (
            <tr key={line}>
              <th scope="row">{name}</th>
              {barred && <td className="fig-bar-cell">{bar && <Bar {...bar} />}</td>}
              {cells.map((cell, column) => (
                <td key={column} className={side(column + 1)}>
                  {cell}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

export function TableCard({ table, wide }: { table: Table; wide?: boolean }) {
  const { title, note, legend, rows, most = rows.length, empty = 'Nothing is on record.' } = table;
  if (rows.length === 0) return <Card title={title} note={empty} wide={wide} />;
  return (
    <Card title={title} note={[note, legend].filter(Boolean).join(' ')} wide={wide}>
      <Rows table={{ ...table, rows: rows.slice(0, most) }} />
      {rows.length > most && (
        <details>
          <summary>{whole(rows.length - most)} more</summary>
          <Rows table={{ ...table, title: `${title}, the rest`, rows: rows.slice(most) }} />
        </details>
      )}
    </Card>
  );
}

export function Cautions({ texts }: { texts: string[] }) {
  return texts.length === 0 ? null : <p className="fig-caution fig-wide">{texts.join(' ')}</p>;
}
