import { findCallType } from '../call-types.ts';
import type { Policy, SearchStep } from '../policy.ts';
import { otherConditions, ruleLists } from '../rules.ts';
import { PLACEHOLDER, PLACEHOLDERS } from '../schema/dispatch-rules.ts';
import { typeAt } from '../triage/triage.ts';
import { checkAnswer, checkCondition, sizeFault } from './condition-references.ts';
import { Names } from './names.ts';
import type { Fault, Path } from './problem.ts';

type At = (...parts: (string | number)[]) => Path;

function each<T>(list: readonly T[] | undefined, path: Path, check: (entry: T, at: At) => void): void {
  for (const [index, entry] of (list ?? []).entries()) check(entry, (...parts) => [...path, index, ...parts]);
}

function checkUnitCounts(
  names: Names,
  path: Path,
  units: number | Record<string, number> | undefined,
  agency: string,
) {
  for (const priority of typeof units === 'object' ? Object.keys(units) : [])
    names.priority([...path, priority], priority, [agency]);
}

function checkOrganisation(names: Names, policy: Policy): void {
  each(policy.agencies, ['agencies'], (agency, at) => {
    names.listed(at('dispatchedBy'), agency.dispatchedBy, 'agencies');
    names.listed(at('borrowsFrom'), agency.borrowsFrom, 'agencies');
    names.listed(at('chain'), agency.chain, 'posts');
    names.unitKind(at('responders'), agency.responders, [agency.id]);
    checkUnitCounts(names, at('units'), agency.units, agency.id);
  });
  names.listed(['chain', 'posts'], policy.chain.posts, 'posts');
  each(policy.areas, ['areas'], (area, at) => names.listed(at('adjacent'), area.adjacent, 'areas'));
  each(policy.facts, ['facts'], ({ id, kind, choices }, at) => {
    if ((kind === 'choice') === Boolean(choices)) return;
    names.fault(
      at('kind'),
      `${id} must have both "kind: choice" and choices, or neither.`,
      'Add the one that is missing.',
    );
  });
}

function checkCallTypes(names: Names, policy: Policy): void {
  each(policy.callTypes, ['callTypes'], (type, at) => {
    names.listed(at('agency'), type.agency, 'agencies');
    names.priority(at('priority'), type.priority, [type.agency], true);
    names.unitKind(at('responders'), type.responders, [type.agency]);
    names.listed(at('asks'), type.asks, 'facts');
    checkUnitCounts(names, at('units'), type.units, type.agency);
    for (const [post, priorities] of Object.entries(type.tell ?? {})) {
      names.listed(at('tell', post), post, 'posts');
      names.priority(at('tell', post), priorities, [type.agency]);
    }
  });
  each(policy.codeSeries, ['codeSeries'], ({ agency, letters }, at) => {
    names.listed(at('agency'), agency, 'agencies');
    for (const [letter, priority] of Object.entries(letters))
      names.priority(at('letters', letter), priority, [agency]);
  });
}

function checkTriage(names: Names, policy: Policy): void {
  each(policy.inferences, ['inferences'], ({ fact, value }, at) => {
    names.listed(at('fact'), fact, 'facts');
    checkAnswer(names, at('value'), fact, value);
  });
  each(policy.checklists, ['checklists'], ({ questions }, list) =>
    each(questions, list('questions'), ({ fact }, at) => names.listed(at('fact'), fact, 'facts')),
  );
  each(policy.priorities, ['priorities'], ({ set, atLeast, when }, at) =>
    names.priority(at(set === undefined ? 'atLeast' : 'set'), set ?? atLeast, when?.agency),
  );
  each(policy.routing, ['routing'], ({ agency, becomes }, at) => {
    names.listed(at('agency'), agency, 'agencies');
    for (const codes of Object.entries(becomes ?? {}))
      for (const code of codes) names.type(at('becomes', codes[0]), code);
  });
  each(policy.links, ['links'], ({ open, priority, agency }, at) => {
    names.type(at('open'), open);
    names.listed(at('agency'), agency, 'agencies');
    if (agency && !typeAt(policy, agency, open))
      names.fault(
        at('agency'),
        `${agency} does not take ${open}.`,
        'Route that type to it, or open one of its own.',
      );
    names.priority(at('priority'), priority, [agency ?? findCallType(policy, open)?.agency ?? '']);
  });
  each(policy.advised, ['advised'], (rule, at) =>
    names.listed(at('disposition'), rule.disposition, 'dispositions'),
  );
  each(policy.channels, ['channels'], ({ open311 }, at) => {
    for (const code of Object.keys(open311?.serviceCodes ?? {}))
      names.type(at('open311', 'serviceCodes', code), code);
  });
  each(policy.transfers, ['transfers'], ({ channel }, at) =>
    names.listed(at('channel'), channel, 'channels'),
  );
  each(policy.referrals, ['referrals'], ({ channel, whileClosed }, at) => {
    names.listed(at('channel'), channel, 'channels');
    names.listed(at('whileClosed'), whileClosed, 'channels');
  });
  each(policy.notices, ['notices'], ({ tell }, at) => names.listed(at('tell'), tell, 'posts'));
  each(policy.holding, ['holding'], ({ notify }, at) =>
    names.listed(at('notify', 'post'), notify?.post, 'posts'),
  );
}

