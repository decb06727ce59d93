import type { Corner } from '../../domain/geography/area.ts';

export interface Spot {
  lat: number;
  lon: number;
}

export interface Pin extends Spot {
  text: string;
  title: string;
  /** Each has its own shape, so that colour is never all that tells them apart. */
  shape: 'pending' | 'active' | 'free' | 'busy' | 'place';
  /** The `data-` attribute by which the stylesheet colours it. */
  looks: { grade: string } | { tone: string };
  /** The selected call is ringed, and its units and any in trouble are named. */
  marked: boolean;
  layer: number;
  choose?(): void;
}

export interface Line {
  kind: 'road' | 'straight-line' | 'closure';
  corners: Corner[];
}

/** What a screen puts on the tenant's streets and areas. */
export interface Scene {
  /** Names the map for a screen reader. */
  label: string;
  pins: Pin[];
  lines: Line[];
  /** The view fits these until somebody moves it. It stays when the list empties; with none it fits the whole centre. */
  frame?: Spot[];
  /** When this changes, the view fits again even if somebody has moved it. */
  subject?: string;
  /** The view moves only as far as it must to show this. */
  keepInView?: Spot;
  /** For a map on a page that scrolls: a drag or the wheel moves it only after a tap. */
  inPage?: boolean;
}
