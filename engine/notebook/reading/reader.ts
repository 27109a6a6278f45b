/** Takes a notebook's statements in turn. A fault in one line leaves the others their values. */
import type { Expression } from '../../working';
import { isRandom, lettersIn, valueOf, type Letter } from '../model/variable';
import { Exhausted, Planner } from '../planner/planner';
import { areNear, Declined } from '../planner/trail';
import { fail, NotebookFault, type Place } from '../syntax/fault';
import { inWords, nearest, shownName, texOfName } from '../syntax/names';
import type { Statement } from '../syntax/tree';
import { functionCalled } from '../syntax/vocabulary';
import { answering, Unanswered } from './context';
import { keepBounds, statedFacts } from './facts';
import { underName } from './naming';
import { plotOf, type Plot } from './plots';
import { callsIn, Program } from './program';
import { Scope } from './scope';
import { checkFact, settle, type Settlement } from './settle';
import { Data, expanded, isSingle, singlesIn, type Value } from './values';
import { typeset } from '../syntax/typeset';
import { observedBy, type Observed } from './evidence';
import { formulaOf, type Formula } from './formulas';

/** A number or a list, under the name that the results give it. */
export interface Outcome {
  readonly name: string;
  readonly value: Value;
  /** None for an unknown. */
  readonly statement?: Statement;
  readonly isAsked: boolean;
}

export interface NamedVariable {
  readonly name: string;
  readonly value: Expression;
  readonly statement: Statement;
}

export const TOO_MUCH =
  'This needs more work than a notebook is allowed. Try a smaller case, or an approximation.';
const NO_RULE =
  'no rule here reaches it. It may need too many integrals within each other, or a sum of too many values';

const ADVICE = [
  [/^[km]$/i, ' If it stands for thousands or millions, write the number in full.'],
  [/^[FSf]$/, ' For F(x), S(x) or f(x), write cdf(X, x), survival(X, x) or pdf(X, x).'],
] as const;

function faultOf(error: unknown, place: Place): NotebookFault {
  const at = ({ line, from, to }: Place) => ({ line, from, to });
  if (error instanceof NotebookFault) return error;
  const isTooDeep = error instanceof RangeError && /stack/i.test(error.message);
  if (error instanceof Exhausted || isTooDeep) return new NotebookFault(at(place), TOO_MUCH);
  if (!(error instanceof Declined)) throw error;
  return new NotebookFault(
    at(error instanceof Unanswered ? error.place : place),
    `This cannot be found: ${error.reason ?? NO_RULE}.`,
  );
}

function agree(a: Value, b: Value): boolean {
  const [first, second] = [a, b].map((value) => singlesIn(value).map(valueOf)) as [
    number[],
    number[],
  ];
  return (
    first.length === second.length && first.every((x, at) => areNear(x, second[at] ?? NaN, 1e-8))
  );
}

export class Reader {
  readonly faults: NotebookFault[];
  readonly outcomes: Outcome[] = [];
  readonly variables: NamedVariable[] = [];
  readonly plots: Plot[] = [];
  readonly samples: Observed[] = [];
  readonly formulas = new Map<Expression, Formula>();
  private readonly questionsOn = new Map<number, number>();
  private settlement: Settlement;
  private isSettled = false;

  constructor(
    private readonly program: Program,
    private readonly planner: Planner,
    readonly letters: ReadonlyMap<string, Letter>,
  ) {
    this.faults = [...program.faults];
    this.settlement = { scope: new Scope(program, planner, letters), free: [], rivals: [] };
  }

  get scope(): Scope {
    return this.settlement.scope;
  }

