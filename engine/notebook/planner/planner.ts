/** Offers each goal to the rules in turn, and remembers what came of it. */
import { interruptibly } from '../../numerics/interruption';
import { InputError } from '../../text/input-error';
import {
  formula,
  isNumerical,
  toExpression,
  type AlgebraLine,
  type Expression,
  type Operand,
} from '../../working';
import { comparison } from '../model/events';
import { labelled } from '../model/labels';
import { isKnown, lettersIn, valueOf } from '../model/variable';
import { LIMITS } from '../syntax/limits';
import type { Sign } from '../syntax/tree';
import {
  isOpen,
  isPossible,
  keyOfGoal,
  mapGoal,
  stemOfGoal,
  symbolOfGoal,
  type Goal,
} from './goal';
import { alias, entryBehind, figure, now, remark, type Entry, type Working } from './plan';
import { holdsInfinity, overflows, settled, tidy, withoutOnes } from './tidy';
import { decline, Declined, Hopeless, Trail, type Watched } from './trail';

export type Rule = (goal: Goal, planner: Planner) => Working | undefined;

/** The work has passed a limit. No other rule is tried. */
export class Exhausted extends Error {}

const UNDEFINED =
  'it is undefined. It may be of the form ∞ − ∞ or 0/0, or take the root or the logarithm of a negative number';
/** A formula in pieces is clearer in the lines that found each piece. */
const HAS_CASES = /else|cases/;
/** Of goals within goals. */
const DEEPEST = 120;

export class Planner extends Trail {
  /** Only routes that can be followed by hand are open. */
  isExact = false;

  private readonly memory = new Map<string, Watched<unknown>>();
  private readonly underWay = new Set<string>();
  private readonly formulas = new WeakMap<Expression, Entry>();
  private goals = 0;
  private deadline = 0;

  constructor(private readonly rules: readonly Rule[]) {
    super();
  }

  /** Does some work, with the limits on it started afresh. */
  within<Value>(seconds: number, action: () => Value): Value {
    this.goals = 0;
    this.deadline = performance.now() + 1000 * seconds;
    return interruptibly(this.keepTime, action);
  }

  private readonly keepTime = (): void => {
    if (performance.now() > this.deadline) throw new Exhausted();
  };

  spend(): void {
    if (++this.goals > LIMITS.goals) throw new Exhausted();
    this.keepTime();
  }

  mean(of: Expression, given?: Expression): Expression {
    return this.find({ kind: 'mean', of, given });
  }

  chance(left: Operand, sign: Sign, right: Operand, given?: Expression): Expression {
    return this.mean(comparison(left, sign, right), given);
  }

  variance(of: Expression, given?: Expression): Expression {
    return this.find({ kind: 'variance', of, given });
  }

  find(asked: Goal): Expression {
    const goal = mapGoal(asked, (part) => settled(this, part));
    return this.remember(keyOfGoal(goal), () => this.derive(goal));
  }

  /** Does something once: by hand if it can be, and otherwise numerically. */
  remember<Value>(key: string, action: () => Value): Value {
    const byHand = this.once(`exact ${key}`, () => this.exactly(action));
    const isStuck = 'failure' in byHand && byHand.failure instanceof Declined;
    return this.replay(isStuck && !this.isExact ? this.once(key, action) : byHand);
  }

  exactly<Value>(action: () => Value): Value {
    const outer = this.isExact;
    this.isExact = true;
    try {
      return action();
    } finally {
      this.isExact = outer;
    }
  }

  /** A rule calls this before it uses a routine. */
  goNumerical(): void {
    if (this.isExact) decline();
  }

  /** A step of a rule's own, or a formula if it has letters in it. */
  step(
    stem: string,
    symbol: string,
    working: Working & { title: string },
    uses: readonly Entry[] = [],
  ) {
    const is = toExpression(working.is);
    return lettersIn(is).length > 0
      ? this.formula(stem, symbol, working, uses)
      : figure({ ...working, stem, symbol }, uses);
  }

  /** Says something before the working that follows. */
  say(title: string, why: string, ...lines: readonly AlgebraLine[]): void {
    this.rest({ uses: [remark(title, lines, why)] });
  }

  /** The step or the formula that a value is the whole of. */
  entryFor(value: Expression): Entry | undefined {
    return entryBehind(value) ?? this.formulas.get(value);
  }

