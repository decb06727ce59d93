import { answerAidCommand } from './aid/answering.ts';
import { aidCommand } from './aid/asking.ts';
import { boloCommand, cancelBoloCommand } from './bolos/broadcasting.ts';
import { closeStreetCommand, liftClosureCommand } from './closures/closing-streets.ts';
import type { CommandDeclaration } from './command.ts';
import { hazardCommand, removeHazardCommand } from './hazards/keeping.ts';
import { assistCommand } from './incidents/assisting.ts';
import { holdCommand } from './incidents/authorising-holds.ts';
import { cancelCommand } from './incidents/cancelling.ts';
import { cancelCaseNumberCommand, caseNumberCommand } from './incidents/case-numbers.ts';
import { cardCommand } from './incidents/catch-up.ts';
import { changeCommand } from './incidents/changing.ts';
import { closeCommand, reopenCommand } from './incidents/closing.ts';
import { commentCommand } from './incidents/comments.ts';
import { dispatchCommand } from './incidents/dispatching.ts';
import { callCommand } from './incidents/intake.ts';
import { mergeCommand } from './incidents/merging.ts';
import { pursuitCommand } from './incidents/pursuit.ts';
import { sequesterCommand } from './incidents/sequestering.ts';
import { seenCommand } from './lifecycles/seeing.ts';
import { referCommand, transferCommand } from './referrals/refer-by-hand.ts';
import { acknowledgeAllCommand } from './tasks/acknowledging-all.ts';
import { completeCommand } from './tasks/completing.ts';
import { towCommand, towOutcomeCommand } from './tows/rotation.ts';
import { emergencyCommand, resetEmergencyCommand } from './units/emergency.ts';
import { statusCommand } from './units/reporting-in.ts';
import { rollCallCommand } from './units/roll-call.ts';
import { positionCommand, signOnCommand } from './units/signing-on.ts';

/** Everything that a person can do to calls, units and tasks. */
export const COMMANDS: readonly CommandDeclaration[] = [
  callCommand,
  cardCommand,
  dispatchCommand,
  commentCommand,
  changeCommand,
  closeCommand,
  cancelCommand,
  reopenCommand,
  assistCommand,
  aidCommand,
  answerAidCommand,
  referCommand,
  transferCommand,
  holdCommand,
  seenCommand,
  mergeCommand,
  pursuitCommand,
  caseNumberCommand,
  cancelCaseNumberCommand,
  sequesterCommand,
  statusCommand,
  signOnCommand,
  positionCommand,
  emergencyCommand,
  resetEmergencyCommand,
  rollCallCommand,
  completeCommand,
  acknowledgeAllCommand,
  boloCommand,
  cancelBoloCommand,
  hazardCommand,
  removeHazardCommand,
  closeStreetCommand,
  liftClosureCommand,
  towCommand,
  towOutcomeCommand,
];
