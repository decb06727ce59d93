import type { Pin } from '../scene.ts';

export interface PinColours {
  fill: string;
  ink: string;
  edge: string;
  ring: string;
}

/** `close` is whether the map is zoomed in far enough to name every unit. */
export function drawPin(
  pen: CanvasRenderingContext2D,
  pin: Pin,
  x: number,
  y: number,
  colours: PinColours,
  close: boolean,
) {
  function paint(outline: () => void, fill: string | undefined, stroke: string, width = 1) {
    pen.beginPath();
    outline();
    Object.assign(pen, { fillStyle: fill ?? colours.fill, strokeStyle: stroke, lineWidth: width });
    if (fill) pen.fill();
    pen.stroke();
  }
  function badge(middle: number, radius: number, edge: string) {
    const width = Math.max(14, pen.measureText(pin.text).width + 7);
    paint(() => pen.roundRect(x - width / 2, middle - 7, width, 14, radius), colours.fill, edge);
    pen.fillStyle = colours.ink;
    pen.fillText(pin.text, x, middle + 3.5);
  }
  const circle = (radius: number) => () => pen.arc(x, y, radius, 0, 2 * Math.PI);
  const diamond = () => {
    for (const [across, down] of [
      [0, -6],
      [6, 0],
      [0, 6],
      [-6, 0],
    ] as const)
      pen.lineTo(x + across, y + down);
    pen.closePath();
  };
  const drop = () => {
    pen.arc(x, y - 20, 10, 0.83 * Math.PI, 0.17 * Math.PI);
    pen.lineTo(x, y);
    pen.closePath();
  };

  if (pin.shape === 'place') {
    paint(drop, colours.fill, colours.ink, 1.5);
    pen.fillStyle = colours.ink;
    pen.fillText(pin.text || '•', x, y - 16.5);
  }
  const isUnit = pin.shape === 'free' || pin.shape === 'busy';
  if (pin.shape === 'pending') badge(y, 3, colours.edge);
  if (pin.shape === 'active') paint(diamond, colours.fill, colours.edge);
  if (pin.shape === 'free') paint(circle(close ? 4.5 : 3.5), colours.fill, colours.ink, 1.8);
  if (pin.shape === 'busy') paint(circle(close ? 4.5 : 3), colours.ink, colours.ink);
  if (isUnit && (pin.marked || close)) badge(y + 14, 7, colours.ink);
  if (!isUnit && pin.marked) paint(circle(13), undefined, colours.ring, 2);
}
