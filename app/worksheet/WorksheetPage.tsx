import { ArrowDown, ArrowUp, Download, Eye, GraduationCap, Trash2 } from 'lucide-react';
import { useMemo, useState } from 'react';
import { MOST_ITEMS } from '../../engine/worksheets/material';
import { asWorksheet, isPart, labelOfPart } from '../../engine/worksheets/worksheet';
import type { Worksheet, WorksheetItem } from '../../engine/worksheets/worksheet';
import { ModeLinks } from '../share/ModeLinks';
import { nameOf } from '../shelf/naming';
import { withAdded, withItem, withPlaced } from '../shelf/worksheet-edits';
import { IconButton } from '../shell/IconButton';
import { saveAsFile } from '../shell/files';
import { notify } from '../shell/notices';
import { addressOf, type Source } from '../shell/route';
import { useSettings } from '../shell/settings';
import { useSettled } from '../shell/useSettled';
import type { Engine } from '../worker/engine';
import { useEngine } from '../worker/useEngine';
import { AddItem } from './AddItem';
import { NoteCard } from './NoteCard';
import { PartCard } from './PartCard';
import { changeOpened } from './opened';
import './worksheet.css';

const PAUSE = 150;

const change = (edit: (worksheet: Worksheet) => Worksheet): void =>
  changeOpened((material) => edit(asWorksheet(material)));

const changeItem = (item: WorksheetItem): void => change((held) => withItem(held, item));

interface Props {
  readonly worksheet: Worksheet;
  readonly source: Source;
}

export default function WorksheetPage({ worksheet, source }: Props) {
  const digits = useSettings((settings) => settings.digits);
  const settled = useSettled(worksheet, PAUSE);
  const request = useMemo(
    () => (api: Engine) => api.overviewOf(settled, digits),
    [settled, digits],
  );
  const { value: overviews = [] } = useEngine(request);
  const posing = useMemo(() => (api: Engine) => api.questionsIn(settled), [settled]);
  const { value: questions } = useEngine(posing);
  const [answersShown, setAnswersShown] = useState(false);
  return (
    <main className="page worksheet">
      <h1 className="visually-hidden">{nameOf(worksheet)}</h1>
      <input
        type="text"
        className="title"
        aria-label="Title of the worksheet"
        placeholder="Untitled worksheet"
        value={worksheet.title}
        onChange={({ target }) => change((held) => ({ ...held, title: target.value }))}
      />
      <div className="toolbar">
        <ModeLinks source={source} materialOf={() => worksheet} />
        <a className="quiet" href={addressOf('practise', source)}>
          <GraduationCap aria-hidden /> Practise it
        </a>
        <button type="button" className="quiet" onClick={() => setAnswersShown(!answersShown)}>
          <Eye aria-hidden /> {answersShown ? 'Hide' : 'Show'} the answers
        </button>
        <button type="button" className="quiet" onClick={() => saveAsFile(worksheet)}>
          <Download aria-hidden /> Save
        </button>
      </div>
      <ol aria-label="Parts and notes">
        {worksheet.items.map((item, at) => (
          <li key={item.id}>
            {isPart(item) ? (
              <PartCard
                {...{ worksheet, source, overviews, answersShown }}
                part={item}
                question={questions?.get(item.id)}
                onChange={changeItem}
              />
            ) : (
              <NoteCard note={item} onChange={changeItem} />
            )}
            <Arrangers worksheet={worksheet} item={item} at={at} />
          </li>
        ))}
      </ol>
      <AddItem
        full={worksheet.items.length >= MOST_ITEMS}
        onAdd={(contents) => change((held) => withAdded(held, contents))}
      />
    </main>
  );
}

interface ArrangerProps {
  readonly worksheet: Worksheet;
  readonly item: WorksheetItem;
  readonly at: number;
}

function Arrangers({ worksheet, item, at }: ArrangerProps) {
  const name = isPart(item) ? `part ${labelOfPart(worksheet, item.id)}` : 'the note';
  const place = (position?: number) => change((held) => withPlaced(held, item, position));

  function discard(): void {
    place();
    const here = window.location.hash;
    // The notice outlasts the page, and must not put the item into another worksheet.
    const run = () => window.location.hash === here && place(at);
    notify({ message: `Removed ${name}.`, actions: [{ label: 'Undo', run }] });
  }

  return (
    <div className="arrangers">
      <IconButton
        icon={ArrowUp}
        label={`Move ${name} up`}
        disabled={at === 0}
        onClick={() => place(at - 1)}
      />
      <IconButton
        icon={ArrowDown}
        label={`Move ${name} down`}
        disabled={at === worksheet.items.length - 1}
        onClick={() => place(at + 1)}
      />
      <IconButton icon={Trash2} label={`Remove ${name}`} onClick={discard} />
    </div>
  );
}
