/** `CENTRAL AVE SE` as `Central Ave SE`, which is narrower and quicker to read. `NM 47` and `I-40` stay as they are. */
export const writtenName = (name: string) =>
  name.replace(/[\p{L}\p{N}']+/gu, (word, at: number) =>
    /^([NS][EW]|[NSEW]B)$/.test(word) || (at === 0 && /^\p{L}{2}[ -]\d/u.test(name))
      ? word
      : word.charAt(0) + word.slice(1).toLowerCase(),
  );
