import type { RefObject } from 'react';
import { useSize } from '../shell/useSize';

/** KaTeX's digits are half an em wide, and working.css sets maths at 1.14 em. */
const DIGIT_WIDTH = 0.5 * 1.14;
/** Dragging a window's edge should not solve again at every pixel. */
const ROOM_STEP = 4;

/** How wide a line of working may be in an element, in widths of a digit. */
export function useRoom(element: RefObject<HTMLElement | null>): number | undefined {
  const size = useSize(element);
  return size && Math.floor(size.width / (size.em * DIGIT_WIDTH) / ROOM_STEP) * ROOM_STEP;
}
