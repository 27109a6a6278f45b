/** A browser may refuse, and the lecture then goes on in the window. */
export function enterFullScreen(): void {
  if (document.fullscreenEnabled)
    document.documentElement.requestFullscreen().catch(() => undefined);
}

export function leaveFullScreen(): void {
  if (document.fullscreenElement) document.exitFullscreen().catch(() => undefined);
}

export const toggleFullScreen = (): void =>
  document.fullscreenElement ? leaveFullScreen() : enterFullScreen();
