const holding = {
  'holding-notice': 'Tell the supervisor it is holding',
  callback: 'Owe the caller a callback',
  'fallback-unit': 'Allow another kind of unit',
  'hold-ends': 'End the hold',
  'long-wait': 'Chase a long wait',
};

/** The stages before a unit is sent. A policy's holding rules and channels may apply to a call of any lifecycle. */
export const waitingStages = {
  'handed-over': {
    name: 'Handed over, not yet seen',
    deadlines: { unseen: 'Tell the sending desk to ring it through', ...holding },
  },
  holding: { name: 'Holding', deadlines: holding },
  referred: {
    name: 'Referred',
    deadlines: {
      opens: 'Give it to the channel, now open',
      unaccepted: 'Return the call to the queue',
      'long-wait': holding['long-wait'],
    },
  },
};
