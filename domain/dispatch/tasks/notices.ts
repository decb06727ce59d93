import { Events } from '../../ledger/events.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import { after, secondsBetween, spoken } from '../../ledger/time.ts';
import { endWatch, setWatch } from '../../ledger/watches/watch.ts';
import { nextPost } from '../../policy/organisation.ts';
import { policyIn } from '../../policy/policy-version.ts';
import { note } from '../incidents/note.ts';
import { isStillOwed, lapse } from './lapsing.ts';
import { type Concern, finishTask, incidentOf, openTask } from './open-task.ts';
import { type Task, Tasks } from './task.ts';

const MACHINE = 'supervisor-notification';
const ACKNOWLEDGED = 'acknowledged';
const MAX_TIMED_NOTICES = 100;

interface Notice extends Concern {
  post: string;
  reason: string;
  text: string;
  rule?: string | undefined;
}

/** Tells a post, and keeps telling further up the chain until somebody acknowledges. */
export function notify(ledger: Ledger, { post, ...notice }: Notice): Task {
  const task = openTask(ledger, { kind: 'notify', role: post, outcomes: [ACKNOWLEDGED], ...notice });
  awaitAcknowledgement(ledger, task, task);
  return task;
}

/** The first notice keeps the watch for the whole climb; `latest` is the one just given. */
function awaitAcknowledgement(ledger: Ledger, first: Task, latest: Task): void {
  const policy = policyIn(ledger, first.policyVersion);
  const { acknowledgeWithin } = policy.chain;
  const climbs = acknowledgeWithin && nextPost(policy, latest.role, first.agency);
  setWatch(
    ledger,
    first,
    MACHINE,
    { climb: climbs ? after(ledger.now, acknowledgeWithin) : undefined },
    'top-of-chain',
  );
  const post = policy.posts.find(({ id }) => id === latest.role);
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
  const latest = openTask(ledger, {
    kind: 'notify',
    reason: 'unacknowledged',
    role: post,
    rule: policy.chain.id,
    text: `Not acknowledged by the ${silent} after ${spoken(secondsBetween(first.createdAt, ledger.at))}: ${first.text}`,
    outcomes: [ACKNOWLEDGED],
    first: first.id,
    about: first.reason,
    agency: first.agency,
    discipline: first.discipline,
    incident,
  });
  latest.unit = first.unit;
  first.climbed = [...(first.climbed ?? []), { id: latest.id, role: post }];
  awaitAcknowledgement(ledger, first, latest);
}

const wholeClimb = (ledger: Ledger, first: Task) => [
  first,
  ...ledger.getAll(Tasks, first.climbed?.map(({ id }) => id) ?? []),
];

/** One post's acknowledgement answers for every post that the notice has reached. */
export function acknowledge(ledger: Ledger, task: Task, outcome: string, remark: string | undefined): void {
  const first = task.first ? ledger.need(Tasks, task.first) : task;
  const others = wholeClimb(ledger, first).filter((other) => other !== task && other.status === 'open');
  finishTask(ledger, task, outcome, remark);
  for (const other of others) finishTask(ledger, other, ACKNOWLEDGED, `Answered by the ${task.role}.`);
  endWatch(first, MACHINE, ACKNOWLEDGED);

  const incident = incidentOf(ledger, task);
  if (!incident) return;
  const seconds = secondsBetween(first.createdAt, ledger.at);
  incident.tally.acknowledgeSeconds = [...(incident.tally.acknowledgeSeconds ?? []), seconds].slice(
    0,
    MAX_TIMED_NOTICES,
  );
  note(ledger, incident, {
    event: Events.incidentNoticeAcknowledged,
    text: `The ${first.reason} notice was acknowledged after ${spoken(seconds)}.`,
    facts: { seconds },
  });
}
