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
  /** What each point stands for, for its tooltip. */
  readonly notes?: readonly string[];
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
  /** It shows something other than the route to the answer. */
  readonly aside?: boolean;
  readonly title: string;
  /** How to read the chart, and what it shows for these numbers. */
  readonly description: string;
  readonly x: ChartAxis;
  readonly y: ChartAxis;
  readonly series: readonly ChartSeries[];
  /** It is read against its diagonal, so is as tall as it is wide. */
  readonly square?: boolean;
  /** A vertical line at a chosen value. */
  readonly marker?: { readonly x: number; readonly label: string };
  /** Words set just above a point. */
  readonly captions?: readonly { readonly at: Point; readonly text: string }[];
  /** The dotted path of an input that a click sets to the x beneath it. */
  readonly picks?: string;
}
