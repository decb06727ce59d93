import { Fragment } from 'react';
import { describePerson, describeVehicle } from '../../domain/dispatch/incidents/descriptions.ts';
import type { Incident } from '../../domain/dispatch/incidents/incident.ts';
import { Tag } from '../controls/notes.tsx';
import { answerInWords, factInWords, inWords } from './wording.ts';

export function Particulars({ call }: { call: Incident }) {
  const { narrative, caller, people = [], vehicles = [], facts } = call;
  const who = [caller?.name, caller?.phone, caller?.anonymous && 'wishes to stay anonymous'].filter(Boolean);
  const terms = [
    ...(who.length > 0 ? [['Caller', who.join(' · ')]] : []),
    ...people.map((person) => [inWords(person.involvement), describePerson(person)]),
    ...vehicles.map((vehicle) => ['Vehicle', describeVehicle(vehicle)]),
  ];
  const answers = Object.entries(facts).sort(([, a], [, b]) => Number(b === true) - Number(a === true));
  if (!narrative && terms.length + answers.length === 0) return null;
  return (
    <section>
      {narrative && <p className="written narrative">{narrative}</p>}
      {answers.length > 0 && (
        <div className="row answers">
          {answers.map(([fact, value]) => (
            <Tag key={fact} tone={value === true ? 'warning' : 'plain'}>
              {inWords(factInWords(fact))}: {answerInWords(value).toLowerCase()}
            </Tag>
          ))}
        </div>
      )}
      {terms.length > 0 && (
        <dl className="terms">
          {terms.map(([name, text], at) => (
            <Fragment key={at}>
              <dt>{name}</dt>
              <dd className="written">{text}</dd>
            </Fragment>
          ))}
        </dl>
      )}
    </section>
  );
}

export function Reasons({ decisions, title }: { decisions: Incident['decisions']; title: string }) {
  return (
    <section>
      <h3>{title}</h3>
      <ul className="reasons">
        {decisions.map(({ rule, reason }) => (
          <li key={rule + reason}>
            {reason} <span className="rule">{rule}</span>
          </li>
        ))}
      </ul>
    </section>
  );
}
