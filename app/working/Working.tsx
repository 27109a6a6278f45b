import { memo } from 'react';
import type { Solution } from '../../engine/working/view';
import { DIGIT_CHOICES, useSettings } from '../shell/settings';
import { BlockOfWorking } from './BlockOfWorking';
import { Spans } from './Spans';
import './working.css';

export const Working = memo(function Working({ solution }: { readonly solution: Solution }) {
  return (
    <article className="working" aria-label="Working">
      <header>
        <h2>Working</h2>
        <DigitsSetting />
      </header>
      {solution.sections.map(({ title, blocks }, position) => (
        <section key={position}>
          <h3 data-number={position + 1}>{title}</h3>
          {blocks.map((block) => (
            <BlockOfWorking key={block.id} block={block} digits={solution.digits} />
          ))}
        </section>
      ))}
      <section>
        <h3 data-number={solution.sections.length + 1}>Conclusion</h3>
        <p className="conclusion">
          <Spans spans={solution.answer} /> <Spans spans={solution.conclusion} />
        </p>
      </section>
    </article>
  );
});

function DigitsSetting() {
  const digits = useSettings((settings) => settings.digits);
  return (
    <label className="hint">
      Significant figures{' '}
      <select
        value={digits}
        onChange={(event) => useSettings.setState({ digits: Number(event.target.value) })}
      >
        {DIGIT_CHOICES.map((choice) => (
          <option key={choice}>{choice}</option>
        ))}
      </select>
    </label>
  );
}
