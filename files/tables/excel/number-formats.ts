import { DAY_MS } from '../../../domain/ledger/calendar/lengths.ts';

/** Turns a stored number into the text that its cell means. */
export type NumberFormat = (value: number) => string;

/** Day 25,569 of Excel's calendar is 1970-01-01. */
export const serialToClock = (serial: number): number => Math.round((serial - 25_569) * 86_400) * 1000;

const BUILT_IN = { date: [14, 15, 16, 17], dateAndTime: [22], time: [18, 19, 20, 21, 45, 46, 47] };

function builtIn(id: number): string {
  if (BUILT_IN.date.includes(id)) return 'ymd';
  if (BUILT_IN.dateAndTime.includes(id)) return 'ymd h';
  return BUILT_IN.time.includes(id) ? 'h' : '';
}

/** Dates come out in ISO form, so the way Excel happened to show them never raises the question of their order. */
export function numberFormat(id: number, code: string | undefined, from1904: boolean): NumberFormat {
  const bare = (code ?? builtIn(id)).replace(/"[^"]*"|\\.|\[(?![hms]+\])[^\]]*\]|general/gi, '');
  const showsTime = /[hs]/i.test(bare);
  if (showsTime || /[ymd]/i.test(bare)) {
    return (value) => {
      if (!(value >= 0 && value < 2_900_000)) return String(value);
      const clock = serialToClock(value + (from1904 && value >= 1 ? 1462 : 0));
      const text = new Date(clock).toISOString();
      if (value < 1) return text.slice(11, 19);
      return text.slice(0, showsTime || clock % DAY_MS !== 0 ? 19 : 10);
    };
  }
  if (/^0{2,20}$/.test(bare))
    return (value) => (Number.isInteger(value) ? String(value).padStart(bare.length, '0') : String(value));
  return String;
}
