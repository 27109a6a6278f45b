/** Charts are plain data: a method declares them, and any view can draw them. */

export type Point = readonly [x: number, y: number];

export interface ChartAxis {
  readonly title: string;
  /** Names for the positions 0, 1, 2…, in place of a scale. */
  readonly labels?: readonly string[];
  /** Fixed ends. Marks beyond them are clipped. */
  readonly domain?: readonly [number, number];
  readonly includeZero?: boolean;
  readonly integers?: boolean;
  readonly logarithmic?: boolean;
  /** Its numbers are dates, whose digits are not grouped. */
  readonly years?: boolean;
  /** It runs downwards, as a triangle's years do. */
  readonly reversed?: boolean;
}

interface Styled {
  readonly name: string;
  /** A place in the palette; `guide` is for reference lines. By default, the series' own place. */
  readonly colour?: number | 'guide';
  readonly dashed?: boolean;
  /** Left out of the legend, as the projected half of a line is. */
  readonly unlisted?: boolean;
}

export interface PointSeries extends Styled {
  readonly mark: 'line' | 'dotted-line' | 'points' | 'bars';
  readonly points: readonly Point[];
}

/** A shaded region between two curves. */
export interface BandSeries extends Styled {
  readonly mark: 'band';
  readonly points: readonly (readonly [x: number, low: number, high: number])[];
}

/** Bars that each span their own interval. */
export interface HistogramSeries extends Styled {
  readonly mark: 'histogram';
  readonly points: readonly (readonly [from: number, to: number, height: number])[];
}

export interface Region {
  readonly corners: readonly Point[];
  /** Written inside it, where there is room. */
  readonly label?: string;
  /** For its tooltip. */
  readonly detail?: string;
  /** How strongly it is shaded, from 0 to 1. */
  readonly strength?: number;
}

/** Shaded shapes: the areas of a parallelogram diagram, the cells of a heat map. */
export interface RegionSeries extends Styled {
  readonly mark: 'regions';
  readonly points: readonly Region[];
}

export type ChartSeries = PointSeries | BandSeries | HistogramSeries | RegionSeries;

export interface Chart {
  readonly title: string;
  /** How to read the chart, and what it shows for these numbers. */
  readonly description: string;
  readonly x: ChartAxis;
  readonly y: ChartAxis;
  readonly series: readonly ChartSeries[];
  /** A vertical line at a chosen value. */
  readonly marker?: { readonly x: number; readonly label: string };
  /** Words set just above a point. */
  readonly captions?: readonly { readonly at: Point; readonly text: string }[];
  /** The dotted path of an input that a click sets to the x beneath it. */
  readonly picks?: string;
}

export function guide(name: string, from: Point, to: Point): PointSeries {
  return { name, mark: 'line', colour: 'guide', dashed: true, points: [from, to] };
}

export function box([left, bottom]: Point, [right, top]: Point): Point[] {
  return [
    [left, bottom],
    [right, bottom],
    [right, top],
    [left, top],
  ];
}

const MOST_DRAWN = 400;
const EXTREMES_KEPT = 40;

/** Which of the positions `from` to `to` to draw: both ends in full, and the middle evenly. */
export function thinned(from: number, to: number): number[] {
  const count = Math.max(0, to - from + 1);
  if (count <= MOST_DRAWN) return Array.from({ length: count }, (_, offset) => from + offset);
  const middle = MOST_DRAWN - 2 * EXTREMES_KEPT;
  const stride = (count - 2 * EXTREMES_KEPT) / middle;
  return Array.from({ length: MOST_DRAWN }, (_, drawn) => {
    if (drawn < EXTREMES_KEPT) return from + drawn;
    if (drawn >= EXTREMES_KEPT + middle) return to - (MOST_DRAWN - 1 - drawn);
    return from + EXTREMES_KEPT + Math.floor((drawn - EXTREMES_KEPT) * stride);
  });
}

/** A curve sampled at even steps, without the points at which it is not finite. */
export function curve(f: (x: number) => number, from: number, to: number, steps = 160): Point[] {
  return Array.from({ length: steps + 1 }, (_, step): Point => {
    const x = from + ((to - from) * step) / steps;
    return [x, f(x)];
  }).filter(([, y]) => Number.isFinite(y));
}
