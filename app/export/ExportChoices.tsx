import { MOST_VERSIONS, type ExportOptions } from '../../engine/exports/options';
import { Segmented } from '../shell/Segmented';

export type Choices = Omit<ExportOptions, 'digits'>;

const CONTENTS: readonly { value: Choices['contents']; label: string }[] = [
  { value: 'questions', label: 'Questions' },
  { value: 'solutions', label: 'Solutions' },
  { value: 'both', label: 'Both' },
];

const NUMBERS = [
  { value: false, label: 'These numbers' },
  { value: true, label: 'New versions' },
];

const EXTENTS = [
  { value: false, label: 'What is asked' },
  { value: true, label: 'Everything' },
];

const USUAL = { versions: 3, seed: 1 };

interface Props {
  readonly choices: Choices;
  readonly onChange: (choices: Choices) => void;
}

export function ExportChoices({ choices, onChange }: Props) {
  const { contents, versions, everything } = choices;
  const field = (name: keyof typeof USUAL, label: string, min: number, max?: number) => (
    <label>
      {label}{' '}
      <input
        type="number"
        {...{ min, max }}
        defaultValue={USUAL[name]}
        onChange={({ target }) => onChange({ ...choices, [name]: target.valueAsNumber })}
      />
    </label>
  );
  return (
    <div className="toolbar">
      <Segmented
        label="Contents"
        options={CONTENTS}
        value={contents}
        onChange={(value) => onChange({ ...choices, contents: value })}
      />
      <Segmented
        label="Numbers"
        options={NUMBERS}
        value={versions !== undefined}
        onChange={(fresh) =>
          onChange(fresh ? { contents, everything, ...USUAL } : { contents, everything })
        }
      />
      {contents !== 'questions' && (
        <Segmented
          label="Working"
          options={EXTENTS}
          value={everything ?? false}
          onChange={(value) => onChange({ ...choices, everything: value })}
        />
      )}
      {versions !== undefined && field('versions', 'How many', 1, MOST_VERSIONS)}
      {versions !== undefined && field('seed', 'First seed', 0)}
    </div>
  );
}
