import fc from 'fast-check';
import { expect, test } from 'vitest';
import { adopted, doneAsPlanned, grownProject, START, tableProject } from '../../../testing/adopting';
import { textFile, valueOf } from '../../../testing/cases';
import { goals } from '../../../testing/solving';
import { programmeOf, reviewAdopted } from '../../adoption/adoption';
import { csvOf } from '../../files/export/csv';
import { exportFile } from '../../files/export/formats';
import { adoptedSheet } from '../../files/export/work-sheets';
import { readProject } from '../../files/project/read-project';
import { adoptionInForce, backToAdopted } from '../../project/adopt';
import { writeProject } from '../../project/project-file';
import { changeRequest, changeSettings, edit, replaceProject, step, useProject } from './project-store';

const now = () => useProject.getState();
const changeStand = (pick, change) =>
  edit({
    stands: now().stands.map((stand, at, { length }) =>
      at === pick % length ? { ...stand, ...change(stand) } : stand,
    ),
  });

async function exported() {
  const { adoption } = now();
  const project = { ...now(), ...backToAdopted(now(), adoption) };
  const plan = {
    kind: 'plan',
    format: 'csv',
    only: 'programme.csv',
    project,
    adoption,
    solved: reviewAdopted(adoption.plan),
    programme: programmeOf(adoption),
  };
  return new TextDecoder().decode((await exportFile({ ...plan, dialect: 'plain', language: 'en' })).bytes);
}

const ACTS = {
  area: (pick) => changeStand(pick, ({ areaHa }) => ({ areaHa: areaHa + 0.1 })),
  age: (pick) => changeStand(pick, ({ age }) => ({ age: age + 7 })),
  remove: (pick) => edit({ stands: now().stands.filter((_, at) => at !== pick % 12) }),
  reorder: () => edit({ stands: now().stands.toReversed() }),
  price: (pick) => changeSettings({ timberPrice: pick }),
  horizon: (pick) => changeSettings({ periods: 4 + (pick % 6) }),
  growth: () => edit({ growth: { ...now().growth, growthLevel: 0.7 } }),
  cap: (pick) => edit({ programme: { caps: { volumeM3: pick, areaHa: null, cost: null }, fixed: [] } }),
  drag: (pick) => changeRequest(goals((pick % 101) / 100)),
  undo: () => step('undo'),
  redo: () => step('redo'),
  export: exported,
  reload: () => replaceProject(valueOf(readProject(textFile(writeProject(now()))))),
};

test.each([
  ['the built-in model', () => grownProject(14, { minHarvestArea: 0 })],
  ['a yield table', () => tableProject(14, { minHarvestArea: 0 })],
])(
  'under %s, no edit, drag, undo, export or reload changes an adopted programme, and there is a way back',
  async (_, make) => {
    const project = doneAsPlanned(await adopted(await make()), START + 3);
    const csv = csvOf(adoptedSheet(project.adoption), 'plain');
    let differed = 0;
    const property = fc.asyncProperty(
      fc.array(fc.tuple(fc.constantFrom(...Object.keys(ACTS)), fc.nat(200)), { minLength: 4, maxLength: 12 }),
      async (acts) => {
        replaceProject(project);
        for (const [act, pick] of acts) await ACTS[act](pick);
        expect(await exported()).toBe(csv);
        if (!adoptionInForce(now())) differed++;
        edit(backToAdopted(now(), now().adoption));
        expect(adoptionInForce(now())).toBe(now().adoption);
      },
    );
    await fc.assert(property, { numRuns: 20 });
    expect(differed).toBeGreaterThan(10);
  },
);
