import type { Ledger } from '../../ledger/ledger.ts';
import { after, secondsBetween, spoken } from '../../ledger/time.ts';
import type { Due } from '../../ledger/watches/contract.ts';
import { setWatch } from '../../ledger/watches/watch.ts';
import { supervisorOf } from '../../policy/organisation.ts';
import { policyIn } from '../../policy/policy-version.ts';
import { Incidents } from '../incidents/incident.ts';
import { recommendationFor } from '../incidents/recommending.ts';
import { lapse } from '../tasks/lapsing.ts';
import { notify } from '../tasks/notices.ts';
import { finishTask, openTask } from '../tasks/open-task.ts';
import { listedOutcome, spellOutcome } from '../tasks/outcomes.ts';
import { type Task, Tasks } from '../tasks/task.ts';
import { raiseEmergency } from './emergency.ts';
import { type Unit, Units } from './unit.ts';
import { checksFor } from './unit-status.ts';

const ALL_SAFE = 'all-safe';
const NO_ANSWER = 'no-answer';
const NOT_EN_ROUTE = 'not-en-route';

const callOf = (ledger: Ledger, unit: Unit) =>
  unit.incidentId ? ledger.get(Incidents, unit.incidentId) : undefined;

const policyFor = (ledger: Ledger, unit: Unit) => policyIn(ledger, callOf(ledger, unit)?.policyVersion);

function reschedule(ledger: Ledger, unit: Unit, due: Due<'unit-watch'>): void {
  setWatch(ledger, unit, 'unit-watch', { ...unit.watch?.due, ...due }, 'clear');
}

/** Asks the dispatcher to raise the unit. It takes the place of an earlier check that is still open. */
export function openCheck(
  ledger: Ledger,
  unit: Unit,
  check: Pick<Task, 'reason' | 'text' | 'rule'>,
  due: Due<'unit-watch'> = {},
): Task {
  const earlier = unit.check && ledger.get(Tasks, unit.check);
  if (earlier) lapse(ledger, earlier);
  const outcomes = [check.reason === NOT_EN_ROUTE ? 'acknowledged' : ALL_SAFE, NO_ANSWER, 'duress'];
  const task = openTask(ledger, {
    kind: 'unit-check',
    role: 'dispatcher',
    outcomes,
    ...check,
    unit,
    incident: callOf(ledger, unit),
  });
  unit.check = task.id;
  const { unanswered } = policyFor(ledger, unit).unitWatch;
  reschedule(ledger, unit, { ...due, 'check-unanswered': unanswered && after(ledger.now, unanswered.after) });
  return task;
}

export function raiseUnacknowledged(ledger: Ledger, unit: Unit): void {
  const text = `Raise ${unit.callSign} by radio: it is not en route to ${unit.incidentNumber} after ${spoken(secondsBetween(unit.statusSince, ledger.at))}.`;
  const rule = policyFor(ledger, unit).unitWatch.acknowledge?.id;
  openCheck(ledger, unit, { reason: NOT_EN_ROUTE, text, rule }, { unacknowledged: undefined });
}

export function checkWelfare(ledger: Ledger, unit: Unit): void {
  const call = callOf(ledger, unit);
  const checks = call && checksFor(ledger, unit, call);
  const text = `Check on ${unit.callSign}: ${unit.status.replace('-', ' ')} at ${unit.incidentNumber} for ${spoken(secondsBetween(unit.statusSince, ledger.at))}.`;
  openCheck(
    ledger,
    unit,
    { reason: 'welfare', text, rule: checks?.rule },
    { 'welfare-check': checks && after(ledger.now, checks.every) },
  );
}

export function checkUnanswered(ledger: Ledger, unit: Unit): void {
  reschedule(ledger, unit, { 'check-unanswered': undefined });
  const task = unit.check && ledger.get(Tasks, unit.check);
  if (task && task.status === 'open')
    reportSilence(ledger, unit, task, 'has a check that nobody has answered');
}

function reportSilence(ledger: Ledger, unit: Unit, task: Task, what: string): void {
  const incident = callOf(ledger, unit);
  const policy = policyFor(ledger, unit);
  let instead = '';
  if (task.reason === NOT_EN_ROUTE && incident) {
    unit.silent = true;
    const [other] = recommendationFor(ledger, incident).items;
    instead = other ? ` Send ${other.callSign} instead: ${other.reason}` : ' No other unit is available.';
  }
  const text = `${unit.callSign} ${what}${incident ? `, on ${incident.number}` : ''}.${instead}`;
  notify(ledger, {
    post: supervisorOf(policy, unit.agency),
    reason: 'unit-unanswered',
    rule: task.rule,
    text,
    unit,
    incident,
  });
}

/** To a welfare check, any answer but "all safe" is duress, and so is silence. */
export function answerCheck(
  ledger: Ledger,
  task: Task,
  given: string | undefined,
  remark: string | undefined,
): void {
  const outcome = task.reason === 'welfare' ? spellOutcome(task, given) : listedOutcome(task, given);
  const unit = ledger.need(Units, task.unit ?? '');
  finishTask(ledger, task, outcome, remark);
  if (unit.check === task.id) {
    unit.check = undefined;
    reschedule(ledger, unit, { 'check-unanswered': undefined });
  }
  if (outcome === task.outcomes[0]) unit.silent = undefined;
  else if (outcome === NO_ANSWER && task.reason !== 'welfare')
    reportSilence(ledger, unit, task, 'could not be raised');
  else
    raiseEmergency(
      ledger,
      unit,
      outcome === NO_ANSWER ? 'did not answer a welfare check' : 'gave an answer that means duress',
    );
}
