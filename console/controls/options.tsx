export type Option = string | { id: string; name: string };

/** The options of a `<select>`. Without `nameOf`, an entry shows its name and a bare value itself. */
export function Options<T extends Option>({
  of = [],
  nameOf,
}: {
  of: readonly T[] | undefined;
  nameOf?(option: T): string;
}) {
  return of.map((option) => {
    const { id, name } = typeof option === 'string' ? { id: option, name: option } : option;
    return (
      <option key={id} value={id}>
        {nameOf?.(option) ?? name}
      </option>
    );
  });
}
