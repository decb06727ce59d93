/** A kind of log entry, and so of event on the bus. Its facts are short, and never anyone's words or details. */
export interface EventType<Fact extends string = string> {
  type: string;
  when: string;
  facts: readonly Fact[];
}

export const event = <Fact extends string = never>(
  type: `${string}.${string}`,
  when: string,
  ...facts: Fact[]
): EventType<NoInfer<Fact>> => ({ type, when, facts });

/** The facts by which a listener can tell where a call stands without reading it. */
const STANDING = ['number', 'type', 'priority', 'status', 'hasTasks'] as const;
const TASK = ['kind', 'reason', 'role', 'status'] as const;

/** An event that only one command logs may be declared beside it instead. docs/events.md is made from both. */
export const Events = {
  incidentCreated: event('incident.created', 'A call is entered', ...STANDING, 'source'),
  incidentCaughtUp: event('incident.caught-up', 'It was entered from a card after an outage'),
  incidentChanged: event(
    'incident.changed',
    'Its type, priority, location, answers or particulars change; `changed` lists the fields, with commas',
    ...STANDING,
    'changed',
  ),
  incidentMoved: event('incident.moved', 'A change sends it to another agency', 'to'),
  incidentDispatched: event('incident.dispatched', 'Its status becomes `dispatched`', ...STANDING),
  incidentEnRoute: event('incident.en-route', 'Its status becomes `en-route`', ...STANDING),
  incidentOnScene: event('incident.on-scene', 'Its status becomes `on-scene`', ...STANDING),
  incidentPending: event('incident.pending', 'Its last unit leaves without a disposition', ...STANDING),
  incidentClosed: event(
    'incident.closed',
    'It is closed, cancelled or merged into another',
    ...STANDING,
    'disposition',
  ),
  incidentReopened: event('incident.reopened', 'It is reopened', ...STANDING),
  incidentCommented: event('incident.commented', 'A comment is added'),
  incidentLinked: event('incident.linked', 'It is linked to another', 'to'),
  incidentLinkedComment: event(
    'incident.linked-comment',
    'A linked call’s comment is copied to it',
    'from',
    'number',
    'agency',
  ),
  incidentAssistanceRequested: event(
    'incident.assistance-requested',
    'Another agency is asked to help',
    'of',
  ),
  incidentCautioned: event('incident.cautioned', 'Its units must be told of a danger, or no longer', 'rules'),
  incidentCorrected: event(
    'incident.corrected',
    'A supervisor says that an earlier type or answer was wrong',
  ),
  incidentGuaranteeBroken: event('incident.guarantee-broken', 'No rule keeps a guarantee for it', 'rule'),
  incidentGuaranteeWaived: event(
    'incident.guarantee-waived',
    'A supervisor sets a guarantee aside for it',
    'rule',
  ),
  incidentWarning: event('incident.warning', 'A dispatch leaves something short, such as a reserve', 'rule'),
  incidentHolding: event('incident.holding', 'It has waited long enough for a holding notice', 'rule'),
  incidentHandedOver: event('incident.handed-over', 'It reaches its agency from another', 'from'),
  incidentDelivered: event('incident.delivered', 'That agency’s queue has passed it on', 'from'),
  incidentSeen: event('incident.seen', 'That agency’s desk has it', 'from', 'seconds'),
  incidentLinkedSeen: event('incident.linked-seen', 'A call that it opened has been seen', 'from', 'seconds'),
  incidentUnseen: event('incident.unseen', 'It is urgent, and was not seen in time', 'from'),
  incidentShort: event('incident.short', 'It has had too few units for too long', 'deadline'),
  incidentStalled: event('incident.stalled', 'It has made no progress for too long', 'deadline'),
  incidentFallbackUnit: event(
    'incident.fallback-unit',
    'It has waited long enough for another kind of unit to go',
  ),
  incidentHoldAuthorised: event('incident.hold-authorised', 'A supervisor lets it wait', 'until'),
  incidentHoldEnded: event('incident.hold-ended', 'That hold ends'),
  incidentNoticeAcknowledged: event(
    'incident.notice-acknowledged',
    'A post acknowledges a notice about it',
    'seconds',
  ),
  incidentCallbackOwed: event('incident.callback-owed', 'The caller is owed a callback'),
  incidentCallbackMade: event('incident.callback-made', 'One is made', 'outcome', 'attempt'),
  incidentCancellationRequested: event(
    'incident.cancellation-requested',
    'A cancellation awaits approval or a callback',
  ),
  incidentCancellationRefused: event('incident.cancellation-refused', 'The call stands after all'),
  incidentCaseNumberDrawn: event('incident.case-number-drawn', 'It gets a case number', 'caseNumber'),
  incidentCaseNumberCancelled: event(
    'incident.case-number-cancelled',
    'The number is cancelled',
    'caseNumber',
  ),
  incidentBoloIssued: event('incident.bolo-issued', 'A BOLO is issued from it'),
  incidentBoloMatched: event('incident.bolo-matched', 'A plate on it matches an active BOLO'),
  incidentPursuitStarted: event('incident.pursuit-started', 'A pursuit begins', 'tone'),
  incidentPursuitProgress: event('incident.pursuit-progress', 'A pursuit is updated'),
  incidentPursuitEnded: event('incident.pursuit-ended', 'It ends'),
  incidentPurged: event('incident.purged', 'Retention erases it', 'number', 'day'),
  incidentReferred: event(
    'incident.referred',
    'It leaves the queue for a channel',
    ...STANDING,
    'channel',
    'kind',
  ),
  incidentReferralHandedOver: event(
    'incident.referral-handed-over',
    'The channel is open and gets it',
    'channel',
  ),
  incidentReferralAccepted: event('incident.referral-accepted', 'The channel accepts it', 'channel'),
  incidentReferralReturned: event(
    'incident.referral-returned',
    'It comes back to the queue',
    ...STANDING,
    'channel',
  ),
  incidentReferralPosted: event(
    'incident.referral-posted',
    'The channel’s Open311 server takes it, or later numbers it',
    'channel',
    'requestId',
  ),
  incidentReferralFailed: event(
    'incident.referral-failed',
    'Posting is given up, and a dispatcher told',
    'channel',
  ),
  incidentTicketAdded: event(
    'incident.ticket-added',
    'A 311 ticket opens or joins it',
    'ticketId',
    'serviceCode',
    'joined',
  ),
  incidentEidoReceived: event(
    'incident.eido-received',
    'Another centre’s EIDO opens or updates it',
    'outcome',
  ),
  incidentAid: event(
    'incident.aid',
    'Mutual aid is asked for, answered or has news; `aid` is where it stands',
    'partner',
    'direction',
    'aid',
  ),
  incidentAidComment: event('incident.aid-comment', 'The other centre’s comment is copied to it', 'partner'),
  unitSignedOn: event('unit.signed-on', 'A unit signs on', 'kind'),
  unitListed: event('unit.listed', 'A roster adds or changes it without signing it on'),
  unitStatus: event('unit.status', 'Its status changes', 'status'),
  unitMoved: event('unit.moved', 'It reports a position'),
  unitEmergency: event('unit.emergency', 'It declares an emergency'),
  unitEmergencyReset: event('unit.emergency-reset', 'The emergency is over'),
  taskCreated: event('task.created', 'Somebody owes something', ...TASK),
  taskPaged: event('task.paged', 'A post is paged about it', ...TASK),
  taskPageHeld: event('task.page-held', 'Its page waits to be combined with others', ...TASK),
  taskPageFailed: event('task.page-failed', 'Its page could not be sent', ...TASK),
  taskCompleted: event('task.completed', 'It is answered, or lapses', ...TASK),
  boloBroadcast: event('bolo.broadcast', 'A BOLO is issued or repeated', 'kind', 'broadcasts'),
  boloCancelled: event('bolo.cancelled', 'It is cancelled', 'kind', 'broadcasts'),
  boloExpired: event('bolo.expired', 'It expires', 'kind', 'broadcasts'),
  towCalled: event('tow.called', 'A company is called', 'company'),
  towEnded: event('tow.ended', 'It arrives, or the tow is given up', 'status'),
  hazardChanged: event('hazard.changed', 'A hazard is added, decided on or removed', 'kind', 'status'),
  geographyLoaded: event('geography.loaded', 'A layer of the map is replaced', 'layer', 'count'),
  geographyRemoved: event('geography.removed', 'A layer is removed', 'layer', 'count'),
  partnerChanged: event(
    'partner.changed',
    'Either half of an agreement on mutual aid changes',
    'partner',
    'status',
  ),
  policyActivated: event('policy.activated', 'Another version of the policy takes effect', 'version'),
  deadlineLate: event(
    'deadline.late',
    'The sweep keeps a deadline that its workflow missed',
    'machine',
    'subject',
    'deadline',
    'due',
  ),
};
