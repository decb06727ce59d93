import { monthName } from '../../domain/reports/statistics/month.ts';
import { Choice, type Chosen } from '../controls/choice.tsx';

/** The months that have had calls, the latest first. There is always one. */
export interface WithMonths {
  months: string[];
}

export function MonthChoice({ months, ...chosen }: Chosen & WithMonths) {
  return <Choice {...chosen} options={months.map((id) => ({ id, name: monthName(id) }))} />;
}
