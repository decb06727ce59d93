import { existsSync, realpathSync } from 'node:fs';
import { counted } from '../../domain/ledger/counts.ts';
import { Instant } from '../../domain/ledger/time.ts';
import { checkPolicy } from '../../domain/policy/check/check-policy.ts';
import { type Problem, writeProblem } from '../../domain/policy/check/problem.ts';
import { agencyOf } from '../../domain/policy/organisation.ts';
import type { Policy } from '../../domain/policy/policy.ts';
import { TrialCall, tryCall } from '../../domain/tenancy/tenants/trial.ts';
import { loadCallTypes } from '../../files/call-types/call-type-table.ts';
import type { FileOptions } from '../files/file-options.ts';
import { fileSource } from '../files/file-source.ts';
import { printOutcome, showReading } from '../files/outcome.ts';
import { askingQuestions } from '../files/questions.ts';
import { replaceFile } from '../files/replace-file.ts';
import { Failure } from '../terminal/failure.ts';
import { note, print } from '../terminal/output.ts';
import { readPack } from './pack.ts';

/** A pack's policy and its text, or a failure after its problems have been shown by file and line. */
export async function soundPolicy(
  pack: string,
): Promise<{ policy: Policy; source: string; problems: Problem[] }> {
  const { file, text: source } = (await readPack(pack)).policy;
  const { policy, problems } = checkPolicy(source);
  for (const problem of problems) note(writeProblem(file, problem));
  if (!policy) throw new Failure('failed', `${file} has errors; mend them first.`);
  return { policy, source, problems };
}

function answerIn(policy: Policy, name: string, text: string) {
  const kind = policy.facts.find(({ id }) => id === name)?.kind;
  if (kind === 'number' && /^\d+(\.\d+)?$/.test(text)) return Number(text);
  return kind === 'yes-no' && /^(y|yes|true|n|no|false)$/i.test(text) ? /^[yt]/i.test(text) : text;
}

interface TryOptions {
  fact?: Record<string, string>;
  priority?: string;
  source?: string;
  beat?: string;
  at?: string;
  json?: boolean;
}

export async function tryOne(pack: string, type: string, options: TryOptions): Promise<void> {
  const { fact = {}, priority, source, beat, at } = options;
  if (at && !Instant.safeParse(at).success)
    throw new Failure('usage', '--at takes an instant with its offset, such as 2025-06-02T08:00:00Z.');
  const { policy } = await soundPolicy(pack);
  const facts = Object.fromEntries(
    Object.entries(fact).map(([name, text]) => [name, answerIn(policy, name, text)]),
  );
  const { data: call, error } = TrialCall.safeParse({ type, priority, source, facts, location: { beat } });
  if (!call) throw new Failure('usage', `${error.issues[0]?.path.join('.')}: ${error.issues[0]?.message}.`);
  print(options, tryCall(policy, call, at ? Date.parse(at) : Date.now()), (trial) =>
    [
      `${trial.type} ${trial.typeName}: ${agencyOf(policy, trial.agency).name}, priority ${trial.priority}, ${counted(trial.unitsRequired, 'unit')}`,
      ...[...trial.decisions, ...trial.follows].map(({ rule, reason }) => `  ${reason} [${rule}]`),
    ].join('\n'),
  );
}

type CallTypeFlags = FileOptions & { agency?: string; replace?: boolean; dryRun?: boolean };

export async function addCallTypes(pack: string, list: string, options: CallTypeFlags): Promise<void> {
  const { file, text } = (await readPack(pack)).policy;
  if (!options.dryRun && !existsSync(pack))
    throw new Failure('usage', `${pack} is a template. Get your own copy with "tenfour policy pull".`);
  const table = await fileSource(list);
  const { source, ...loaded } = await askingQuestions(options, (answered) =>
    loadCallTypes(text, table, answered),
  );
  showReading(loaded.reading);
  const { policy, problems } = checkPolicy(source);
  const written = !options.dryRun && loaded.accepted > 0 && !(options.strict && loaded.rejected > 0);
  if (written) {
    replaceFile(realpathSync(file), source);
    for (const problem of problems) note(writeProblem(file, problem));
  }
  printOutcome(
    options,
    { ...loaded, written, ok: Boolean(policy), problems },
    ({ accepted, added, changed, removed, assumedAgency }) =>
      [
        `Read ${counted(accepted, 'call type')}: ${added.length} new, ${changed.length} changed, ${removed.length} others dropped.`,
        ...(assumedAgency
          ? [`New types that name no agency went to ${assumedAgency}; choose another with --agency.`]
          : []),
        written ? `Wrote ${file}.` : `${file} is unchanged.`,
        ...(policy ? [] : ['With them the policy has errors, which "tenfour policy check" lists.']),
      ].join(' '),
  );
}
