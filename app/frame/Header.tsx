import { FolderOpen, GraduationCap, Library, Moon, Sigma, Sun, SunMoon } from 'lucide-react';
import type { Listing } from '../../engine/method/method';
import { OPENABLE } from '../importing/file-types';
import { FileButton } from '../shell/FileButton';
import { IconButton } from '../shell/IconButton';
import { MethodSelect } from '../shell/MethodSelect';
import { FORMULAS, HOME, LIBRARY, practiseAddress, switchTo } from '../shell/route';
import { THEMES, useSettings } from '../shell/settings';
import { skipToSolution } from '../shell/skip';
import { open } from './Arrivals';

const THEME_ICONS = { system: SunMoon, light: Sun, dark: Moon };

export function Header({
  method,
  solving,
}: {
  readonly method?: Listing;
  readonly solving: boolean;
}) {
  const theme = useSettings((settings) => settings.theme);
  const next = THEMES[(THEMES.indexOf(theme) + 1) % THEMES.length];
  return (
    <header className="masthead">
      {solving && (
        <a
          className="skip"
          href={window.location.hash}
          onClick={(event) => {
            event.preventDefault();
            skipToSolution();
          }}
        >
          Skip to the solution
        </a>
      )}
      <a className="wordmark" href={HOME}>
        <img src="./icon.svg" alt="" />
        <span>Workings</span>
      </a>
      {method && <MethodSelect value={method.id} onChange={switchTo} />}
      <div className="masthead-tools">
        <a href={practiseAddress()}>
          <GraduationCap aria-hidden /> <span>Practise</span>
        </a>
        <a href={LIBRARY}>
          <Library aria-hidden /> <span>Library</span>
        </a>
        <a href={FORMULAS}>
          <Sigma aria-hidden /> <span>Formulas</span>
        </a>
        <FileButton accept={OPENABLE} label="Open a file" onFile={(file) => void open(file)}>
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
