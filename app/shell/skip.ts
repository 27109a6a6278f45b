/** Addresses are in the fragment, so a link within the page cannot be one. */
export function jumpTo(target: Element | null): void {
  if (!(target instanceof HTMLElement)) return;
  target.focus({ preventScroll: true });
  target.scrollIntoView();
}

export const skipToSolution = (): void => jumpTo(document.querySelector('.solution-pane'));
