/** Which cells are in view. Every cell has one size, so this is arithmetic and costs nothing. */
import { useState, type RefObject, type UIEvent } from 'react';
import type { Position } from '../../engine/inputs/grid-model';
import { useSize } from '../shell/useSize';

/** In ems. */
export interface Metrics {
  readonly row: number;
  readonly column: number;
  readonly label: number;
}

const OVERSCAN = 2;

function span(
  scrolled: number,
  extent: number,
  size: number,
  count: number,
  kept: number,
): number[] {
  const from = Math.max(0, Math.floor(scrolled / size) - OVERSCAN);
  const to = Math.min(count, Math.ceil((scrolled + extent) / size) + OVERSCAN);
  const offsets = Array.from({ length: Math.max(0, to - from) }, (_, offset) => from + offset);
  // The active cell holds the focus, so it stays even when scrolled away.
  if (kept >= 0 && kept < from) return [kept, ...offsets];
  return kept >= to && kept < count ? [...offsets, kept] : offsets;
}

export function useViewport(
  scroller: RefObject<HTMLElement | null>,
  metrics: Metrics,
  count: Position,
  active: Position,
) {
  const { width, height, em } = useSize(scroller) ?? { width: 0, height: 0, em: 16 };
  const [scrolled, setScrolled] = useState({ top: 0, left: 0 });

  function scrollTo({ row, column }: Position): void {
    const element = scroller.current;
    if (!element) return;
    const within = (now: number, offset: number, size: number, room: number) =>
      offset < 0 ? now : Math.min(offset * size, Math.max(now, (offset + 1) * size - room));
    element.scrollTo({
      top: within(
        element.scrollTop,
        row,
        metrics.row * em,
        element.clientHeight - metrics.row * em,
      ),
      left: within(
        element.scrollLeft,
        column,
        metrics.column * em,
        element.clientWidth - metrics.label * em,
      ),
    });
  }

  return {
    rows: span(scrolled.top, height, metrics.row * em, count.row, active.row),
    columns: span(scrolled.left, width, metrics.column * em, count.column, active.column),
    onScroll: ({ currentTarget }: UIEvent) =>
      setScrolled({ top: currentTarget.scrollTop, left: currentTarget.scrollLeft }),
    scrollTo,
  };
}
