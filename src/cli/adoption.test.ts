import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { jsonAt } from '../../testing/cases';
import { columnSum, csvRows, inScratchFolder, pinea } from '../../testing/command';

const ESTATE = [
  '--stands',
  'fixtures/estate/stands.csv',
  '--yields',
  'fixtures/estate/yields.csv',
  '--start-year',
  '2020',
];

test('a programme is adopted, worked, reported on and revised, and no input is overwritten', () =>
  inScratchFolder((at) => {
    const rows = (...path) => csvRows(readFileSync(at(...path)));
    const projectIn = (folder) => ['--project', at(`${folder}/project.pinea.json`)];
    writeFileSync(at('settings.json'), JSON.stringify({ minHarvestArea: 0 }));
    expect(pinea('adopt', ...ESTATE, '--settings', at('settings.json'), '--out', at('adopted')).status).toBe(0);
    const jobs = rows('adopted/programme.csv');
    const done = jobs.filter(({ year }) => year < 2022);
    const lines = [
      ...done.map((job) => [job.year, job.stand, job.operation, job.area_ha, job.volume_m3].join()),
      '2022,S001,loss,4,',
    ];
    writeFileSync(at('work.csv'), ['year,stand,operation,area_ha,volume_m3', ...lines].join('\n'));

    const progress = (from, out) =>
      pinea('progress', ...projectIn(from), '--work', at('work.csv'), '--year', '2023', '--out', at(out));
    expect(progress('adopted', 'adopted')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('would replace the input'),
    });
    expect(progress('adopted', 'worked').stdout).toMatch(
      /carried forward: [1-9].*make room: 0[^]*A crop has been lost/,
    );
    const report = rows('worked/progress.csv');
    expect(['planned_volume_m3', 'done_volume_m3', 'loss_area_ha'].map((name) => columnSum(report, name))).toEqual(
      [columnSum(jobs, 'volume_m3'), columnSum(done, 'volume_m3'), 4].map((total) => expect.closeTo(total, 1)),
    );
    expect(rows('worked/programme.csv').filter((job) => job.year < 2023 && !job.done_year)).toEqual([]);

    writeFileSync(at('settings.json'), JSON.stringify({ timberPrice: 16 }));
    const revision = ['--work', at('work.csv'), '--start-year', '2023', '--settings', at('settings.json')];
    const revised = pinea('revise', ...projectIn('worked'), ...revision, '--out', at('revised'));
    expect(revised).toMatchObject({ status: 0, stdout: expect.stringContaining('Keeping to the programme') });
    expect(jsonAt(at('revised/project.pinea.json'))).toMatchObject({
      startYear: 2023,
      settings: { timberPrice: 16, minHarvestArea: 0 },
      earlier: [{ startYear: 2020 }],
    });
    expect(rows('revised/changes.csv')).toContainEqual(expect.objectContaining({ change: 'new crop', stand: 'S001' }));
    expect(columnSum(rows('revised/revised-stands.csv'), 'area_ha')).toBeCloseTo(837.9, 6);

    pinea('solve', ...projectIn('revised'), '--out', at('solved'));
    for (const name of readdirSync(at('solved')))
      expect(readFileSync(at('solved', name), 'utf8'), name).toBe(readFileSync(at('revised', name), 'utf8'));
  }));

test('--grow-forward brings an old inventory up to date, and is offered where there is one', () =>
  inScratchFolder((at) => {
    writeFileSync(
      at('stands.csv'),
      'stand,area_ha,age,site,trees_ha,dg_cm,inventory_year\nA,10,50,14,200,25,2010\nB,10,8,14,,,2016',
    );
    const solve = (...flags) =>
      pinea(
        'solve',
        '--stands',
        at('stands.csv'),
        '--start-year',
        '2026',
        '--scenario',
        'PN',
        '--optimise',
        'npv',
        '--out',
        at('out'),
        ...flags,
      );
    expect(solve().stderr).toContain('Use --grow-forward');
    solve('--grow-forward');
    const [plan, calendar] = ['plan', 'calendar'].map((name) => csvRows(readFileSync(at('out', `${name}.csv`))));
    expect([plan[0].age, plan[0].dg_cm > 28, plan.at(-1).age]).toEqual(['66', true, '18']);
    expect(calendar).toContainEqual(
      expect.objectContaining({ year: '2026', stand: 'B', operation: 'pre-commercial thinning, pruning' }),
    );
  }));
