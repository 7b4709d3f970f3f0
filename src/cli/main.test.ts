import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { describe, expect, onTestFinished, test } from 'vitest';
import { jsonAt } from '../../testing/cases';
import { columnSum, csvRows, REFERENCE_FLAGS, inScratchFolder, pinea, PINEA } from '../../testing/command';
import { pineaHere } from '../../testing/command-here';
import { registerPath } from '../../testing/registers';

const sample = (name) => `fixtures/saved-by-people/${name}`;

function solveWith(at, settings, ...more) {
  writeFileSync(at('settings.json'), JSON.stringify(settings));
  const run = pinea(
    'solve',
    ...REFERENCE_FLAGS.slice(0, 4),
    '--settings',
    at('settings.json'),
    '--out',
    at('out'),
    ...more,
  );
  return { ...run, summary: jsonAt(at('out/summary.json')) };
}

describe('pinea solve', () => {
  test('writes the contracted files, and prints the same on every run', () =>
    inScratchFolder((at) => {
      const { status, stdout, stderr, summary } = solveWith(at, { coneFloor: 140_000 });
      expect([status, stdout]).toEqual([
        0,
        pinea('solve', ...REFERENCE_FLAGS, '--scenario', 'MX', '--lambda', '0.5').stdout,
      ]);
      expect(stderr).toMatch(/\[\d+\.\d\d s\] MX: optimal/);
      expect(summary).toMatchObject({
        status: 'optimal',
        objective: expect.closeTo(0.4932, 3),
        ideals: { npv: expect.closeTo(1_502_613.88, 0) },
      });
      expect(Object.keys(summary.totals).join()).toBe(
        'npvTimber,npvCones,npv,timber,cones,flow,regulation,inventory,lowestCrop,npvEnd,floorChance',
      );

      const table = (name) => readFileSync(at('out', `${name}.csv`), 'utf8');
      expect(table('plan')).toMatch(/^stand,silviculture,area_ha,cut_periods,.*\nS001,(T|PN),\d+\.\d{6,},[\d ]*,/);
      const sums = [
        ['plan', 'area_ha'],
        ['age_classes', 'end_ha'],
        ['years', 'cones_kg'],
        ['calendar', 'cones_kg'],
        ['calendar', 'volume_m3'],
      ];
      const { cones, timber } = summary.totals;
      expect(sums.map(([name, column]) => columnSum(csvRows(table(name)), column))).toEqual(
        [1396.5, 1396.5, cones, cones, timber].map((sum) => expect.closeTo(sum, 1)),
      );
      expect(['years', 'periods'].map((name) => csvRows(table(name)).length)).toEqual([100, 10]);
    }));

  test('with no plan it exits 3, says why, and leaves no older plan behind', () =>
    inScratchFolder((at) => {
      solveWith(at, {}, '--optimise', 'npv');
      const { status, stdout, summary } = solveWith(at, { coneFloor: 200_000 });
      expect([status, summary]).toMatchObject([
        3,
        { status: 'infeasible', highestFloor: expect.closeTo(162_223.04, 1) },
      ]);
      expect(stdout).toContain('Lower the cone floor to 162,223 kg');
      expect(readdirSync(at('out'))).toEqual(['summary.json']);
    }));

  test('names the conflict of the strict model in T', () => {
    const { status, stdout } = pinea('solve', ...REFERENCE_FLAGS, '--scenario', 't', '--optimise', 'npv', '--strict');
    expect(status).toBe(3);
    expect(stdout).toMatch(/cannot all be met at once:\n.*every age class.*\n.*same stock.*\nThe least change/);
  });

  test('exits 4 when time runs out without a plan', () =>
    inScratchFolder((at) => {
      const { status, stdout, summary } = solveWith(at, { timeLimit: 1e-9 });
      expect([status, summary.status]).toEqual([4, 'timeout']);
      expect(stdout).toContain('Time ran out');
    }));

  test('reads a project, whose scenario and λ are the defaults', () => {
    expect(pinea('solve', '--project', 'fixtures/project-v1.pinea.json').stdout).toMatch(/^Scenario MX.*λ = 0\.25/);
  });

  test.each([
    [['--stands', sample('faulty.csv')], /(.*row \d, column “\w+”.*\n){4}/],
    [['--stands', sample('ambiguous.csv')], /row 2, column “Superficie”.*--decimal comma/],
    [
      ['--stands', 'nowhere.csv', '--settings', 'example'],
      /nowhere.csv: There is no such file.*\nexample: This is a folder/,
    ],
    [['--stands', sample('clean.csv'), '--settings', sample('clean.csv')], /not valid JSON/],
    [['--project', 'example/settings.json'], /not a Pinea Planner project/],
    [['--project', 'example/example.pinea.json', '--stands', 'x'], /cannot go with it/],
    [['--project', 'fixtures/project-v1.pinea.json', '--scenario', 'T'], /“1.10” is locked to PN/],
    [[...REFERENCE_FLAGS, '--lambda', '2'], /from 0 to 1/],
    [[...REFERENCE_FLAGS, '--lambda', '0', '--optimise', 'npv'], /Give only one/],
    [[...REFERENCE_FLAGS, '--scenario', 'oak'], /T, PN, MX/],
    [[...REFERENCE_FLAGS, '--strict'], /goes with --optimise/],
    [[...REFERENCE_FLAGS, '--out', 'package.json'], /Cannot write to package.json/],
    [['--stand', 'x'], /no flag --stand/],
    [[], /Name the forest/],
  ])('refuses %j with exit status 2', async (args, message) => {
    const { status, stdout, stderr } = await pineaHere('solve', ...args);
    expect([status, stdout]).toEqual([2, '']);
    expect(stderr).toMatch(message);
  });

  test('a refusal ends the process with status 2 and its message, and no stack', () => {
    expect(pinea('solve', '--stand', 'x')).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(/^.*no flag --stand.*\n$/),
    });
  });

  test('never writes over its own input', () =>
    inScratchFolder((at) => {
      writeFileSync(at('inventory.csv'), readFileSync(sample('clean.csv')));
      expect(pinea('solve', '--stands', at('inventory.csv'), '--out', at()).stderr).toContain(
        'would replace the input',
      );
      expect(existsSync(at('plan.csv'))).toBe(false);
    }));
});

