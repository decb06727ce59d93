import { absorb } from '../live/board.ts';
import { api } from '../session/api.ts';
import { callFrom } from './orders.ts';
import { verb } from './verb.ts';

const pursuit = (id: string, body: { action: 'start' | 'progress' | 'end'; text?: string; beat?: string }) =>
  callFrom(api.POST('/v1/incidents/{id}/pursuit', { id, body }));

const sequester = (id: string, sequestered: boolean, reason: string) =>
  callFrom(api.POST('/v1/incidents/{id}/sequester', { id, body: { sequestered, reason } }));

export const PROCEDURE_VERBS = [
  verb(
    'A',
    'Ask another agency to assist',
    'POST /v1/incidents/{id}/assist',
    { call: 'call', agency: 'agency', type: 'type' },
    async ({ call, ...body }) => {
      await api.POST('/v1/incidents/{id}/assist', { id: call, body });
      return `${body.agency.toUpperCase()} asked to assist`;
    },
  ),
  verb(
    'REF',
    'Refer',
    'POST /v1/incidents/{id}/refer',
    { call: 'call', channel: 'channel' },
    async ({ call, ...body }) =>
      `${(await callFrom(api.POST('/v1/incidents/{id}/refer', { id: call, body }))).number} referred`,
  ),
  verb(
    'XFER',
    'Transfer to another agency',
    'POST /v1/incidents/{id}/transfer',
    { call: 'call', to: 'destination', reason: 'text' },
    async ({ call, ...body }) => {
      await callFrom(api.POST('/v1/incidents/{id}/transfer', { id: call, body }));
      return `Transferred to ${body.to}`;
    },
  ),
  verb(
    'HOLD',
    'Authorise holding longer',
    'POST /v1/incidents/{id}/hold',
    { call: 'call', minutes: 'number', reason: 'text' },
    async ({ call, minutes, reason }) => {
      await callFrom(
        api.POST('/v1/incidents/{id}/hold', { id: call, body: { minutes: Number(minutes), reason } }),
      );
      return `May hold for ${minutes} more minutes`;
    },
  ),
  verb(
    'X',
    'Cancel',
    'POST /v1/incidents/{id}/cancel',
    { call: 'call', 'who-asked': 'word', reason: 'text' },
    async ({ call, 'who-asked': requestedBy, reason }) => {
      const { number, status } = await callFrom(
        api.POST('/v1/incidents/{id}/cancel', { id: call, body: { requestedBy, reason } }),
      );
      return status === 'closed'
        ? `${number} cancelled`
        : `${number} stays open until its cancellation is agreed`;
    },
  ),
  verb(
    'RO',
    'Reopen',
    'POST /v1/incidents/{id}/reopen',
    { call: 'call', reason: 'text' },
    async ({ call, ...body }) =>
      `${(await callFrom(api.POST('/v1/incidents/{id}/reopen', { id: call, body }))).number} reopened`,
  ),
  verb(
    'DUP',
    'Merge a duplicate into another call',
    'POST /v1/incidents/{id}/merge',
    { call: 'call', into: 'call' },
    async ({ call, ...body }) => {
      await callFrom(api.POST('/v1/incidents/{id}/merge', { id: call, body }));
      return 'Merged';
    },
  ),
  verb(
    'CN',
    'Draw a case number',
    'POST /v1/incidents/{id}/case-number',
    { 'call?': 'call' },
    async ({ call }) =>
      `Case number ${(await callFrom(api.POST('/v1/incidents/{id}/case-number', { id: call, body: {} }))).caseNumber}`,
  ),
  verb(
    'CNX',
    'Cancel the case number',
    'POST /v1/incidents/{id}/case-number/cancel',
    { call: 'call', reason: 'text' },
    async ({ call, ...body }) => {
      await callFrom(api.POST('/v1/incidents/{id}/case-number/cancel', { id: call, body }));
      return 'Case number cancelled';
    },
  ),
  verb(
    'TOW',
    'Call the tow on rotation',
    'POST /v1/incidents/{id}/tows',
    { 'call?': 'call', 'plate?': 'word' },
    async ({ call, plate }) => {
      const body = plate ? { vehicle: { licence: plate } } : {};
      const tow = absorb('tow', await api.POST('/v1/incidents/{id}/tows', { id: call, body }));
      return `Call ${tow.calls.at(-1)?.company}`;
    },
  ),
  verb(
    'PUR',
    'Start a pursuit',
    'POST /v1/incidents/{id}/pursuit',
    { call: 'call', 'details?': 'text' },
    async ({ call, details }) => {
      await pursuit(call, { action: 'start', text: details || undefined });
      return 'Pursuit announced';
    },
  ),
  verb(
    'PURP',
    'Log a pursuit’s progress',
    'POST /v1/incidents/{id}/pursuit',
    { call: 'call', beat: 'word', details: 'text' },
    async ({ call, beat, details }) => {
      await pursuit(call, { action: 'progress', beat, text: details });
      return 'Progress logged';
    },
  ),
  verb(
    'PURX',
    'End a pursuit',
    'POST /v1/incidents/{id}/pursuit',
    { call: 'call', 'details?': 'text' },
    async ({ call, details }) => {
      await pursuit(call, { action: 'end', text: details || undefined });
      return 'Pursuit ended';
    },
  ),
  verb(
    'BOLO',
    'Broadcast a BOLO',
    'POST /v1/bolos',
    { call: 'call', kind: 'bolo-kind', summary: 'text' },
    async ({ call, kind, summary }) => {
      const body = { incidentId: call, kind: kind as 'person' | 'vehicle', summary };
      absorb('bolo', await api.POST('/v1/bolos', { body }));
      return 'BOLO broadcast';
    },
  ),
  verb(
    'SEQ',
    'Sequester: keep past retention',
    'POST /v1/incidents/{id}/sequester',
    { call: 'call', reason: 'text' },
    async ({ call, reason }) => `${(await sequester(call, true, reason)).number} sequestered`,
  ),
  verb(
    'SEQX',
    'Release from sequester',
    'POST /v1/incidents/{id}/sequester',
    { call: 'call', reason: 'text' },
    async ({ call, reason }) => `${(await sequester(call, false, reason)).number} released`,
  ),
];
