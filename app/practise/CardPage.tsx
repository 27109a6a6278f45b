import { useState } from 'react';
import cards from 'virtual:cards';
import type { CardView } from '../../engine/catalogue/cards';
import { TOPICS } from '../../engine/method/topics';
import type { Recall } from '../../engine/practice/progress';
import { openExample } from '../draft/problem-files';
import { practiseAddress } from '../shell/route';
import { Spans } from '../working/Spans';
import { NextDue } from './NextDue';
import { recordReview } from './progress';

function recallOf(share: number): Recall {
  if (share === 1) return 'right';
  return share >= 0.5 ? 'helped' : 'wrong';
}

export function CardPage({ card }: { readonly card: CardView }) {
  const { question, answer, proof, points, illustration } = card;
  const [shown, setShown] = useState(0);
  const [ticked, setTicked] = useState<ReadonlySet<number>>(new Set());
  const [saved, setSaved] = useState(false);
  const complete = shown >= answer.length;
  const next = cards[(cards.indexOf(card) + 1) % cards.length];
  const id = `card:${card.id}`;

  function tick(at: number, on: boolean): void {
    setTicked(new Set(on ? [...ticked, at] : [...ticked].filter((each) => each !== at)));
  }

  function save(): void {
    recordReview(id, recallOf(ticked.size / points.length));
    setSaved(true);
  }

  return (
    <>
      <h1>
        {proof ? 'Show that' : 'Explain'} <small>{TOPICS[card.topic]}</small>
      </h1>
      <p className="card-question">
        <Spans spans={question} />
      </p>
      {shown === 0 && <p className="hint">Write your own answer first.</p>}
      <div className="model-answer" aria-live="polite">
        {answer.slice(0, shown).map((line, at) => (
          <p key={at}>
            <Spans spans={line} display={proof} />
          </p>
        ))}
      </div>
      {complete && (
        <fieldset className="choices" disabled={saved}>
          <legend>Tick each point that you made</legend>
          {points.map((point, at) => (
            <label key={at}>
              <input
                type="checkbox"
                checked={ticked.has(at)}
                onChange={(event) => tick(at, event.target.checked)}
              />
              <span>
                <Spans spans={point} />
              </span>
            </label>
          ))}
        </fieldset>
      )}
      <p className="hint" role="status" aria-label="Mark">
        {saved && `Recorded: ${ticked.size} of ${points.length}.`}
      </p>
      <div className="actions">
        {!saved && (
          <button
            type="button"
            className="primary"
            onClick={complete ? save : () => setShown(proof ? shown + 1 : answer.length)}
          >
            {complete ? 'Record my mark' : proof ? 'Show the next line' : 'Show the model answer'}
          </button>
        )}
        {complete && illustration && (
          <button type="button" onClick={() => void openExample(illustration)}>
            See it with numbers
          </button>
        )}
        {next && <a href={practiseAddress('card', next.id)}>Next card</a>}
        <NextDue after={id} />
      </div>
    </>
  );
}
