/**
 * Random notebooks, each with a simulation of its own. The text and the simulation are built side by
 * side from the grammar, so the simulation shares nothing with the engine but its uniform numbers.
 */
import { seededRandom } from '../numerics/random';

const { exp, log, sqrt, min, max, abs, floor } = Math;

export function randomNotebook(seed) {
  const { uniform: chance } = seededRandom(seed);
  const { uniform: u } = seededRandom(-seed);
  const pick = (...items) => items[floor(chance() * items.length)];
  const whole = (from, to) => from + floor(chance() * (to - from + 1));
  const tenths = (from, to) => whole(10 * from, 10 * to) / 10;

  const normal = () => sqrt(-2 * log(u())) * Math.cos(2 * Math.PI * u());
  const times = (count, draw) => Array.from({ length: count }, draw);
  const total = (values) => values.reduce((a, b) => a + b, 0);
  const erlang = (shape) => total(times(shape, () => -log(u())));
  function poisson(mean) {
    let count = 0;
    for (let time = erlang(1); time < mean; time += erlang(1)) count++;
    return count;
  }

  /** A piece of text, and its value in a draw of the variables. */
  const term = (text, value) => ({ text, value });
  const constant = (value) => term(String(value), () => value);
  const named = (name) => term(name, (drawn) => drawn[name]);

  function amountLaw(scale = constant(whole(2, 9))) {
    const [t, s] = [scale.text, scale.value];
    const [a, w] = [whole(2, 3), pick(0.3, 0.5, 0.8)];
    return pick(
      () => term(`Exponential(${t})`, (d) => s(d) * erlang(1)),
      () => term(`Gamma(${a}, ${t})`, (d) => s(d) * erlang(a)),
      () => term(`Pareto(${a + 9}, 9 * ${t})`, (d) => 9 * s(d) * (u() ** (-1 / (a + 9)) - 1)),
      () => term(`Uniform(1, 1 + ${a} * ${t})`, (d) => 1 + a * s(d) * u()),
      () => term(`Weibull(${t}, ${a})`, (d) => s(d) * erlang(1) ** (1 / a)),
      () => term(`Lognormal(ln(${t}), ${w / 2})`, (d) => s(d) * exp((w / 2) * normal())),
      () => term(`Normal(${t}, ${a})`, (d) => s(d) + a * normal()),
      () => term(`SinglePareto(${a + 8}, ${t})`, (d) => s(d) * u() ** (-1 / (a + 8))),
      () => term(`Density(2x/(${t})^2, 0 < x < ${t})`, (d) => s(d) * sqrt(u())),
      () => term(`Proportional(x^${a}, 0 < x < ${t})`, (d) => s(d) * u() ** (1 / (a + 1))),
      () => term(`Hazard(2x/(${t})^2, x > 0)`, (d) => s(d) * sqrt(erlang(1))),
      () =>
        term(
          `CDF(0.2 + 0.5x/(${t}), 0 <= x < ${t})`,
          (d) => s(d) * min(1, max(0, 2 * (u() - 0.2))),
        ),
      () => term(`Survival(exp(-(x - 1)/(${t})), x > 1)`, (d) => 1 + s(d) * erlang(1)),
      () => term(`Discrete(1: ${w}, ${a + 3}: 1 - ${w})`, () => (u() < w ? 1 : a + 3)),
      () =>
        term(
          'Discrete(0: 0.2, 2: 0.3, 3: 0.4, 7: 0.1)',
          () => [0, 0, 2, 2, 2, 3, 3, 3, 3, 7][floor(10 * u())],
        ),
      () =>
        term(`Mixture(0: ${w}, Exponential(${t}): 1 - ${w})`, (d) =>
          u() < w ? 0 : s(d) * erlang(1),
        ),
      () =>
        term(`Mixture(Uniform(0, 4): ${w}, Gamma(2, ${t}): 1 - ${w})`, (d) =>
          u() < w ? 4 * u() : s(d) * erlang(2),
        ),
    )();
  }

  function countLaw(mean = constant(tenths(0.5, 4))) {
    const [t, m] = [mean.text, mean.value];
    const [n, q] = [whole(2, 6), pick(0.2, 0.5, 0.7)];
    return pick(
      () => term(`Poisson(${t})`, (d) => poisson(m(d))),
      () => term(`Geometric(${t})`, (d) => poisson(m(d) * erlang(1))),
      () => term(`NegativeBinomial(2, ${t}/2)`, (d) => poisson((m(d) / 2) * erlang(2))),
      () => term(`Binomial(${n}, ${q})`, () => total(times(n, () => Number(u() < q)))),
      () => term(`ZeroModified(Poisson(0.5 + ${t}), ${q})`, (d) => (u() < q ? 0 : shifted(d))),
      () =>
        term(
          'Discrete(0: 0.3, 1: 0.5, 3: 0.2)',
          () => [0, 0, 0, 1, 1, 1, 1, 1, 3, 3][floor(10 * u())],
        ),
      () => term('Mass((1/2)^(k + 1), k >= 0)', () => floor(-Math.log2(u()))),
    )();
    function shifted(d) {
      return poisson(0.5 + m(d)) || shifted(d);
    }
  }

  function payment({ text: x, value: v }) {
    const [d, top, c] = [whole(1, 5), whole(6, 12), pick(0.5, 0.8, 1.5, 2)];
    return pick(
      () => term(x, v),
      () => term(x, v),
      () => term(`min(${x}, ${top})`, (s) => min(v(s), top)),
      () => term(`pos(${x} - ${d})`, (s) => max(v(s) - d, 0)),
      () => term(`(${c} * pos(min(${x}, ${top}) - ${d}))`, (s) => c * max(min(v(s), top) - d, 0)),
      () => term(`if(${x} > ${d}, ${x}, 0)`, (s) => (v(s) > d ? v(s) : 0)),
      () => term(`if(${x} >= ${d}, 1, 0)`, (s) => Number(v(s) >= d)),
      () => term(`(${c} * ${x} + ${d})`, (s) => c * v(s) + d),
      () => term(`(${top} - ${x})`, (s) => top - v(s)),
      () => term(`abs(${x} - ${d})`, (s) => abs(v(s) - d)),
      () => term(`max(${x}, ${d})`, (s) => max(v(s), d)),
      () => term(`floor(${x} / 2)`, (s) => floor(v(s) / 2)),
      () => term(`sqrt(abs(${x}))`, (s) => sqrt(abs(v(s)))),
      () => term(`exp(-${x} / 9)`, (s) => exp(-v(s) / 9)),
    )();
  }

  function event({ text, value }) {
    const [a, b] = [pick(0, 1, 2, 3, 4, 2.5, 6), pick(7, 9, 12)];
    return pick(
      term(`${text} > ${a}`, (d) => value(d) > a),
      term(`${text} >= ${a}`, (d) => value(d) >= a),
      term(`${text} < ${a + 1}`, (d) => value(d) < a + 1),
      term(`${text} <= ${a}`, (d) => value(d) <= a),
      term(`${a} < ${text} <= ${b}`, (d) => value(d) > a && value(d) <= b),
      term(`(${text} < ${a} or ${text} >= ${b})`, (d) => value(d) < a || value(d) >= b),
    );
  }

  const lines = [];
  const draws = [];
  function define(name, sign, { text, value }) {
    lines.push(`${name} ${sign} ${text}`);
    draws.push((drawn) => (drawn[name] = value(drawn)));
    return named(name);
  }

  const prior = pick(
    undefined,
    undefined,
    undefined,
    term('Discrete(1: 0.6, 3: 0.4)', () => (u() < 0.6 ? 1 : 3)),
    pick(
      term('Uniform(1, 4)', () => 1 + 3 * u()),
      term('Gamma(4, 0.5)', () => erlang(4) / 2),
    ),
  );
  const theta = prior && define('T', '~', prior);
  const xLaw = amountLaw(pick(theta, theta, undefined));
  const x = define('X', '~', xLaw);
  const count = () => define('N', '~', countLaw(pick(theta, undefined)));
  const fresh = (part) => (d) => part.value({ ...d, X: xLaw.value(d) });
  const shares = theta ? ' | T' : '';
  function combined(y) {
    const [a, b] = [pick(x, payment(x)), y];
    return pick(
      term(`(${a.text} + ${b.text})`, (d) => a.value(d) + b.value(d)),
      term(`(${a.text} - ${b.text})`, (d) => a.value(d) - b.value(d)),
      term(`(${a.text} * ${b.text})`, (d) => a.value(d) * b.value(d)),
      term(`max(${a.text}, ${b.text})`, (d) => max(a.value(d), b.value(d))),
      term(`min(${a.text}, ${b.text})`, (d) => min(a.value(d), b.value(d))),
    );
  }
  function copies(word, join) {
    const [n, each] = [pick(count, () => constant(whole(2, 4)))(), payment(x)];
    const value = (d) => (n.value(d) > 0 ? join(times(n.value(d), () => fresh(each)(d))) : 0);
    return define('S', '=', term(`${word}(${n.text}, ${each.text}${shares})`, value));
  }
  function conditioned() {
    const d = whole(1, 2);
    const value = (drawn) => {
      for (let tried = 0; tried < 1000; tried++) {
        const next = xLaw.value(drawn);
        if (next > d) return next - d;
      }
      return NaN;
    };
    return define('Y', '=', term(`X - ${d} | X > ${d}`, value));
  }
  const subject = pick(
    () => x,
    () => payment(x),
    count,
    conditioned,
    () => combined(define('Y', '~', amountLaw())),
    () => combined(count()),
    () => combined(payment(x)),
    () => copies('compound', total),
    () => copies('compound', total),
    () =>
      pick(
        () => copies('largest', (all) => max(...all)),
        () => copies('smallest', (all) => min(...all)),
      )(),
  )();

  const of = pick(subject, payment(subject));
  const kind = pick('P', 'P', 'E', 'E', 'Var', 'VaR', 'Cov', 'TVaR');
  const given = pick(undefined, undefined, undefined, event(pick(subject, x)));
  const bar = given ? ` | ${given.text}` : '';
  const level = pick(0.35, 0.65, 0.85) + 0.0037;
  const happens = event(of);
  const question = {
    P: `P(${happens.text}${bar})`,
    Cov: `Cov[${of.text}, X${bar}]`,
    VaR: `VaR(${of.text}${bar}, ${level})`,
    TVaR: `TVaR(${of.text}${bar}, ${level})`,
  };

  /** How many standard errors an answer is from the simulation. Undefined if too few draws count. */
  function errorsFrom(answer, size) {
    const drawn = times(size, () => draws.reduce((values, draw) => (draw(values), values), {}));
    const kept = drawn.filter((each) => !given || given.value(each));
    const values = kept.map(of.value);
    if (kept.length < 500 || values.some(Number.isNaN)) return undefined;
    const mean = (all) => total(all) / all.length;
    function distance(all, from) {
      const centre = mean(all);
      const spread = sqrt(mean(all.map((each) => (each - centre) ** 2)) / all.length);
      // Something that happens once in the sample may as well not happen at all.
      return (from - centre) / (spread + (5 * max(1, abs(from))) / all.length);
    }
    const slack = 1e-7 * (1 + abs(answer));
    if (kind === 'VaR') {
      const [short, past] = [answer + slack, answer - slack].map((at) =>
        distance(
          values.map((each) => Number(each <= at)),
          level,
        ),
      );
      return max(short, -past, 0);
    }
    const [centre, other] = [mean(values), mean(kept.map(x.value))];
    const threshold = values.toSorted((a, b) => a - b)[floor(level * values.length)];
    const parts = {
      P: () => kept.map((each) => Number(happens.value(each))),
      E: () => values,
      Var: () => values.map((each) => (each - centre) ** 2),
      Cov: () => values.map((each, at) => (each - centre) * (kept[at].X - other)),
      TVaR: () => values.map((each) => threshold + max(0, each - threshold) / (1 - level)),
    };
    return abs(distance(parts[kind](), answer));
  }
  const asked = question[kind] ?? `${kind}[${of.text}${bar}]`;
  return { text: [...lines, `answer = ${asked}`].join('\n'), errorsFrom };
}