  read(): void {
    const { program } = this;
    const { statements } = program.parsed;
    const restsOnUnknown = (statement: Statement) => program.unknownsIn(statement).length > 0;
    const isEvidence = ({ kind }: Statement) => kind === 'fact' || kind === 'fit';
    const [first] = statements
      .filter(restsOnUnknown)
      .toSorted((a, b) => Number(isEvidence(b)) - Number(isEvidence(a)));
    // A line that cannot be read may be the very fact that is needed.
    if (first) this.guarded(first, () => this.settle(), program.faults.length > 0);
    const isUnsure = () => program.faults.length > 0 && this.settlement.free.length > 0;
    for (const statement of statements)
      if (this.isSettled || !restsOnUnknown(statement))
        this.guarded(
          statement,
          () => this.take(statement),
          isUnsure() && restsOnUnknown(statement),
        );
    if (this.isSettled && first) this.guarded(first, () => this.takeUnknowns());
  }

  private settle(): void {
    this.settlement = settle(this.scope);
    this.isSettled = true;
  }

  private guarded(place: Place, action: () => void, isQuiet = false): void {
    try {
      this.planner.replay({ ...this.planner.watch(action), guards: [], uses: [] });
    } catch (error) {
      const fault = faultOf(error, place);
      const isRepeat = ({ message, cause }: NotebookFault) =>
        message === fault.message || (cause === TOO_MUCH && fault.cause === TOO_MUCH);
      if (!isQuiet && !this.faults.some(isRepeat)) this.faults.push(fault);
    }
  }

  /** Its value, unless that changes with an unknown that the facts leave free. */
  private invariant(find: (scope: Scope) => Value, isFree: boolean): Value | undefined {
    const { scope, rivals } = this.settlement;
    if (!isFree) return find(scope);
    const tried = [scope, ...rivals].map((each) => this.planner.watch(() => find(each)));
    const [value, ...others] = tried.flatMap((each) => ('value' in each ? [each.value] : []));
    if (!value) return this.planner.replay(tried[0] as (typeof tried)[number]);
    if (singlesIn(value).some(isRandom)) return value;
    return others.length > 0 && others.every((other) => agree(value, other)) ? value : undefined;
  }

  /** Finds a value, and notes its formula if it is in letters. */
  private inLetters(
    place: Place,
    symbol: string,
    find: () => Value | undefined,
  ): Value | undefined {
    if (this.letters.size === 0) return find();
    const tried = this.planner.watch(find);
    const value = this.planner.replay(tried);
    const members = value && !(value instanceof Data) ? singlesIn(value) : [];
    if (members.some(isRandom)) return value;
    for (const [at, member] of members.entries()) {
      const own = members.length > 1 ? `{${symbol}}_{${at + 1}}` : symbol;
      const formula = answering(place, () => formulaOf(this.planner, member, own, tried));
      if (lettersIn(member).length > 0 || formula.conditions.length > 0)
        this.formulas.set(member, formula);
    }
    return value;
  }

  private refuseOpen(statement: Statement): never {
    const { program } = this;
    const names = program
      .unknownsIn(statement)
      .filter((name) => !this.invariant((scope) => scope.named(name, statement), true));
    const facts = program.parsed.statements.filter(
      (each) =>
        each.kind === 'fact' && program.unknownsIn(each).some((name) => names.includes(name)),
    );
    const [name = ''] = names;
    const place = program.unknowns.get(name) ?? statement;
    if (facts.length > 0)
      fail(
        statement,
        `The facts are too few to settle ${inWords(names)}, and this depends on ${names.length > 1 ? 'them' : 'it'}. Add a fact or a value.`,
      );
    const meant =
      nearest(name, program.definitions.keys()) ??
      [...program.definitions.keys()].find((each) => each.toLowerCase() === name.toLowerCase());
    const advice = ADVICE.find(([letters]) => letters.test(name))?.[1] ?? '';
    const cause = meant
      ? `${shownName(name)} has no value: did you mean ${shownName(meant)}?`
      : `Nothing gives ${inWords(names)} a value. Define ${names.length > 1 ? 'them' : 'it'}, or add a fact such as E[X] = 100.${advice}`;
    fail(place, cause, meant && shownName(meant));
  }

