export type Bar = readonly [from: number, to: number, height: number];

const MOST_BARS = 40;

export function roundStep(rough: number): number {
  const power = 10 ** Math.floor(Math.log10(rough));
  return power * ([1, 2, 2.5, 5].find((multiple) => multiple * power >= rough) ?? 10);
}

/** Bars of one round width from `lowest` to `highest`, given the share of the data below any x. */
export function histogramOf(
  below: (x: number) => number,
  lowest: number,
  highest: number,
  count: number,
): Bar[] {
  const width = roundStep(
    (highest - lowest) / Math.min(MOST_BARS, Math.ceil(1.5 * Math.sqrt(count))) || 1,
  );
  const start = Math.floor(lowest / width) * width;
  return Array.from({ length: Math.floor((highest - start) / width) + 1 }, (_, at) => {
    const from = start + at * width;
    const to = start + (at + 1) * width;
    return [from, to, (below(to) - below(from)) / width];
  });
}