  private formula(
    stem: string,
    symbol: string,
    working: Working & { title: string },
    uses: readonly Entry[],
  ) {
    const is = toExpression(working.is);
    const isInfinite = holdsInfinity(is) && Math.abs(valueOf(is)) === Infinity;
    const tidied = isInfinite ? toExpression(valueOf(is)) : tidy(is);
    const entry: Entry = { ...working, stem, symbol, uses, cells: [is], tidied, age: now() };
    const value = tidied.kind === 'literal' ? { ...tidied } : labelled(tidied, symbol);
    if (value.kind !== 'variable') this.formulas.set(value, entry);
    this.rest({ uses: [entry] });
    return value;
  }

  private once<Value>(key: string, action: () => Value): Watched<Value> {
    const known = this.memory.get(key) as Watched<Value> | undefined;
    if (known) return known;
    if (this.underWay.has(key) || this.underWay.size > DEEPEST) return this.watch(() => decline());
    this.spend();
    this.underWay.add(key);
    try {
      const watched = this.watch(action);
      this.memory.set(key, watched);
      return watched;
    } finally {
      this.underWay.delete(key);
    }
  }

  private derive(goal: Goal): Expression {
    let reason: string | undefined;
    for (const rule of this.rules) {
      const started = now();
      const tried = this.watch(() => this.checked(goal, rule(goal, this)));
      if ('failure' in tried) {
        if (tried.failure instanceof InputError || tried.failure instanceof Hopeless)
          this.replay(tried);
        else reason = (reason === UNDEFINED ? undefined : reason) ?? tried.failure.reason ?? reason;
      } else if (tried.value) {
        this.rest({ guards: tried.guards });
        return this.concluded(goal, tried.value, tried.uses, started);
      }
    }
    decline(reason);
  }

  private checked(goal: Goal, working: Working | undefined): Working | undefined {
    if (!working) return undefined;
    const is = withoutOnes(settled(this, toExpression(working.is)));
    if (!isKnown(is)) decline();
    if (working.solved || isNumerical(is)) this.goNumerical();
    if (Number.isNaN(valueOf(is))) decline(isNumerical(is) ? undefined : UNDEFINED);
    if (!isOpen(goal) && overflows(is)) throw new Hopeless('it is finite, but too large to hold');
    if (!isPossible(goal, valueOf(is))) decline();
    return { ...working, is };
  }

  private concluded(goal: Goal, working: Working, uses: readonly Entry[], started: number) {
    const is = toExpression(working.is);
    const symbol = symbolOfGoal(goal);
    const inner = this.entryFor(is);
    if (inner && inner.age > started && inner.stem !== 'parameter')
      return this.absorbed(inner, is, symbol, working, uses);
    const { title } = working;
    if (!title) {
      this.rest({ uses });
      return is;
    }
    const root = {
      message: 'That is the standard deviation. Square it.',
      is: formula`sqrt(${is})`,
    };
    const mistakes = [...(working.mistakes ?? []), ...(goal.kind === 'variance' ? [root] : [])];
    const about = [stemOfGoal(goal), symbol, { ...working, title, mistakes }, uses] as const;
    return isOpen(goal) ? this.formula(...about) : this.step(...about);
  }

  /** A goal that is just another goal shares its step, which then gives both reasons. */
  private absorbed(
    inner: Entry,
    is: Expression,
    symbol: string,
    working: Working,
    uses: readonly Entry[],
  ) {
    const stages = [...(working.stages ?? []), inner.symbol, ...(inner.stages ?? [])];
    inner.stages = stages.filter(
      (stage, at) => stage !== symbol && stages.indexOf(stage) === at && !HAS_CASES.test(stage),
    );
    inner.symbol = symbol;
    inner.title = working.title ?? inner.title;
    inner.why = [...new Set([working.why, inner.why])].filter(Boolean).join(' ');
    inner.lines = [...(working.lines ?? []), ...(inner.lines ?? [])];
    // These may refer to the step itself, so they are kept as numbers.
    const slips = (working.mistakes ?? []).map((slip) => ({ ...slip, is: valueOf(slip.is) }));
    inner.mistakes = [...slips, ...(inner.mistakes ?? [])];
    inner.from = [...(working.from ?? []), ...(inner.from ?? [])];
    inner.uses = [...uses.filter((each) => each !== inner && !restsOn(each, inner)), ...inner.uses];
    if (inner.table) return alias(inner.table.quantity(), symbol);
    const value = is.kind === 'literal' ? is : labelled(is, symbol);
    this.formulas.set(value, inner);
    this.rest({ uses: [inner] });
    return value;
  }
}

const restsOn = (entry: Entry, other: Entry): boolean =>
  entry.uses.some((each) => each === other || restsOn(each, other));
