/** The open problem, revealed a step at a time beside its inputs. */
import { useEffect, useRef, useState } from 'react';
import { setOmitted, useDraft } from '../draft/draft';
import { isCurrent, setRoom, useOutcome } from '../draft/outcome';
import { useUndoKeys } from '../draft/useUndoKeys';
import { useWhatIf } from '../draft/what-if';
import { Form } from '../inputs/Form';
import { FaultBanner } from '../solve/FaultBanner';
import { ProgressBanner } from '../solve/ProgressBanner';
import { togglePin } from '../what-if/WhatIfResults';
import { Spans } from '../working/Spans';
import { pointAt, restOn, useTracing } from '../working/tracing';
import { useRoom } from '../working/useRoom';
import { Board } from './Board';
import { Stage, type Lecture } from './Stage';
import { END, linesIn, moved, settle, slidesOf, START, type Slide } from './slides';

interface Props {
  readonly lecture: Lecture;
  /** It was reached from the next part, so opens at its end. */
  readonly backwards?: boolean;
  readonly complaint?: string;
}

/** The number whose sources are lit. A table has those of the line written out above it. */
function addressOn(slide: Slide | undefined): string | undefined {
  if (slide?.kind !== 'working') return undefined;
  const lines = [...slide.earlier.slice(-1), ...slide.blocks].flatMap(linesIn);
  const isWritten = slide.blocks.some((block) => block.kind !== 'note');
  return isWritten ? lines.findLast(({ address }) => address)?.address : undefined;
}

export function ProblemLecture({ lecture, backwards, complaint }: Props) {
  const board = useRef<HTMLDivElement>(null);
  const room = useRoom(board);
  useEffect(() => {
    setRoom(room || undefined, true);
    return () => setRoom(undefined);
  }, [room]);
  useTracing();
  useUndoKeys();

  const form = useDraft(({ session }) => session?.description.form);
  const key = useDraft(({ session }) => session?.key);
  const solution = useOutcome((outcome) => (outcome.key === key ? outcome.solution : undefined));
  const faulty = useOutcome(({ faults }) => faults.length > 0);
  const { plot, pinned, sliders } = useWhatIf();
  const omit = useDraft(({ session }) => session?.draft.problem.omit);
  const [wanted, setWanted] = useState(backwards ? END : START);
  const [broughtIn, setBroughtIn] = useState<readonly string[]>([]);
  const all = slidesOf(solution, plot !== undefined, omit);
  const isShown = (each: Slide) => (each.aside ? broughtIn.includes(each.key) : !each.omitted);
  const slides = all.filter((each) => isShown(each) || each.key === wanted.key);
  const place = settle(wanted, slides);
  const slide = slides[place.position];

  const address = addressOn(slide);
  const current = useOutcome(isCurrent);
  useEffect(() => {
    restOn(address);
    if (current) void pointAt(address, true).then(showWhatIsLit);
    return () => restOn(undefined);
  }, [address, current, solution, place.revealed, lecture.inputsShown]);

  // Choosing a result to plot goes to its slide.
  useEffect(
    () =>
      useWhatIf.subscribe((state, before) => {
        if (state.plot && state.plot !== before.plot) setWanted({ ...END, key: 'what-if' });
      }),
    [],
  );

  function move(by: 1 | -1, whole?: boolean): void {
    if (!solution && !faulty) return;
    const next = moved(wanted, slides, by, whole);
    if (next) setWanted(next);
    else lecture.pass(by);
  }

  function show(each: Slide, shown: boolean): void {
    if (each.aside)
      setBroughtIn(
        shown ? [...broughtIn, each.key] : broughtIn.filter((other) => other !== each.key),
      );
    else setOmitted(each.kind === 'working' ? each.blocks.map(({ id }) => id) : [each.key], !shown);
  }

  function jump(each: Slide): void {
    setWanted({ key: each.key, position: place.position, revealed: 1 });
  }

  const asking = (pinned ?? sliders[0]) && slide?.kind !== 'conclusion';
  return (
    <Stage
      {...{ lecture, board }}
      heading={slide?.heading}
      count={solution && `${place.position + 1} of ${slides.length}`}
      inputs={form && <Form form={form} root={form} path="" />}
      footnote={
        asking &&
        solution && (
          <p className="answer" role="status" aria-label="Answer">
            <Spans spans={solution.answer} />
          </p>
        )
      }
      outline={{ slides: all, current: slide?.key, isShown, onShow: show, onJump: jump }}
      onMove={move}
      more={{
        start: () => setWanted(START),
        end: () => setWanted(END),
        pin: togglePin,
      }}
    >
      {complaint && <p className="warning">{complaint}</p>}
      <FaultBanner />
      <ProgressBanner />
      {slide && <Board {...{ slide, solution, room }} revealed={place.revealed} dimmed={faulty} />}
    </Stage>
  );
}

/** Not while an input is being edited, which must stay where it is. */
function showWhatIsLit(): void {
  const pane = document.querySelector('.inputs-pane');
  if (!pane || pane.contains(document.activeElement)) return;
  const lit = pane.querySelector('[data-lit="operand"]') ?? pane.querySelector('[data-lit]');
  lit?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
}
