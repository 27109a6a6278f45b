import { useMemo, useState } from 'react';
import type { Problem } from '../../engine/method/problem';
import type { Target } from '../../engine/working/view';
import Attempt from '../practise/Attempt';

interface Props {
  readonly problem: Problem;
  readonly targets: readonly Target[];
}

export default function CheckMyWork({ problem, targets }: Props) {
  const [chosen, setChosen] = useState('');
  const asked = useMemo(
    () => (chosen ? { ...problem, ask: [chosen] } : problem),
    [problem, chosen],
  );
  return (
    <>
      <label>
        Result to check{' '}
        <select value={chosen} onChange={(event) => setChosen(event.target.value)}>
          <option value="">The main answer</option>
          {targets.map(({ path, label }) => (
            <option key={path} value={path}>
              {label}
            </option>
          ))}
        </select>
      </label>
      <Attempt problem={asked} />
    </>
  );
}
