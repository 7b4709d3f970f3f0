import { expect, test } from 'vitest';
import { adopted, grownProject, recorded, START } from '../../../testing/adopting';
import { textFile } from '../../../testing/cases';
import { entryFor } from '../../adoption/record';
import { writeProject } from '../../project/project-file';
import { exportFile } from '../export/formats';
import { adoptedSheet } from '../export/work-sheets';
import { readWork } from './read-work';

const project = await adopted(grownProject(20, { minHarvestArea: 0, allocation: 'whole-stand', gap: 0.05 }));
const thinning = project.adoption.jobs.find(({ kind }) => kind === 'thinning');
const { stand } = thinning;
const read = async (file, into = project) =>
  (
    await readWork({
      ...into,
      thisYear: START + 3,
      input: { files: [typeof file === 'string' ? textFile(file, 'work.csv') : file], options: {} },
    })
  ).result;

test.each([
  `year,stand,operation,area_ha,volume_m3,cost,income,trees_ha\n2027,${stand},commercial thinning,2.5,1200.5,,0,110`,
  `Trabajos de 2027\n\nFecha;Rodal;Actuación;Superficie (ha);Volumen (m³);Coste (€);Ingresos (€);Pies/ha\n15/03/2027;${stand.toLowerCase()};Clara;2,5;1.200,5;;0;110\nTotal;;;2,5;1.200,5;;0;`,
  `Data\tTalhão\tOperação\tÁrea\tVolume\tReceita\tDensidade\n2027-11-02\t${stand}\tdesbaste\t2,5\t1200,5\t0\t110`,
  `year,stand,operation,area_ha,volume_m3,income,trees_ha\n46500,${stand},thinning,2.5,1200.5,0,110`,
  `Date,Stand,Job,Hectares,m3,Income,Trees left\nMar 2027,${stand},Thinning,2.5,1200.5,0,110`,
])('a table as people keep it gives the same line: %#', async (text) => {
  expect((await read(text)).value.record).toMatchObject([
    { year: 2027, stand, job: thinning.id, areaHa: 2.5, volumeM3: 1200.5, cost: null, income: 0, treesHa: 110 },
  ]);
});

test('every fault is given at once, with its row', async () => {
  const rows = [
    `soon,${stand},thinning,`,
    `2027,${stand},mowing,`,
    '2027,S999,loss,',
    `2027,${stand},loss,500`,
    `2040,${stand},loss,`,
    `2027,${stand},loss,-1`,
  ];
  const { faults } = await read(['year,stand,operation,area_ha', ...rows].join('\n'));
  expect(faults.map(({ code, row }) => `${row} ${code}`).slice(0, 5)).toEqual([
    '2 notDate',
    '3 unknownOperation',
    '4 notPlanned',
    '5 moreThanStand',
    '6 yearToCome',
  ]);
  expect(faults.at(-1)).toMatchObject({ row: 7, column: 'area_ha' });
});

test.each([
  ['xlsx', 'en', 'plain'],
  ['xlsx', 'es', 'plain'],
  ['csv', 'es', 'excel-es'],
])(
  'of the programme’s own %s in %s, only rows with a year done count, and loading it again changes nothing',
  async (format, language, dialect) => {
    const goes = [0.3, 0.4].map((share, time) => ({
      ...entryFor(thinning, START + time),
      areaHa: share * thinning.areaHa,
      volumeM3: 50,
    }));
    const worked = recorded(project, goes);
    const file = await exportFile({ kind: 'sheet', sheet: adoptedSheet(worked.adoption), format, language, dialect });
    expect((await read(file)).value.record).toMatchObject([
      { job: thinning.id, year: START + 1, volumeM3: 100, cost: null },
    ]);
    expect((await read(file, worked)).value).toEqual({ record: worked.adoption.record, added: 0, replaced: 0 });
  },
);

test('another copy of the project is joined, and one with no programme is refused', async () => {
  const copyOf = (other) => textFile(writeProject(other), 'copy.pinea.json');
  expect((await read(copyOf(recorded(project, [entryFor(thinning, START)])))).value).toMatchObject({ added: 1 });
  expect((await read(copyOf({ ...project, adoption: null }))).faults).toMatchObject([{ code: 'nothingAdopted' }]);
});
