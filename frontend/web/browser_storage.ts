/** Runs an action on the browser's storage, or gives null. Even looking at `localStorage` throws where it is denied. */
export function attempt<T>(action: (storage: Storage) => T): T | null {
  try {
    return action(localStorage);
  } catch {
    return null;
  }
}

/** A choice of the visitor's, which all of a site's games share. */
export function preference(name: string): string | null {
  return attempt((storage) => storage.getItem(`curio/${name}`));
}

/** Null forgets it. Without storage, the choice lasts only as long as its caller keeps it. */
export function setPreference(name: string, value: string | null): void {
  attempt((storage) => (value === null ? storage.removeItem(`curio/${name}`) : storage.setItem(`curio/${name}`, value)));
}
