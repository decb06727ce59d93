/** A set of assignments to some variables. Equal sets are the same object. */
export interface Diagram {
  id: number;
  /** The first variable that it depends on; `Infinity` for the two constants. */
  variable: number;
  /** What remains for each value of that variable. */
  branches: Diagram[];
}

export const NONE: Diagram = { id: 0, variable: Infinity, branches: [] };
export const ALL: Diagram = { id: 1, variable: Infinity, branches: [] };

/** Reduced, ordered decision diagrams over variables that each take one of a few values, numbered from 0. */
export class Diagrams {
  readonly #unique = new Map<string, Diagram>();
  readonly #both = new Map<number, Diagram>();
  readonly #negated = new Map<Diagram, Diagram>([
    [NONE, ALL],
    [ALL, NONE],
  ]);

  #node(variable: number, branches: Diagram[]): Diagram {
    const [first = NONE] = branches;
    if (branches.every((it) => it === first)) return first;
    const key = `${variable}:${branches.map(({ id }) => id)}`;
    const node = this.#unique.get(key) ?? { id: this.#unique.size + 2, variable, branches };
    this.#unique.set(key, node);
    return node;
  }

  /** The assignments in which a variable has one of the values marked true. */
  where(variable: number, values: boolean[]): Diagram {
    return this.#node(
      variable,
      values.map((holds) => (holds ? ALL : NONE)),
    );
  }

  not(set: Diagram): Diagram {
    const negated =
      this.#negated.get(set) ??
      this.#node(
        set.variable,
        set.branches.map((it) => this.not(it)),
      );
    this.#negated.set(set, negated);
    return negated;
  }

  and(a: Diagram, b: Diagram): Diagram {
    if (a === NONE || b === ALL || a === b) return a;
    if (b === NONE || a === ALL) return b;
    if (a.variable > b.variable) return this.and(b, a);
    const key = a.id * 2 ** 26 + b.id;
    const both =
      this.#both.get(key) ??
      this.#node(
        a.variable,
        a.branches.map((branch, at) =>
          this.and(branch, b.variable === a.variable ? (b.branches[at] ?? NONE) : b),
        ),
      );
    this.#both.set(key, both);
    return both;
  }

  or(a: Diagram, b: Diagram): Diagram {
    return this.not(this.and(this.not(a), this.not(b)));
  }
}

/** One member of a set that is not empty, by variable. It leaves at 0 every variable that it can, in order. */
export function memberOf(set: Diagram): Map<number, number> {
  const member = new Map<number, number>();
  for (let node = set; node.branches.length > 0; ) {
    const value = node.branches.findIndex((branch) => branch !== NONE);
    member.set(node.variable, value);
    node = node.branches[value] ?? NONE;
  }
  return member;
}

export function contains(set: Diagram, member: Map<number, number>): boolean {
  const next = set.branches[member.get(set.variable) ?? 0];
  return next ? contains(next, member) : set === ALL;
}
