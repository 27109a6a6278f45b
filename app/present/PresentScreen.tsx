/** A lecture: each note and each part of a worksheet in turn. */
import { useEffect, useState } from 'react';
import { asWorksheet, isPart, isWorksheet, labelOfPart } from '../../engine/worksheets/worksheet';
import type { Material, Worksheet, WorksheetPart } from '../../engine/worksheets/worksheet';
import { openMethod, openProblemNow, useDraft } from '../draft/draft';
import { useBorrowed } from '../draft/useBorrowed';
import { nameOf } from '../shelf/naming';
import { withProblem } from '../shelf/worksheet-edits';
import { leaveFullScreen } from '../shell/full-screen';
import { beginLecture } from '../shell/lecture';
import { addressOf, type Source } from '../shell/route';
import { NoteText } from '../working/NoteText';
import { ProblemLecture } from './ProblemLecture';
import { Stage, type Lecture } from './Stage';
import '../solve/solve.css';
import './present.css';

interface Props {
  readonly material: Material;
  readonly source: Source;
  readonly item?: string;
}

export default function PresentScreen({ material, source, item }: Props) {
  // What is changed in front of a class reaches later parts, but is not saved.
  const [worksheet, setWorksheet] = useState(() => asWorksheet(material));
  const [backwards, setBackwards] = useState(false);
  const [inputsShown, setInputsShown] = useState(true);
  useEffect(() => leaveFullScreen, []);
  useEffect(beginLecture, []);

  const { items } = worksheet;
  const at = Math.max(
    0,
    items.findIndex(({ id }) => id === item),
  );
  const current = items[at];
  const label = current && isWorksheet(material) ? `${labelOfPart(worksheet, current.id)}. ` : '';
  function open(id: string, atItsEnd: boolean): void {
    setBackwards(atItsEnd);
    window.location.replace(addressOf('present', source, id));
  }
  const lecture: Lecture = {
    title: current && isPart(current) ? label + nameOf(current.problem) : nameOf(material),
    exit: addressOf('solve', source),
    ofParts:
      items.length > 1
        ? {
            parts: items.map((each) => ({
              id: each.id,
              title: isPart(each)
                ? `${labelOfPart(worksheet, each.id)}. ${nameOf(each.problem)}`
                : 'A note',
            })),
            current: current?.id,
            onJump: (id) => open(id, false),
          }
        : undefined,
    inputsShown,
    toggleInputs: () => setInputsShown(!inputsShown),
    materialOf: () => (isWorksheet(material) ? worksheet : openProblemNow()),
    pass(by) {
      const next = items[at + by];
      if (next) open(next.id, by < 0);
    },
  };

  if (source.kind === 'draft') return <DraftLecture method={source.key} lecture={lecture} />;
  if (current && isPart(current)) {
    return (
      <PartLecture
        key={current.id}
        {...{ worksheet, setWorksheet, lecture, backwards }}
        part={current}
      />
    );
  }
  return (
    <Stage lecture={lecture} onMove={lecture.pass}>
      <div className="current">
        <NoteText note={current?.note ?? 'The worksheet is empty.'} />
      </div>
    </Stage>
  );
}

function DraftLecture({ method, lecture }: { readonly method: string; readonly lecture: Lecture }) {
  const ready = useDraft(({ session }) => session?.key === method);
  useEffect(() => void openMethod(method), [method]);
  return ready ? <ProblemLecture lecture={lecture} /> : <p className="waiting">Opening…</p>;
}

interface PartProps {
  readonly worksheet: Worksheet;
  readonly setWorksheet: (change: (worksheet: Worksheet) => Worksheet) => void;
  readonly part: WorksheetPart;
  readonly lecture: Lecture;
  readonly backwards: boolean;
}

function PartLecture({ worksheet, setWorksheet, part, lecture, backwards }: PartProps) {
  const {
    id,
    problem: { title, ask },
  } = part;
  const { ready, complaint } = useBorrowed({
    worksheet,
    id,
    fleeting: true,
    keep: (problem) => setWorksheet((held) => withProblem(held, id, { ...problem, title, ask })),
  });
  if (ready) return <ProblemLecture {...{ lecture, backwards, complaint }} />;
  return (
    <Stage lecture={lecture} onMove={(by) => complaint && lecture.pass(by)}>
      {complaint && <p role="alert">{complaint}</p>}
    </Stage>
  );
}
