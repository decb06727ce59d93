export const whole = (count: number) => Math.round(count).toLocaleString('en-US');

/** "1 call", "2,000 calls". */
export const counted = (count: number, one: string, many = `${one}s`) =>
  `${whole(count)} ${Math.round(count) === 1 ? one : many}`;
