// Safe access to the browser's `localStorage`, and the visitor's preferences in it.

/** Runs an action on the browser's storage, and returns null if that throws. Even looking at `localStorage` throws where it is denied. */
export function tryStorage<T>(action: (storage: Storage) => T): T | null {
  try {
    return action(localStorage);
  } catch {
    return null;
  }
}

/** Returns a choice of the visitor's, which all of a site's games share. */
export function preference(name: string): string | null {
  return tryStorage((storage) => storage.getItem(`curio/${name}`));
}

/** Stores a choice, or forgets it if given null. Without storage, the choice lasts only as long as its caller keeps it. */
export function setPreference(name: string, value: string | null): void {
  if (value === null) tryStorage((storage) => storage.removeItem(`curio/${name}`));
  else tryStorage((storage) => storage.setItem(`curio/${name}`, value));
}
