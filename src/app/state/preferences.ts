type Preference = 'language' | 'project' | 'welcomed' | 'csv';

/** This tab's own value comes first, so that two tabs keep to their own projects. */
const STORAGES = [() => sessionStorage, () => localStorage];

export function recall(name: Preference): string | undefined {
  try {
    return STORAGES.map((storage) => storage().getItem(`pinea.${name}`)).find((value) => value !== null) ?? undefined;
  } catch {
    return undefined;
  }
}

export function remember(name: Preference, value: string): void {
  try {
    for (const storage of STORAGES) storage().setItem(`pinea.${name}`, value);
  } catch {
    // Where storage is blocked a preference lasts for the visit, and saving the project says so.
  }
}

const OVER_RELOAD = 'pinea.reload';

/** For this tab's next page alone. */
export function keepOverReload(value: string): void {
  try {
    sessionStorage.setItem(OVER_RELOAD, value);
  } catch {
    // The next page then starts as any other does.
  }
}

export function takeFromBeforeReload(): string | undefined {
  try {
    const value = sessionStorage.getItem(OVER_RELOAD);
    sessionStorage.removeItem(OVER_RELOAD);
    return value ?? undefined;
  } catch {
    return undefined;
  }
}
