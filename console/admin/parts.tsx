import { type ReactNode, useState } from 'react';
import { Note } from '../controls/notes.tsx';
import { useCentre } from '../session/centre.ts';
import { localStamp } from '../time/format.ts';

/** An instant on the centre's own 24-hour clock. */
export function When({ at }: { at: string }) {
  const { timeZone } = useCentre().policy;
  return <time dateTime={at}>{localStamp(timeZone, at)}</time>;
}

interface SureProps {
  verb: string;
  what: string;
  /** Ends the question, as in "Really activate despite 1 breach". */
  caveat?: string;
  onAsk?(): void;
  onSure(): void;
}

/** Asks twice, for what cannot be undone. */
export function SureButton({ verb, what, caveat, onAsk, onSure }: SureProps) {
  const [asked, setAsked] = useState(false);
  const press = ({ detail: clicks }: { detail: number }) => {
    // A double click is one decision.
    if (clicks > 1) return;
    setAsked(!asked);
    if (asked) onSure();
    else onAsk?.();
  };
  return (
    <button
      type="button"
      className={asked ? 'small danger' : 'small'}
      onClick={press}
      onBlur={() => setAsked(false)}
    >
      <span>
        {asked ? `Really ${verb.toLowerCase()}` : verb}
        <span className="unseen"> {what}</span>
        {asked && caveat}
      </span>
    </button>
  );
}

export function ShownOnce({
  what,
  secret,
  children,
}: {
  what: string;
  secret: string;
  children?: ReactNode;
}) {
  return (
    <Note tone="good">
      <div className="stack" role="status">
        <span>{what} is shown only now.</span>
        <code className="mono admin-secret">{secret}</code>
        <div className="row">
          <button type="button" className="small" onClick={() => navigator.clipboard?.writeText(secret)}>
            Copy
          </button>
          {children}
        </div>
      </div>
    </Note>
  );
}

/** The last column is for what can be done to a row. */
export function Table({ headings, children }: { headings: string[]; children: ReactNode }) {
  return (
    <table className="admin-table">
      <thead>
        <tr>
          {headings.map((heading) => (
            <th key={heading}>{heading}</th>
          ))}
          <th>
            <span className="unseen">Actions</span>
          </th>
        </tr>
      </thead>
      <tbody>{children}</tbody>
    </table>
  );
}

/** Lines that may be many, in a box that scrolls. */
export function Findings({ label, children }: { label: string; children: ReactNode }) {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: what scrolls must be reachable by keyboard
    <ul className="plain-list admin-findings" aria-label={label} tabIndex={0}>
      {children}
    </ul>
  );
}
