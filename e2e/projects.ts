// Most tests need a plan, but not the example's: its 100 stands and their slider take seconds of both cores.
import { readFileSync } from 'node:fs';
import { inProject } from '../testing/paths';

const EXAMPLE = JSON.parse(readFileSync(inProject('example/example.pinea.json'), 'utf8'));

/** The example with area divisible, which needs no search. */
export const DIVISIBLE = { ...EXAMPLE, settings: { ...EXAMPLE.settings, minHarvestArea: 0 } };

const FEW = 14;

/** The first few of those stands, the oldest of them to be cut in the first period. */
export const SMALL = {
  ...DIVISIBLE,
  name: 'Small forest',
  settings: { ...DIVISIBLE.settings, coneFloor: 10_000 },
  stands: EXAMPLE.stands.slice(0, FEW).map((stand, _, few) => ({
    ...stand,
    locks: { ...stand.locks, cutIn: few.every(({ age }) => age <= stand.age) ? [1] : [] },
  })),
  shapes: EXAMPLE.shapes.slice(0, FEW),
};

/** Makes a project the one that the browser last had open, laid out as the first release did. Later ones must open that. */
export function store(page, project) {
  return page.context().addInitScript((record) => {
    if (location.protocol !== 'http:') return;
    indexedDB.open('pinea-planner').onupgradeneeded = ({ target }) => {
      const projects = target.result.createObjectStore('projects');
      for (const [name, value] of Object.entries(record)) projects.put(value, ['field', 'planted', name]);
      const entry = { id: 'planted', name: record.name, standCount: record.stands.length, savedAt: 0, revision: 7 };
      projects.put(entry, ['entry', 'planted']);
    };
    localStorage['pinea.project'] ??= 'planted';
  }, project);
}
