import { FolderOpen, GraduationCap, Moon, Sigma, Sun, SunMoon } from 'lucide-react';
import catalogue from 'virtual:catalogue';
import type { Listing } from '../../engine/methods/method';
import { TOPICS } from '../../engine/methods/topics';
import { FileButton } from './FileButton';
import { IconButton } from './IconButton';
import { FORMULAS, HOME, practiseAddress, switchTo } from './route';
import { THEMES, useSettings } from './settings';

const THEME_ICONS = { system: SunMoon, light: Sun, dark: Moon };

async function open(file: File): Promise<void> {
  const { openProblemFile } = await import('../solve/problem-files');
  await openProblemFile(file);
}

export function Header({ method }: { readonly method?: Listing }) {
  const theme = useSettings((settings) => settings.theme);
  const next = THEMES[(THEMES.indexOf(theme) + 1) % THEMES.length];
  return (
    <header className="masthead">
      <a className="wordmark" href={HOME}>
        <img src="./icon.svg" alt="" />
        <span>Workings</span>
      </a>
      {method && (
        <select
          aria-label="Method"
          value={method.id}
          onChange={(event) => switchTo(event.target.value)}
        >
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
      )}
      <div className="masthead-tools">
        <a href={practiseAddress()}>
          <GraduationCap aria-hidden /> <span>Practise</span>
        </a>
        <a href={FORMULAS}>
          <Sigma aria-hidden /> <span>Formulas</span>
        </a>
        <FileButton
          accept=".json,application/json"
          label="Open a problem file"
          onFile={(file) => void open(file)}
        >
          <FolderOpen aria-hidden /> <span>Open</span>
        </FileButton>
        <IconButton
          icon={THEME_ICONS[theme]}
          label={`Theme: ${theme}. Switch to ${next}`}
          onClick={() => useSettings.setState({ theme: next })}
        />
      </div>
    </header>
  );
}