  /** Var[x] is 0 whatever x is, but X was meant. */
  private hasStrayName(statement: Statement): boolean {
    const { program } = this;
    const isFree = (name: string) => this.settlement.free.includes(name);
    return callsIn(statement)
      .filter(({ name }) => /^(Var|SD|CV|Cov)$/.test(functionCalled(name) ?? ''))
      .flatMap(({ operands }) => operands.map((each) => [...program.namesIn(each).keys()]))
      .some(
        (names) =>
          (names.length > 0 && names.every(isFree)) ||
          names.filter(isFree).some((name) => program.definitions.has(name.toUpperCase())),
      );
  }

  private take(statement: Statement): void {
    const { program, scope, planner } = this;
    const unknowns = program.unknownsIn(statement);
    const isFree = this.settlement.free.length > 0 && unknowns.length > 0;
    if (statement.kind === 'function' || statement.kind === 'letters') return;
    if (statement.kind === 'fit')
      return void this.samples.push(...observedBy([statement], scope.context).slice(0, 2));
    if (isFree && this.hasStrayName(statement)) this.refuseOpen(statement);
    if (statement.kind === 'unknown') return keepBounds(scope, statement);
    if (statement.kind === 'fact')
      return unknowns.length > 0 ? undefined : checkFact(scope, statedFacts(scope, statement, []));
    if (statement.kind === 'plot')
      return isFree
        ? this.refuseOpen(statement)
        : void this.plots.push(plotOf(statement, scope.context));
    if (statement.kind === 'question') {
      const value = this.inLetters(statement, typeset(statement.value), () =>
        this.invariant(
          (each) =>
            underName(planner, statement, undefined, () => each.context.value(statement.value)),
          isFree,
        ),
      );
      if (!value) this.refuseOpen(statement);
      if (singlesIn(value).some(isRandom))
        fail(
          statement,
          'This is a random variable. Ask something of it, such as E[…], Var[…] or P(… > 100).',
        );
      return this.add({ name: this.nameOfQuestion(statement), value, statement, isAsked: true });
    }
    if (!('name' in statement))
      fail(statement, `The notebook cannot use “${statement.kind}” lines.`);
    const { name } = statement;
    if (program.definitions.get(name)?.[0] !== statement) return;
    const isAsked = !program.parsed.statements.some(
      (other) => other !== statement && program.namesIn(other).has(name),
    );
    const value = this.inLetters(statement, texOfName(name), () =>
      this.invariant((each) => each.named(name, statement), isFree),
    );
    if (!value) return isAsked ? this.refuseOpen(statement) : undefined;
    if (!singlesIn(value).some(isRandom)) this.add({ name, value, statement, isAsked });
    else if (isSingle(value) && !isFree) this.variables.push({ name, value, statement });
  }

  private add(outcome: Outcome & { statement: Statement }): void {
    const { value, statement, name } = outcome;
    if (!(value instanceof Data)) return void this.outcomes.push(outcome);
    const members = this.planner.watch(() => expanded(value, statement));
    const symbol = statement.kind === 'definition' ? texOfName(name) : undefined;
    if ('value' in members)
      this.outcomes.push({
        ...outcome,
        value: underName(this.planner, statement, symbol, () => members.value),
      });
  }

  private nameOfQuestion({ line }: Place): string {
    const before = this.questionsOn.get(line) ?? 0;
    this.questionsOn.set(line, before + 1);
    const name = `line${line + 1}${before === 0 ? '' : before < 26 ? String.fromCharCode(97 + before) : `_${before + 1}`}`;
    return this.program.definitions.has(name) || this.program.unknowns.has(name)
      ? `${name}_`
      : name;
  }

  private takeUnknowns(): void {
    const isAsked = !this.outcomes.some((each) => each.isAsked);
    const isFree = this.settlement.free.length > 0;
    const settled = [...this.program.unknowns].flatMap(([name, place]) => {
      const value = this.inLetters(place, texOfName(name), () =>
        this.invariant((scope) => scope.named(name, place), isFree),
      );
      return value ? { name, value, isAsked } : [];
    });
    this.outcomes.unshift(...settled);
    const open = this.program.parsed.statements.findLast(
      (each) => this.program.unknownsIn(each).length > 0,
    );
    if (isAsked && isFree && settled.length === 0 && open && this.faults.length === 0)
      this.refuseOpen(open);
  }
}
