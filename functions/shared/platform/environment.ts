/** A setting that the stack gives this function. */
export function setting(name: string): string {
  const value = process.env[name];
  if (value === undefined) throw new Error(`The stack did not give this function the setting ${name}.`);
  return value;
}
