/** A solution as slides, and moving through them a reveal at a time. */
import type { Chart } from '../../engine/charts/chart';
import type { Block, Line, Solution } from '../../engine/working/view';

export type Slide = { readonly key: string; readonly heading: string } & (
  | { readonly kind: 'question' | 'conclusion' | 'what-if' }
  | { readonly kind: 'chart'; readonly chart: Chart }
  | {
      readonly kind: 'working';
      readonly block: Block;
      /** What is still on the board above it. */
      readonly earlier: readonly Block[];
    }
);

/** The key survives an edit that adds or removes steps; the position is for when its own step goes. */
export interface Place {
  readonly key: string;
  readonly position: number;
  /** From 1. */
  readonly revealed: number;
}

export const START: Place = { key: 'question', position: 0, revealed: 1 };
export const END: Place = { key: '', position: Infinity, revealed: Infinity };

const KEPT_ON_THE_BOARD = 3;

export function slidesOf(solution: Solution | undefined, whatIf: boolean): Slide[] {
  const question: Slide = { kind: 'question', key: START.key, heading: 'The question' };
  if (!solution) return [question];
  const working = solution.sections.flatMap(({ title, blocks }) =>
    blocks.map((block, at): Slide => ({
      kind: 'working',
      key: block.kind === 'note' ? `${title}:${block.id}` : block.id,
      heading: title,
      block,
      earlier: blocks.slice(Math.max(0, at - KEPT_ON_THE_BOARD), at),
    })),
  );
  const charts = (solution.charts ?? []).map((chart): Slide => ({
    kind: 'chart',
    key: `chart:${chart.title}`,
    heading: chart.title,
    chart,
  }));
  return [
    question,
    ...working,
    ...charts,
    ...(whatIf ? [{ kind: 'what-if', key: 'what-if', heading: 'What if' } as const] : []),
    { kind: 'conclusion', key: 'conclusion', heading: 'Conclusion' },
  ];
}

export const linesIn = (block: Block): readonly Line[] =>
  block.kind === 'step' || block.kind === 'line' ? (block.contents ?? []) : [];

/** A line is revealed as its formula, then its numbers, then its value. */
export const revealsIn = (lines: readonly Line[]): number =>
  lines.reduce((count, { stages }) => count + Math.max(1, stages.length), 0);

const revealsOn = (slide?: Slide): number =>
  Math.max(1, slide?.kind === 'working' ? revealsIn(linesIn(slide.block)) : 1);

/** The place as it stands among these slides. */
export function settle(place: Place, slides: readonly Slide[]): Place {
  const found = slides.findIndex(({ key }) => key === place.key);
  const position = found >= 0 ? found : Math.min(place.position, slides.length - 1);
  const slide = slides[position];
  return { key: slide?.key ?? '', position, revealed: Math.min(place.revealed, revealsOn(slide)) };
}

/** Undefined past either end. With `whole`, the reveals of a slide are skipped. */
export function moved(place: Place, slides: readonly Slide[], by: 1 | -1, whole = false) {
  const { key, position, revealed } = settle(place, slides);
  const within = revealed + by;
  if (!whole && within >= 1 && within <= revealsOn(slides[position])) {
    return { key, position, revealed: within };
  }
  const next = slides[position + by];
  return (
    next && { key: next.key, position: position + by, revealed: by > 0 && !whole ? 1 : Infinity }
  );
}
