/** A question and its solution as a run of pieces that LaTeX, HTML and the printed page each set. */
import type { Chart } from '../charts/chart';
import { chartId } from '../charts/geometry';
import { TEX } from '../expression/notation';
import { fullLabel, gathered, type Given, type GivenValue } from '../inputs/givens';
import { inSentence } from '../text/names';
import { withoutSymbol } from '../text/plain-text';
import type { Span } from '../text/span';
import { passagesOf } from '../text/statement';
import { present } from '../working/present';
import type { Block, Line } from '../working/view';
import type { Work } from '../working/work';
import type { ExportOptions } from './options';
import type { Ask, Posed } from './posing';
import { printedGiven, printedSteps, printedText, type Printed } from './printed-table';

export type Piece =
  | { readonly kind: 'heading'; readonly text: string }
  | {
      readonly kind: 'paragraph';
      /** Set in bold before it. */
      readonly lead?: string;
      readonly spans: readonly Span[];
      /** It introduces the next piece, so must be on the same page. */
      readonly keep?: boolean;
    }
  /** With a `lead`, the line runs on from its title. */
  | { readonly kind: 'line'; readonly line: Line; readonly lead?: string }
  | { readonly kind: 'table'; readonly table: Printed }
  | { readonly kind: 'chart'; readonly chart: Chart };

/** A working of no more blocks than this is read at a glance. */
const MOST_WITHOUT_HEADINGS = 14;

const paragraph = (lead: string | undefined, spans: readonly Span[], keep = false): Piece => ({
  kind: 'paragraph',
  ...{ lead, spans, keep },
});

function listed(items: readonly (readonly Span[])[]): Span[] {
  const joined = items.flatMap((spans, at) => (at > 0 ? [{ text: '; ' }, ...spans] : spans));
  return [...joined, { text: '.' }];
}

/** A label with its symbol, unless it ends in that already, as "Estimate of μ" does. */
function named(label: string, symbol: string, joint: string): Span[] {
  if (/^Estimate of .$/u.test(label)) return [{ text: label + joint }, { tex: symbol }];
  const stem = withoutSymbol(label, symbol);
  return [{ text: stem + (stem === label ? joint : ' ') }, { tex: symbol }];
}

function valueSpans({ label, symbol, text }: GivenValue): Span[] {
  if (/^yes$/i.test(text)) return [{ text: label }];
  if (!symbol) return [{ text: `${label}: ${inSentence(text)}` }];
  return [...named(label, symbol, ' '), { text: `\u00a0=\u00a0${text}` }];
}

export const askSpans = ({ label, symbol }: Ask): Span[] =>
  symbol ? named(label, symbol, ', ') : [{ text: label }];

/** The statement and what is given. */
export function givenPieces({ statement, unstated }: Posed): Piece[] {
  const worded = passagesOf(statement).map((passage): Piece => {
    if (passage.kind === 'paragraph') return paragraph(undefined, [{ text: passage.text }]);
    return { kind: 'table', table: printedText(passage.header, passage.rows) };
  });
  const isLoose = (given: Given) => given.kind === 'value' && !given.group;
  const ordered = unstated.toSorted((a, b) => Number(isLoose(a)) - Number(isLoose(b)));
  const figures = gathered(ordered).flatMap((run): Piece[] => {
    if (Array.isArray(run)) {
      if (run.every(({ isLine }) => isLine))
        return run.map(({ text }) => paragraph(undefined, [{ text: text.trim() }], true));
      return [paragraph(`${run[0]?.group || 'Given'}.`, listed(run.map(valueSpans)))];
    }
    return [paragraph(fullLabel(run), [], true), { kind: 'table', table: printedGiven(run) }];
  });
  return [...worded, ...figures];
}

export function questionPieces(question: Posed): Piece[] {
  const { statement, isAsked, asks, method } = question;
  const by = statement ? [] : [paragraph('Method.', [{ text: `${method}.` }])];
  const finds = asks.flatMap((ask, at) => [
    { text: at > 0 ? ' ' : '' },
    ...askSpans(ask),
    { text: ask.label.endsWith('?') ? '' : '.' },
  ]);
  return [...by, ...givenPieces(question), ...(isAsked ? [] : [paragraph('Find.', finds)])];
}

function blockPieces(block: Block, digits: number): Piece[] {
  if (block.kind === 'note') return [paragraph(undefined, block.text)];
  if (block.kind === 'table') {
    return block.contents ? [{ kind: 'table', table: printedSteps(block.contents, digits) }] : [];
  }
  const lines = (block.contents ?? []).map((line): Piece => ({ kind: 'line', line }));
  if (block.kind === 'line') return lines;
  const how = block.numerical ? [{ text: 'Found numerically.' }] : [];
  const said = [block.why, how, block.legend]
    .flatMap((spans) => (spans?.length ? [{ text: ' ' }, ...spans] : []))
    .slice(1);
  const lead = `${block.title}.`;
  const [first, ...rest] = block.contents ?? [];
  if (said.length > 0 || !first || rest.length > 0)
    return [paragraph(lead, said, lines.length > 0), ...lines];
  return [{ kind: 'line', line: first, lead }];
}

export function solutionPieces(
  work: Work,
  room: number,
  { digits, everything }: ExportOptions,
): Piece[] {
  const solution = present(work, { notation: TEX, digits, room }, { everything, routeAlone: true });
  const { warnings, charts = [], answer, conclusion } = solution;
  const sections = solution.sections
    .map(({ title, blocks }) => ({ title, blocks: blocks.filter(({ omitted }) => !omitted) }))
    .filter(({ blocks }) => blocks.length > 0);
  const isLong = sections.flatMap(({ blocks }) => blocks).length > MOST_WITHOUT_HEADINGS;
  return [
    ...sections.flatMap(({ title, blocks }): Piece[] => [
      ...(isLong ? [{ kind: 'heading', text: title } as const] : []),
      ...blocks.flatMap((block) => blockPieces(block, digits)),
    ]),
    ...warnings.map(({ message }) => paragraph('Warning.', [{ text: message }])),
    paragraph('Answer.', [...answer, { text: ' ' }, ...conclusion]),
    ...charts
      .filter(({ title }) => !work.omitted.includes(chartId(title)))
      .map((chart): Piece => ({ kind: 'chart', chart })),
  ];
}
