import { issueBolo } from '../../dispatch/bolos/broadcasting.ts';
import { addHazard } from '../../dispatch/hazards/keeping.ts';
import { assist } from '../../dispatch/incidents/assisting.ts';
import { cancel } from '../../dispatch/incidents/cancelling.ts';
import { cancelCaseNumber, drawCaseNumber } from '../../dispatch/incidents/case-numbers.ts';
import { enterCard } from '../../dispatch/incidents/catch-up.ts';
import { change } from '../../dispatch/incidents/changing.ts';
import { close, reopen } from '../../dispatch/incidents/closing.ts';
import { dispatch } from '../../dispatch/incidents/dispatching.ts';
import { authoriseHold } from '../../dispatch/incidents/holding.ts';
import { takeCall } from '../../dispatch/incidents/intake.ts';
import { merge } from '../../dispatch/incidents/merging.ts';
import { reportPursuit } from '../../dispatch/incidents/pursuit.ts';
import { pastRetention, purge, sequester } from '../../dispatch/incidents/retention.ts';
import { transfer } from '../../dispatch/referrals/refer-by-hand.ts';
import { complete } from '../../dispatch/tasks/completing.ts';
import { recordTow, requestTow } from '../../dispatch/tows/rotation.ts';
import { Tows, towsOf } from '../../dispatch/tows/tow.ts';
import { pressEmergency } from '../../dispatch/units/emergency.ts';
import { reportStatus } from '../../dispatch/units/reporting-in.ts';
import { callRoll, unitsOnRoll } from '../../dispatch/units/roll-call.ts';
import { signOn } from '../../dispatch/units/signing-on.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import type { Actions, Step } from './scenario.ts';
import { ScriptError, type Stage } from './stage.ts';

type Act<Given> = (stage: Stage, given: Given, step: Step) => void;

const onCall =
  <Given>(command: (ledger: Ledger, id: string, given: Given) => unknown): Act<Given> =>
  (stage, given) =>
    stage.run((ledger) => command(ledger, stage.callId, given));

const reason = 'As the scenario says';

const ACTS: { [Name in keyof Actions]: Act<Actions[Name]> } = {
  call: (stage, call, { name }) =>
    stage.enter(
      stage.run((ledger) => takeCall(ledger, call)),
      name,
    ),
  card: (stage, card, { name }) =>
    stage.enter(
      stage.run((ledger) => enterCard(ledger, card)),
      name,
    ),
  wait: (stage, seconds) => stage.wait(seconds),
  change: onCall(change),
  signOn: signOnAll,
  dispatch: onCall(dispatch),
  status: (stage, { unit, ...report }) => stage.run((ledger) => reportStatus(ledger, unit, report)),
  complete(stage, { task: words, outcome }) {
    const task = stage.tasks(words).find(({ status }) => status === 'open');
    if (!task) throw new ScriptError(`No open task matches "${words}".`);
    stage.run((ledger) => complete(ledger, task.id, { outcome }));
  },
  close: onCall((ledger, id, disposition) => close(ledger, id, { disposition })),
  cancel: onCall((ledger, id, requestedBy) => cancel(ledger, id, { requestedBy, reason })),
  reopen: onCall((ledger, id, why) => reopen(ledger, id, { reason: why })),
  hold: onCall((ledger, id, seconds) => authoriseHold(ledger, id, { minutes: seconds / 60, reason })),
  assist: onCall(assist),
  transfer: onCall((ledger, id, to) => transfer(ledger, id, { to, reason })),
  merge(stage, name) {
    const into = stage.idOf(name);
    stage.run((ledger) => merge(ledger, stage.callId, { into }));
  },
  caseNumber: onCall((ledger, id, what) =>
    what === 'draw' ? drawCaseNumber(ledger, id) : cancelCaseNumber(ledger, id, { reason }),
  ),
  pursuit: onCall(reportPursuit),
  emergency(stage, callSign, { name }) {
    const help = stage.run((ledger) => pressEmergency(ledger, callSign, undefined)).emergency?.incidentId;
    if (help) stage.enter({ id: help }, name);
  },
  rollCall: (stage, of) => stage.run((ledger) => callRoll(ledger, unitsOnRoll(ledger, of))),
  tow: onCall((ledger, id, what) => {
    if (what === 'request') return requestTow(ledger, id, undefined);
    const tow = ledger.list(Tows, towsOf(id)).at(-1);
    if (!tow) throw new ScriptError('No tow has been requested on this call.');
    return recordTow(ledger, tow.id, what);
  }),
  bolo(stage, bolo) {
    const incidentId = bolo.incidentId && stage.idOf(bolo.incidentId);
    stage.run((ledger) => issueBolo(ledger, { ...bolo, incidentId }));
  },
  hazard: (stage, hazard) => stage.run((ledger) => addHazard(ledger, hazard)),
  sequester: onCall((ledger, id, sequestered) => sequester(ledger, id, { sequestered, reason })),
  purge(stage) {
    for (const id of stage.run((ledger) => pastRetention(ledger, 200))) {
      for (let gone = false; !gone; ) gone = stage.run((ledger) => purge(ledger, id));
    }
  },
};

export function signOnAll(stage: Stage, units: Actions['signOn']): void {
  for (const [callSign, unit] of Object.entries(units)) stage.run((ledger) => signOn(ledger, callSign, unit));
}

/** Does what the step says, if it says to do anything. */
export function act(stage: Stage, step: Step): void {
  const perform = <Name extends keyof Actions>(name: Name, given: Partial<Actions>[Name]) =>
    given !== undefined && ACTS[name](stage, given as Actions[Name], step);
  for (const name of Object.keys(ACTS) as (keyof Actions)[]) perform(name, step[name]);
}
