/** The lecture's slides, to jump to, and to leave out or bring in. */
import { Dialog } from '../shell/Dialog';
import type { Slide } from './slides';

export interface OutlineOfSlides {
  readonly slides: readonly Slide[];
  readonly current?: string;
  readonly isShown: (slide: Slide) => boolean;
  readonly onShow: (slide: Slide, shown: boolean) => void;
  readonly onJump: (slide: Slide) => void;
}

/** The parts of a worksheet. */
export interface OutlineOfParts {
  readonly parts: readonly { readonly id: string; readonly title: string }[];
  readonly current?: string;
  readonly onJump: (id: string) => void;
}

interface Props {
  readonly ofSlides?: OutlineOfSlides;
  readonly ofParts?: OutlineOfParts;
  readonly onClose: () => void;
}

function titleOf(slide: Slide): string {
  if (slide.kind !== 'working') return slide.heading;
  const [block] = slide.blocks;
  if (block.kind === 'step') return block.title;
  return block.kind === 'table' ? `Table: ${block.contents?.title ?? ''}` : 'A note';
}

const groupOf = (slide: Slide | undefined): string | undefined => {
  if (slide?.kind === 'chart') return 'Charts';
  return slide?.kind === 'working' ? `${slide.aside ? 'More: ' : ''}${slide.heading}` : undefined;
};

export function Outline({ ofSlides, ofParts, onClose }: Props) {
  return (
    <Dialog title="Outline" onClose={onClose}>
      {ofParts && (
        <select
          aria-label="Part"
          value={ofParts.current}
          onChange={({ target }) => ofParts.onJump(target.value)}
        >
          {ofParts.parts.map(({ id, title }) => (
            <option key={id} value={id}>
              {title}
            </option>
          ))}
        </select>
      )}
      {ofSlides && (
        <Slides
          {...ofSlides}
          onJump={(slide) => {
            ofSlides.onJump(slide);
            onClose();
          }}
        />
      )}
    </Dialog>
  );
}

function Slides({ slides, current, isShown, onShow, onJump }: OutlineOfSlides) {
  return (
    <>
      <p className="hint">
        Choose a slide to go to it. Only those that are ticked are in the lecture.
      </p>
      <ul className="outline">
        {slides.map((slide, at) => (
          <li key={slide.key}>
            {groupOf(slide) && groupOf(slide) !== groupOf(slides[at - 1]) && (
              <h3>{groupOf(slide)}</h3>
            )}
            {groupOf(slide) && (
              <input
                type="checkbox"
                aria-label={`Show: ${titleOf(slide)}`}
                checked={isShown(slide)}
                onChange={({ target }) => onShow(slide, target.checked)}
              />
            )}
            <button
              type="button"
              className="quiet"
              aria-current={slide.key === current}
              onClick={() => onJump(slide)}
            >
              {titleOf(slide)}
            </button>
          </li>
        ))}
      </ul>
    </>
  );
}
