/** A whole notebook, read and planned. */
import type { Expression } from '../../working';
import { lettersIn, valueOf, type Letter } from '../model/variable';
import { Planner } from '../planner/planner';
import { RULES } from '../rules';
import { NotebookFault } from '../syntax/fault';
import { LIMITS } from '../syntax/limits';
import { parse, type Parsed, type Remark } from '../syntax/statements';
import type { Statement } from '../syntax/tree';
import { type Mark } from './context';
import { type Plot } from './plots';
import { Program } from './program';
import { Scope } from './scope';
import { singlesIn } from './values';
import { type Observed } from './evidence';
import { trialLetters, type Formula } from './formulas';
import { Reader, TOO_MUCH, type NamedVariable, type Outcome } from './reader';

export interface Reading {
  readonly parsed: Parsed;
  readonly planner: Planner;
  readonly outcomes: readonly Outcome[];
  readonly variables: readonly NamedVariable[];
  readonly marks: readonly Mark[];
  readonly plots: readonly Plot[];
  readonly samples: readonly Observed[];
  readonly letters: ReadonlyMap<string, Letter>;
  /** For each value that is in letters. */
  readonly formulas: ReadonlyMap<Expression, Formula>;
  readonly faults: readonly NotebookFault[];
  readonly warnings: readonly Remark[];
  readonly unknownsIn: (statement: Statement) => readonly string[];
}

const MOST_COMPARED = 3;

/** Letters need trial values. Those are taken that give no fault, and formulas that hold most widely. */
function mostGeneral(program: Program, planner: Planner): Reader {
  let sound = 0;
  let best: { reader: Reader; cost: number } | undefined;
  for (const letters of trialLetters(new Scope(program, planner))) {
    const reader = new Reader(program, planner, letters);
    reader.read();
    const values = reader.outcomes.flatMap(({ value }) =>
      letters.size > 0 ? singlesIn(value) : [],
    );
    const formulas = [...reader.formulas.values()];
    const infinite = values.filter((each) => !Number.isFinite(valueOf(each))).length;
    const used = formulas.flatMap(({ is }) => lettersIn(is)).length;
    const cost = 1e6 * reader.faults.length + 1e3 * infinite - used;
    if (reader.faults.some(({ cause }) => cause === TOO_MUCH)) return best?.reader ?? reader;
    if (!best || cost < best.cost) best = { reader, cost };
    const isGeneral = formulas.every(({ conditions }) => conditions.length === 0);
    if (cost <= 0 && (isGeneral || ++sound >= MOST_COMPARED)) break;
  }
  return best?.reader as Reader;
}

export function readNotebook(text: string): Reading {
  const parsed = parse(text);
  const planner = new Planner(RULES);
  const program = new Program(parsed);
  const reader = planner.within(LIMITS.seconds, () => mostGeneral(program, planner));
  const { outcomes, variables, plots, samples, letters, formulas, faults, scope } = reader;
  return {
    parsed,
    planner,
    outcomes,
    variables,
    plots,
    samples,
    letters,
    formulas,
    unknownsIn: (statement) => program.unknownsIn(statement),
    warnings: [...parsed.warnings, ...scope.warnings],
    marks: scope.marks(),
    faults: faults.toSorted((a, b) => a.place.line - b.place.line),
  };
}
