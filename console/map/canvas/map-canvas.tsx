import { Minus, Plus, Scan } from 'lucide-react';
import type { FeatureLike } from 'ol/Feature.js';
import type VectorSource from 'ol/source/Vector.js';
import XYZ from 'ol/source/XYZ.js';
import { useCallback, useEffect, useMemo, useState } from 'react';
import type { Bounds } from '../../../domain/geography/layer.ts';
import { useCentre } from '../../session/centre.ts';
import { useTheme } from '../../shell/theme.ts';
import type { Scene } from '../scene.ts';
import { useBaseMap } from '../use-base-map.ts';
import { areaFeatures } from './areas.ts';
import { createMap } from './create-map.ts';
import { lineFeatures } from './lines.ts';
import { PALETTES } from './palette.ts';
import { nameStyle, roadStyle } from './street-styles.ts';
import { useStreets } from './use-streets.ts';
import { useView } from './use-view.ts';

function fill(layer: { getSource(): VectorSource<FeatureLike> | null }, features: FeatureLike[]) {
  layer.getSource()?.clear(true);
  layer.getSource()?.addFeatures(features);
}

export function MapCanvas(scene: Scene) {
  const [{ map, layers, pins }] = useState(() => createMap(scene.inPage ?? false));
  const mount = useCallback(
    (element: HTMLDivElement) => {
      map.setTarget(element);
      return () => map.setTarget(undefined);
    },
    [map],
  );
  const { policy } = useCentre();
  const palette = PALETTES[useTheme()];
  const { areas, streets, tileUrl, sources } = useBaseMap();
  const fit = useView(map, scene, (streets?.bounds ?? areas?.bbox) as Bounds | undefined);
  const { features: roads, failed } = useStreets(map, streets);
  const beats = useMemo(() => areaFeatures(policy, areas?.features ?? [], palette), [policy, areas, palette]);

  useEffect(() => {
    const zoomAt = (resolution: number) => map.getView().getZoomForResolution(resolution) ?? 0;
    const roadAt = roadStyle(palette);
    layers.ground.setStyle((road, resolution) => roadAt(zoomAt(resolution), road));
    layers.names.setStyle((road, resolution) =>
      nameStyle(palette, zoomAt(resolution), map.getSize() ?? [], road),
    );
    pins.recolour();
  }, [map, layers, pins, palette]);
  useEffect(() => {
    fill(layers.ground, [...beats.shapes, ...(roads ?? [])]);
    fill(layers.names, [...beats.labels, ...(roads ?? [])]);
  }, [layers, beats, roads]);
  useEffect(() => fill(layers.lines, lineFeatures(scene.lines, palette)), [layers, scene.lines, palette]);
  useEffect(() => pins.show(scene.pins), [pins, scene.pins]);
  // `{r}` asks some servers for sharper tiles, and may be left out.
  useEffect(
    () => layers.tiles.setSource(tileUrl ? new XYZ({ url: tileUrl.replace('{r}', '') }) : null),
    [layers, tileUrl],
  );

  const buttons = [
    ['Zoom in', Plus, () => map.getView().adjustZoom(1)],
    ['Zoom out', Minus, () => map.getView().adjustZoom(-1)],
    [scene.frame?.length ? 'Back to the call' : 'Show everything', Scan, fit],
  ] as const;
  return (
    <>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the arrow keys, + and - move it */}
      <div ref={mount} role="application" aria-label={scene.label} tabIndex={0} />
      <div className="map-buttons">
        {buttons.map(([name, Icon, act]) => (
          <button
            key={name}
            type="button"
            className="quiet small"
            aria-label={name}
            title={name}
            onClick={act}
          >
            <Icon />
          </button>
        ))}
      </div>
      {sources && (
        <p className="map-sources clip" title={sources}>
          {sources}
        </p>
      )}
      {failed && (
        <p className="tag" data-tone="warning" role="status">
          The streets could not be fetched. Trying again.
        </p>
      )}
    </>
  );
}
