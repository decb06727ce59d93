import type { RoadClass } from '../streets/segment.ts';

/** A tile of this zoom is about 4 km wide and exact to half a metre. A closer view enlarges it. */
export const LAST_TILE_ZOOM = 13;

/** The zoom of the first tiles that hold each class of road, the most important first. */
export const FIRST_TILE_ZOOM: Record<RoadClass, number> = {
  freeway: 0,
  major: 0,
  ramp: 10,
  minor: 11,
  service: 13,
  path: 13,
};
