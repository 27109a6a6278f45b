import katex, { type KatexOptions } from 'katex';
import { memo, useMemo } from 'react';
import { useSettled } from '../shell/useSettled';
import 'katex/dist/katex.min.css';
import './tex.css';

const OPTIONS: KatexOptions = {
  throwOnError: false,
  // The one extension allowed is the one that carries a number's address.
  trust: ({ command }) => command === '\\htmlData',
  strict: 'ignore',
};

/** MathML, which only screen readers use, waits this many ms for the typing to pause. */
const MATHML_DELAY = 600;

const typeset = (tex: string, output: 'html' | 'mathml') => ({
  __html: katex.renderToString(tex, { ...OPTIONS, output }),
});

interface Props {
  readonly tex: string;
  /** Full-size fractions and sums. Still set inline, since only inline maths can break. */
  readonly display?: boolean;
}

export const Tex = memo(function Tex({ tex, display }: Props) {
  const source = display ? `\\displaystyle ${tex}` : tex;
  const settled = useSettled(source, MATHML_DELAY);
  const drawn = useMemo(() => typeset(source, 'html'), [source]);
  const spoken = useMemo(() => typeset(settled, 'mathml'), [settled]);
  return (
    <span className="tex">
      <span className="spoken" aria-hidden={settled !== source} dangerouslySetInnerHTML={spoken} />
      <span dangerouslySetInnerHTML={drawn} />
    </span>
  );
});
