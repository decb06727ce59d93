import { Construct } from 'constructs';
import type { Bus } from './bus.ts';
import type { Foundation } from './constructs/foundation.ts';
import { Handler } from './constructs/handler.ts';
import { WorkQueue } from './constructs/work-queue.ts';

/** Carries calls between tenants. Its events hold words, so they have a source that no other rule matches. */
export class MutualAid extends Construct {
  readonly queue: WorkQueue;

  constructor(scope: Construct, foundation: Foundation, bus: Bus) {
    super(scope, 'MutualAid');
    const aid = new Handler(this, 'aid', foundation, { table: 'write', timeoutSeconds: 10 });
    this.queue = new WorkQueue(this, 'partners', foundation.alarms, { consumer: aid, patienceSeconds: 30 });
    bus.route('partners', { source: ['tenfour.aid'] }, this.queue);
  }
}
