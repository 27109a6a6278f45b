/** A label, as it stands in a sentence. */
const PROPER =
  /^(Akaike|Anderson|Bayes|Benktander|Bernoulli|Bornhuetter|Bühlmann|Burr|Cape|Clark|Fréchet|Gumbel|Hill|Kolmogorov|Mack|Pareto|Pearson|Poisson|Schwarz|Shapley|Spearman|Weibull)/;

export const isProper = (label: string): boolean => PROPER.test(label);

/** Its first word keeps its capital if it is a name or an abbreviation. */
export const inSentence = (label: string): string =>
  /^[A-Z][a-z]+\b/.test(label) && !isProper(label)
    ? label.charAt(0).toLowerCase() + label.slice(1)
    : label;

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** "the total reserve", but "Akaike’s criterion" and "next year’s premium". */
export const withArticle = (label: string): string =>
  /^(The|Its|Their|Each|Next|\S+’s) /.test(label) ? inSentence(label) : `the ${inSentence(label)}`;

/** Judged by the last word before any preposition. */
export function isPlural(label: string): boolean {
  const [subject = ''] = label.split(
    /,| (?:of|for|in|at|on|by|to|per|from|with|over|above|that|if|against) /,
  );
  return /[a-z][^siu’]s$/.test(subject);
}
