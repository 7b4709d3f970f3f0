import fc from 'fast-check';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { importing, textFile, valueOf } from '../../../testing/cases';
import { anyDamage, anyHolding } from '../../../testing/holdings';
import { PRJ, shapefileOf, square } from '../../../testing/shapefile';
import { faultText } from '../../messages/input';
import { LANGUAGES, voiceOf } from '../../messages/language';
import { CSV_DIALECTS, csvOf } from './csv';
import { standsSheet, yieldsSheet } from './forest-sheets';
import { exportFile } from './formats';
import { translated } from './plan-workbook';
import { workbookOf } from './workbook';

const recordsOf = ({ columns, rows }) =>
  rows.map((row) => Object.fromEntries(columns.map(({ name }, place) => [name, row[place]])));
const polygonAt = (index) => ({ type: 'Polygon', coordinates: [square(-4 + index / 100, 41, 0.005)] });

const WRITERS = {
  ...Object.fromEntries(CSV_DIALECTS.map((dialect) => [dialect, (sheet) => [textFile(csvOf(sheet, dialect))]])),
  'UTF-16': (sheet) => [{ name: 'table.txt', bytes: new Uint8Array(Buffer.from(csvOf(sheet, 'excel-es'), 'utf16le')) }],
  ...Object.fromEntries(
    LANGUAGES.map((language) => [
      `xlsx in ${language}`,
      async (sheet) => [{ name: 'table.xlsx', bytes: await workbookOf([translated(voiceOf(language), sheet)]) }],
    ]),
  ),
  GeoJSON: (sheet) => {
    const features = recordsOf(sheet).map((properties, index) => ({
      type: 'Feature',
      properties,
      geometry: polygonAt(index),
    }));
    return [textFile(JSON.stringify({ type: 'FeatureCollection', features }), 'table.geojson')];
  },
};

async function filesOf(format, { stands, leftOut, extraColumns, yields }) {
  return {
    stands: await WRITERS[format](standsSheet({ stands, leftOut, extraColumns })),
    yields: await WRITERS[format](yieldsSheet(yields)),
  };
}

function expectAnswer(result) {
  if (result.ok) {
    for (const { areaHa, age } of result.value.stands) expect(areaHa > 0 && Number.isInteger(age)).toBe(true);
    return;
  }
  expect(result.faults.length).toBeGreaterThan(0);
  for (const fault of result.faults) expect(faultText(voiceOf('en'), fault)).not.toMatch(/undefined|NaN/);
}

test.each(Object.keys(WRITERS))('any valid forest comes back the same from %s', async (format) => {
  await fc.assert(
    fc.asyncProperty(anyHolding, async (holding) => {
      const { stands, leftOut, extraColumns, yields } = valueOf(await importing(await filesOf(format, holding)));
      expect({ stands, leftOut, extraColumns, yields }).toEqual(holding);
    }),
  );
});

test.each(Object.keys(WRITERS))('any damage to %s gives a forest or a message, never an exception', async (format) => {
  await fc.assert(
    fc.asyncProperty(anyHolding, anyDamage, fc.constantFrom('stands', 'yields'), async (holding, damage, role) => {
      const files = await filesOf(format, holding);
      expectAnswer(
        await importing({ ...files, [role]: files[role].map(({ name, bytes }) => ({ name, bytes: damage(bytes) })) }),
      );
    }),
  );
});

test('a shapefile comes back the same, and any damage to it gives a forest or a message', async () => {
  const anyRecords = fc.uniqueArray(
    fc.record({
      stand: fc.stringMatching(/^[a-cñ][0-9.]{0,4}$/),
      area_ha: fc.integer({ min: 1, max: 9999 }).map((n) => n / 100),
      age: fc.nat(19),
    }),
    { selector: ({ stand }) => stand, minLength: 1 },
  );
  await fc.assert(
    fc.asyncProperty(anyRecords, anyDamage, fc.nat(2), async (records, damage, damaged) => {
      const parts = shapefileOf(
        records.map((record, index) => ({ properties: { ...record, site: 14 }, rings: [square(200 * index, 0, 100)] })),
        PRJ[3763],
      );
      const { stands, shapes } = valueOf(await importing({ stands: parts }));
      expect(stands.map(({ id, areaHa, age }) => ({ stand: id, area_ha: areaHa, age }))).toEqual(records);
      expect(shapes.size).toBe(records.length);
      expectAnswer(
        await importing({ stands: parts.with(damaged, { ...parts[damaged], bytes: damage(parts[damaged].bytes) }) }),
      );
    }),
  );
});

test('no cell of a CSV file starts a formula', () => {
  const anyCell = fc.oneof(
    fc.string({ unit: fc.constantFrom(...'=+-@ \t\n\r;,"a1') }),
    fc.double({ noNaN: true, min: -1e9, max: 1e9 }),
  );
  fc.assert(
    fc.property(fc.array(fc.tuple(anyCell, anyCell)), fc.constantFrom(...CSV_DIALECTS), (rows, dialect) => {
      const csv = csvOf({ name: 'x', columns: [{ name: '=own' }, { name: 'b', decimals: 2 }], rows }, dialect);
      for (const cell of Papa.parse(csv, { delimiter: dialect === 'excel-es' ? ';' : ',' }).data.flat()) {
        expect(cell).toMatch(/^(?!\s*[=+\-@])|^[+-]?[\d.,]+(e-\d+)?$/);
      }
    }),
  );
});

test.each(['csv', 'xlsx'])('the %s templates load as they are, in either language', async (format) => {
  for (const [language, dialect] of [
    ['en', 'excel-en'],
    ['es', 'excel-es'],
  ]) {
    const [stands, yields] = await Promise.all(
      ['stands', 'yields'].map((table) => exportFile({ kind: 'template', table, format, language, dialect })),
    );
    expect(valueOf(await importing({ stands })).stands).toHaveLength(3);
    expect(await importing({ stands, yields })).toMatchObject({
      ok: true,
      value: { extraColumns: [], yields: { silvicultures: ['T', 'PN'] } },
    });
  }
});
