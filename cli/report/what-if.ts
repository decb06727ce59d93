import type { Answer, RosterChange } from '../../domain/reports/what-if/question.ts';
import { whatIfTables } from '../../domain/reports/what-if/wording.ts';
import { connect } from '../client/connect.ts';
import { readPack } from '../policy/pack.ts';
import { Failure } from '../terminal/failure.ts';
import { print } from '../terminal/output.ts';
import { textTable } from './text-table.ts';

interface Options {
  units?: string[];
  policy?: string;
  policyVersion?: number;
  seed?: number;
  json?: boolean;
}

const CHANGE = /^([^/=]+)(?:\/([^=]+))?=([+-]?)(\d+)(?:@(\d+)-(\d+))?$/;

function rosterChange(text: string): RosterChange {
  const [, agency, kind, sign, number, from, to] = CHANGE.exec(text.trim()) ?? [];
  if (!agency) {
    const how =
      'Write AGENCY/KIND=+2 for two more, =-1 for one fewer or =4 for exactly four; add @10-22 for those hours only.';
    throw new Failure('usage', `"${text}" is not a change of units. ${how}`);
  }
  return {
    agency,
    kind,
    ...(sign ? { add: Number(sign + number) } : { units: Number(number) }),
    hours: from ? { from: Number(from), to: Number(to) } : undefined,
  };
}

function asText(result: Answer): string {
  const tables = Object.values(whatIfTables(result)).filter(({ rows }) => rows.length > 0);
  const assumptions = ['Assumptions', ...result.assumptions.map((text) => `  - ${text}`)].join('\n');
  return [result.summary.join('\n'), ...tables.map(textTable), assumptions].join('\n\n');
}

export async function whatIf(month: string, options: Options): Promise<void> {
  const { units = [], policyVersion, seed } = options;
  const roster = units.map(rosterChange);
  const policy = options.policy === undefined ? undefined : (await readPack(options.policy)).policy.text;
  const body = { month, roster, policy, policyVersion, seed };
  print(options, await connect().POST('/v1/what-if', { body }), asText);
}
