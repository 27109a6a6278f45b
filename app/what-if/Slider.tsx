import { SlidersHorizontal, X } from 'lucide-react';
import { useEffect, useRef, useState } from 'react';
import { textOf, valueAt } from '../../engine/inputs/raw';
import type { Bounds } from '../../engine/inputs/read-number';
import { readNumberText } from '../../engine/text/number-text';
import { inputsOf, setInput, useDraft } from '../draft/draft';
import { useOutcome } from '../draft/outcome';
import { isUnder } from '../draft/reveal';
import { changeSlider, rangeAround, SLIDING, stepOf, tidy, useWhatIf } from '../draft/what-if';
import type { Slide } from '../draft/what-if';
import { IconButton } from '../shell/IconButton';
import '../draft/what-if.css';

const useText = (path: string): string =>
  useDraft((state) => textOf(valueAt(inputsOf(state), path)));

/** A fraction such as 7/12 is a number too, and so is the year of a date. */
function numberIn(text: string): number | undefined {
  const [, year, month] = /^(\d{4})-(\d\d?)-\d/.exec(text) ?? [];
  if (year) return Number(year) + (Number(month) - 1) / 12;
  const [top = NaN, bottom = 1] = text.split('/').map((part) => readNumberText(part) ?? NaN);
  return Number.isFinite(top / bottom) ? top / bottom : undefined;
}

interface ButtonProps {
  readonly path: string;
  readonly label: string;
  readonly bounds?: Bounds;
  readonly years?: boolean;
  readonly fallback?: unknown;
}

export function SliderButton({ path, label, bounds, years, fallback }: ButtonProps) {
  const text = useText(path) || textOf(fallback);
  const start = numberIn(text);
  const open = useWhatIf(({ sliders }) => sliders.some((each) => each.path === path));

  function toggle(): void {
    if (open || start === undefined) return changeSlider(path, undefined);
    const style = { integer: bounds?.integer, percent: text.trim().endsWith('%') };
    changeSlider(path, { path, label, start, ...style, ...rangeAround(start, bounds, years) });
  }

  return (
    <button
      type="button"
      className="icon"
      aria-label={`Slide ${label}`}
      title="What if: make this a slider"
      aria-pressed={open}
      disabled={!open && start === undefined}
      onClick={toggle}
    >
      <SlidersHorizontal aria-hidden />
    </button>
  );
}

/** The open sliders of an input, or of its cells. */
export function Sliders({ under }: { readonly under: string }) {
  const sliders = useWhatIf((state) => state.sliders);
  return sliders
    .filter(({ path }) => isUnder(path, under))
    .map((slide) => <Slider key={slide.path} slide={slide} named={slide.path !== under} />);
}

export const useSlideValue = ({ path, start }: Slide): number => numberIn(useText(path)) ?? start;

export const typedFor = ({ percent }: Slide, value: number): string | number =>
  percent ? `${tidy(value * 100)}%` : tidy(value);

function Slider({ slide, named }: { readonly slide: Slide; readonly named: boolean }) {
  const { path, label, from, to } = slide;
  const value = useSlideValue(slide);
  const drags = useRef(0);
  // The thumb runs ahead of the input, which moves only as fast as solutions arrive.
  const [ahead, setAhead] = useState<number>();
  const pending = useOutcome((outcome) => outcome.pending);
  if (ahead === value) setAhead(undefined);
  useEffect(() => {
    if (ahead === undefined || pending) return;
    setInput(path, typedFor(slide, ahead), `${SLIDING}${path}${drags.current}`);
  }, [ahead, pending, path, slide]);

  return (
    <div className="slider" role="group" aria-label={`What if: ${label}`}>
      {named && (
        <p className="hint">
          {label}
          <IconButton
            icon={X}
            label="Close the slider"
            onClick={() => changeSlider(path, undefined)}
          />
        </p>
      )}
      <End slide={slide} end="from" />
      <input
        type="range"
        aria-label="Value"
        aria-valuetext={String(typedFor(slide, ahead ?? value))}
        min={from}
        max={to}
        step={stepOf(slide)}
        value={ahead ?? value}
        onBlur={() => drags.current++}
        onChange={(event) => setAhead(tidy(event.target.valueAsNumber))}
      />
      <End slide={slide} end="to" />
      <PlotChoice input={path} />
    </div>
  );
}

function End({ slide, end }: { readonly slide: Slide; readonly end: 'from' | 'to' }) {
  const [text, setText] = useState(String(typedFor(slide, slide[end])));
  const withEnd = (typed: string) => ({ ...slide, [end]: numberIn(typed) ?? NaN });
  const isSound = ({ from, to }: Slide) => from < to;
  return (
    <input
      type="text"
      aria-label={end === 'from' ? 'Lowest' : 'Highest'}
      aria-invalid={!isSound(withEnd(text))}
      value={text}
      onChange={({ target }) => {
        setText(target.value);
        if (isSound(withEnd(target.value))) changeSlider(slide.path, withEnd(target.value));
      }}
    />
  );
}

function PlotChoice({ input }: { readonly input: string }) {
  const targets = useOutcome(({ solution }) => solution?.targets) ?? [];
  const chosen = useWhatIf(({ plot }) => (plot?.input === input ? plot.result : ''));
  const backward = useDraft(({ session }) => session?.draft.problem.solveFor !== undefined);
  return (
    <select
      aria-label="Result to plot"
      value={chosen}
      onChange={({ target: { value: result } }) =>
        useWhatIf.setState({ plot: result ? { input, result } : undefined })
      }
    >
      <option value="">Plot a result against it…</option>
      {backward && <option value="solved">The unknown</option>}
      {targets.map(({ path, label }) => (
        <option key={path} value={path}>
          {label}
        </option>
      ))}
    </select>
  );
}
