import { boundingExtent, type Extent } from 'ol/extent.js';
import type OlMap from 'ol/Map.js';
import { fromLonLat } from 'ol/proj.js';
import { useEffect, useEffectEvent, useRef } from 'react';
import type { Bounds } from '../../../domain/geography/layer.ts';
import { useCentre } from '../../session/centre.ts';
import type { Scene, Spot } from '../scene.ts';

/** A single place is shown with a few blocks around it. */
const FRAMED = { maxZoom: 16, padding: [40, 64, 34, 30] };
const WHOLE = { maxZoom: 14, padding: [8, 8, 8, 8] };

const cornersOf = ([west, south, east, north]: Bounds) => [
  { lon: west, lat: south },
  { lon: east, lat: north },
];

const extentOf = (spots: Spot[]) => boundingExtent(spots.map(({ lat, lon }) => fromLonLat([lon, lat])));

/** Keeps the view on what the scene asks for, without undoing a person's own moves. Answers what fits it again. */
export function useView(map: OlMap, scene: Scene, bounds: Bounds | undefined) {
  const { pins, frame = [], subject, keepInView } = scene;
  const view = map.getView();
  const { centre } = useCentre().policy;
  const fitted = useRef<string>(undefined);
  const framed = useRef(false);
  const standing = () => `${view.getCenter()} ${view.getResolution()}`;
  const isUnmoved = () => fitted.current === undefined || fitted.current === standing();

  function fit() {
    const whole = bounds ? cornersOf(bounds) : pins.length > 0 ? pins : centre ? [centre] : [];
    const [spots, options] = frame.length > 0 ? [frame, FRAMED] : [whole, WHOLE];
    if (spots.length === 0 || !map.getSize()?.every(Boolean)) return;
    view.fit(extentOf(spots), options);
    fitted.current = standing();
    framed.current = frame.length > 0;
  }
  const refit = useEffectEvent((always: boolean) => {
    const staysPut = scene.frame?.length === 0 && framed.current;
    if (!staysPut && (always || isUnmoved())) fit();
  });
  useEffect(() => void refit(true), [subject]);
  // The first pins give the view where there is nothing else, and it does not then follow them about.
  const wanted = frame.length > 0 ? String(extentOf(frame)) : String(bounds ?? pins.length > 0);
  useEffect(() => void refit(false), [wanted]);
  useEffect(() => {
    const resized = () => void refit(false);
    map.on('change:size', resized);
    return () => map.un('change:size', resized);
  }, [map]);

  const { lat, lon } = keepInView ?? {};
  useEffect(() => {
    if (lat === undefined || lon === undefined || !map.getSize()?.every(Boolean)) return;
    view.adjustCenter(
      shiftToShow(view.calculateExtent(), fromLonLat([lon, lat]), 16 * (view.getResolution() ?? 0)),
    );
  }, [map, view, lat, lon]);
  return fit;
}

function shiftToShow(
  [west = 0, south = 0, east = 0, north = 0]: Extent,
  [x = 0, y = 0]: number[],
  margin: number,
) {
  const beyond = (at: number, low: number, high: number) =>
    Math.min(0, at - low - margin) + Math.max(0, at - high + margin);
  return [beyond(x, west, east), beyond(y, south, north)];
}
