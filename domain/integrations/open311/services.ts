import { Refusal } from '../../ledger/refusal.ts';
import { didYouMean, nearest, oneOf } from '../../policy/nearest.ts';
import type { Policy, Service } from '../../policy/policy.ts';
import { fold } from '../../policy/policy-index.ts';
import type { Report } from './report.ts';

type Attribute = Service['attributes'][number];

const MAX_ATTRIBUTES = 50;

/** By its code in any letter case, or by its name, which is what a 311 system's export holds. */
export function serviceOf({ tickets: { services } }: Policy, typed: string): Service {
  const service =
    services.find(({ code }) => fold(code) === fold(typed)) ??
    services.find(({ name }) => fold(name) === fold(typed));
  if (service) return service;
  const suggestions = nearest(
    typed,
    services.map(({ code }) => code),
  );
  throw new Refusal('not-found', `service_code "${typed}" was not found.${didYouMean(suggestions)}`, {
    field: 'service_code',
    suggestions,
  });
}

const refusal = (code: string, detail: string) =>
  new Refusal('invalid', `attribute[${code}] ${detail}.`, { field: `attribute[${code}]` });

export function checkRequired(service: Service, given: Report['attribute'] = {}): void {
  const missing = service.attributes.find(({ code, required }) => required && !Object.hasOwn(given, code));
  if (missing) throw refusal(missing.code, `is required for ${service.code} ("${missing.description}")`);
}

/** The answers, as lines for the dispatcher. One that the service does not define is kept under its code. */
export function answersTo(service: Service, given: Report['attribute'] = {}) {
  const entries = Object.entries(given);
  if (entries.length > MAX_ATTRIBUTES)
    throw new Refusal('invalid', `A request has at most ${MAX_ATTRIBUTES} attributes.`, {
      field: 'attribute',
    });
  return entries.map(([code, value]) => {
    const values = [value].flat();
    const attribute = service.attributes.find((it) => it.code === code);
    if (!attribute) return { question: code, answer: values.join(', ') };
    if (values.length > 1 && attribute.datatype !== 'multivaluelist') throw refusal(code, 'takes one value');
    return { question: attribute.description, answer: values.map((it) => inWords(attribute, it)).join(', ') };
  });
}

function inWords({ code, datatype, values }: Attribute, value: string): string {
  if (datatype === 'number' && !/^[-+]?(\d+\.?\d*|\.\d+)$/.test(value))
    throw refusal(code, 'must be a number');
  if (datatype === 'datetime' && !(/^\d{4}-\d\d-\d\d/.test(value) && Date.parse(value)))
    throw refusal(code, 'must be an ISO 8601 date, such as 2026-03-03T10:00:00-07:00');
  if (!datatype.endsWith('valuelist')) return value;
  const choice = values.find(({ key }) => fold(key) === fold(value));
  if (!choice) throw refusal(code, `must be ${oneOf(values.map(({ key }) => key))}`);
  return choice.name;
}
