import { memo, useRef } from 'react';
import type { Solution } from '../../engine/working/view';
import { DIGIT_CHOICES, useSettings } from '../shell/settings';
import { jumpTo } from '../shell/skip';
import { BlockOfWorking, type Omitter } from './BlockOfWorking';
import { Spans } from './Spans';
import './working.css';

/** A working with more blocks than this gets a list of contents. */
const LONG = 14;

interface Props {
  readonly solution: Solution;
  readonly onOmit?: Omitter;
}

export const Working = memo(function Working({ solution, onOmit }: Props) {
  const { sections, answer, conclusion, digits } = solution;
  const article = useRef<HTMLElement>(null);
  const isLong = sections.length > 2 && sections.flatMap(({ blocks }) => blocks).length > LONG;
  const jump = (position: number) =>
    jumpTo(article.current?.querySelectorAll('h3')[position] ?? null);
  return (
    <article ref={article} className="working" aria-label="Working">
      <header>
        <h2>Working</h2>
        <DigitsSetting />
      </header>
      {isLong && (
        <nav aria-label="Contents">
          {sections.map(({ title }, position) => (
            <button
              key={position}
              type="button"
              data-number={position + 1}
              onClick={() => jump(position)}
            >
              {title}
            </button>
          ))}
        </nav>
      )}
      {sections.map(({ title, blocks }, position) => (
        <section key={position}>
          <h3 data-number={position + 1} tabIndex={-1}>
            {title}
          </h3>
          {blocks.map((block) => (
            <BlockOfWorking key={block.id} {...{ block, digits, onOmit }} />
          ))}
        </section>
      ))}
      <p className="conclusion">
        <Spans spans={answer} /> <Spans spans={conclusion} />
      </p>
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
