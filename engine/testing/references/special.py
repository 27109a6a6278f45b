"""Writes special.json: every special function over a wide grid, by mpmath at 60 digits.

    python3 special.py > special.json

A row is the arguments and then the value.
"""
import json
from mpmath import mp, mpf, beta, binomial, digamma, erfc, exp, gamma, log, loggamma, npdf, sqrt

mp.dps = 60


def continued(first, term):
    """first + a1 / (b1 + a2 / (b2 + ...)), from the far end, at doubling depths."""
    depth, before = 32, None
    while True:
        tail = mpf(0)
        for n in range(depth, 0, -1):
            a, b = term(n)
            tail = a / (b + tail)
        if before and abs((first + tail) / before - 1) < 1e-30:
            return first + tail
        depth, before = 2 * depth, first + tail


def gamma_tails(a, x):
    """Both tails. mpmath's own gammainc gives up on a large shape."""
    a, x = mpf(a), mpf(x)
    front = exp(a * log(x) - x - loggamma(a))
    if x < a + 30:
        lower = front / a * mp.hyp1f1(1, a + 1, x, maxterms=10**7)
        return lower, 1 - lower
    upper = front / continued(x + 1 - a, lambda n: (n * (a - n), x + 2 * n + 1 - a))
    return 1 - upper, upper


def beta_tails(a, b, x, y=None):
    """Both tails at x, where y is 1 - x (DLMF 8.17.22)."""
    a, b, x = mpf(a), mpf(b), mpf(x)
    y = 1 - x if y is None else y
    if x > (a + 1) / (a + b + 2):
        return beta_tails(b, a, y, x)[::-1]

    def term(n):
        m = n // 2
        top = -(a + m) * (a + b + m) if n % 2 else m * (b - m)
        return top * x / ((a + n - 1) * (a + n)), 1

    lower = x**a * y**b / (a * beta(a, b) * continued(1, term))
    return lower, 1 - lower


def normal_cdf(z):
    return erfc(-mpf(z) / sqrt(2)) / 2


def short(value):
    return float("%.6g" % value)


def figure(value):
    return float(mp.nstr(value, 15)) if abs(value) < 1e308 else None


def tables():
    rows = {}

    def add(name, arguments, value):
        if value == 0 or 1e-300 < abs(value) < 1e300:
            rows.setdefault(name, []).append([*arguments, figure(value)])

    deviations = [-35, -8, -2.5, -0.3, 0, 1.3, 5, 30]
    for a in [1e-8, 0.01, 0.5, 1, 2.5, 9, 29.5, 101, 650, 999, 1246, 8251, 1e5, 3e6, 1e8]:
        near = [a + z * a**0.5 for z in deviations]
        far = [1e-200, 1e-9, 0.3, 1.05, 70, 690, 1001, 1200, a / 2, 3 * a, 1e7]
        for x in sorted({short(x) for x in near + far if x > 0}):
            lower, upper = gamma_tails(a, x)
            add("gammaCdf", [a, x], lower)
            add("gammaSurvival", [a, x], upper)
            if min(lower, upper) < 1e-300:
                add("logGammaCdf" if lower < upper else "logGammaSurvival", [a, x], log(min(lower, upper)))
    shapes = [1e-4, 0.5, 1, 7, 160.5, 5e4, 1e7]
    for a in shapes:
        for b in shapes:
            mean, spread = a / (a + b), (a * b / (a + b + 1)) ** 0.5 / (a + b)
            points = [float("%.12g" % (mean + z * spread)) for z in deviations[1:]]
            for x in sorted({x for x in points + [1e-100, 1e-6, 0.4, 1 - 2**-30] if 0 < x < 1}):
                lower, upper = beta_tails(a, b, x)
                add("betaCdf", [a, b, x], lower)
                add("betaSurvival", [a, b, x], upper)
                if lower < 1e-300:
                    add("logBetaCdf", [a, b, x], log(lower))
    for z in [-1e4, -50, -37, -20, -8.3, -3, -1, -1e-9, 0, 0.4, 2, 6, 9]:
        add("normalCdf", [z], normal_cdf(z))
        add("logNormalCdf", [z], log(normal_cdf(z)))
        add("normalDensity", [z], npdf(z))
    for x in [-20.5, -0.999, -0.3, 1e-12, 0.01, 0.5, 1.5, 2.001, 7, 33.3, 150.5, 1e3, 1e6, 1e12]:
        add("gamma", [x], gamma(x))
        add("logGamma", [x], loggamma(x).real)
        add("digamma", [x], digamma(x))
    for n in [0, 1, 20, 60, 165, 1000, 50000, 10**6, 10**12]:
        add("factorial", [n], gamma(n + 1))
        for k in sorted({k for k in [0, 1, 3, 17, 400, n // 20, n // 2, n - 2, n] if 0 <= k <= n}):
            add("choose", [n, k], binomial(n, k))
            add("logChoose", [n, k], log(binomial(n, k)))
    for degrees in [1, 2, 9, 120, 2500, 10**6]:
        for t in [-3, 0, 1e-7, 0.5, 2, 12, 1e4]:
            square = mpf(t) ** 2
            half = beta_tails(degrees / 2, 0.5, degrees / (degrees + square))[0] / 2 if t else 0.5
            add("studentSurvival", [degrees, t], half if t >= 0 else 1 - half)
        for x in [short(degrees * share) for share in [0.1, 0.98, 1.002, 1.03, 4]]:
            add("chiSquareSurvival", [degrees, x], gamma_tails(degrees / 2, x / 2)[1])
    return rows


def dump(rows):
    """One row a line."""
    block = lambda each: ",\n".join(json.dumps(row, separators=(",", ":")) for row in each)
    print("{" + ",\n".join('"%s": [\n%s]' % (name, block(each)) for name, each in rows.items()) + "}")


if __name__ == "__main__":
    dump(tables())
