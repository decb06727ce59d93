import { Document, isCollection, visit } from 'yaml';
import { counted, whole } from '../../ledger/counts.ts';
import type { Coverage } from './prove.ts';
import type { Counterexample } from './trail.ts';

/** What a search covered, and so what it did not. */
export function describeCoverage({ entry, sequences }: Coverage): string[] {
  const { types, sources, places, facts, classes, entered } = entry;
  return [
    `At entry, every combination of ${counted(types, 'call type')}, ${counted(sources, 'source')}, ${counted(places, 'place')}, each priority and every answer to ${counted(facts, 'question')}. Each of these stands for all that no rule tells from it.`,
    `They fall into ${counted(classes, 'class', 'classes')}. Each was triaged, and ${counted(entered, 'call')}, one for each type and each outcome, entered with the real command.`,
    ...sequences.map(
      ({ reached, explored, moves }, at) =>
        `Move ${at + 1}: ${counted(moves, 'move')} from ${explored === reached ? 'all' : `${whole(explored)} of`} ${counted(reached, 'sort')} of situation.`,
    ),
    'Not tried: longer sequences, other examples of a sort, and what a supervisor decides.',
  ];
}

/** A file that `tenfour policy test --scenarios` plays, with each step on a line. */
export function scenarioFileOf(counterexamples: Counterexample[]): string {
  const document = new Document(
    { format: 1, at: counterexamples[0]?.at, scenarios: counterexamples },
    { aliasDuplicateObjects: false },
  );
  visit(document, (_, node, path) => {
    if (isCollection(node) && path.filter(isCollection).length > 3) node.flow = true;
  });
  return document.toString({ lineWidth: 0 });
}
