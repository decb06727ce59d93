import type { Line } from './scene.ts';
import { useBaseMap } from './use-base-map.ts';

const PINS = [
  ['Pending', { 'data-pin': 'pending', 'data-grade': 2 }],
  ['Active', { 'data-pin': 'active', 'data-grade': 2 }],
  ['Free', { 'data-pin': 'free', 'data-tone': 'good' }],
  ['Busy', { 'data-pin': 'busy', 'data-tone': 'violet' }],
] as const;

const LINES: Record<Line['kind'], string> = {
  road: 'Route',
  'straight-line': 'Straight line',
  closure: 'Closed',
};

/** What the marks mean. */
export function Legend({ lines }: { lines: Line[] }) {
  const { areas, hasStreets } = useBaseMap();
  const bare = areas?.features.length === 0 && !hasStreets;
  return (
    <footer>
      {PINS.map(([name, looks]) => (
        <span key={name}>
          <i {...looks} />
          {name}
        </span>
      ))}
      {[...new Set(lines.map(({ kind }) => kind))].map((kind) => (
        <span key={kind}>
          <i data-line={kind} />
          {LINES[kind]}
        </span>
      ))}
      {bare && <span className="clip push">No streets or areas are loaded</span>}
    </footer>
  );
}
