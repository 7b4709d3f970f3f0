import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { jsonAt } from '../../testing/cases';
import { columnSum, csvRows, inScratchFolder, pinea } from '../../testing/command';

const ESTATE = ['--stands', 'fixtures/estate/stands.csv', '--yields', 'fixtures/estate/yields.csv'];

function solveEstate(at, more, ...flags) {
  writeFileSync(at('settings.json'), JSON.stringify({ ...jsonAt('fixtures/estate/settings.json'), ...more }));
  return pinea('solve', ...ESTATE, '--settings', at('settings.json'), '--out', at('out'), ...flags);
}

test('shelterwood, the end value and blocks reach every file', () =>
  inScratchFolder((at) => {
    const { settings, achievement } = jsonAt('fixtures/estate/expected.json').divisible.at(-1);
    const { status, stdout } = solveEstate(at, settings);
    expect([status, stdout]).toEqual([0, expect.stringContaining('Present value of what follows the horizon')]);
    expect(stdout).toMatch(/The largest opening is [\d.]+ ha, in \d{4}–\d+: stands S\d+/);
    const { objective, totals } = jsonAt(at('out/summary.json'));
    expect(objective).toBeCloseTo(achievement, 5);
    expect(totals.npvTimber + totals.npvCones + totals.npvEnd).toBeCloseTo(totals.npv, 4);

    const rows = (name) => csvRows(readFileSync(at('out', `${name}.csv`)));
    const [blocks, periods, calendar, years] = ['blocks', 'periods', 'calendar', 'years'].map(rows);
    expect(Object.keys(blocks[0])).toEqual(['block', ...Object.keys(periods[0])]);
    expect(blocks).toHaveLength(30);
    expect(columnSum(blocks, 'final_cut_m3')).toBeCloseTo(columnSum(periods, 'final_cut_m3'), 1);
    expect(Math.max(...blocks.filter(({ block }) => block === 'B').map((row) => row.cut_area_ha))).toBeCloseTo(35, 4);
    expect(calendar.some(({ operation }) => operation === 'removal cut')).toBe(true);
    expect(columnSum(calendar, 'volume_m3')).toBeCloseTo(totals.timber, 0);
    expect(years[0].co2_t / years[0].stock_m3).toBeCloseTo(1.85, 6);
  }));

test('programme.csv spreads the calendar’s first ten years under a cap, and the map layer follows it', () =>
  inScratchFolder((at) => {
    const solve = (cap) => solveEstate(at, {}, '--start-year', '2030', '--cap', cap, '--also', 'geojson');
    expect(solve('area_ha=60').stderr).toMatch(/The programme for 2030–2039 fells/);
    const [jobs, calendar] = ['programme', 'calendar'].map((name) => csvRows(readFileSync(at('out', `${name}.csv`))));
    expect(Object.keys(jobs[0]).join()).toBe('year,stand,operation,area_ha,volume_m3,cost,income,plan_year,block');
    expect(columnSum(jobs, 'cost')).toBeCloseTo(
      columnSum(
        calendar.filter(({ year }) => year < 2040),
        'cost',
      ),
      1,
    );
    for (let year = 2030; year < 2040; year++)
      expect(
        columnSum(
          jobs.filter((job) => Number(job.year) === year),
          'area_ha',
        ),
      ).toBeLessThanOrEqual(60.0001);
    const cut = jobs.find(({ operation }) => operation === 'final cut');
    expect(jsonAt(at('out/plan.geojson')).features.map(({ properties }) => properties)).toContainEqual(
      expect.objectContaining({ stand: cut.stand, programme_cut_year: Number(cut.year), first_cut_year: 2035 }),
    );
    expect(solve('volume_m3=1')).toMatchObject({ status: 0, stderr: expect.stringMatching(/keeps the cap of 1.m³/) });
    expect(solve('trees=1')).toMatchObject({ status: 2, stderr: expect.stringContaining('volume_m3=2000') });
  }));

test('a rule on an unknown block is refused with the names that there are', () =>
  inScratchFolder((at) => {
    const { status, stderr } = solveEstate(at, {
      rules: [{ rule: 'bound', measure: 'volume', max: 9, blocks: ['D'] }],
    });
    expect([status, existsSync(at('out/plan.csv'))]).toEqual([2, false]);
    expect(stderr).toMatch(/block “D”.*Use one of: A, B and C/);
  }));

test('a neighbours rule is kept from the stand table’s column, and is written to the model', () =>
  inScratchFolder((at) => {
    const { settings, bestNpv } = jsonAt('fixtures/estate/expected.json').neighbours[1];
    const { status, stdout } = solveEstate(at, settings, '--optimise', 'npv', '--also', 'mps');
    expect([status, jsonAt(at('out/summary.json')).objective / bestNpv]).toEqual([0, expect.closeTo(1, 2.7)]);
    expect(Number(/The largest opening is ([\d.]+)/.exec(stdout)[1])).toBeLessThanOrEqual(30);
    expect(readFileSync(at('out/model.mps'), 'utf8')).toContain('opening_1');

    const bare = pinea('solve', '--stands', 'example/stands.csv', '--settings', at('settings.json'));
    expect([bare.status, bare.stderr]).toEqual([2, expect.stringMatching(/rules\[1\].*which stands touch/)]);
  }));

test('harvest records set the level and the swing, and the floor’s real chance is said', () => {
  const { status, stdout, stderr } = pinea(
    'solve',
    '--project',
    'example/example.pinea.json',
    '--cone-records',
    'example/cone-records.csv',
  );
  expect(status).toBe(0);
  expect(stderr).toMatch(/bears 0.898 times .*15 years on record/);
  expect(stdout).toMatch(/the floor of 140,000 kg will be met in about 5 years in 10/);
  expect(stderr).toMatch(/far below/);
});

test(
  '--stop-at-stall gives the same unproven plan on every run, where a proof would never come',
  { tags: 'slow' },
  () =>
    inScratchFolder((at) => {
      const solve = () =>
        solveEstate(at, { allocation: 'whole-stand', gap: 0, timeLimit: 3600 }, '--stop-at-stall', '--scenario', 'T');
      const { status, stdout } = solve();
      expect([status, jsonAt(at('out/summary.json')).status, solve().stdout]).toEqual([0, 'feasible', stdout]);
    }),
);

test('compare --classic adds the classic plans after the scenarios, and says what the mixed plan gains', () =>
  inScratchFolder((at) => {
    const settings = ['--settings', 'fixtures/estate/settings.json'];
    const { status, stdout } = pinea(
      'compare',
      ...ESTATE,
      ...settings,
      '--classic',
      '--optimise',
      'npv',
      '--out',
      at(),
    );
    expect([status, stdout]).toEqual([
      0,
      expect.stringMatching(/Against the classic T plan, MX gains .* and the classic method 70/),
    ]);
    expect(csvRows(readFileSync(at('compare.csv'))).map(({ scenario }) => scenario)).toEqual([
      'T',
      'PN',
      'MX',
      'classic T',
      'classic PN',
    ]);
  }));
