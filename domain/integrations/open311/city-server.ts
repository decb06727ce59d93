import type { Incident } from '../../dispatch/incidents/incident.ts';
import { placeName } from '../../geography/location.ts';
import type { RecordKind } from '../../ledger/record-kind.ts';
import { cut } from '../../ledger/text.ts';
import type { Channel } from '../../policy/policy.ts';
import { readXml, textNamed } from '../xml.ts';
import { MAX_DESCRIPTION } from './report.ts';
import { withoutReporter } from './without-reporter.ts';

type Server = NonNullable<Channel['open311']>;

/** The `api_key` for a channel's server. It is kept apart from the policy, which many may read. */
export const ChannelKeys: RecordKind<{ channel: string; apiKey: string; setAt: string }> = {
  name: 'key for the channel',
  key: (channel) => ({ partition: 'channel-keys', sort: channel }),
  id: ({ channel }) => channel,
};

export interface CityRequest {
  method: 'GET' | 'POST';
  url: string;
  headers?: Record<string, string>;
  body?: string;
}

const formOf = (fields: Record<string, string | number | undefined>) =>
  new URLSearchParams(
    Object.entries(fields).flatMap(([name, value]) =>
      value === undefined || value === '' ? [] : [[name, String(value)]],
    ),
  ).toString();

/** XML is the one format that every server must have. */
const resource = ({ endpoint }: Server, path: string) => `${endpoint.replace(/\/+$/, '')}/${path}.xml`;

export function postingRequest(
  server: Server,
  incident: Incident,
  apiKey: string | undefined,
  handoverId: string,
): CityRequest | undefined {
  const serviceCode = server.serviceCodes[incident.type] ?? server.defaultServiceCode;
  if (!serviceCode) return undefined;
  const { location, caller, narrative, typeName, number } = incident;
  const reporter = caller?.anonymous ? undefined : caller;
  const [first, ...rest] = reporter?.name?.split(/\s+/) ?? [];
  // Cities publish descriptions. Who called goes in the fields that they keep to themselves.
  const description = `${typeName} (call ${number}). ${withoutReporter(narrative, caller ?? {})}`.trim();
  return {
    method: 'POST',
    url: resource(server, 'requests'),
    headers: {
      'content-type': 'application/x-www-form-urlencoded; charset=utf-8',
      'idempotency-key': handoverId,
    },
    body: formOf({
      api_key: apiKey,
      jurisdiction_id: server.jurisdictionId,
      service_code: serviceCode,
      lat: location.lat,
      long: location.lon,
      address_string: location.lat === undefined || location.address ? placeName(location) : undefined,
      description: [...description].slice(0, MAX_DESCRIPTION).join(''),
      first_name: first,
      last_name: rest.join(' '),
      phone: reporter?.phone,
    }),
  };
}

export function tokenRequest(server: Server, token: string): CityRequest {
  const query = formOf({ jurisdiction_id: server.jurisdictionId });
  return {
    method: 'GET',
    url: resource(server, `tokens/${encodeURIComponent(token)}`) + (query && `?${query}`),
  };
}

/** A "blackbox" service takes a request and gives neither an id nor a token. */
export type CityAnswer =
  { taken: true; id?: string; token?: string } | { taken: false; why: string; final: boolean };

function treeOf(body: string): unknown {
  try {
    return JSON.parse(body.trim());
  } catch {
    return readXml(body);
  }
}

export function readAnswer(status: number, body: string): CityAnswer {
  const tree = treeOf(body);
  const [id, token] = ['service_request_id', 'token'].map((name) => textOf(tree, name, 100));
  // A proxy's or a sign-in page's "200 OK" is not the city taking the request.
  const isList = Array.isArray(tree)
    ? textNamed(tree, 'code') === undefined
    : 'service_requests' in Object(tree);
  if (status >= 200 && status < 300 && (id || token || isList)) return { taken: true, id, token };
  const said = textOf(tree, 'description', 300) ?? textOf(tree, 'error', 300);
  return {
    taken: false,
    why: `It answered ${status}${said ? `: ${said}` : status < 300 ? ', but not in Open311.' : '.'}`,
    // The specification has a server that is down answer 400, so that one is worth trying again.
    final: [401, 403, 404].includes(status),
  };
}

function textOf(tree: Parameters<typeof textNamed>[0], name: string, max: number): string | undefined {
  const text = textNamed(tree, name);
  return text && cut(text, max);
}
