import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { whole } from '../../../domain/ledger/counts.ts';
import { FileQuestion } from '../../../files/tables/file-error.ts';
import type { Rejection } from '../../../files/tables/rejections.ts';
import type { Source } from '../../../files/tables/source.ts';
import type { Reading, ReadOptions } from '../../../files/tables/table.ts';
import { Field } from '../../controls/field.tsx';
import { Note, ProblemNote } from '../../controls/notes.tsx';
import { useAction } from '../../controls/use-action.ts';
import { Findings } from '../parts.tsx';

const MAX_SHOWN = 200;
const MAX_WARNINGS = 10;

interface Read {
  reading: Reading;
  accepted: number;
  rejected: number;
  rejections: Rejection[];
  warnings?: string[];
}

interface Props<T extends Read> {
  label: string;
  /** Whatever else `read` depends on: the file is read again when it changes. */
  settings: unknown;
  read(source: Source, options: ReadOptions): Promise<T>;
  /** Says more of what was read. */
  describe?(read: T): string | undefined;
  /** Answers what was done, in a sentence. */
  load(read: T): Promise<string>;
}

const sourceOf = (file: File): Source => ({
  name: file.name,
  size: file.size,
  read: async (start, length) => new Uint8Array(await file.slice(start, start + length).arrayBuffer()),
});

const mapIn = (text: string) =>
  Object.fromEntries(
    [...text.matchAll(/(\w+)\s*=([^;]*)/g)].map(([, field, column]) => [field, column?.trim()]),
  );

function Preview({
  reading,
  accepted,
  rejected,
  rejections,
  warnings = [],
  more,
}: Read & { more: string | undefined }) {
  const columns = Object.entries(reading.mapping).map(([field, column]) => `${field} from “${column}”`);
  return (
    <>
      <Note tone={rejected > 0 ? 'warning' : 'plain'}>
        {whole(accepted)} can be used{rejected > 0 && ` and ${rejected} cannot`}.{' '}
        {columns.length > 0 && `Reading ${columns.join(', ')}.`}
      </Note>
      {more && <p>{more}</p>}
      {reading.unused?.[0] && <p className="muted">Not used: {reading.unused.join(', ')}.</p>}
      {warnings.slice(0, MAX_WARNINGS).map((warning) => (
        <Note key={warning} tone="warning">
          {warning}
        </Note>
      ))}
      {rejected > 0 && (
        <Findings label="Rows that cannot be used">
          {rejections.slice(0, MAX_SHOWN).map(({ line, reason }) => (
            <li key={`${line} ${reason}`}>
              <b>{`${reading.headerLine ? 'Line' : 'Feature'} ${line}:`}</b> {reason}
            </li>
          ))}
        </Findings>
      )}
    </>
  );
}

/** Reads a file in the browser and shows what it found. Nothing changes until the admin agrees. */
export function FileLoader<T extends Read>({ label, settings, read, describe, load }: Props<T>) {
  const [chosen, setChosen] = useState<{ file: File; at: number; options: ReadOptions }>();
  const [map, setMap] = useState('');
  const [done, setDone] = useState<string>();
  const loading = useAction();
  const { data, error, isFetching } = useQuery({
    queryKey: ['admin', 'file', label, chosen?.at, chosen?.options, map, settings],
    queryFn: () => chosen && read(sourceOf(chosen.file), { ...chosen.options, map: mapIn(map) }),
    enabled: chosen !== undefined,
    gcTime: 0,
  });
  const choose = (file: File | undefined) => {
    setChosen(file && { file, at: performance.now(), options: {} });
    setDone(undefined);
  };
  const agree = (found: T) =>
    loading.run(async () => {
      setDone(await load(found));
      setChosen(undefined);
    });
  return (
    <>
      <Field label={label}>
        <input key={done} type="file" onChange={(event) => choose(event.target.files?.[0])} />
      </Field>
      {chosen && (
        <Field label="Columns" hint="Only if it chose wrongly: field=Column; field=Column">
          <input defaultValue={map} onBlur={(event) => setMap(event.target.value)} />
        </Field>
      )}
      {isFetching && <p className="muted">Reading…</p>}
      <ProblemNote problem={error?.message.replace('with --map', 'under Columns, as') ?? loading.problem} />
      {chosen && error instanceof FileQuestion && (
        <div className="row">
          {error.choices.map(({ value, label }) => (
            <button
              key={value}
              type="button"
              onClick={() => setChosen({ ...chosen, options: { ...chosen.options, [error.option]: value } })}
            >
              {value} {label && `(${label})`}
            </button>
          ))}
        </div>
      )}
      {data && <Preview {...data} more={describe?.(data)} />}
      {data && data.accepted > 0 && (
        <button type="button" className="primary" disabled={loading.busy} onClick={() => agree(data)}>
          {loading.busy ? 'Loading…' : `Load ${chosen?.file.name}`}
        </button>
      )}
      <div role="status">{done && <Note tone="good">{done}</Note>}</div>
    </>
  );
}
