import { describe, expect, test } from 'vitest';
import { fileAt, textFile } from '../../../testing/cases';
import { morePath } from '../../../testing/more-registers';
import { layerOf } from '../../../testing/registers';
import { DEFAULT_GROWTH } from '../../growth/source';
import { emptyRegister } from '../../project/register';
import { workbookOf } from '../export/workbook';
import { importForest } from './import-forest';

const HEADER = 'Rodal;Superficie;Edad;IS';

function report(table, options = {}, { earlier, ...others } = {}) {
  const stands = { files: [typeof table === 'string' ? textFile(table) : table], options, earlier };
  return importForest({
    tables: { stands, ...others },
    kept: emptyRegister(DEFAULT_GROWTH),
    startYear: 2026,
    weigh: true,
  });
}

describe('the balance', () => {
  test('has every hectare once, against the file’s own total', async () => {
    const rows = '1;12;45;15;10;P. pinea\n2;20;88;14;20;Encina\n3;5;70;14;5;P. pinea\nTotal;40';
    const { balance, notes } = await report(`${HEADER};Superficie arbolada;Especie\n${rows}`, { rows: { 4: 'skip' } });
    expect(balance).toMatchObject({
      fileHa: 37,
      plannedHa: 10,
      leftOutHa: 20,
      unstockedHa: 2,
      skippedHa: 5,
      statedHa: 40,
    });
    expect(notes.stands.map(({ code }) => code)).toContain('totalDisagrees');
  });

  test('counts overlapping ground once, and leaves the copy of a polygon to its own warning', async () => {
    expect((await report(fileAt(morePath('overlapping-polygons.geojson')))).balance.groundHa).toBeCloseTo(16.72, 2);
    const { balance, result } = await report(
      layerOf(...['1', '2'].map((rodal) => ({ at: 0, rodal, edad: 40, calidad: 15 }))),
    );
    expect(balance.groundHa).toBeCloseTo(balance.plannedHa / 2, 2);
    expect(result.notes.map(({ code }) => code).filter((code) => /polygon/i.test(code))).toEqual(['samePolygon']);
  });

  test('names the stands whose volume the yield table does not give', async () => {
    const yields = { files: [textFile('curve,age,volume_m3_ha\n15,45,60\n14,88,200', 'yields.csv')], options: {} };
    const { result } = await report(`${HEADER};Existencias (m3)\n1;10;45;15;600\n2;20;88;14;1900`, {}, { yields });
    expect(result.notes).toContainEqual({ code: 'volumeDisagrees', statedM3: 2500, plannedM3: 4600, stands: ['2'] });
  });
});

test('each answer is weighed by what it would give', async () => {
  const { weights } = await report(
    `${HEADER};Protegido;Edad actual\n1;12;45;15;no;45\n2;6;88;14;sí;88\n3;30;50;14;no;70`,
  );
  const [ofAge, ofLand] = [...weights.values()].sort((a, b) => b.harmHa - a.harmHa);
  expect([ofAge.harmHa, ofLand.harmHa]).toEqual([30, 6]);
  expect(ofLand.effects).toEqual([
    { plannedHa: 48, noCutHa: 6, leftOutHa: 0 },
    { plannedHa: 42, noCutHa: 0, leftOutHa: 6 },
    { plannedHa: 48, noCutHa: 0, leftOutHa: 0 },
  ]);
});

describe('answers that a project has kept', () => {
  const keptOf = async (...given) => (await report(...given)).result.value.filesRead.stands;
  const first = `${HEADER};Destino;Notas\n1;12;45;15;Madera;\n2;6;88;14;Reserva;\n3;1.250;50;14;Madera;`;
  const said = {
    decimal: '.',
    when: [{ column: 'Destino', value: 'Reserva', meaning: 'no-cut' }],
    uses: { Notas: 'ignore' },
    rows: { 2: 'leaveOut' },
  };
  const outcome = ({ result }) =>
    result.faults?.map(({ code }) => code) ??
    result.value.stands.map(({ id, areaHa, harvestable }) => [id, areaHa, harvestable]);

  test('read a later copy, whose rows and unused columns may have come and gone', async () => {
    const earlier = await keptOf(first, said);
    const later = await report(
      `Destino;${HEADER};Pendiente\nReserva;4;2.500;60;14;5\nMadera;1;12;46;15;5`,
      {},
      { earlier },
    );
    expect(outcome(later)).toEqual([['4', 2.5, false]]);
    expect(later.result.value.filesRead.stands.answers.when).toEqual(said.when);
    expect(outcome(await report(`${HEADER};Destino\n5;2,5;60;14;Madera`, {}, { earlier }))).toEqual([['5', 2.5, true]]);
  });

  test('do not cover a new value, another layout, or a user who wants to be asked', async () => {
    const earlier = await keptOf(first, said);
    for (const [text, options] of [
      [`${HEADER};Destino\n2;6;88;14;Reserva\n3;5;50;14;Sin intervención`, {}],
      ['Cantón;Cabida;Edad;IS;Destino\n2;6;88;14;Reserva', {}],
      [`${HEADER};Destino\n2;6;88;14;Reserva`, { askAgain: true }],
    ])
      expect(outcome(await report(text, options, { earlier }))).toEqual(['valuesInDoubt']);
  });

  test('name a sheet only while the workbook has the same ones', async () => {
    const columns = HEADER.split(';').map((name) => ({ name }));
    const workbook = async (...names) => ({
      name: 'monte.xlsx',
      bytes: await workbookOf(names.map((name) => ({ name, columns, rows: [[1, Number(name) - 2000, 80, 14]] }))),
    });
    const earlier = await keptOf(await workbook('2016', '2026'), { sheet: '2026' });
    expect(outcome(await report(await workbook('2016', '2026'), {}, { earlier }))).toEqual([['1', 26, true]]);
    expect(outcome(await report(await workbook('2016', '2026', '2027'), {}, { earlier }))).toEqual(['sheetNeeded']);
  });
});
