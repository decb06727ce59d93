import 'leaflet/dist/leaflet.css';
import './map.css';
import { useQuery } from '@tanstack/react-query';
import { type LatLngBounds, Map as LeafletMap, latLngBounds, tileLayer } from 'leaflet';
import { Maximize2, Minimize2, Minus, Plus, Scan } from 'lucide-react';
import { useCallback, useEffect, useEffectEvent, useMemo, useState } from 'react';
import type { Incident } from '../../domain/dispatch/incidents/incident.ts';
import type { Unit } from '../../domain/dispatch/units/unit.ts';
import { positionOf } from '../../domain/geography/location.ts';
import { Panel } from '../controls/panel.tsx';
import { api } from '../session/api.ts';
import { useCentre } from '../session/centre.ts';
import { signInSettings } from '../sign-in/settings.ts';
import { areaLayer } from './areas.ts';
import { pinLayer } from './pin-layer.ts';
import { pinsFor } from './pins.ts';

/** From this zoom, units and beats are named. */
const CLOSE = 11.8;

function useLeaflet() {
  const [map, setMap] = useState<LeafletMap>();
  const mount = useCallback((element: HTMLDivElement) => {
    const still = { zoomAnimation: false, fadeAnimation: false, markerZoomAnimation: false };
    const own = new LeafletMap(element, {
      ...still,
      zoomControl: false,
      attributionControl: false,
      zoomSnap: 0,
      maxZoom: 18,
    });
    own.on('zoomend', () => element.toggleAttribute('data-close', own.getZoom() >= CLOSE));
    setMap(own.setView([0, 0], 1));
    return () => void own.remove();
  }, []);
  return { map, mount };
}

export function MapPanel(props: { calls: Incident[]; units: Unit[]; selectedId: string | undefined }) {
  const { calls, units, selectedId } = props;
  const { policy } = useCentre();
  const { map, mount } = useLeaflet();
  const [large, setLarge] = useState(false);
  const tiles = useQuery(signInSettings).data?.mapTileUrl;
  const { data: areas } = useQuery({ queryKey: ['areas'], queryFn: () => api.GET('/v1/areas') });
  const outlines = useMemo(() => areas && areaLayer(policy, areas), [policy, areas]);
  const pins = pinsFor(policy, calls, units, selectedId);
  const show = useMemo(() => map && pinLayer(map), [map]);
  useEffect(() => show?.(pins));

  function fit() {
    const points = pins.length > 0 ? pins : policy.centre ? [policy.centre] : [];
    const drawn: LatLngBounds | undefined = outlines?.getBounds();
    const bounds = drawn?.isValid() ? drawn : latLngBounds(points.map(({ lat, lon }) => [lat, lon]));
    if (bounds.isValid())
      map?.invalidateSize().fitBounds(bounds, { padding: [8, 8], maxZoom: 14, animate: false });
  }
  const refit = useEffectEvent(fit);
  // Without areas, the first pins give the view.
  const anyPins = pins.length > 0;
  useEffect(() => {
    if (!map) return;
    outlines?.addTo(map);
    const sizes = new ResizeObserver(() => refit());
    sizes.observe(map.getContainer());
    return () => {
      sizes.disconnect();
      outlines?.remove();
    };
  }, [map, outlines, anyPins]);

  useEffect(() => {
    const layer = map && tiles ? tileLayer(tiles).addTo(map) : undefined;
    return () => void layer?.remove();
  }, [map, tiles]);

  const selected = calls.find(({ id }) => id === selectedId);
  const { lat, lon } = (selected && positionOf(selected.location)) ?? {};
  useEffect(() => {
    if (lat !== undefined && lon !== undefined) map?.panInside([lat, lon], { animate: false });
  }, [map, lat, lon]);

  const buttons = [
    ['Zoom in', Plus, () => map?.zoomIn()],
    ['Zoom out', Minus, () => map?.zoomOut()],
    ['Show everything', Scan, fit],
    [large ? 'Smaller map' : 'Larger map', large ? Minimize2 : Maximize2, () => setLarge(!large)],
  ] as const;
  const tools = buttons.map(([name, Icon, act]) => (
    <button
      key={name.endsWith('map') ? 'size' : name}
      type="button"
      className="quiet small"
      aria-label={name}
      title={name}
      onClick={act}
    >
      <Icon />
    </button>
  ));
  const sources = [...(areas?.sources ?? []), tiles && `Tiles: ${tiles.split('/')[2]}`]
    .filter(Boolean)
    .join(' · ');
  return (
    <Panel title="Map" className={large ? 'map large' : 'map'} tools={tools} bare>
      <div ref={mount} role="application" aria-label="Map of calls and units" />
      <footer>
        <span>
          <i data-pin="pending" data-grade="2" />
          Pending
        </span>
        <span>
          <i data-pin="active" data-grade="2" />
          Active
        </span>
        <span>
          <i data-pin="free" data-tone="good" />
          Free
        </span>
        <span>
          <i data-pin="busy" data-tone="violet" />
          Busy
        </span>
        <span className="clip push" title={sources}>
          {sources || (areas?.features.length === 0 && 'No areas are loaded')}
        </span>
      </footer>
    </Panel>
  );
}
