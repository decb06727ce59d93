import { useState } from 'react';
import { LayerName } from '../../../domain/geography/layer.ts';
import { describeStreets } from '../../../files/geography/street-summary.ts';
import { uploadLayer } from '../../../files/geography/upload-layer.ts';
import { Choice } from '../../controls/choice.tsx';
import { Checkbox, Field } from '../../controls/field.tsx';
import { ProblemNote } from '../../controls/notes.tsx';
import { Panel } from '../../controls/panel.tsx';
import { api } from '../../session/api.ts';
import { useCentre } from '../../session/centre.ts';
import { queries } from '../../session/queries.ts';
import { SureButton, Table } from '../parts.tsx';
import { useRecords } from '../use-records.ts';
import { FileLoader } from './file-loader.tsx';

function Roster() {
  const { tenant, policy, policyVersion } = useCentre();
  const [agency, setAgency] = useState('');
  const [signOn, setSignOn] = useState(false);
  return (
    <Panel title="Unit roster">
      <p className="muted">
        A row for each unit: its call sign, and its agency, kind and beat if you have them.
      </p>
      <Choice
        label="Agency"
        none="As the file says"
        options={policy.agencies}
        value={agency}
        onChange={setAgency}
      />
      <Checkbox label="Sign them on, as available" checked={signOn} onChange={setSignOn} />
      <FileLoader
        label="Roster (CSV or Excel)"
        settings={[agency, policyVersion]}
        read={async (source, options) =>
          (await import('../../../files/roster/read-roster.ts')).readRoster(source, policy, {
            ...options,
            agency,
          })
        }
        load={async ({ units }) => {
          const body = { units, signOn };
          const { added, updated, unchanged } = await api.POST('/v1/tenants/{tenant}/roster', {
            tenant,
            body,
          });
          return `Units: ${added} added, ${updated} updated, ${unchanged} unchanged.`;
        }}
      />
    </Panel>
  );
}

function Geography() {
  const { tenant } = useCentre();
  const [layer, setLayer] = useState<LayerName>('beats');
  const [projection, setProjection] = useState('');
  const layers = useRecords('geography', () => api.GET('/v1/tenants/{tenant}/geography', { tenant }));
  const remove = (name: LayerName) =>
    layers.change(() => api.DELETE('/v1/tenants/{tenant}/geography/{layer}', { tenant, layer: name }));
  return (
    <Panel title="Map">
      <ProblemNote problem={layers.problem} />
      <Table headings={['Layer', 'Holds', 'From']}>
        {LayerName.options.map((name) => (
          <tr key={name}>
            <td>{name}</td>
            <td>{layers.data?.[name]?.count.toLocaleString('en-US') ?? 'nothing'}</td>
            <td>{layers.data?.[name]?.source}</td>
            <td>
              {layers.data?.[name] && <SureButton verb="Remove" what={name} onSure={() => remove(name)} />}
            </td>
          </tr>
        ))}
      </Table>
      <Choice
        label="Layer to replace"
        options={LayerName.options}
        value={layer}
        onChange={(name) => setLayer(LayerName.parse(name))}
      />
      <Field
        label="Projection"
        hint="Only for a file in feet or metres that does not name its own, such as EPSG:2903"
      >
        <input onBlur={({ target }) => setProjection(target.value.trim())} />
      </Field>
      <FileLoader
        label="Map file (zipped shapefile, GeoJSON, KML, CSV or Excel)"
        settings={[layer, projection]}
        read={async (source, options) =>
          (await import('../../../files/geography/read-layer.ts')).readLayer(source, layer, {
            ...options,
            projection: projection || undefined,
          })
        }
        describe={({ streets }) => streets && describeStreets(streets)}
        load={async ({ reading, parts, warnings }) => {
          const upload = { tenant, layer, source: reading.file, parts };
          const loaded = await uploadLayer(api, upload);
          await queries.invalidateQueries({ predicate: ({ queryKey }) => !queryKey.includes('file') });
          return [
            `The ${layer} layer is in use, and holds ${loaded.count.toLocaleString('en-US')}.`,
            ...warnings,
            ...loaded.warnings,
          ].join(' ');
        }}
      />
    </Panel>
  );
}

export function Files() {
  return (
    <div className="admin-columns admin-halves">
      <Roster />
      <Geography />
    </div>
  );
}
