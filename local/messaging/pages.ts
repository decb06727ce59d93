import { AwsError } from '../core/aws-error.ts';
import type { Core } from '../core/core.ts';

export interface Page {
  channel: 'sms' | 'email';
  to: string;
  smsType?: string;
  from?: string;
  subject?: string;
  text: string;
}

const PAGES_KEPT = 1000;

/** The latest text messages and emails that functions sent. They are recorded, and go nowhere. */
export class Pages {
  readonly #sql;

  constructor(private readonly core: Core) {
    const { db } = core;
    db.exec('create table if not exists pages (id integer primary key, page text not null)');
    this.#sql = {
      add: db.prepare('insert into pages (page) values (?)'),
      trim: db.prepare(`delete from pages where id <= (select max(id) from pages) - ${PAGES_KEPT}`),
      all: db.prepare<[string]>('select page from pages order by id'),
    };
  }

  /** Answers the message's id. */
  record(page: Page): string {
    const { db, clock, meter, faults } = this.core;
    if (faults.isDown('messaging')) throw new AwsError('MessageRejected', 'Messaging is down.');
    const id = crypto.randomUUID();
    db.write(() => {
      this.#sql.add.run(JSON.stringify({ id, at: new Date(clock.now()).toISOString(), ...page }));
      this.#sql.trim.run();
    });
    meter.count(page.channel === 'sms' ? 'sns' : 'ses', 'messages');
    return id;
  }

  /** Oldest first. */
  list(): (Page & { id: string; at: string })[] {
    return this.#sql.all.all().map(([page]) => JSON.parse(page));
  }
}
