import { useQuery } from '@tanstack/react-query';
import type { Webhook } from '../../domain/integrations/webhooks/webhook.ts';
import { Empty, ProblemNote, Tag } from '../controls/notes.tsx';
import { Panel } from '../controls/panel.tsx';
import { useAction } from '../controls/use-action.ts';
import { api } from '../session/api.ts';
import { Table, When } from './parts.tsx';

const TONES = { delivered: 'good', pending: 'warning', failed: 'danger' } as const;
const REFRESH_MS = 3000;

export function Deliveries({ webhook: { id, url } }: { webhook: Webhook }) {
  const { data, error, refetch } = useQuery({
    queryKey: ['admin', 'deliveries', id],
    queryFn: () => api.GET('/v1/webhooks/{id}/deliveries', { id, query: { limit: 50 } }),
    refetchInterval: REFRESH_MS,
  });
  const { run, problem } = useAction();
  const test = () => run(() => api.POST('/v1/webhooks/{id}/test', { id }).then(() => refetch()));
  const again = (deliveryId: string) =>
    run(async () => {
      await api.POST('/v1/webhooks/{id}/deliveries/{deliveryId}/redeliver', { id, deliveryId });
      await refetch();
    });
  const tools = (
    <button type="button" className="small" onClick={test}>
      Send a test
    </button>
  );
  return (
    <Panel title={`Latest deliveries to ${new URL(url).host}`} tools={tools} flush>
      <ProblemNote problem={problem ?? error} />
      <Table headings={['When', 'Event', 'State', 'Last answer']}>
        {data?.items.map(({ id: deliveryId, message, status, attempts }) => (
          <tr key={deliveryId}>
            <td>
              <When at={message.timestamp} />
            </td>
            <td>{message.type}</td>
            <td>
              <Tag tone={TONES[status]}>{status}</Tag>
            </td>
            <td>{attempts.at(-1)?.status ?? attempts.at(-1)?.error}</td>
            <td>
              <button type="button" className="small" onClick={() => again(deliveryId)}>
                Send again
              </button>
            </td>
          </tr>
        ))}
      </Table>
      {data?.items.length === 0 && <Empty>Nothing has been sent in the last 30 days.</Empty>}
    </Panel>
  );
}
