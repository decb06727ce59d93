import Flatbush from 'flatbush';
import type { Corner } from '../area.ts';
import type { Street } from '../street.ts';
import { meetingsOf, offsetBetween, overlap, widened } from '../streets/line.ts';
import { endsOf, nodeKey, type Segment } from '../streets/segment.ts';
import { DOUBT } from './doubt.ts';
import { type Match, roundedPosition } from './match.ts';
import { boundsOf, type StreetMap, segmentsNamed } from './street-map.ts';
import { type NameMatch, namesLike } from './street-names.ts';

/** Lines that come this close meet. */
const TOUCHING_METRES = 3;
/** A street that stops at a frontage road or a median is still said to meet the road beyond. */
const REACH_METRES = { street: 40, freeway: 120 };
/** The carriageways of a divided road, and the ramps of an interchange, are one intersection. */
const ONE_JUNCTION_METRES = { street: 80, freeway: 700 };
/** Streets that only come close count for less than any that meet under names as likely. */
const NOT_TOUCHING = 2.5;
const MOST_NAMES = 1000;
const MOST_JUNCTIONS = 50;

interface Named extends NameMatch {
  segment: Segment;
}

interface Meeting {
  corner: Corner;
  metres: number;
  sides: [Named, Named];
  doubt: number;
}

const kindOf = (sides: readonly Named[]) =>
  sides.some(
    ({ segment: { roadClass }, known }) =>
      roadClass === 'freeway' || roadClass === 'ramp' || known.suffix === 'FWY',
  )
    ? 'freeway'
    : 'street';

/** Reads only the parts that lie beside a part with the other street in it. */
async function segmentsOf(map: StreetMap, names: NameMatch[], others: NameMatch[]): Promise<Named[]> {
  const contents = await map.contents();
  const theirs = [...new Set(others.flatMap(({ known }) => known.parts))].flatMap(
    (number) => contents[number] ?? [],
  );
  const isBeside = contents.map(({ bounds }) => {
    const around = widened(bounds, REACH_METRES.freeway);
    return theirs.some((other) => overlap(around, other.bounds));
  });
  const found = names.map(async (name) => {
    const parts = name.known.parts.filter((number) => isBeside[number]);
    return (await segmentsNamed(map, name.known.name, parts)).map((segment) => ({ ...name, segment }));
  });
  return (await Promise.all(found)).flat();
}

function meetingsBetween(first: Named[], second: Named[]): Meeting[] {
  if (second.length === 0) return [];
  const index = new Flatbush(second.length);
  for (const { segment } of second) index.add(...boundsOf(segment));
  index.finish();
  return first.flatMap((a) =>
    index.search(...widened(boundsOf(a.segment), REACH_METRES.freeway)).flatMap((at) => {
      const b = second[at];
      if (!b || b.segment.name === a.segment.name) return [];
      const sides: Meeting['sides'] = [a, b];
      return meetingsOf(a.segment.line, b.segment.line, REACH_METRES[kindOf(sides)]).map((meeting) => ({
        ...meeting,
        sides,
        doubt: a.doubt + b.doubt + (meeting.metres > TOUCHING_METRES ? NOT_TOUCHING : 0),
      }));
    }),
  );
}

const metresApart = (a: Meeting, b: Meeting) => Math.hypot(...offsetBetween(a.corner, b.corner));
const sameRoads = (a: Meeting, b: Meeting) =>
  a.sides.every(({ known }, at) => known.family === b.sides[at]?.known.family);

/** Each junction is the meetings around its likeliest. */
function junctionsOf(meetings: Meeting[]): [Meeting, ...Meeting[]][] {
  const junctions: [Meeting, ...Meeting[]][] = [];
  for (const meeting of meetings.sort((a, b) => a.doubt - b.doubt || a.metres - b.metres)) {
    const own = junctions.find(
      ([first]) =>
        metresApart(first, meeting) <=
        (sameRoads(first, meeting)
          ? ONE_JUNCTION_METRES[kindOf([...first.sides, ...meeting.sides])]
          : TOUCHING_METRES),
    );
    if (own) own.push(meeting);
    else if (junctions.length < MOST_JUNCTIONS) junctions.push([meeting]);
  }
  return junctions;
}

function matchOf(junction: [Meeting, ...Meeting[]]): Match {
  const [{ sides, doubt, metres }] = junction;
  const best = junction.filter(
    (meeting) => meeting.doubt === doubt && meeting.metres <= metres + TOUCHING_METRES,
  );
  // A ramp ends on the street, away from the bridge that the junction is named for.
  const bridges = best.filter(
    ({ corner, sides }) =>
      !sides.some(({ segment }) =>
        endsOf(segment).some((end) => Math.hypot(...offsetBetween(end, corner)) <= TOUCHING_METRES),
      ),
  );
  const corners = [
    ...new Map((bridges.length > 0 ? bridges : best).map(({ corner }) => [nodeKey(corner), corner])).values(),
  ];
  const middle = (axis: 0 | 1) => corners.reduce((sum, corner) => sum + corner[axis], 0) / corners.length;
  return {
    matched: sides
      .map(({ segment, known }) => segment.name || known.name)
      .sort()
      .join(' / '),
    position: roundedPosition([middle(0), middle(1)]),
    doubt,
    // That the two meet is evidence for a doubtful name, so long as the other name is a good one.
    usable:
      sides.every((side) => side.doubt <= DOUBT.someWords && !side.displaced) &&
      sides.some((side) => side.doubt <= DOUBT.slip),
    verified: true,
    town: sides[0].segment.town,
  };
}

/** Where two streets meet, pass over each other, or all but meet. */
export async function findIntersections(
  map: StreetMap,
  streets: [Street, Street],
  unfinished: boolean,
): Promise<Match[]> {
  const contents = await map.contents();
  const [first = [], second = []] = streets.map((street) =>
    namesLike(contents, street, unfinished).slice(0, MOST_NAMES),
  );
  const sides = await Promise.all([segmentsOf(map, first, second), segmentsOf(map, second, first)]);
  return junctionsOf(meetingsBetween(...sides)).map(matchOf);
}
