/** Any method, backwards: the value of one input at which one result meets a target. */
import { readCell } from '../../expression/arithmetic';
import { symbolOf } from '../../expression/symbols';
import { number } from '../../inputs';
import { textOf, valueAt, withValue } from '../../inputs/raw';
import { specAt, type FormSpec, type RawInputs } from '../../inputs/spec';
import {
  algebra,
  curve,
  formatNumber,
  formula,
  guide,
  InputError,
  joined,
  prose,
  refuse,
  withNumbers,
  Work,
} from '../../working';
import type { Chart, Quantity, Results } from '../../working';
import type { Method } from '../method';
import type { SolveFor } from '../problem';
import { nameOf, quantityAt, SOLVED } from '../results';
import { inputIn, inTermsOf } from './equation';
import { scan, type Findings } from './scan';

const RELATIVE_TOLERANCE = 1e-7;
const MOST_ROOTS_NAMED = 4;
const CHART_STEPS = 24;

const targetField = number({ label: 'Target', symbol: '\\text{target}' });

interface Unknown {
  readonly label: string;
  readonly symbol: string;
  readonly guess: number;
}

/** Letters before the first space keep their capital if they are a name, such as ALAE or Poisson. */
const inSentence = (name: string): string =>
  /^[A-Z][a-z]+\b/.test(name) && !/^(Poisson|Mack|Hill|Bayes|Pareto|Cape)/.test(name)
    ? name.charAt(0).toLowerCase() + name.slice(1)
    : name;

export function solveBackwards(
  work: Work,
  method: Method,
  inputs: RawInputs,
  goal: SolveFor,
): Results {
  const unknown = unknownAt(method.description.form, inputs, goal.input);
  const target = targetField.read(goal.target, { path: 'solveFor.target', root: inputs });
  const resultPath = goal.result.split('.');
  let firstFault: InputError | undefined;
  let name: string | undefined;
  let anySolved = false;

  function runAt(x: number, sheet = new Work()) {
    const results = method.run(sheet, withValue(inputs, goal.input, x));
    return { sheet, results, result: quantityAt(results, resultPath) };
  }

  function resultAt(x: number): number {
    try {
      const { result } = runAt(x);
      anySolved = true;
      name ??= result && inSentence(nameOf(result));
      return result?.value ?? NaN;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      firstFault ??= error;
      return NaN;
    }
  }

  const atGuess = resultAt(unknown.guess);
  const tolerance =
    RELATIVE_TOLERANCE *
    (Math.abs(target.value) || (Number.isFinite(atGuess) && Math.abs(atGuess)) || 1);
  const findings = scan((x) => resultAt(x) - target.value, unknown.guess, tolerance, work.progress);
  if (!anySolved && firstFault) throw firstFault;
  if (name === undefined)
    refuse(
      'solveFor.result',
      `There is no single number called “${goal.result}” among the results.`,
    );
  const root = chooseRoot(work, findings, unknown, name, target.value);

  const rehearsal = runAt(root);
  const reached = rehearsal.result ?? target;
  const solved = stateEquation(work, {
    goal,
    unknown,
    target,
    root,
    reached,
    rehearsal: rehearsal.sheet,
  });
  const { results, result = target } = runAt(root, work);

  work.section('Substitute it back');
  work.step(
    'solveForCheck',
    {
      title: 'Gap from the target',
      symbol: '\\Delta',
      why: 'The working above uses the root, so its result should meet the target.',
    },
    formula`${result} - ${target}`,
  );
  const label = inSentence(unknown.label);
  work.charts.unshift(() =>
    chartOf(resultAt, findings, root, unknown, nameOf(result), target.value),
  );
  work.conclude(
    prose`For the ${name} to be ${target}, the ${label} must be ${solved}.`,
    joined(work.answer, work.conclusion),
  );
  return { [SOLVED]: solved, ...results };
}

/** The input must be one number: a field of its own, or a cell of a list or table. */
function unknownAt(form: FormSpec, inputs: RawInputs, path: string): Unknown {
  const parts = path.split('.');
  const own = specAt(form, path);
  const holder = parts
    .map((_, at) => specAt(form, parts.slice(0, at + 1).join('.')))
    .findLast(Boolean);
  const raw = valueAt(inputs, path);
  const reading = readCell(textOf(raw ?? own?.default));
  const typed = 'value' in reading && Number.isFinite(reading.value) ? reading.value : undefined;
  if (own?.kind === 'number' || own?.kind === 'time')
    return {
      label: own.label,
      symbol: own.symbol,
      guess: typed ?? (own.kind === 'time' ? Number(/\d{4}/.exec(textOf(raw))?.[0] ?? 1) : 1),
    };
  if (!own && holder && typed !== undefined)
    return { label: `value in “${holder.label}”`, symbol: 'x', guess: typed };
  refuse(
    'solveFor.input',
    `“${path}” is not a single number among the inputs, so it cannot be solved for.`,
  );
}

