import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { ProblemNote, Tag } from '../../controls/notes.tsx';
import { Panel } from '../../controls/panel.tsx';
import { api } from '../../session/api.ts';
import { useCentre } from '../../session/centre.ts';
import { queries } from '../../session/queries.ts';
import { goTo } from '../../shell/route.ts';
import { SureButton, Table, When } from '../parts.tsx';
import { useRecords } from '../use-records.ts';
import { Changes } from './changes.tsx';
import { SearchNote, SearchProgress, SearchResult } from './search-result.tsx';
import { readVersion, usePolicyDraft } from './use-policy-draft.ts';
import { caveatOf, UNFINISHED, useSearch } from './use-search.ts';
import { VersionCheck } from './version-check.tsx';

function Difference({ from, to }: { from: number; to: number }) {
  const { tenant } = useCentre();
  const { data, error } = useQuery({
    queryKey: ['admin', 'diff', from, to],
    queryFn: () =>
      api.GET('/v1/tenants/{tenant}/policies/{version}/diff', { tenant, version: to, query: { from } }),
  });
  return data ? <Changes changes={data.changes} /> : <ProblemNote problem={error} />;
}

export function History() {
  const { tenant, policyVersion } = useCentre();
  const [draft, setDraft] = usePolicyDraft();
  const [chosen, setChosen] = useState<number>();
  const versions = useRecords('policies', () => api.list('/v1/tenants/{tenant}/policies', { tenant }));
  const shown = chosen ?? policyVersion;
  const from = shown === policyVersion ? shown - 1 : policyVersion;
  const { data: saved, error } = useQuery({
    queryKey: ['admin', 'source', shown],
    queryFn: () => readVersion(tenant, shown),
  });
  const { data: previous } = useQuery({
    queryKey: ['admin', 'previous', policyVersion],
    queryFn: async () => (await api.GET('/v1/tenants/{tenant}', { tenant })).earlierVersions?.[0] ?? null,
    gcTime: 0,
  });
  const search = useSearch(chosen === undefined ? undefined : saved?.source);
  /** The first press shows the version and starts its search; the second never waits for it. */
  const asking = (version: number | undefined) => ({
    caveat: version === shown ? caveatOf(search) : UNFINISHED,
    onAsk: () => setChosen(version),
  });
  const putInForce = (request: () => Promise<unknown>) =>
    versions.change(() => request().then(() => queries.invalidateQueries({ queryKey: ['centre'] })));
  const activate = (version: number) =>
    putInForce(() => api.POST('/v1/tenants/{tenant}/policies/{version}/activate', { tenant, version }));
  const rollBack = () => putInForce(() => api.POST('/v1/tenants/{tenant}/policies/rollback', { tenant }));
  const edit = () =>
    versions.change(async () => {
      setDraft({ source: (await readVersion(tenant, shown)).source, basedOn: policyVersion });
      goTo('admin', 'policy');
    });
  return (
    <>
      <ProblemNote problem={versions.problem} />
      <div className="admin-columns">
        <Panel
          title="Versions"
          count={versions.data?.length}
          tools={
            <SureButton
              verb="Roll back"
              what="the last activation"
              {...asking(previous ?? undefined)}
              onSure={rollBack}
            />
          }
          flush
        >
          <Table headings={['Version', 'Saved', 'By', 'Why']}>
            {versions.data?.map(({ version, active, createdAt, createdBy, note }) => (
              <tr key={version}>
                <td>
                  <button
                    type="button"
                    className="small"
                    aria-pressed={version === shown}
                    onClick={() => setChosen(version)}
                  >
                    Version {version}
                  </button>
                </td>
                <td>
                  <When at={createdAt} />
                </td>
                <td>{createdBy.name}</td>
                <td>{note}</td>
                <td>
                  {active ? (
                    <Tag tone="good">In force</Tag>
                  ) : (
                    <SureButton
                      verb="Activate"
                      what={`version ${version}`}
                      {...asking(version)}
                      onSure={() => activate(version)}
                    />
                  )}
                </td>
              </tr>
            ))}
          </Table>
        </Panel>
        <div className="stack">
          <Panel title={`Guarantees of version ${shown}`}>
            <ProblemNote problem={error} />
            {chosen === undefined ? (
              <p className="muted">Choose a version to search it for a way round its guarantees.</p>
            ) : (
              <SearchNote search={search} />
            )}
            {chosen !== undefined && <SearchProgress search={search} />}
            {saved && <VersionCheck source={saved.source} />}
            <SearchResult search={search} />
          </Panel>
          <Panel title={from > 0 ? `From version ${from} to ${shown}` : 'Version 1'}>
            {from > 0 && <Difference from={from} to={shown} />}
            <p className="muted">A call that is open keeps the version it began with.</p>
            <button type="button" disabled={draft !== null} onClick={edit}>
              {draft ? 'Discard your draft to edit from this one' : `Edit from version ${shown}`}
            </button>
          </Panel>
        </div>
      </div>
    </>
  );
}
