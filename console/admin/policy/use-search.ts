import { useEffect, useState } from 'react';
import { counted } from '../../../domain/ledger/counts.ts';
import type { Proof } from '../../../domain/proving/search/prove.ts';

type Verdict = Omit<Proof['guarantees'][number], 'counterexample'> & { scenario?: string };

/** How the search for a way round a policy's guarantees stands. */
export type Search =
  | { state: 'running'; share: number; doing: string }
  | { state: 'failed'; why: string }
  | { state: 'done'; verdicts: Verdict[]; covered: string[] };

const STARTING: Search = { state: 'running', share: 0, doing: 'starting' };

/** The same text always gets the same search, so a draft that has been saved is not searched again in History. */
const finished = new Map<string | undefined, Search>();

/** Searches a valid policy off the page's thread. What it answers is always about this very text. */
export function useSearch(source: string | undefined): Search {
  const [latest, setLatest] = useState<{ source: string; search: Search }>();
  useEffect(() => {
    if (source === undefined || finished.has(source)) return;
    const report = (search: Search) => setLatest({ source, search });
    const worker = new Worker('/workers/search-worker.js', { type: 'module' });
    worker.onmessage = ({ data }: MessageEvent<Search>) => {
      if (data.state === 'done') {
        finished.set(source, data);
        worker.terminate();
      }
      report(data);
    };
    worker.onerror = (event) => {
      event.preventDefault();
      report({ state: 'failed', why: event.message ?? 'Its script could not be loaded.' });
    };
    worker.postMessage(source);
    return () => worker.terminate();
  }, [source]);
  return finished.get(source) ?? (latest && latest.source === source ? latest.search : STARTING);
}

export const breachesIn = (search: Search) =>
  search.state === 'done' ? search.verdicts.filter(({ holds }) => !holds) : [];

export const UNFINISHED = ' with the search unfinished';

/** Ends the label of a button that activates, unless the search has finished and found nothing. */
export function caveatOf(search: Search): string {
  if (search.state !== 'done') return UNFINISHED;
  const { length } = breachesIn(search);
  return length > 0 ? ` despite ${counted(length, 'breach', 'breaches')}` : '';
}