function chooseRoot(
  work: Work,
  findings: Findings,
  { label, guess }: Unknown,
  name: string,
  target: number,
): number {
  const { roots, jumps, flat, whole, samples } = findings;
  const input = inSentence(label);
  const results = samples.map(([, gap]) => gap + target);
  const [least, most] = [Math.min(...results), Math.max(...results)];
  if (least === most)
    refuse(
      'solveFor.result',
      `The ${name} is ${formatNumber(least)} whatever the ${input}. Choose a result that depends on it.`,
    );

  const [nearest] = roots.toSorted((a, b) => Math.abs(a - guess) - Math.abs(b - guess));
  if (nearest === undefined) {
    const start = `No ${whole ? 'whole ' : ''}value of the ${input} makes the ${name} ${formatNumber(target, 10)}.`;
    const [before, after] = (jumps[0] ?? []).map(([x, gap]) => ({
      x: formatNumber(x),
      y: formatNumber(gap + target),
    }));
    if (!before || !after)
      refuse(
        'solveFor.target',
        `${start} The values tried give from ${formatNumber(least)} to ${formatNumber(most)}.`,
      );
    const jump = whole
      ? `It is ${before.y} at ${before.x}, and ${after.y} at ${after.x}.`
      : `At ${after.x} it jumps from ${before.y} to ${after.y}.`;
    refuse('solveFor.target', `${start} ${jump}`);
  }
  if (flat) {
    work.warn(
      `A whole range of values of the ${input} meets the target. This is one near the first guess.`,
      'solveFor',
    );
  } else if (roots.length > 1) {
    const named = roots.slice(0, MOST_ROOTS_NAMED).map((root) => formatNumber(root));
    const rest = roots.length > MOST_ROOTS_NAMED ? ' and more' : '';
    work.warn(
      `Several values of the ${input} meet the target: ${named.join('; ')}${rest}. This is the nearest to the first guess.`,
      'solveFor',
    );
  }
  return nearest;
}

interface Equation {
  readonly goal: SolveFor;
  readonly unknown: Unknown;
  readonly target: Quantity;
  readonly root: number;
  /** The result, and the sheet that it was reached on, at the root. */
  readonly reached: Quantity;
  readonly rehearsal: Work;
}

function stateEquation(
  work: Work,
  { goal, unknown, target, root, reached, rehearsal }: Equation,
): Quantity {
  const input = inputIn(reached, goal.input, rehearsal.steps);
  const symbol = input ? symbolOf(input.table, input.subscripts) : unknown.symbol;
  const written = inTermsOf(goal.input, reached, rehearsal.steps);
  const equation = algebra`${reached} = ${withNumbers(target)}`;

  work.section('The equation');
  if (written) {
    const why = 'Every step of the working below, written as one formula in the unknown.';
    work.algebra('solveForEquation', { title: 'The result in terms of the unknown', why }, [
      algebra`${reached} = ${withNumbers(written)}`,
    ]);
  }
  return work.found(
    SOLVED,
    {
      title: `Solve for the ${inSentence(unknown.label)}`,
      symbol,
      years: input?.table.identity.years,
      equation,
      from: [target],
    },
    root,
  );
}

function chartOf(
  f: (x: number) => number,
  { whole }: Findings,
  root: number,
  { label, guess }: Unknown,
  name: string,
  target: number,
): Chart {
  const reach = Math.max(Math.abs(root) * 0.6, whole ? CHART_STEPS / 2 : 0) || Math.abs(guess) || 1;
  const at = (x: number) => (whole ? Math.round(x) : x);
  const points = curve((x) => f(at(x)), root - reach, root + reach, CHART_STEPS).map(
    ([x, y]) => [at(x), y] as const,
  );
  const [from, to] = [points[0]?.[0] ?? root, points.at(-1)?.[0] ?? root];
  return {
    title: 'The root',
    description: 'The result as the unknown changes. The root is where it meets the target.',
    x: { title: label },
    y: { title: name },
    series: [{ name, mark: 'line', points }, guide('Target', [from, target], [to, target])],
    marker: { x: root, label: formatNumber(root) },
  };
}
