/** A solution as slides, and moving through them a reveal at a time. */
import type { Chart } from '../../engine/charts/chart';
import { chartId } from '../../engine/charts/geometry';
import type { Block, Line, SectionView, Solution } from '../../engine/working/view';

export type Slide = {
  readonly key: string;
  readonly heading: string;
  /** It is not on the route to the answer, so is shown only on request. */
  readonly aside?: boolean;
  readonly omitted?: boolean;
} & (
  | { readonly kind: 'question' | 'conclusion' | 'what-if' }
  | { readonly kind: 'chart'; readonly chart: Chart }
  | {
      readonly kind: 'working';
      /** A step and its table, or a note and its line. */
      readonly blocks: readonly [Block, ...Block[]];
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

function slidesIn({ title, blocks }: SectionView, aside: boolean): Slide[] {
  const groups: [Block, ...Block[]][] = [];
  for (const block of blocks) {
    const open = groups.at(-1);
    const follows = block.kind === 'table' || block.kind === 'line';
    if (open && follows && open[0].kind !== 'table' && open[0].omitted === block.omitted)
      open.push(block);
    else groups.push([block]);
  }
  return groups.map((group, at) => ({
    kind: 'working',
    key: group[0].id,
    heading: title,
    aside,
    omitted: group[0].omitted,
    blocks: group,
    earlier: groups
      .slice(0, at)
      .flat()
      .filter(({ omitted }) => !omitted)
      .slice(-KEPT_ON_THE_BOARD),
  }));
}

/** Every slide that could be shown. `omit` names what the instructor has left out. */
export function slidesOf(
  solution: Solution | undefined,
  whatIf: boolean,
  omit: readonly string[] = [],
): Slide[] {
  const question: Slide = { kind: 'question', key: START.key, heading: 'The question' };
  if (!solution) return [question];
  const charts = (solution.charts ?? []).map((chart, at): Slide => ({
    kind: 'chart',
    key: chartId(chart.title),
    heading: chart.title,
    // A lecture always has one.
    aside: chart.aside && at > 0,
    omitted: omit.includes(chartId(chart.title)),
    chart,
  }));
  return [
    question,
    ...solution.sections.flatMap((section) => slidesIn(section, false)),
    ...solution.more.flatMap((section) => slidesIn(section, true)),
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

/** A note or a table appears whole. */
export const revealsOf = (blocks: readonly Block[]): number =>
  blocks.reduce((count, block) => count + Math.max(1, revealsIn(linesIn(block))), 0);

const revealsOn = (slide?: Slide): number =>
  slide?.kind === 'working' ? revealsOf(slide.blocks) : 1;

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
