import type { Theme } from '../../shell/theme.ts';

const light = {
  /** The same as the background of `.street-map`. */
  land: '#eef0f2',
  freeway: '#f3c98b',
  freewayEdge: '#cf9f58',
  major: '#ffffff',
  majorEdge: '#98a2b1',
  minor: '#ffffff',
  minorEdge: '#c2c9d3',
  arrow: '#6b7686',
  majorName: '#1f2733',
  minorName: '#465061',
  area: '#5a6578',
  route: '#2563d9',
  closure: '#ce2a30',
  lineEdge: '#ffffff',
};

const dark: typeof light = {
  land: '#10151c',
  freeway: '#7d6a48',
  freewayEdge: '#10151c',
  major: '#505d73',
  majorEdge: '#10151c',
  minor: '#303a4a',
  minorEdge: '#10151c',
  arrow: '#9ba7ba',
  majorName: '#dde3ec',
  minorName: '#a9b4c5',
  area: '#93a0b5',
  route: '#5c9dff',
  closure: '#ff5d5d',
  lineEdge: '#090c11',
};

/** Roads are grey, so that colour is left to calls, units, routes and closures. */
export const PALETTES: Record<Theme, Palette> = { light, dark };
export type Palette = typeof light;

export const AREA_SHADES = ['#5b8def', '#35a58b', '#9a7be0', '#b3934a', '#4aa3c4', '#b8789b'];
