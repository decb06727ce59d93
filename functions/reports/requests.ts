import { policyIn } from '../../domain/policy/policy-version.ts';
import type { Request } from '../shared/http/route.ts';

export const ANALYSTS = ['analyst', 'supervisor'] as const;

export const policyAndTime = ({ store }: Pick<Request, 'store'>) =>
  store.run((ledger) => ({ policy: policyIn(ledger), now: ledger.now }));

export const asDownload = (type: string, name: string) => ({
  'content-type': type,
  'content-disposition': `attachment; filename="${name}"`,
});
