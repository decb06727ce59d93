import { counted } from '../../domain/ledger/counts.ts';
import { findCallType } from '../../domain/policy/call-types.ts';
import { noticesFor } from '../../domain/policy/triage/notices.ts';
import type { Triage } from '../../domain/policy/triage/triage.ts';
import { Note, Tag } from '../controls/notes.tsx';
import { Priority } from '../incident/badges.tsx';
import { Reasons } from '../incident/particulars.tsx';
import { factInWords, inWords, nameIn, toneInWords } from '../incident/wording.ts';
import { useCentre } from '../session/centre.ts';
import { At } from '../time/timers.tsx';

const Opens = ({ at }: { at: number | undefined }) =>
  at !== undefined && (
    <>
      {' '}
      It opens at <At at={new Date(at).toISOString()} />.
    </>
  );

export function Offers({ offers }: Pick<Triage, 'offers'>) {
  const { channels } = useCentre().policy;
  return offers.map(({ channel, unanswered, opensAt }) => {
    const { name, phone, url } = channels.find(({ id }) => id === channel) ?? {};
    return (
      <Note key={channel} tone="accent">
        <b className="toned">Offer: {name}.</b> {[phone, url].filter(Boolean).join(' · ')} Still to ask:{' '}
        {unanswered.map(factInWords).join(', ')}.
        <Opens at={opensAt} />
      </Note>
    );
  });
}

/** Where the call would go if it were sent now, and why. */
export function Destination({ triaged }: { triaged: Triage }) {
  const { policy } = useCentre();
  const { advised, referral, agency, unitsRequired, tone } = triaged;
  const told = advised ? [] : noticesFor(policy, triaged).filter(({ reason }) => reason !== 'no-units');
  const posts = [...new Set(told.map(({ post }) => nameIn(policy.posts, post)))];
  const advice = findCallType(policy, triaged.enteredType)?.note;
  const goesTo = referral ? nameIn(policy.channels, referral.channel) : nameIn(policy.agencies, agency);
  return (
    <>
      <section className="call-heading" aria-live="polite">
        <h2>
          <Priority call={triaged} /> {advised ? 'Recorded; nobody is sent' : goesTo}
        </h2>
        <p>
          <b>{triaged.type}</b> {triaged.typeName}
          {!advised && !referral && `, ${counted(unitsRequired, 'unit')}`}.
          <Opens at={referral?.opensAt} />
        </p>
        <div className="row marks">
          {tone && <Tag tone="danger">{toneInWords(tone)}</Tag>}
          {referral && <Tag tone="accent">{inWords(referral.kind)}</Tag>}
          {triaged.callBackFirst && <Tag tone="warning">Call back first</Tag>}
          {triaged.links.map((link) => (
            <Tag key={link.rule} tone="violet">
              Also {link.agency.toUpperCase()} {link.type}
            </Tag>
          ))}
          {posts.map((post) => (
            <Tag key={post} tone="warning">
              Tells {post.toLowerCase()}
            </Tag>
          ))}
        </div>
        {advice && <Note>{advice}</Note>}
        <Offers offers={triaged.offers} />
      </section>
      <Reasons decisions={triaged.decisions} title="Why" />
    </>
  );
}