test('pinea compare shows the scenarios that have a plan beside those that have none', () =>
  inScratchFolder((at) => {
    const { status, stdout } = pinea('compare', '--project', 'fixtures/project-v1.pinea.json', '--out', at());
    expect([status, csvRows(readFileSync(at('compare.csv'))).map((row) => `${row.scenario} ${row.status}`)]).toEqual([
      0,
      ['T refused', 'PN optimal', 'MX optimal'],
    ]);
    expect(stdout).toContain('T: Stand “1.10” is locked to PN');
  }));

test('pinea payoff has each criterion’s best on its diagonal', () =>
  inScratchFolder((at) => {
    expect(pinea('payoff', ...REFERENCE_FLAGS, '--scenario', 'T', '--out', at()).status).toBe(0);
    const { best } = jsonAt('fixtures/stone-pine-100/expected.json').scenarios.T;
    const rows = csvRows(readFileSync(at('payoff.csv')));
    expect(rows.map((row) => row.optimised)).toEqual(Object.keys(best));
    for (const row of rows)
      expect(Math.abs(row[row.optimised] - best[row.optimised])).toBeLessThanOrEqual(0.001 * best[row.optimised]);
  }));

test('pinea serves the app’s own files on loopback, and nothing else', async () => {
  const server = spawn(process.execPath, [PINEA, '--port', '0']);
  onTestFinished(() => server.kill());
  const [, port] = /http:\/\/127\.0\.0\.1:(\d+)\//.exec(String(await once(server.stdout, 'data')));
  const fetchRaw = async (path, method) =>
    (await once(get({ host: '127.0.0.1', port, path, method }), 'response'))[0].resume();
  expect(await fetchRaw('/?x=1')).toMatchObject({
    statusCode: 200,
    headers: { 'content-security-policy': expect.stringContaining("default-src 'none'") },
  });
  for (const path of ['/../cli/main.js', '/%2e%2e/%2e%2e/package.json', '/assets/', '/%'])
    expect((await fetchRaw(path)).statusCode).toBe(404);
  expect((await fetchRaw('/', 'POST')).statusCode).toBe(405);
  expect(pinea('--port', port)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Choose another with --port'),
  });
});

