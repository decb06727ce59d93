import { Refusal } from '../../../domain/ledger/refusal.ts';
import { drawAllowance, LANES, type Lane } from '../../../domain/tenancy/access/allowance.ts';
import { TenantStore } from '../store/tenant-store.ts';

/** Requests are drawn from the shared allowance several at a time, so that most cost no write. */
const DRAWN_AT_ONCE = 8;
const SHED_MS = 500;

interface Share {
  left: number;
  drawing?: Promise<void>;
  refused?: { at: number; wallAt: number };
}

const shares = new Map<string, Share>();

const wallClock = () => performance.timeOrigin + performance.now();

/** Refuses from memory while the lane is known to be empty: a flood then costs no read at all. */
export function shed(tenantId: string, lane: Lane): void {
  const refused = shares.get(`${tenantId} ${lane}`)?.refused;
  if (!refused || Math.max(Date.now() - refused.at, wallClock() - refused.wallAt) >= SHED_MS) return;
  const { what, burst, perSecond } = LANES[lane];
  throw new Refusal(
    'too-many',
    `This centre may make ${burst} ${what} at once and ${perSecond} a second after that. Wait, then send it again.`,
    { retryAfterSeconds: 1 },
  );
}

/** Counts one request against a tenant's allowance, or refuses it. */
export async function spend(tenantId: string, lane: Lane): Promise<void> {
  const name = `${tenantId} ${lane}`;
  const share = shares.get(name) ?? { left: 0 };
  shares.set(name, share);
  while (share.left === 0) {
    shed(tenantId, lane);
    share.drawing ??= draw(share, tenantId, lane).finally(() => {
      share.drawing = undefined;
    });
    await share.drawing.catch((error) => {
      // Or requests that name made-up tenants would fill the map.
      shares.delete(name);
      throw error;
    });
  }
  share.left -= 1;
}

async function draw(share: Share, tenantId: string, lane: Lane): Promise<void> {
  const wallAt = wallClock();
  const granted = await new TenantStore(tenantId).run((ledger) =>
    drawAllowance(ledger, lane, DRAWN_AT_ONCE, wallAt),
  );
  if (granted) share.left += DRAWN_AT_ONCE;
  else share.refused = { at: Date.now(), wallAt: wallClock() };
}