function checkSearch(names: Names, steps: SearchStep[] | undefined, path: Path, agencies?: string[]): void {
  each(steps, path, (step, at) => {
    names.listed(at('agency'), step.agency, 'agencies');
    names.unitKind(at('kinds'), step.kinds, step.agency ? [step.agency] : agencies);
    names.priority(at('pull'), step.pull === 'lesser' ? undefined : step.pull, agencies);
    names.listed(at('approval'), step.approval, 'posts');
    names.listed(at('tell'), step.tell, 'posts');
    if (path.at(-1) === 'supervisor' && !step.kinds) {
      names.fault(at(), 'This step does not say which kinds of unit are supervisors.', 'Add kinds.');
    }
    if (
      step.agency &&
      !names.policy.agencies.some(({ borrowsFrom }) => borrowsFrom.includes(step.agency ?? ''))
    ) {
      names.fault(at('agency'), `No agency may use the units of ${step.agency}.`, 'Name it in borrowsFrom.');
    }
  });
}

function checkDispatch(names: Names, policy: Policy): void {
  each(policy.lifecycles, ['lifecycles'], ({ urgent, when }, at) =>
    names.priority(at('urgent'), urgent, when?.agency),
  );
  each(policy.queue.byKind, ['queue', 'byKind'], ({ kind, priority, when }, at) => {
    names.unitKind(at('kind'), kind, when?.agency);
    names.priority(at('priority'), priority, when?.agency);
  });
  each(policy.response, ['response'], ({ also, supervisor, when }, at) => {
    names.unitKind(at('also', 'kinds'), also?.kinds, when?.agency);
    checkSearch(names, supervisor, at('supervisor'), when?.agency);
  });
  each(policy.unitOrder, ['unitOrder'], (order, at) => {
    for (const role of ['primary', 'cover'] as const)
      checkSearch(names, order[role], at(role), order.when?.agency);
  });
  each(policy.reserves, ['reserves'], ({ agency, kinds }, at) => {
    names.listed(at('agency'), agency, 'agencies');
    names.unitKind(at('kinds'), kinds, [agency]);
  });
  each(policy.radio.scripts, ['radio', 'scripts'], ({ say }, script) =>
    each(say, script('say'), (phrase, at) => {
      for (const [, name] of phrase.matchAll(PLACEHOLDER))
        names.among(at(), name, PLACEHOLDERS, 'a part of a script', '');
    }),
  );
  each(policy.guards, ['guards'], ({ of, approval }, at) => {
    names.listed(at('approval'), approval, 'posts');
    names.listed(at('of', 'agency'), of?.agency, 'agencies');
    names.unitKind(at('of', 'kind'), of?.kind, of?.agency);
  });
  names.type(['unitWatch', 'emergency', 'type'], policy.unitWatch.emergency?.type);
  each(policy.closing, ['closing'], ({ only }, at) => names.listed(at('only'), only, 'dispositions'));
  each(policy.tickets.services, ['tickets', 'services'], ({ type }, at) => names.type(at('type'), type));
}

function checkGuarantees(names: Names, policy: Policy): void {
  each(policy.guarantees, ['guarantees'], (guarantee, at) => {
    names.listed(at('mayDecide'), guarantee.mayDecide, 'posts');
    names.listed(at('orTransfer'), guarantee.orTransfer, 'channels');
    for (const [agency, priority] of Object.entries(guarantee.priority ?? {})) {
      names.listed(at('priority', agency), agency, 'agencies');
      names.priority(at('priority', agency), priority, [agency]);
    }
    for (const key of ['keepOut', 'stage'] as const) {
      each(guarantee[key], at(key), ({ agency, kind }, units) => {
        names.listed(units('agency'), agency, 'agencies');
        names.unitKind(units('kind'), kind, agency);
      });
    }
  });
}

function checkExchange(names: Names, { exchange }: Policy): void {
  names.type(['exchange', 'unknownType'], exchange.unknownType);
  for (const [common, own] of Object.entries(exchange.incidentTypes))
    names.type(['exchange', 'incidentTypes', common], own);
  for (const own of Object.keys(exchange.dispositions))
    names.listed(['exchange', 'dispositions', own], own, 'dispositions');
}

/** Every name that the policy uses and does not define. */
export function unknownReferences(policy: Policy): Fault[] {
  const names = new Names(policy);
  const condition = (path: Path, when: Parameters<typeof checkCondition>[2]) => {
    checkCondition(names, path, when);
    names.faults.push(...sizeFault(policy, path, when));
  };
  for (const check of [
    checkOrganisation,
    checkCallTypes,
    checkTriage,
    checkDispatch,
    checkGuarantees,
    checkExchange,
  ])
    check(names, policy);
  for (const { path, rules } of [...ruleLists(policy), { path: ['terms'], rules: policy.terms }]) {
    each(rules, path, ({ when }, at) => condition(at('when'), when));
  }
  for (const [path, when] of otherConditions(policy)) condition(path, when);
  return names.faults;
}
