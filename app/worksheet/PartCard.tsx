import { Link2, X } from 'lucide-react';
import { useState } from 'react';
import type { Piece } from '../../engine/exports/pieces';
import { WITHDRAWN } from '../../engine/method/rewording';
import type { PartOverview } from '../../engine/worksheets/overview';
import { labelOfPart } from '../../engine/worksheets/worksheet';
import type { Link, Worksheet, WorksheetPart } from '../../engine/worksheets/worksheet';
import { methodTitle, nameOf } from '../shelf/naming';
import { IconButton } from '../shell/IconButton';
import { addressOf, type Source } from '../shell/route';
import { Pieces } from '../working/Pieces';
import { Spans } from '../working/Spans';
import { Statement } from '../working/Statement';

interface Props {
  readonly worksheet: Worksheet;
  readonly source: Source;
  readonly part: WorksheetPart;
  readonly overviews: readonly PartOverview[];
  /** With its tables, once it has been set. */
  readonly question?: readonly Piece[];
  readonly answersShown: boolean;
  readonly onChange: (part: WorksheetPart) => void;
}

export function PartCard(props: Props) {
  const { worksheet, source, part, overviews, question, answersShown, onChange } = props;
  const { id, problem, links = [] } = part;
  const [linking, setLinking] = useState(false);
  const at = overviews.findIndex((each) => each.id === id);
  const own = overviews[at];
  const setLinks = (next: readonly Link[]) =>
    onChange({ ...part, links: next.length > 0 ? next : undefined });

  function describe({ input, from, result }: Link): string {
    const targets = overviews.find((each) => each.id === from)?.targets;
    const name = own?.inputs.find(({ path }) => path === input)?.label ?? input;
    const found = targets?.find(({ path }) => path === result)?.label ?? result;
    return `${name} ← ${found}, from ${targets ? labelOfPart(worksheet, from) : 'a missing part'}`;
  }

  return (
    <div className="card">
      <header>
        <input
          type="text"
          aria-label={`Label of ${nameOf(problem)}`}
          placeholder={labelOfPart(worksheet, id)}
          value={part.label ?? ''}
          onChange={({ target }) => onChange({ ...part, label: target.value || undefined })}
        />
        <h2>
          <a href={addressOf('solve', source, id)}>{nameOf(problem)}</a>
        </h2>
        <span className="hint">{methodTitle(problem.method)}</span>
      </header>
      {question ? (
        <Pieces pieces={question} />
      ) : (
        <Statement statement={(own?.problem ?? problem).statement} />
      )}
      {own?.answer && (
        <details key={String(answersShown)} className="outcome" open={answersShown}>
          <summary>Answer</summary>
          <p>
            <Spans spans={own.answer} />{' '}
            <a href={addressOf('solve', source, id)}>See the working</a>
          </p>
        </details>
      )}
      {own?.problem.withdrawn && !own.problem.statement && (
        <p className="warning">{WITHDRAWN} Open the part to mend it.</p>
      )}
      {own?.fault && (
        <p className="warning" role="alert">
          {own.fault}
        </p>
      )}
      {own &&
        links.map((link) => (
          <p key={link.input} className="link">
            <Link2 aria-hidden /> {describe(link)}
            <IconButton
              icon={X}
              label={`Remove the link: ${describe(link)}`}
              onClick={() => setLinks(links.filter((each) => each !== link))}
            />
          </p>
        ))}
      {own && at > 0 && !linking && (
        <button type="button" className="quiet" onClick={() => setLinking(true)}>
          <Link2 aria-hidden /> Take an input from an earlier part
        </button>
      )}
      {own && linking && (
        <LinkForm
          {...{ worksheet, own }}
          earlier={overviews.slice(0, at)}
          onDone={(link) => {
            setLinking(false);
            if (link) setLinks([...links.filter(({ input }) => input !== link.input), link]);
          }}
        />
      )}
    </div>
  );
}

interface FormProps {
  readonly worksheet: Worksheet;
  readonly own: PartOverview;
  readonly earlier: readonly PartOverview[];
  readonly onDone: (link?: Link) => void;
}

function LinkForm({ worksheet, own, earlier, onDone }: FormProps) {
  const [input, setInput] = useState(own.inputs[0]?.path);
  const [from, setFrom] = useState(earlier.at(-1)?.id);
  const [wanted, setWanted] = useState<string>();
  const targets = earlier.find(({ id }) => id === from)?.targets ?? [];
  const result = (targets.find(({ path }) => path === wanted) ?? targets[0])?.path;
  const link = input && from && result ? { input, from, result } : undefined;
  const optionsOf = (choices: readonly { path: string; label: string }[]) =>
    choices.map(({ path, label }) => (
      <option key={path} value={path}>
        {label}
      </option>
    ));
  return (
    <div className="toolbar link-form">
      <label>
        Input
        <select autoFocus value={input} onChange={({ target }) => setInput(target.value)}>
          {optionsOf(own.inputs)}
        </select>
      </label>
      <label>
        From part
        <select value={from} onChange={({ target }) => setFrom(target.value)}>
          {optionsOf(earlier.map(({ id }) => ({ path: id, label: labelOfPart(worksheet, id) })))}
        </select>
      </label>
      <label>
        Result
        <select value={result} onChange={({ target }) => setWanted(target.value)}>
          {optionsOf(targets)}
        </select>
      </label>
      <button type="button" className="primary" disabled={!link} onClick={() => onDone(link)}>
        Link
      </button>
      <button type="button" onClick={() => onDone()}>
        Cancel
      </button>
    </div>
  );
}
