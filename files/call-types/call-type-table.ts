import { bareCode } from '../../domain/policy/call-types.ts';
import { compilePolicy } from '../../domain/policy/check/check-policy.ts';
import { MAX_YAML_CHARACTERS, plainText } from '../../domain/policy/check/read-yaml.ts';
import { agencyOf } from '../../domain/policy/organisation.ts';
import type { CallType, Policy } from '../../domain/policy/policy.ts';
import { refusalFor } from '../../domain/policy/read-policy.ts';
import { callType } from '../../domain/policy/schema/call-types.ts';
import { CellError, FileError, quoted } from '../tables/file-error.ts';
import { type Rejection, Rejections } from '../tables/rejections.ts';
import type { Source } from '../tables/source.ts';
import { allRows, openTable, type Reading, type ReadOptions, readingOf } from '../tables/table.ts';
import { parseYesNo } from '../tables/values/numbers.ts';
import { callTypeFields, readAgency, readCallType, readCode } from './call-type-row.ts';
import { type CallTypeEdits, editCallTypes } from './edit-call-types.ts';

const MAX_ROWS = 2_000;
const someKeys = callType.partial();

export interface CallTypeOptions extends ReadOptions {
  /** The agency of new types whose row names none; the policy's first when left out. */
  agency?: string;
  /** Remove the types that the file does not list. */
  replace?: boolean;
}

export interface LoadedCallTypes {
  /** The policy's YAML with the types in it. Check it before use: a rule may name a type that has gone. */
  source: string;
  reading: Reading;
  /** Set when some new type had no agency of its own, and was given this one. */
  assumedAgency?: string;
  added: string[];
  changed: string[];
  removed: string[];
  accepted: number;
  rejected: number;
  rejections: Rejection[];
}

/** What a row changes in a type that the policy has. Its lists and tables are added to, never cut. */
function changesTo(type: CallType, said: Partial<CallType>): Record<string, unknown> {
  const merged = {
    ...said,
    tags: said.tags && [...new Set([...type.tags, ...said.tags])],
    aliases: said.aliases && [...new Set([...type.aliases, ...said.aliases])],
    tell: said.tell && { ...type.tell, ...said.tell },
  };
  const differs = ([key, value]: [string, unknown]) =>
    value !== undefined && JSON.stringify(value) !== JSON.stringify(type[key as keyof CallType]);
  return Object.fromEntries(Object.entries(merged).filter(differs));
}

/** Keeps one meaning for each code and alias, among the policy's types and the rows read so far. */
function spellingRegister(policy: Policy): (code: string, aliases?: string[]) => void {
  const owners = new Map<string, string>();
  const claim = (code: string, spellings: string[]) => {
    for (const spelling of spellings) owners.set(bareCode(policy, spelling), code);
  };
  for (const { code, aliases } of policy.callTypes) claim(code, [code, ...aliases]);
  for (const { code, name } of [...policy.statusCodes, ...policy.outCodes])
    claim(`${code} (${name})`, [code]);
  return (code, aliases = []) => {
    for (const spelling of [code, ...aliases]) {
      const owner = owners.get(bareCode(policy, spelling)) ?? code;
      if (owner !== code) throw new CellError(`${quoted(spelling)} already means ${owner}.`);
    }
    claim(code, [code, ...aliases]);
  };
}

/** Merges a CSV or Excel list of call types into a policy's YAML. Rows that cannot be used are listed, and the rest go in. */
export async function loadCallTypes(
  policyText: string,
  file: Source,
  options: CallTypeOptions = {},
): Promise<LoadedCallTypes> {
  const compiled = compilePolicy(policyText);
  if (Array.isArray(compiled)) throw refusalFor(compiled);
  const { policy } = compiled;
  const fallback = agencyOf(policy, options.agency ?? policy.agencies[0]?.id ?? '');
  const table = await openTable(file, callTypeFields(policy), options);
  const places = new Map(policy.callTypes.map(({ code }, at) => [bareCode(policy, code), at]));
  const register = spellingRegister(policy);
  const edits: CallTypeEdits = { changed: new Map(), added: [], removed: [] };
  const rejections = new Rejections();
  const lines = new Map<string, number>();
  let assumed = false;

  const rows = await allRows(table, MAX_ROWS);
  for (const row of rows) {
    rejections.attempt(row, ({ values, line }) => {
      const written = readCode(values.code);
      if (parseYesNo(values.active ?? '', 'Active') === false)
        throw new CellError(`${written} is marked as not in use.`);
      const key = bareCode(policy, written);
      if (lines.has(key)) throw new CellError(`${written} is also on line ${lines.get(key)}.`);
      lines.set(key, line);
      const at = places.get(key) ?? -1;
      const known = policy.callTypes[at];
      const agency = values.agency
        ? readAgency(policy, values.agency)
        : agencyOf(policy, known?.agency ?? fallback.id);
      const said = readCallType(policy, agency, values);
      if (!known && !said.priority) throw new CellError(`${written} has no priority.`);
      const changes = known ? changesTo(known, said) : { code: written, ...said, name: said.name ?? written };
      const [fault] = someKeys.safeParse(changes).error?.issues ?? [];
      if (fault) throw new CellError(`Its ${String(fault.path[0])} cannot be used: ${fault.message}.`);
      register(known?.code ?? written, said.aliases);
      if (!known) edits.added.push(changes);
      else if (Object.keys(changes).length > 0) edits.changed.set(at, changes);
      assumed ||= !known && !values.agency && !options.agency && policy.agencies.length > 1;
    });
  }

  const accepted = rows.length - rejections.count;
  if (options.replace && accepted > 0)
    edits.removed = [...places].flatMap(([key, at]) => (lines.has(key) ? [] : at));
  const source = editCallTypes(plainText(policyText), edits);
  if (source.length > MAX_YAML_CHARACTERS) {
    throw new FileError(
      `With the types in ${file.name}, the policy would pass ${MAX_YAML_CHARACTERS} characters.`,
      'too-large',
    );
  }
  const codesAt = (places: Iterable<number>) => [...places].flatMap((at) => policy.callTypes[at]?.code ?? []);
  return {
    source,
    reading: readingOf(table),
    ...(assumed ? { assumedAgency: fallback.id } : {}),
    added: edits.added.map(({ code }) => String(code)),
    changed: codesAt(edits.changed.keys()),
    removed: codesAt(edits.removed),
    accepted,
    ...rejections.summary(),
  };
}
