import type { Corner } from '../../domain/geography/area.ts';
import { endsOf, nodeKey, type Segment } from '../../domain/geography/streets/segment.ts';
import type { Script } from './script.ts';

/** Where a block meets a line, and how far along the line that is, in corners. */
function crossing(block: Segment, line: Corner[]): { point: Corner; along: number } | undefined {
  const [[x, y], [toX, toY]] = endsOf(block);
  for (const [at, [fromX, fromY]] of line.entries()) {
    const [nextX, nextY] = line[at + 1] ?? [fromX, fromY];
    const turn = (toX - x) * (nextY - fromY) - (toY - y) * (nextX - fromX);
    const onBlock = ((fromX - x) * (nextY - fromY) - (fromY - y) * (nextX - fromX)) / turn;
    const onLine = ((fromX - x) * (toY - y) - (fromY - y) * (toX - x)) / turn;
    if (onBlock >= 0 && onBlock <= 1 && onLine >= 0 && onLine <= 1)
      return { point: [x + (toX - x) * onBlock, y + (toY - y) * onBlock], along: at + onLine };
  }
  return undefined;
}

/** Takes out the blocks that cross a river, but for its bridges. */
export const cutByRiver = (blocks: Segment[], { line, bridges }: Script['rivers'][number]) =>
  blocks.filter((block) => !crossing(block, line) || bridges.some((name) => block.name.startsWith(name)));

/** Side streets stop short of a freeway, main streets join it, and another freeway passes over it. */
export function withFreeway(blocks: Segment[], { name, line }: Script['freeways'][number]): Segment[] {
  const junctions: { point: Corner; along: number }[] = [];
  const kept = blocks.flatMap((block) => {
    const junction = block.roadClass !== 'freeway' && crossing(block, line);
    if (!junction) return block;
    if (block.roadClass !== 'major') return [];
    junctions.push(junction);
    const [start, end] = endsOf(block);
    return [
      { ...block, line: [start, junction.point] },
      { ...block, line: [junction.point, end] },
    ];
  });
  junctions.sort((a, b) => a.along - b.along);
  const stretches = junctions.slice(1).map((to, at): Segment => {
    const from = junctions[at] ?? to;
    const bends = line.filter((_, corner) => corner > from.along && corner < to.along);
    return { name, roadClass: 'freeway', line: [from.point, ...bends, to.point] };
  });
  // A junction that falls on a corner leaves a piece of no length.
  return [...kept, ...stretches].filter((piece) => new Set(endsOf(piece).map(nodeKey)).size > 1);
}
