/** Marks what differs between a solution and one that was pinned earlier. */
import type { Chart } from '../charts/chart';
import { lineSeries } from '../charts/series';
import { fullLabel, givensOf, namedCells } from '../inputs/givens';
import { textOf, valueAt } from '../inputs/raw';
import type { Method } from '../method/method';
import type { Problem } from '../method/problem';
import { targetsIn } from '../method/results';
import { run, type Solved } from '../method/run';
import { formatNumber } from '../text/digits';
import type { Span } from '../text/span';
import { valueIn } from '../working/inspect';
import { toSpans } from '../working/prose';
import type { Block, Change, ColumnView, Line, SectionView, Solution } from '../working/view';

type Worked = Solved & { readonly problem: Problem };

const MOST_LISTED = 10;
const MOST_ROWS_COMPARED = 240;

const differ = (a: number, b: number): boolean =>
  a !== b && !Number.isNaN(a + b) && !(Math.abs(a - b) <= 1e-12 * Math.abs(a));

let kept: { readonly text: string; readonly worked: Worked } | undefined;

/** The pinned problem comes with every move of a slider, and is solved once. */
function solvedOnce(method: Method, problem: Problem): Worked {
  const text = JSON.stringify(problem);
  if (kept?.text !== text) kept = { text, worked: { ...run(method, problem), problem } };
  return kept.worked;
}

function inputChanges(
  { description: { form } }: Method,
  before: Problem,
  after: Problem,
): Change[] {
  const [old = [], fresh = []] = [before, after].map(({ inputs }) => {
    const givens = givensOf(form, inputs, MOST_ROWS_COMPARED);
    const choices = givens.flatMap((given) =>
      given.kind === 'value' && !given.symbol ? [{ ...given, label: fullLabel(given) }] : [],
    );
    return [...choices, ...namedCells(givens)];
  });
  const textsIn = (cells: typeof old) => new Map(cells.map(({ path, text }) => [path, text]));
  const were = textsIn(old);
  const are = textsIn(fresh);
  return [...fresh, ...old.filter(({ path }) => !are.has(path))]
    .filter(({ path }) => were.get(path) !== are.get(path))
    .map(({ path, label }) => ({
      label,
      before: were.get(path) ?? 'none',
      after: are.get(path) ?? 'none',
      by: '',
    }));
}

function resultChanges(before: Worked, { targets = [], answer, digits }: Solution): Change[] {
  const were = new Map(targetsIn(before.results).map(({ path, value }) => [path, value]));
  const stated = (address: string) =>
    Number(answer.some((span) => 'address' in span && span.address === address));
  return targets
    .toSorted((a, b) => stated(b.address) - stated(a.address))
    .flatMap(({ path, label, value }) => {
      const was = were.get(path) ?? NaN;
      if (!differ(was, value)) return [];
      const share = 100 * (value / was - 1);
      const by = was > 0 && value >= 0 ? `${share > 0 ? '+' : ''}${formatNumber(share, 3)}%` : '';
      return [{ label, before: formatNumber(was, digits), after: formatNumber(value, digits), by }];
    });
}

/** The pinned solution's curves, in grey behind the new ones. */
function overlaid(chart: Chart, before: readonly Chart[]): Chart {
  const curves = (before.find(({ title }) => title === chart.title)?.series ?? []).flatMap(
    (series) =>
      (series.mark === 'line' || series.mark === 'dotted-line') && series.colour !== 'guide'
        ? [series.points]
        : [],
  );
  const ghosts = curves.map((points, at) =>
    lineSeries('Pinned', points, { colour: 'guide', unlisted: at > 0 }),
  );
  return { ...chart, series: [...chart.series, ...ghosts] };
}

export function comparer(
  method: Method,
  now: Worked,
  pinned: Problem,
): (solution: Solution) => Solution {
  const before = solvedOnce(method, pinned);

  function hasChanged(address: string): boolean {
    const path = /^input:(.*)/.exec(address)?.[1];
    if (path === undefined)
      return differ(valueIn(before.work, address), valueIn(now.work, address));
    return textOf(valueAt(pinned.inputs, path)) !== textOf(valueAt(now.problem.inputs, path));
  }

  const markedSpans = (spans: readonly Span[]): Span[] =>
    spans.map((span) =>
      'tex' in span || !span.address ? span : { ...span, changed: hasChanged(span.address) },
    );

  function markedLine(line: Line, digits: number): Line {
    const { address, stages } = line;
    const marked = (stage: string) =>
      // A symbol is the same as it was, so only numbers are marked.
      stage.replace(/\\htmlData\{address=([^}]*)(?=\}\{\{?-?\d)/g, (opening, source: string) =>
        hasChanged(source) ? `${opening},changed=true` : opening,
      );
    const was =
      address && hasChanged(address)
        ? formatNumber(valueIn(before.work, address), digits)
        : undefined;
    return { ...line, stages: stages.map(marked), was };
  }

  function markedColumn(column: ColumnView): ColumnView {
    const [start, end] = column.address;
    const were = column.values.map((value, row) => {
      const was = valueIn(before.work, start + row + end);
      return differ(was, value) ? was : NaN;
    });
    return { ...column, were };
  }

  function markedBlock(block: Block, digits: number): Block {
    if (block.kind === 'note') return { ...block, text: markedSpans(block.text) };
    if (block.kind !== 'table') {
      return { ...block, contents: block.contents?.map((line) => markedLine(line, digits)) };
    }
    const { contents } = block;
    return {
      ...block,
      contents: contents && { ...contents, columns: contents.columns.map(markedColumn) },
    };
  }

  return (solution) => {
    const { digits, charts } = solution;
    const pinnedCharts = charts ? before.work.charts.flatMap(({ draw }) => draw() ?? []) : [];
    const markedSection = ({ title, blocks }: SectionView) => ({
      title,
      blocks: blocks.map((block) => markedBlock(block, digits)),
    });
    return {
      ...solution,
      answer: markedSpans(solution.answer),
      conclusion: markedSpans(solution.conclusion),
      sections: solution.sections.map(markedSection),
      more: solution.more.map(markedSection),
      charts: charts?.map((chart) => overlaid(chart, pinnedCharts)),
      comparison: {
        answer: toSpans(before.work.answer, digits).map((span) =>
          'tex' in span ? span : { text: span.text },
        ),
        inputs: inputChanges(method, pinned, now.problem).slice(0, MOST_LISTED),
        results: resultChanges(before, solution).slice(0, MOST_LISTED),
      },
    };
  };
}
