import { BOARD, Incidents } from '../../dispatch/incidents/incident.ts';
import { EVERY_UNIT, Units } from '../../dispatch/units/unit.ts';
import { audit } from '../../ledger/audit.ts';
import { Events } from '../../ledger/events.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import { Refusal } from '../../ledger/refusal.ts';
import { Tenants } from '../../ledger/tenant.ts';
import { oneOf } from '../../policy/nearest.ts';
import type { Policy } from '../../policy/policy.ts';
import {
  type CheckedPolicy,
  POLICY_HISTORY,
  policyIn,
  storeVersion,
  type VersionNote,
  VersionNotes,
} from '../../policy/policy-version.ts';

const MAX_NAMED = 5;

const some = (names: string[]) =>
  oneOf(names.length > MAX_NAMED ? [...names.slice(0, MAX_NAMED), 'others'] : names, 'and');

/** An open call keeps its own version, but it still needs its agency's queue, and a unit its kind. */
export function strandedBy(ledger: Ledger, next: Policy): string[] {
  const working = ledger.list(Units, EVERY_UNIT).filter(({ status }) => status !== 'off-duty');
  return policyIn(ledger).agencies.flatMap(({ id, name, unitKinds }) => {
    const kept = next.agencies.find((agency) => agency.id === id);
    const calls = kept
      ? []
      : ledger.list(Incidents, { partition: BOARD, prefix: `${id}#`, limit: MAX_NAMED + 1 });
    const callsLeft = calls.length > 0 ? some(calls.map(({ number }) => number)) : undefined;
    const unitsLeft = unitKinds
      .filter((kind) => !kept?.unitKinds.some((it) => it.id === kind.id))
      .flatMap((kind) => {
        const signs = working
          .filter((it) => it.agency === id && it.kind === kind.id)
          .map((it) => it.callSign);
        return signs.length > 0
          ? `It drops the unit kind ${kind.id} of ${name}; put ${some(signs)} off duty first.`
          : [];
      });
    return [
      ...(callsLeft ? [`It drops ${name}, which has open calls; close ${callsLeft} first.`] : []),
      ...unitsLeft,
    ];
  });
}

export function saveVersion(ledger: Ledger, checked: CheckedPolicy, note: string | undefined): VersionNote {
  // Under guard, so that two saves at once take different numbers.
  const tenant = ledger.need(Tenants, ledger.tenantId);
  const [latest] = ledger.list(VersionNotes, { ...POLICY_HISTORY, descending: true, limit: 1 });
  return storeVersion(ledger, (latest?.version ?? tenant.policyVersion) + 1, checked, note);
}

function putInForce(ledger: Ledger, version: number, policy: Policy, action: string, earlier: number[]) {
  const tenant = ledger.need(Tenants, ledger.tenantId);
  const stranded = strandedBy(ledger, policy);
  if (stranded.length > 0) {
    throw new Refusal('conflict', `This policy cannot be activated now. ${stranded.join(' ')}`, {
      errors: stranded.map((detail) => ({ field: 'agencies', detail })),
    });
  }
  const text = `Policy version ${version} is in force, in place of version ${tenant.policyVersion}.`;
  audit(ledger, { action, subject: String(version), text });
  ledger.log({ event: Events.policyActivated, text, facts: { version } });
  return Object.assign(tenant, { policyVersion: version, earlierVersions: earlier });
}

const MAX_ROLLBACKS = 10;

export function activate(ledger: Ledger, version: number, policy: Policy) {
  const tenant = ledger.need(Tenants, ledger.tenantId);
  if (tenant.policyVersion === version) return tenant;
  const earlier = [tenant.policyVersion, ...(tenant.earlierVersions ?? [])].slice(0, MAX_ROLLBACKS);
  return putInForce(ledger, version, policy, 'policy.activated', earlier);
}

/** Undoes the last activation; again, the one before it. */
export function rollBack(ledger: Ledger) {
  const [version, ...earlier] = ledger.need(Tenants, ledger.tenantId).earlierVersions ?? [];
  if (version === undefined) {
    throw new Refusal(
      'conflict',
      'There is no activation to undo. Activate a version by its number instead.',
    );
  }
  return putInForce(ledger, version, policyIn(ledger, version), 'policy.rolled-back', earlier);
}
