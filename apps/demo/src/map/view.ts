/** The plane that cuts a 3D box open. */
export interface Cut {
  readonly axis: number;
  /** The share of the box that is kept, from the low end of the axis. */
  readonly share: number;
  /** Whether cells at the plane are kept whole, in place of being sliced. */
  readonly whole: boolean;
}

/** How a result is looked at. Lengths are in CSS pixels. */
export interface View {
  /** 1 fits the whole result. */
  readonly zoom: number;
  /** How far the result's middle is from the canvas's. */
  readonly x: number;
  readonly y: number;
  /** 3D: the angles of the eye around the z axis, and above the xy plane. */
  readonly turn: number;
  readonly tilt: number;
  readonly cut: Cut;
  /** Whether to show the subdomains of the `mixture` method in place of the cells' sizes. */
  readonly subdomains: boolean;
}

/** A view on a canvas of a certain size. */
export interface Camera extends View {
  readonly width: number;
  readonly height: number;
}

export const FITTED = { zoom: 1, x: 0, y: 0, turn: 0.62, tilt: 0.5 } as const;
export const FIRST_VIEW: View = {
  ...FITTED,
  cut: { axis: 2, share: 0.8, whole: true },
  subdomains: false,
};

const MOST_ZOOM = 5000;

/** Zooms about a point, given from the canvas's middle. */
export function zoomed(view: View, factor: number, [x, y]: readonly number[] = [0, 0]): View {
  const zoom = Math.min(MOST_ZOOM, Math.max(1, view.zoom * factor));
  if (zoom === 1) return { ...view, zoom, x: 0, y: 0 };
  const grown = zoom / view.zoom;
  return { ...view, zoom, x: x + (view.x - x) * grown, y: y + (view.y - y) * grown };
}

export function panned(view: View, dx: number, dy: number): View {
  return { ...view, x: view.x + dx, y: view.y + dy };
}

export function turned(view: View, dx: number, dy: number): View {
  const tilt = Math.min(Math.PI / 2, Math.max(-Math.PI / 2, view.tilt + dy / 150));
  return { ...view, turn: view.turn - dx / 150, tilt };
}
