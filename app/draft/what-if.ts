/** The sliders, the plot and the pinned problem. They last as long as the problem is open. */
import { create } from 'zustand';
import type { Bounds } from '../../engine/inputs/read-number';
import type { Problem } from '../../engine/method/problem';

export interface Slide {
  readonly path: string;
  readonly label: string;
  readonly from: number;
  readonly to: number;
  readonly integer?: boolean;
  /** It was typed as a percentage, and stays one. */
  readonly percent: boolean;
  /** The input's value while it is blank. */
  readonly start: number;
}

interface WhatIf {
  readonly sliders: readonly Slide[];
  readonly plot?: { readonly input: string; readonly result: string };
  readonly pinned?: Problem;
}

/** Starts the name of a run of edits that a slider makes. */
export const SLIDING = 'slider:';

export const useWhatIf = create<WhatIf>(() => ({ sliders: [] }));

export const forgetWhatIf = (): void => useWhatIf.setState({ sliders: [] }, true);

export const tidy = (value: number): number => Number(value.toPrecision(12));

/** A power of ten that gives from 50 to 500 stops. */
export function stepOf({ from, to, integer }: Pick<Slide, 'from' | 'to' | 'integer'>): number {
  const step = 10 ** Math.floor(Math.log10((to - from) / 50));
  return tidy(integer ? Math.max(1, step) : step);
}

const YEARS_EITHER_SIDE = 3;

/** Round ends either side of a value, within the input's bounds. */
export function rangeAround(value: number, bounds: Bounds = {}, years = false) {
  const { above, atLeast, below, atMost, integer } = bounds;
  const usual = Math.abs(value) || (integer ? 10 : 1);
  const reach = years ? YEARS_EITHER_SIDE : Math.max(usual * 0.75, integer ? 3 : 0);
  const unit = Math.max(10 ** Math.floor(Math.log10(reach / 2)), integer ? 1 : 0);
  const low = Math.floor((value - reach) / unit) * unit;
  const high = Math.ceil((value + reach) / unit) * unit;
  const step = stepOf({ from: low, to: high, integer });
  return {
    from: tidy(Math.min(value, Math.max(low, atLeast ?? low, (above ?? -Infinity) + step))),
    to: tidy(Math.max(value, Math.min(high, atMost ?? high, (below ?? Infinity) - step))),
  };
}

export function changeSlider(path: string, slide: Slide | undefined): void {
  useWhatIf.setState(({ sliders, plot }) => {
    const open = sliders.some((each) => each.path === path);
    const changed = sliders.flatMap((each) => (each.path === path ? (slide ?? []) : each));
    return {
      sliders: open || !slide ? changed : [...sliders, slide],
      plot: slide || plot?.input !== path ? plot : undefined,
    };
  });
}
