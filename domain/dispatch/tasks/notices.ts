import type { Ledger } from '../../ledger/ledger.ts';
import { after, secondsBetween, spoken } from '../../ledger/time.ts';
import { endWatch, setWatch } from '../../ledger/watches/watch.ts';
import { nextPost } from '../../policy/organisation.ts';
import { policyIn } from '../../policy/policy-version.ts';
import { isStillOwed, lapse } from './lapsing.ts';
import { type Concern, incidentOf, openTask, pageText, wholeClimb } from './open-task.ts';
import { replaceEarlier } from './repeats.ts';
import { ACKNOWLEDGED, type Task, waitingSince } from './task.ts';

const MACHINE = 'supervisor-notification';

/** Once the call is closed these stay with the posts that have them, and wake nobody further up. */
const CLIMBS_WHILE_OPEN = new Set([
  'entry',
  'significant-incident',
  'call-out',
  'transfer',
  'out-of-area',
  'pursuit',
  'hazard',
]);

interface Notice extends Concern {
  post: string;
  reason: string;
  text: string;
  rule?: string | undefined;
  /** The desk that owes it, where that is not the call's own. */
  agency?: string;
  discipline?: string;
  /** For a notice that its caller repeats, and takes further up, itself. */
  climbs?: false;
}

/**
 * Tells a post, and keeps telling further up the chain until somebody acknowledges. An open notice with
 * the same call, reason, post and unit lapses, and this one climbs on from where that had got to.
 */
export function notify(ledger: Ledger, { post, climbs, ...notice }: Notice): Task {
  const task = openTask(ledger, { kind: 'notify', role: post, outcomes: [ACKNOWLEDGED], ...notice });
  const earlier = replaceEarlier(ledger, task);
  if (earlier || climbs === false) watchClimb(ledger, task, task, earlier?.climbsAt);
  else awaitAnswer(ledger, task);
  return task;
}

/** The first task keeps the watch for the whole climb; `latest` is the one just given. */
export function awaitAnswer(ledger: Ledger, first: Task, latest = first): void {
  const policy = policyIn(ledger, first.policyVersion);
  const { acknowledgeWithin } = policy.chain;
  const climbs = acknowledgeWithin && nextPost(policy, latest.role, first.agency);
  watchClimb(ledger, first, latest, climbs ? after(ledger.now, acknowledgeWithin) : undefined);
}

function watchClimb(ledger: Ledger, first: Task, latest: Task, climbsAt: string | undefined): void {
  setWatch(ledger, first, MACHINE, { climb: climbsAt }, 'top-of-chain');
  const post = policyIn(ledger, first.policyVersion).posts.find(({ id }) => id === latest.role);
  if (!post?.sms && !post?.email) return;
  first.watch = {
    machine: MACHINE,
    run: ledger.newId(),
    state: 'top-of-chain',
    due: {},
    ...first.watch,
    page: latest.id,
  };
}

export function climb(ledger: Ledger, first: Task): void {
  const incident = incidentOf(ledger, first);
  const policy = policyIn(ledger, first.policyVersion);
  const silent = first.climbed?.at(-1)?.role ?? first.role;
  const post = nextPost(policy, silent, first.agency);
  if (!post || !isStillOwed(first, incident)) {
    for (const task of wholeClimb(ledger, first)) lapse(ledger, task);
    return;
  }
  if (incident?.status === 'closed' && CLIMBS_WHILE_OPEN.has(first.reason)) {
    endWatch(first, MACHINE, 'lapsed');
    return;
  }
  const isApproval = first.kind === 'approval';
  const waited = spoken(secondsBetween(waitingSince(first), ledger.at));
  const latest = openTask(ledger, {
    kind: 'notify',
    reason: 'unacknowledged',
    role: post,
    rule: policy.chain.id,
    text: `Not ${isApproval ? 'decided' : 'acknowledged'} by the ${silent} after ${waited}: ${pageText(first, incident)}`,
    outcomes: [ACKNOWLEDGED],
    first: first.id,
    about: first.reason,
    aboutApproval: isApproval || undefined,
    agency: first.agency,
    discipline: first.discipline,
    incident,
  });
  latest.unit = first.unit;
  first.climbed = [...(first.climbed ?? []), { id: latest.id, role: post }];
  awaitAnswer(ledger, first, latest);
}
