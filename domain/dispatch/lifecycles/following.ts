import type { Ledger } from '../../ledger/ledger.ts';
import { setStage } from '../../ledger/watches/watch.ts';
import { holdingDeadlines } from '../incidents/holding.ts';
import { type Incident, isOnBoard } from '../incidents/incident.ts';
import { policyOf } from '../incidents/standing.ts';
import { chaseDeadlines } from './chasing.ts';
import { lapseRingThrough, recordSeen, unseenDeadline } from './handover.ts';
import { lifecycleOf, stageOf } from './stages.ts';

function referralDeadlines({ status, referral }: Incident) {
  if (status !== 'referred' || !referral) return {};
  if (referral.status === 'waiting') return { opens: referral.opensAt };
  return referral.status === 'handed-over' ? { unaccepted: referral.acceptBy } : {};
}

/** Derives a call's lifecycle, stage and deadlines from how it stands. Call it after any change. */
export function followLifecycle(ledger: Ledger, incident: Incident): void {
  const rule = lifecycleOf(policyOf(ledger, incident), incident);
  const [isPending, isOpen] = [incident.status === 'pending', isOnBoard(incident)];
  if (incident.units.length > 0) recordSeen(ledger, incident);
  else if (!isPending && incident.lifecycle?.stage === 'handed-over') lapseRingThrough(ledger, incident);

  const stage = stageOf(incident);
  const state = { ...incident.lifecycle, name: rule.id, stage };
  incident.lifecycle = state;
  const waiting = isPending ? holdingDeadlines(ledger, incident) : referralDeadlines(incident);
  // A call whose holding rule or channel still has something to do is not stalled.
  const mayStall = isOpen && !Object.values(waiting).some(Boolean);
  const due = {
    unseen: isPending ? unseenDeadline(ledger, rule, incident) : undefined,
    ...waiting,
    ...chaseDeadlines(ledger, rule, incident, state, mayStall),
  };
  const ending = stage === 'closed' ? 'closed' : 'accepted';
  setStage(ledger, incident, `${rule.follows}-lifecycle`, isOpen ? { stage, due } : { ending });
}
