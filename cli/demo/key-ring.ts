import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import type { Role } from '../../domain/ledger/actor.ts';
import { type Api, apiAt } from '../client/connect.ts';
import { ServerRefusal } from '../client/problem.ts';
import { replaceFile } from '../files/replace-file.ts';

const Ring = z.object({ format: z.literal(1), tokens: z.record(z.string(), z.string()) });

function readTokens(file: string): Record<string, string> {
  try {
    return Ring.parse(JSON.parse(readFileSync(file, 'utf8'))).tokens;
  } catch {
    // Missing or damaged: new keys are as good.
    return {};
  }
}

async function stillWorks(api: Api): Promise<boolean> {
  try {
    await api.GET('/v1/me');
    return true;
  } catch (error) {
    if (error instanceof ServerRefusal && error.status === 401) return false;
    throw error;
  }
}

/** The demo's keys, kept in the data folder so that the link is the same on every start. */
export function keyRing(operator: Api, dataDir: string) {
  const file = join(dataDir, 'demo-keys.json');
  const tokens = readTokens(file);
  return async (tenant: string, name: string, role: Role): Promise<string> => {
    const kept = tokens[`${tenant}/${name}`];
    if (kept && (await stillWorks(apiAt(operator.url, kept)))) return kept;
    const { token } = await operator.POST('/v1/tenants/{tenant}/keys', { tenant, body: { name, role } });
    tokens[`${tenant}/${name}`] = token;
    replaceFile(file, JSON.stringify({ format: 1, tokens }), 0o600);
    return token;
  };
}
