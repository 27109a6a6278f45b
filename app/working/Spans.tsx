import type { ReactNode } from 'react';
import type { Span } from '../../engine/text/span';
import { Tex } from './Tex';

/** What must not start a line after a formula: "= 5", or a comma. */
const CLINGS = /^( = $|[,.:;)])/;

interface Props {
  readonly spans: readonly Span[];
  /** Full-size fractions and sums. */
  readonly display?: boolean;
}

function draw(span: Span, key: number, display?: boolean): ReactNode {
  if ('tex' in span) return <Tex key={key} tex={span.tex} display={display} />;
  if (!span.address) return span.text.replaceAll(' = ', '\u00a0=\u00a0');
  return (
    <span key={key} data-address={span.address} data-changed={span.changed || undefined}>
      {span.text}
    </span>
  );
}

/** A longer formula must be free to break within itself. */
const LONGEST_KEPT_WHOLE = 24;

export function Spans({ spans, display }: Props) {
  const clingingAt = (at: number): string => {
    const before = spans[at - 1];
    const span = spans[at];
    const short = before && 'tex' in before && before.tex.length <= LONGEST_KEPT_WHOLE;
    return (short && span && 'text' in span && CLINGS.exec(span.text)?.[0]) || '';
  };
  return spans.map((span, at) => {
    const clinging = clingingAt(at + 1);
    const taken = clingingAt(at).length;
    if (taken > 0 && 'text' in span) return draw({ ...span, text: span.text.slice(taken) }, at);
    if (!clinging) return draw(span, at, display);
    return (
      <span key={at} className="unbroken">
        {draw(span, at, display)}
        {draw({ text: clinging }, -1)}
      </span>
    );
  });
}
