/** The same problem with other numbers, for one that no generator made. */
import { cellsOf, givensOf, type GivenCell } from '../inputs/givens';
import { TEXT, withoutComments } from '../inputs/in-text';
import { textOf, withValues } from '../inputs/raw';
import type { Method } from '../method/method';
import type { Problem } from '../method/problem';
import { run } from '../method/run';
import { seededRandom } from '../numerics/random';
import { attempt } from '../text/input-error';
import { readNumberText } from '../text/number-text';

/** A whole number up to this, on its own, is a shape, an order or a count of years. */
const STRUCTURAL = 12;
/** In a notebook, these are levels and their normal percentiles. */
const CONVENTIONAL = [0.9, 0.95, 0.975, 0.99, 0.995, 1.282, 1.645, 1.96, 2.326, 2.576];
const SCALE = 0.25;
const WOBBLE = 0.06;
/** With the wobble, this keeps the slope above a half. */
const PACE = 7;

/**
 * One random increasing function for all of a problem's sizes. Numbers that were equal stay equal
 * and those in order stay in order, so limits still match and cumulative claims still rise.
 */
function randomStretch(seed: number): (size: number) => number {
  const { uniform } = seededRandom(seed);
  const shift = SCALE * (2 * uniform() - 1);
  const phase = 2 * Math.PI * uniform();
  return (size) => size * Math.exp(shift + WOBBLE * Math.sin(PACE * Math.log(size) + phase));
}

/** Rounded as the old number was typed, or to three figures if that was rounder. */
function typedLike(value: number, old: number, text: string): number | string {
  const percent = text.endsWith('%');
  const decimals = (/\.(\d+)/.exec(String(old))?.[1] ?? '').length;
  const figures = Math.abs(old)
    .toExponential()
    .replace(/e.*|\./g, '').length;
  const rounded = Number(value.toPrecision(Math.max(3, figures)));
  const fixed = Number(rounded.toFixed(Math.max(decimals, Math.abs(old) < 1 ? 3 : 0)));
  return percent ? `${Number((fixed * 100).toPrecision(12))}%` : fixed;
}

function varied(text: string, stretch: (size: number) => number): number | string | undefined {
  const old = readNumberText(text);
  if (old === undefined || old === 0 || old === 1 || !Number.isFinite(old)) return undefined;
  // A factor or a confidence level is known by how far it is from 1.
  const centre = old > 0.5 && old < 1.5 ? 1 : 0;
  return typedLike(centre + Math.sign(old - centre) * stretch(Math.abs(old - centre)), old, text);
}

function isStructural({ text }: GivenCell): boolean {
  const value = readNumberText(text) ?? NaN;
  return Number.isInteger(value) && Math.abs(value) <= STRUCTURAL;
}

function warningsIn(method: Method, problem: Problem): number {
  const solved = attempt(() => run(method, problem));
  return 'faults' in solved ? Infinity : solved.work.warnings.length;
}

/** Inputs are changed only so far as the problem still solves, with no new warning. */
export function vary(
  method: Method,
  problem: Problem,
  seed: number,
  held: readonly string[] = [],
): Problem {
  const stretch = randomStretch(seed);
  const groups = givensOf(method.description.form, problem.inputs)
    .filter((given) => !held.includes(given.path))
    .filter(
      (given) => given.kind === 'table' || (given.symbol && !given.assumed && !isStructural(given)),
    )
    .map((given) =>
      cellsOf(given).flatMap(({ path, text, years }) => {
        const isHeld =
          years ||
          held.includes(path) ||
          (given.isInText && CONVENTIONAL.includes(readNumberText(text) ?? NaN));
        const value = isHeld ? undefined : varied(text, stretch);
        return value === undefined ? [] : [[path, value] as const];
      }),
    );
  const { format, title, statement, solveFor, ask, omit } = problem;
  // A statement that quotes numbers would now be wrong. The inputs are listed in its place.
  const wording = { title, statement: /\d/.test(statement ?? '') ? undefined : statement };
  const goal = solveFor && {
    ...solveFor,
    target: varied(textOf(solveFor.target), stretch) ?? solveFor.target,
  };
  const made = (chosen: typeof groups, aim = solveFor): Problem => {
    const changed = withValues(problem.inputs, chosen.flat());
    const text = changed[TEXT];
    const inputs =
      typeof text === 'string'
        ? { ...changed, [TEXT]: withoutComments(text, (comment) => /\d/.test(comment)) }
        : changed;
    return { format, method: problem.method, ...wording, inputs, solveFor: aim, ask, omit };
  };

  const allowed = warningsIn(method, problem);
  const isSound = (candidate: Problem) => warningsIn(method, candidate) <= allowed;
  if (isSound(made(groups, goal))) return made(groups, goal);
  const kept: typeof groups = [];
  for (const group of groups) if (isSound(made([...kept, group]))) kept.push(group);
  return made(kept);
}
