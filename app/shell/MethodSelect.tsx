import catalogue from 'virtual:catalogue';
import { TOPICS } from '../../engine/method/topics';

interface Props {
  readonly value: string;
  readonly onChange: (method: string) => void;
}

export function MethodSelect({ value, onChange }: Props) {
  return (
    <select aria-label="Method" value={value} onChange={(event) => onChange(event.target.value)}>
      {Object.entries(TOPICS).map(([topic, heading]) => (
        <optgroup key={topic} label={heading}>
          {catalogue
            .filter((each) => each.topic === topic)
            .map(({ id, title }) => (
              <option key={id} value={id}>
                {title}
              </option>
            ))}
        </optgroup>
      ))}
    </select>
  );
}