test('an earlier run’s further files do not outlive it, unless one is now an input', () =>
  inScratchFolder((at) => {
    const forest = ['--stands', registerPath('stands.gpkg'), '--out', at('out'), '--optimise', 'npv'];
    expect(pinea('solve', ...forest, ...['xlsx', 'geojson', 'mps'].flatMap((one) => ['--also', one])).status).toBe(0);
    writeFileSync(at('floor.json'), '{ "coneFloor": 1e9 }');
    expect(pinea('solve', ...forest, '--settings', at('floor.json'), '--shapes', at('out/plan.geojson')).status).toBe(
      3,
    );
    expect(readdirSync(at('out')).sort()).toEqual(['plan.geojson', 'summary.json']);
    expect(pinea('solve', ...forest, '--settings', at('floor.json')).status).toBe(3);
    expect(readdirSync(at('out'))).toEqual(['summary.json']);
  }));

test('a whole register is planned once its classes are given, with its blocks, calendar years and land left out', () =>
  inScratchFolder((at) => {
    const forest = ['--stands', registerPath('whole-register.csv'), '--start-year', '2030', '--optimise', 'npv'];
    expect(pinea('solve', ...forest).stderr).toContain('--site-class II=METRES');
    const classes = ['I=18', 'II=15', 'III=12'].flatMap((one) => ['--site-class', one]);
    expect(pinea('solve', ...forest, ...classes, '--out', at()).stderr).toMatch(/7 stands, 112 ha, [\d,]+ m³/);
    expect(jsonAt(at('summary.json')).leftOut).toEqual([
      { stand: 'A-4', areaHa: 25, reason: 'otherSpecies', detail: 'P. pinaster' },
      { stand: 'A-5', areaHa: 3.2, reason: 'notForest', detail: 'cortafuegos' },
    ]);
    const rows = csvRows(readFileSync(at('plan.csv')));
    expect(Object.keys(rows[0]).slice(9)).toEqual([
      'dg_cm',
      'Cuartel',
      'Especie',
      'AB (m2/ha)',
      'Observaciones',
      'cut_calendar_years',
      'block',
    ]);
    const cut = rows.find((row) => row.cut_years !== '');
    expect(parseInt(cut.cut_calendar_years)).toBe(2029 + parseInt(cut.cut_years));
  }));

test.each([
  ['zero-trees.csv', /recorded: 3, 4 and 6\..*--zero-trees bare/, ['--zero-trees', 'bare'], '3 stands, 41 ha'],
  ['area-in-square-metres.csv', /31\.7 ha.*--unit area_ha=m2/, ['--unit', 'area_ha=m2'], '5 stands, 31.7 ha'],
  ['apostrophe-as-decimal.csv', /--decimal apostrophe/, ['--decimal', 'apostrophe'], '5 stands, 78.3 ha'],
])('%s names the flag that settles it', async (name, hint, flags, forest) => {
  const asked = ['solve', '--stands', registerPath(name), '--scenario', 'T', '--optimise', 'npv'];
  expect((await pineaHere(...asked)).stderr).toMatch(hint);
  expect(pinea(...asked, ...flags)).toMatchObject({ status: 0, stderr: expect.stringContaining(forest) });
});
