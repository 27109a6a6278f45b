import { useRef, useState } from 'react';
import { isBlank, isCalculated, shownText, textOf, valueAt } from '../../engine/inputs/raw';
import type {
  ChoiceSpec,
  FlagSpec,
  FormSpec,
  NumberSpec,
  TextSpec,
} from '../../engine/inputs/spec';
import { formatNumber } from '../../engine/text/digits';
import { readNumberText } from '../../engine/text/number-text';
import { choose, inputsOf, setInput, useDraft } from '../draft/draft';
import { useOutcome } from '../draft/outcome';
import { useReveal } from '../draft/reveal';
import { stored } from '../grid/cells';
import { useKeypad } from '../shell/keypad';
import { SliderButton } from '../what-if/Slider';
import { Tex } from '../working/Tex';
import { SolveForButton } from './SolveFor';

interface Props<Spec> {
  readonly id: string;
  readonly spec: Spec;
  readonly path: string;
  readonly invalid: boolean;
}

function useRaw(path: string, id: string): unknown {
  useReveal(path, () => document.getElementById(id)?.focus());
  return useDraft((state) => valueAt(inputsOf(state), path));
}

export function NumberControl({ id, spec, path, invalid }: Props<NumberSpec>) {
  const raw = useRaw(path, id);
  const implied = useOutcome(({ solution }) => solution?.implied[path]?.[0]?.[0]);
  const visits = useRef(0);
  const [typing, setTyping] = useState(false);
  const keypad = useKeypad(({ mode }) => mode);
  const from = useDraft(({ session }) => session?.borrowed?.linked.get(path));
  return (
    <span className="number-control">
      <Tex tex={spec.symbol} />
      <input
        id={id}
        type="text"
        inputMode={spec.kind === 'number' ? keypad : undefined}
        value={isCalculated(raw) && !typing ? shownText(raw) : textOf(raw)}
        placeholder={implied === undefined ? textOf(spec.default) : formatNumber(implied)}
        aria-invalid={invalid}
        data-address={`input:${path}`}
        autoComplete="off"
        spellCheck={false}
        readOnly={from !== undefined}
        onFocus={() => visits.current++}
        onBlur={() => setTyping(false)}
        onChange={(event) => {
          setTyping(true);
          setInput(path, stored(event.target.value), `${id}${visits.current}`);
        }}
      />
      {from === undefined ? (
        <>
          <SolveForButton path={path} inputId={id} />
          <SliderButton
            path={path}
            label={spec.label}
            bounds={spec.bounds}
            years={spec.kind === 'time' || spec.years}
            fallback={spec.default}
          />
        </>
      ) : (
        <span className="hint">from {from}</span>
      )}
    </span>
  );
}

export function TextControl({ id, path, invalid }: Props<TextSpec>) {
  const raw = useRaw(path, id);
  const visits = useRef(0);
  return (
    <input
      id={id}
      type="text"
      value={textOf(raw)}
      aria-invalid={invalid}
      autoComplete="off"
      onFocus={() => visits.current++}
      onChange={(event) => setInput(path, event.target.value, `${id}${visits.current}`)}
    />
  );
}

export function ChoiceControl({
  id,
  spec,
  parent,
  path,
  invalid,
}: Props<ChoiceSpec> & { readonly parent: FormSpec }) {
  const raw = useRaw(path, id);
  const given = isBlank(raw) ? spec.default : raw;
  const chosen = spec.options.find(
    ({ value }) => value === given || value === readNumberText(textOf(given)),
  );
  return (
    <>
      <select
        id={id}
        value={chosen?.value ?? ''}
        aria-invalid={invalid}
        onChange={(event) =>
          choose(
            parent,
            path,
            spec.options.find(({ value }) => String(value) === event.target.value)?.value,
          )
        }
      >
        {!chosen && <option value="">{textOf(given) || 'Choose…'}</option>}
        {spec.options.map(({ value, label }) => (
          <option key={value} value={value}>
            {label}
          </option>
        ))}
      </select>
      {chosen?.tex && (
        <p className="choice-formula">
          <Tex tex={chosen.tex} display />
        </p>
      )}
    </>
  );
}

export function FlagControl({ id, spec, path, invalid }: Props<FlagSpec>) {
  const raw = useRaw(path, id);
  return (
    <input
      id={id}
      type="checkbox"
      checked={textOf(raw ?? spec.default) === 'true'}
      aria-invalid={invalid}
      onChange={(event) => setInput(path, event.target.checked)}
    />
  );
}
