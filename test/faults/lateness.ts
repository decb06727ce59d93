/** A late event, a lagging index and the wait for the sweep, one after another, in minutes. */
export const SLACK = 3;

/** Each deadline must have acted once, soon after it. One that fell just before `until` may have been overtaken. */
export function mismatch(deadlines, acted, until) {
  const owed = deadlines.filter((at) => at <= until);
  const timely = acted.every((at, i) => at >= owed[i] && at <= owed[i] + SLACK);
  const missed = owed.slice(acted.length).some((at) => at + SLACK < until);
  return timely && !missed ? undefined : `due at ${owed}, acted at ${acted}`;
}
