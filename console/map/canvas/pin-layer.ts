import type OlMap from 'ol/Map.js';
import type { Pixel } from 'ol/pixel.js';
import { fromLonLat } from 'ol/proj.js';
import type { Pin } from '../scene.ts';
import { drawPin, type PinColours } from './draw-pin.ts';

const REACH_PIXELS = 10;
/** A pin this far outside the view may still have its name inside it. */
const MARGIN_PIXELS = 40;
/** A burst of changes is drawn once. */
const GATHER_MS = 120;
/** From this zoom, every unit is named. */
const CLOSE_ZOOM = 12.5;

/** Asks the stylesheet, so that the map has the board's colours in either theme. */
function coloursOf(within: HTMLElement, looks: Pin['looks']): PinColours {
  const probe = Object.assign(document.createElement('i'), { className: 'pin-colours', hidden: true });
  Object.assign(probe.dataset, looks);
  const { backgroundColor, color, borderColor, outlineColor } = getComputedStyle(within.appendChild(probe));
  probe.remove();
  return { fill: backgroundColor, ink: color, edge: borderColor, ring: outlineColor };
}

/**
 * Draws calls and units on a canvas of their own. As 900 elements they made every frame of the whole console slow,
 * and as a layer of the map each unit's move would paint the streets again.
 */
export function pinLayer(map: OlMap) {
  const container = map.getViewport() as HTMLElement;
  const canvas = container.appendChild(
    Object.assign(document.createElement('canvas'), { className: 'pins' }),
  );
  const colours = new Map<string, PinColours>();
  let pins: Pin[] = [];
  let drawn: { pin: Pin; x: number; y: number }[] = [];
  let waiting: number | undefined;

  function draw() {
    clearTimeout(waiting);
    waiting = undefined;
    const [width = 0, height = 0] = map.getSize() ?? [];
    const size = { width: width * devicePixelRatio, height: height * devicePixelRatio };
    const pen = Object.assign(canvas, size).getContext('2d');
    if (!pen || !canvas.isConnected) return;
    pen.scale(devicePixelRatio, devicePixelRatio);
    Object.assign(pen, { font: '700 10px Inter, sans-serif', textAlign: 'center' });
    const close = (map.getView().getZoom() ?? 0) >= CLOSE_ZOOM;
    const within = (at: number, span: number) => at > -MARGIN_PIXELS && at < span + MARGIN_PIXELS;
    drawn = pins.flatMap((pin) => {
      // There are no pixels until the map has been drawn once.
      const [x = Number.NaN, y = Number.NaN] =
        map.getPixelFromCoordinate(fromLonLat([pin.lon, pin.lat])) ?? [];
      return within(x, width) && within(y, height) ? { pin, x, y } : [];
    });
    for (const { pin, x, y } of drawn) {
      const key = Object.values(pin.looks).join();
      const own = colours.get(key) ?? coloursOf(container, pin.looks);
      colours.set(key, own);
      drawPin(pen, pin, x, y, own, close);
    }
  }
  // A place is pointed at by its head, which stands above its position.
  const pinAt = ([left = 0, top = 0]: Pixel) =>
    drawn.findLast(
      ({ pin, x, y }) => Math.hypot(x - left, y - (pin.shape === 'place' ? 18 : 0) - top) <= REACH_PIXELS,
    )?.pin;

  map.on('postrender', draw);
  map.on('click', ({ pixel }) => pinAt(pixel)?.choose?.());
  map.on('pointermove', ({ pixel, dragging }) => {
    const pin = dragging ? undefined : pinAt(pixel);
    container.title = pin?.title ?? '';
    container.style.cursor = pin?.choose ? 'pointer' : '';
  });

  return {
    show(next: Pin[]) {
      pins = next.toSorted((a, b) => a.layer - b.layer);
      waiting ??= window.setTimeout(draw, GATHER_MS);
    },
    recolour() {
      colours.clear();
      draw();
    },
  };
}
