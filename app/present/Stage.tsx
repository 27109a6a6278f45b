/** What every slide shares: the title, the board, the controls and the keys. */
import {
  ChevronLeft,
  ChevronRight,
  CircleHelp,
  ListOrdered,
  Maximize,
  PanelLeft,
  QrCode,
  X,
} from 'lucide-react';
import { useEffect, useRef, useState, type ReactNode, type RefObject } from 'react';
import type { Material } from '../../engine/worksheets/worksheet';
import { Dialog } from '../shell/Dialog';
import { IconButton } from '../shell/IconButton';
import { toggleFullScreen } from '../shell/full-screen';
import { onDemand } from '../shell/on-demand';
import { go } from '../shell/route';
import { Outline, type OutlineOfParts, type OutlineOfSlides } from './Outline';
import { KEYS, useCommands, type Command } from './keys';

const ShareDialog = onDemand(() => import('../share/ShareDialog'));

export interface Lecture {
  readonly title: string;
  /** The address to leave for. */
  readonly exit: string;
  readonly inputsShown: boolean;
  readonly ofParts?: OutlineOfParts;
  readonly toggleInputs: () => void;
  readonly materialOf: () => Material | undefined;
  /** Moves to the next or the last item of the worksheet. */
  readonly pass: (by: 1 | -1) => void;
}

interface Props {
  readonly lecture: Lecture;
  readonly heading?: string;
  readonly count?: string;
  readonly inputs?: ReactNode;
  /** Stays beneath the board. */
  readonly footnote?: ReactNode;
  readonly board?: RefObject<HTMLDivElement | null>;
  readonly outline?: OutlineOfSlides;
  readonly onMove: (by: 1 | -1, whole?: boolean) => void;
  readonly more?: Partial<Record<Command, () => void>>;
  readonly children?: ReactNode;
}

const BUTTONS = [
  ['back', ChevronLeft],
  ['next', ChevronRight],
  ['outline', ListOrdered],
  ['inputs', PanelLeft],
  ['share', QrCode],
  ['fullScreen', Maximize],
  ['help', CircleHelp],
  ['leave', X],
] as const;

export function Stage(props: Props) {
  const { lecture, heading, count, inputs, footnote, board, outline, onMove, more, children } =
    props;
  const [outlining, setOutlining] = useState(false);
  const [helping, setHelping] = useState(false);
  const [shared, setShared] = useState<Material>();
  const [blank, setBlank] = useState(false);
  const slide = useRef<HTMLElement>(null);
  const takeFocus = () => slide.current?.focus({ preventScroll: true });
  useEffect(takeFocus, []);

  const commands: Partial<Record<Command, () => void>> = {
    next: () => onMove(1),
    back: () => onMove(-1),
    nextSlide: () => onMove(1, true),
    lastSlide: () => onMove(-1, true),
    outline: () => setOutlining(true),
    inputs: lecture.toggleInputs,
    share: () => setShared(lecture.materialOf()),
    blank: () => setBlank(true),
    fullScreen: toggleFullScreen,
    help: () => setHelping(true),
    leave: () => go(lecture.exit),
    ...more,
  };
  useCommands((command) => {
    takeFocus();
    if (blank) setBlank(false);
    else commands[command]?.();
  });

  return (
    <main className="stage-set" data-blank={blank || undefined}>
      {inputs && lecture.inputsShown && (
        <section
          className="inputs-pane"
          aria-label="Inputs"
          onKeyDown={({ key, defaultPrevented }) =>
            key === 'Escape' && !defaultPrevented && takeFocus()
          }
        >
          {inputs}
        </section>
      )}
      <section ref={slide} className="slide solution" aria-label="Slide" tabIndex={-1}>
        <header>
          <h1>{lecture.title}</h1>
          {heading && <h2>{heading}</h2>}
        </header>
        <div ref={board} className="board" aria-live="polite">
          {children}
        </div>
        {footnote}
        <footer>
          <span>{count}</span>
          {BUTTONS.map(([command, icon]) => (
            <IconButton
              key={command}
              icon={icon}
              label={KEYS[command].does}
              onClick={() => commands[command]?.()}
            />
          ))}
        </footer>
      </section>
      {outlining && (
        <Outline ofSlides={outline} ofParts={lecture.ofParts} onClose={() => setOutlining(false)} />
      )}
      {helping && <KeyList onClose={() => setHelping(false)} />}
      {shared && <ShareDialog projected material={shared} onClose={() => setShared(undefined)} />}
    </main>
  );
}

function KeyList({ onClose }: { readonly onClose: () => void }) {
  return (
    <Dialog title="Keys" onClose={onClose}>
      <dl className="key-list">
        {Object.values(KEYS).map(({ shown, does }) => (
          <div key={shown}>
            <dt>{shown}</dt>
            <dd>{does}</dd>
          </div>
        ))}
      </dl>
      <p className="hint">
        While you edit an input, only Page Up and Page Down move on. Escape returns to the slide.
      </p>
    </Dialog>
  );
}
