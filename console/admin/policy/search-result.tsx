import { Note, Tag } from '../../controls/notes.tsx';
import { breachesIn, type Search } from './use-search.ts';

/** What somebody who is about to activate must know. */
export function SearchNote({ search }: { search: Search }) {
  const broken = breachesIn(search).map(({ id }) => id);
  return (
    <div role="status">
      {search.state === 'running' && (
        <Note tone="warning">
          <b>The search has not finished.</b> You can activate now, without knowing whether the guarantees
          hold.
        </Note>
      )}
      {search.state === 'failed' && (
        <Note tone="danger">
          <b>The search failed.</b> {search.why} You can still activate, or run{' '}
          <code>tenfour policy prove</code> first.
        </Note>
      )}
      {broken.length > 0 && (
        <Note tone="danger">
          <b>The search found a breach</b> of {broken.join(', ')}. You can still activate, and real calls
          could then go the same way.
        </Note>
      )}
      {search.state === 'done' && broken.length === 0 && (
        <Note tone="good">The search found no way round the guarantees.</Note>
      )}
    </div>
  );
}

export function SearchProgress({ search }: { search: Search }) {
  if (search.state !== 'running') return null;
  return (
    <div className="admin-progress">
      <progress aria-label="Search" value={search.share} />
      <span className="muted">
        {Math.floor(search.share * 100)}%, {search.doing}
      </span>
    </div>
  );
}

export function SearchResult({ search }: { search: Search }) {
  if (search.state !== 'done') return null;
  return (
    <>
      <ul className="plain-list admin-verdicts" aria-label="Guarantees">
        {search.verdicts
          .toSorted((a, b) => Number(a.holds) - Number(b.holds))
          .map(({ id, says, holds, declared, scenario }) => (
            <li key={id}>
              <Tag tone={holds ? 'good' : 'danger'}>{holds ? 'Holds' : 'Broken'}</Tag>
              <div>
                {says} <span className="mono muted">{id}</span>
                {!declared && <b> Not in the policy, so nothing enforces it.</b>}
                {scenario && (
                  <details open={declared}>
                    <summary>The scenario that breaks it</summary>
                    <pre>{scenario}</pre>
                  </details>
                )}
              </div>
            </li>
          ))}
      </ul>
      <details>
        <summary>What the search covered</summary>
        {search.covered.map((line) => (
          <p key={line} className="muted">
            {line}
          </p>
        ))}
      </details>
    </>
  );
}
