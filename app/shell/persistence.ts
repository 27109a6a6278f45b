let asked = false;

/** Without this, a browser may clear what is stored. Firefox asks the user, so wait for something to lose. */
export function askToPersist(): void {
  if (asked || !('storage' in navigator)) return;
  asked = true;
  navigator.storage.persist().catch(() => undefined);
}
