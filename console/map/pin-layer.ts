import type { Map as LeafletMap, LeafletMouseEvent } from 'leaflet';
import { drawPin, type Pin, type PinColours } from './draw-pin.ts';

const REACH_PIXELS = 10;
/** A burst of changes is drawn once. */
const GATHER_MS = 120;

/** Asks the stylesheet, so that the map has the board's colours in either theme. */
function coloursOf(within: HTMLElement, looks: Pin['looks']): PinColours {
  const probe = Object.assign(document.createElement('i'), { className: 'pin-colours', hidden: true });
  Object.assign(probe.dataset, looks);
  const { backgroundColor, color, borderColor, outlineColor } = getComputedStyle(within.appendChild(probe));
  probe.remove();
  return { fill: backgroundColor, ink: color, edge: borderColor, ring: outlineColor };
}

/** Draws calls and units on one canvas: as 900 elements they made every frame of the whole console slow. */
export function pinLayer(map: LeafletMap) {
  const container = map.getContainer();
  const canvas = container.appendChild(
    Object.assign(document.createElement('canvas'), { className: 'pins' }),
  );
  const colours = new Map<string, PinColours>();
  let pins: Pin[] = [];
  let waiting: number | undefined;
  const pointOf = ({ lat, lon }: Pin) => map.latLngToContainerPoint([lat, lon]);

  function draw() {
    clearTimeout(waiting);
    waiting = undefined;
    const { x: width, y: height } = map.getSize().multiplyBy(devicePixelRatio);
    const pen = Object.assign(canvas, { width, height }).getContext('2d');
    if (!pen) return;
    pen.scale(devicePixelRatio, devicePixelRatio);
    Object.assign(pen, { font: '700 10px Inter, sans-serif', textAlign: 'center' });
    const close = container.hasAttribute('data-close');
    for (const pin of pins.sort((a, b) => a.layer - b.layer)) {
      const key = Object.values(pin.looks).join();
      const own = colours.get(key) ?? coloursOf(container, pin.looks);
      colours.set(key, own);
      const { x, y } = pointOf(pin);
      drawPin(pen, pin, x, y, own, close);
    }
  }
  function recolour() {
    colours.clear();
    draw();
  }
  const pinAt = ({ containerPoint }: LeafletMouseEvent) =>
    pins.findLast((pin) => pointOf(pin).distanceTo(containerPoint) <= REACH_PIXELS);

  map.on('move moveend resize', draw);
  map.on('click', (event) => pinAt(event)?.choose());
  map.on('mousemove', (event) => {
    container.title = pinAt(event)?.title ?? '';
  });
  const system = matchMedia('(prefers-color-scheme: dark)');
  const chosen = new MutationObserver(recolour);
  system.addEventListener('change', recolour);
  chosen.observe(document.documentElement, { attributeFilter: ['data-theme'] });
  map.on('unload', () => {
    clearTimeout(waiting);
    chosen.disconnect();
    system.removeEventListener('change', recolour);
  });

  return (next: Pin[]) => {
    pins = next;
    waiting ??= window.setTimeout(draw, GATHER_MS);
  };
}
