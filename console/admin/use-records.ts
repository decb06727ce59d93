import { useQuery } from '@tanstack/react-query';
import { useAction } from '../controls/use-action.ts';
import { api } from '../session/api.ts';

/** A list from the server, and a way to change it that reads it again afterwards. */
export function useRecords<T>(name: string, load: () => Promise<T>) {
  const { data, error, refetch } = useQuery({ queryKey: ['admin', name], queryFn: load });
  const { run, busy, problem } = useAction();
  const change = (action: () => Promise<unknown>) => run(() => action().finally(refetch));
  return { data, change, busy, problem: problem ?? error };
}

export const useTemplates = () => useRecords('templates', () => api.GET('/v1/templates'));
