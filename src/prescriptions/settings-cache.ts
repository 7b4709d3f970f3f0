import type { Settings } from '../forest/settings';

export interface Watched {
  /** A copy that notes each setting read from it. */
  readonly settings: Settings;
  /** Whether other settings are the same in all that has been read. */
  readonly fits: (other: Settings) => boolean;
}

export function watch(settings: Settings): Watched {
  const reads = new Set<keyof Settings>();
  const copy = {};
  for (const key of Object.keys(settings) as (keyof Settings)[]) {
    const get = () => {
      reads.add(key);
      return settings[key];
    };
    Object.defineProperty(copy, key, { get, enumerable: true });
  }
  return {
    settings: copy as Settings,
    fits: (other) => [...reads].every((key) => JSON.stringify(other[key]) === JSON.stringify(settings[key])),
  };
}

/**
 * Keeps the latest answer of a function for as long as the settings that it read stay the same, so there is no list of
 * them to keep up. The function must take its settings from its argument, and all else that it uses must be fixed.
 */
export class SettingsCache<Value> {
  private latest?: Pick<Watched, 'fits'> & { value: Value };

  get(given: Settings, find: (settings: Settings) => Value): Value {
    if (this.latest?.fits(given)) return this.latest.value;
    const { settings, fits } = watch(given);
    this.latest = { fits, value: find(settings) };
    return this.latest.value;
  }

  /** Keeps nothing of work that fails or is abandoned. */
  async getAsync(given: Settings, find: (settings: Settings) => Promise<Value>): Promise<Value> {
    if (this.latest?.fits(given)) return this.latest.value;
    const { settings, fits } = watch(given);
    this.latest = { fits, value: await find(settings) };
    return this.latest.value;
  }
}
