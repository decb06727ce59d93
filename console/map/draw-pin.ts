export interface Pin {
  lat: number;
  lon: number;
  text: string;
  title: string;
  /** Each has its own shape, so that colour is never all that tells them apart. */
  shape: 'pending' | 'active' | 'free' | 'busy';
  /** The `data-` attribute by which the stylesheet colours it. */
  looks: { grade: string } | { tone: string };
  /** The selected call is ringed, and its units and any in trouble are named. */
  marked: boolean;
  layer: number;
  choose(): void;
}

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

  const isUnit = pin.shape === 'free' || pin.shape === 'busy';
  if (pin.shape === 'pending') badge(y, 3, colours.edge);
  if (pin.shape === 'active') paint(diamond, colours.fill, colours.edge);
  if (pin.shape === 'free') paint(circle(3.5), undefined, colours.ink, 1.8);
  if (pin.shape === 'busy') paint(circle(3), colours.ink, colours.ink);
  if (isUnit && (pin.marked || close)) badge(y + 14, 7, colours.ink);
  if (!isUnit && pin.marked) paint(circle(13), undefined, colours.ring, 2);
}
