import { useState } from 'react';
import { Choice } from '../../controls/choice.tsx';
import { Checkbox } from '../../controls/field.tsx';
import { Panel } from '../../controls/panel.tsx';
import { FileLoader } from '../files/file-loader.tsx';

interface Props {
  source: string;
  agencies: { id: string; name: string }[];
  onLoaded(source: string): void;
}

export function CallTypes({ source, agencies, onLoaded }: Props) {
  const [agency, setAgency] = useState('');
  const [replace, setReplace] = useState(false);
  return (
    <Panel title="Call types from a file">
      <Choice label="Agency" none="As the file says" options={agencies} value={agency} onChange={setAgency} />
      <Checkbox label="Drop the types that the file does not have" checked={replace} onChange={setReplace} />
      <FileLoader
        label="Call types (CSV or Excel)"
        settings={[source, agency, replace]}
        read={async (file, options) => {
          const { loadCallTypes } = await import('../../../files/call-types/call-type-table.ts');
          return loadCallTypes(source, file, { ...options, agency: agency || undefined, replace });
        }}
        load={async ({ source: loaded, added, changed, removed, assumedAgency }) => {
          onLoaded(loaded);
          const assumed = assumedAgency ? ` New types that name no agency went to ${assumedAgency}.` : '';
          return `In the draft: ${added.length} new, ${changed.length} changed, ${removed.length} dropped.${assumed}`;
        }}
      />
    </Panel>
  );
}
