import type { Fields } from '../tables/columns.ts';

// The names are those of NENA's NG9-1-1 GIS model, the Census Bureau's TIGER, OpenStreetMap and Esri's templates.
const list = (names: string) => names.split(/,\s*/);

/** The parts of a street's name, which address points share. */
export const NAME_PARTS = {
  before: {
    names:
      list(`st predir, predir, pre direction, predirabrv, prefix direction, prefix dir, st prefixd, st prefix,
      prefix, street prefix, dir prefix, direction`),
    fits: (values) => !values.some((value) => /^(?:FT|TF|B|both|-?\d)$/i.test(value)),
  },
  street: {
    names: list('st name, street name, str name, street, street 1, road, road name, rd name, on street'),
  },
  suffix: {
    names:
      list(`st postyp, street type, st type, st typ, str type, suftypabrv, suffix type, suf type, post type, suffix,
      street suffix, st suffix, street designation, street dgn`),
  },
  after: {
    names:
      list(`st posdir, postdir, post direction, sufdirabrv, suffix direction, suffix dir, suf dir, dir suffix,
      quadrant, street quadrant, st quad, quad`),
  },
} satisfies Fields<string>;

/** Offices write the side, the end and a word for "address" in every order: FromAddr_L, L_F_ADD, LFROMHN, LeftLow. */
function rangeColumn(sides: string[], ends: string[]) {
  const words = ['addr', 'add', 'address', 'hn', 'adr', 'ad', 'num', 'range', ''];
  const names = words.flatMap((word) =>
    ends.flatMap((end) =>
      sides.flatMap((side) => [
        end + word + side,
        side + end + word,
        side + word + end,
        word + side + end,
        word + end + side,
        end + side + word,
      ]),
    ),
  );
  // LT and RT alone are sides.
  return { names: names.filter((name) => name.length > 2) };
}

const [LEFT, RIGHT] = [list('l, left, lf, lt, le'), list('r, right, rt, rgt, ri')];
const [FROM, TO] = [list('from, f, fr, frm, low, lo, min, start, beg'), list('to, t, high, hi, max, end')];
const hasWords = (values: string[]) => values.length === 0 || values.some((value) => /\p{L}/u.test(value));

export const STREET_FIELDS = {
  fullName: {
    names:
      list(`full name, full street name, full st name, st full name, fullstname, full street, street full, st label,
      street label, stname ord, complete street name`),
    fits: hasWords,
  },
  ...NAME_PARTS,
  street: {
    names: [...NAME_PARTS.street.names, ...list('lst name, name, label, st nm, stname')],
    fits: hasWords,
  },
  preModifier: { names: ['st premod'] },
  preType: { names: list('st pretyp, pre type, pretypabrv, prefix type') },
  preSeparator: { names: ['st presep'] },
  postModifier: { names: ['st posmod'] },
  alias: {
    names: list(
      'alias name, alias, aliases, street alias, st alias, alt name, alternate name, alias 1, aka, ref',
    ),
  },
  leftFrom: rangeColumn(LEFT, FROM),
  leftTo: rangeColumn(LEFT, TO),
  rightFrom: rangeColumn(RIGHT, FROM),
  rightTo: rangeColumn(RIGHT, TO),
  leftParity: { names: list('parity l, l parity, parity left, left parity') },
  rightParity: { names: list('parity r, r parity, parity right, right parity') },
  oneWay: { names: list('one way, one way dir, oneway code, traf dir, traffic direction, flow') },
  speed: {
    names: list(
      'speed limit, speed limi, speed lim, spd limit, spd lim, posted speed, speed, mph, speed mph, maxspeed',
    ),
  },
  roadClass: {
    names:
      list(`road class, mtfcc, highway, fclass, functional class, func class, street class, st class, rd class,
      class, road type`),
    fits: hasWords,
  },
  town: {
    names: list(
      'inc muni l, a3 l, post comm l, msag comm l, city l, l city, left city, city, town, municipality',
    ),
  },
} satisfies Fields<string>;
