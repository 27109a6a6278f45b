/** What the page of a worksheet shows for each of its parts. */
import { givensOf, namedCells, type NamedCell } from '../inputs/givens';
import type { Problem } from '../method/problem';
import type { MethodMap } from '../method/question';
import { targetsIn } from '../method/results';
import { attempt } from '../text/input-error';
import type { Span } from '../text/span';
import { toSpans } from '../working/prose';
import type { Target } from '../working/view';
import { Linker } from './linking';
import { partsIn, type Worksheet } from './worksheet';

export interface PartOverview {
  readonly id: string;
  /** With its links followed, if they can be. */
  readonly problem: Problem;
  readonly answer?: readonly Span[];
  readonly targets: readonly Target[];
  /** The numbers that a link could fill. */
  readonly inputs: readonly NamedCell[];
  readonly fault?: string;
  /** The fault is in a link, and not in the part's own inputs. */
  readonly broken: boolean;
}

const MOST_ROWS_OFFERED = 12;

/** With `upTo`, the parts after that one are left out, since it can take nothing from them. */
export function overviewOf(
  worksheet: Worksheet,
  methods: MethodMap,
  digits: number,
  upTo?: string,
): PartOverview[] {
  const linker = new Linker(worksheet, methods);
  const parts = partsIn(worksheet);
  const end = parts.findIndex(({ id }) => id === upTo) + 1 || parts.length;
  return parts.slice(0, end).map((part) => {
    const linked = attempt(() => linker.problemOf(part));
    const broken = 'faults' in linked;
    const problem = broken ? part.problem : linked;
    const form = methods.get(problem.method)?.description.form;
    const inputs = form ? namedCells(givensOf(form, problem.inputs, MOST_ROWS_OFFERED)) : [];
    const known = { id: part.id, problem, inputs, broken };
    const solved = attempt(() => linker.solve(part));
    if ('faults' in solved) return { ...known, targets: [], fault: solved.faults[0].message };
    const answer = toSpans(solved.work.answer, digits);
    return { ...known, answer, targets: targetsIn(solved.results) };
  });
}
