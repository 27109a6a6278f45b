/** Draws of a model, made straight from its laws. No rule of the planner is used. */
import { randomBinomial, randomPoisson } from 'd3-random';
import { CountDistribution } from '../../distributions';
import { zeroModified } from '../../distributions/zero-modified';
import type { Random } from '../../numerics/random';
import { asFunctionOf, toExpression, Variable, type Expression } from '../../working';
import { isEvent } from '../model/events';
import {
  lineageOf,
  variablesIn,
  type Law,
  type LawOf,
  type RandomVariable,
  isRandom,
} from '../model/variable';
import { decline } from '../planner/trail';
import { typedDraw } from './typed-draws';

type Draw = () => number;

/** Draws that are made to find how large a likelihood gets. */
const PILOT = 5000;
const MOST_REJECTED = 200_000;
const MOST_COPIES = 1e6;

/** The value that each variable has in the current draw. */
export class Sampler {
  /** Of single variables, so far. */
  drawn = 0;
  private readonly values = new Map<Variable, number>();
  private readonly draws = new Map<RandomVariable, Draw>();

  constructor(private readonly random: Random) {}

  /** A formula's value in the current draw. */
  reader(node: Expression): Draw {
    const variables = variablesIn(node);
    const run = asFunctionOf(variables, node);
    const point = variables.map(() => NaN);
    if (variables.length === 0) {
      const value = run(point);
      return () => value;
    }
    return () => {
      variables.forEach((variable, at) => (point[at] = this.values.get(variable) ?? NaN));
      return run(point);
    };
  }

  /** Draws some variables afresh, each after those that it depends on. */
  redraw(variables: Iterable<RandomVariable>): () => void {
    const steps = [...variables]
      .toSorted((a, b) => a.ancestors.size - b.ancestors.size)
      .map((variable) => {
        const draw = this.draws.get(variable) ?? this.drawOf(variable.law, variable);
        this.draws.set(variable, draw);
        return [variable, draw] as const;
      });
    return () => {
      this.drawn += steps.length;
      for (const [variable, draw] of steps) this.values.set(variable, draw());
    };
  }

  /** Draws what the variable alone can see of some formulas. */
  private afresh({ own }: RandomVariable, ...parts: readonly Expression[]): () => void {
    return this.redraw([...lineageOf(...parts)].filter((each) => own.has(each)));
  }

  private drawOf(law: Law, variable: RandomVariable): Draw {
    switch (law.kind) {
      case 'family':
        return this.familyDraw(law);
      case 'table':
      case 'mixture': {
        const weights = law.weights.map((each) => this.reader(each));
        const outcomes = law.outcomes.map(
          (each) => [this.afresh(variable, each), this.reader(each)] as const,
        );
        return () => {
          let left = this.random.uniform();
          const [renew, read] =
            outcomes[weights.findIndex((weight) => (left -= weight()) <= 0)] ??
            outcomes.at(-1) ??
            [];
          renew?.();
          return read?.() ?? NaN;
        };
      }
      case 'typed':
        return typedDraw(
          law,
          [...variable.ancestors],
          (each) => this.values.get(each) ?? NaN,
          this.random,
        );
      case 'conditioned':
        return this.conditionedDraw(law, variable);
      case 'moments':
      case 'beyond':
        return decline('not all of its distribution is known');
      default:
        return this.copiesDraw(law, variable);
    }
  }

  /** Whether to keep a draw. Under a likelihood, it is kept with a chance in proportion to that. */
  test(given: Expression, renew: () => void): () => boolean {
    const weight = this.reader(given);
    if (isEvent(given) || !isRandom(given)) return () => weight() === 1;
    let ceiling = 0;
    for (let turn = 0; turn < PILOT; turn++) {
      renew();
      ceiling = Math.max(ceiling, 1.5 * (weight() || 0));
    }
    return () => this.random.uniform() * ceiling < weight();
  }

  private conditionedDraw({ term, given }: LawOf<'conditioned'>, variable: RandomVariable): Draw {
    const renew = this.afresh(variable, term, given);
    const [holds, read] = [this.test(given, renew), this.reader(term)];
    return () => {
      for (let tried = 0; tried < MOST_REJECTED; tried++) {
        renew();
        if (holds()) return read();
      }
      return decline('its condition is too rare');
    };
  }

  private copiesDraw(
    { kind, count, term }: LawOf<'compound' | 'largest' | 'smallest'>,
    variable: RandomVariable,
  ): Draw {
    const [renew, copies, read] = [
      this.afresh(variable, term),
      this.reader(count),
      this.reader(term),
    ];
    const join = {
      compound: (a: number, b: number) => a + b,
      largest: Math.max,
      smallest: Math.min,
    }[kind];
    return () => {
      let result = 0;
      const wanted = copies();
      if (wanted > MOST_COPIES) decline('it has more than a million copies');
      for (let copy = 0; copy < wanted; copy++) {
        renew();
        result = copy === 0 ? read() : join(result, read());
      }
      return result;
    };
  }

  private familyDraw({ family, parameters, p0 }: LawOf<'family'>): Draw {
    const { uniform, gamma } = this.random;
    const readers = new Map(
      Object.entries(parameters).map(([name, value]) => [name, this.reader(value)]),
    );
    const given = (name: string) => readers.get(name)?.() ?? NaN;
    const [poisson, binomial] = [randomPoisson.source(uniform), randomBinomial.source(uniform)];
    const ratio = (top: string, bottom: string) => gamma(given(top)) / gamma(given(bottom));
    const direct: Readonly<Record<string, Draw>> = {
      gamma: () => given('theta') * gamma(given('alpha')),
      'inverse-gamma': () => given('theta') / gamma(given('alpha')),
      'generalized-pareto': () => given('theta') * ratio('tau', 'alpha'),
      beta: () => given('theta') / (1 + ratio('b', 'a')),
      poisson: () => poisson(given('lambda'))(),
      binomial: () => binomial(given('m'), given('q'))(),
      geometric: () => poisson(given('beta') * gamma(1))(),
      'negative-binomial': () => poisson(given('beta') * gamma(given('r')))(),
    };
    const own = p0 ? undefined : direct[family.id];
    if (own) return own;

    const base = family.with(parameters);
    const u = new Variable('u');
    const variables = [...lineageOf(...Object.values(parameters), ...(p0 ? [p0] : []))];
    const compiled = (node: Expression) => {
      const run = asFunctionOf([u, ...variables], node);
      return (at: number) => run([at, ...variables.map((each) => this.values.get(each) ?? NaN)]);
    };
    if (!(base instanceof CountDistribution)) {
      const quantile = compiled(base.quantile(u));
      return () => quantile(uniform());
    }
    const counts = (p0 ? zeroModified(base, p0) : base).counts;
    const mass = compiled(toExpression(counts.mass(u)));
    const first = compiled(toExpression(counts.mass(0)));
    return () => {
      let [k, left] = [0, uniform() - first(0)];
      while (left > 0 && k < MOST_COPIES) left -= mass(++k);
      return k;
    };
  }
}
