import { describe, expect, test } from 'vitest';
import { askedOf, read, reading } from '../../../../testing/registers';

/** Two stands, of 12 ha aged 45 and 20 ha aged 88, with further columns. */
const table = (headers, first, second) =>
  `Rodal;Superficie;Edad;IS;${headers}\n1;12;45;15;${first}\n2;20;88;14;${second}`;

describe('an unused column is asked about', () => {
  test.each([
    ['Destino', 'Producción', 'Reserva integral', 'protected'],
    ['Schutzwald', 'nein', 'ja', 'protected'],
    ['Tagliabile', 'si', 'no', 'protected'],
    ['Protección', 'Ninguna', 'Estricta', 'protected'],
    ['Uso', 'Producción', 'Reserva', 'protected'],
    ['Notas', 'junto a la reserva', 'Nido de águila en el extremo norte, no cortar hasta nuevo aviso', 'protected'],
    ['Governo', 'Fustaia coetanea', 'Fustaia disetanea', 'unevenAged'],
    ['Estado', 'Incendio 1980', 'Quemado 2022', 'burnt'],
    ['Situación', 'Vigente', 'Cortado a hecho en 2024', 'burnt'],
  ])('for its words: %s, %s, %s', async (header, first, second, says) => {
    expect((await reading(table(header, first, second))).faults).toMatchObject([
      { code: 'valuesInDoubt', header, says, values: [second] },
    ]);
  });

  test.each([
    ['Ağaç türü', 'Fıstık çamı', 'Kızılçam', 'species'],
    ['Vrsta', 'Pinus pinea', 'Crnika', 'species'],
    ['Είδος', 'Κουκουναριά', 'Δρυς', 'species'],
    ['Tiges/ha', '300', '140', 'trees_ha'],
    ['Edad en 2026', '65', '108', 'age'],
  ])('for a column of ours: %s', async (header, first, second, name) => {
    expect((await reading(table(header, first, second))).faults).toMatchObject([{ code: 'columnMayBe', header, name }]);
  });

  test('for shares, which are then read by the answer', async () => {
    const [codes, one] = [table('% Pp;% Pn', '90;10', '20;80'), table('% piñonero', '100', '10')];
    expect([await askedOf(codes), await askedOf(one)]).toEqual([['sharesInDoubt'], ['sharesInDoubt']]);
    expect((await read(codes, { species: { '% Pp': 'stonePine' } })).out).toEqual(['2 otherSpecies']);
    expect((await read(one, { uses: { '% piñonero': 'share' } })).out).toEqual(['2 otherSpecies']);
  });

  test('for parts of the area, in hectares or per cent, and land that is all bare is left out', async () => {
    expect(await askedOf(table('Superficie útil', '9', '11'))).toEqual(['areaParts']);
    expect((await read(table('Superficie útil', '9', '11'), { columns: { wooded_area_ha: '#5' } })).areaHa).toBe(20);
    const { areaHa, out } = await read(table('% rasos', '25', '100'), { uses: { '% rasos': 'deduct' } });
    expect([areaHa, out]).toEqual([9, ['2 bareGround']]);
  });
});

test.each([
  ['Protegido;Cortable', 'no;sí', 'sí;no'],
  ['Sup. catastral (ha)', '12,3', '19,5'],
  ['Superficie total;Superficie rasa', '13;1', '24;4'],
  ['Red Natura', 'ZEC', ''],
  ['Sotobosque', 'Encina', 'Enebro'],
  ['Riesgo de incendio', 'sí', 'no'],
  ['Diámetro de copa (m)', '6', '9'],
  ['Edad 2004', '23', '66'],
  ['País', 'PT', 'PT'],
  ['Historial', '2015', 'sin cortas desde 1990'],
  ['Specie', 'Pino domestico', 'Pinus pinea'],
])('and not where it would change nothing: %s', async (headers, first, second) => {
  const { areaHa, note } = await read(table(headers, first, second));
  expect([areaHa, note('columnsUnused').headers.length > 0]).toEqual([32, true]);
});

test('under our own headers, or with one word for the whole forest, the command only warns', async () => {
  expect((await read('stand,area_ha,age,site,current_age\n1,10,25,15,45')).note('columnMayBe').name).toBe('age');
  expect((await read(table('Espacio protegido', 'sí', 'sí'))).note('valuesInDoubt').says).toBe('protected');
});

test.each([
  ['Especies', '7Pm3Sb', '2Pm8Sb'],
  ['Especies', '60% Pinus pinea + 40% Quercus ilex', 'pinea/pinaster 40/60'],
  ['Especies', 'Q. ilex (20 %), P. pinea', '23 (30%), 26 (70%)'],
  ['Especie 1;% 1;Especie 2;% 2', 'Q. ilex;20;P. pinea;80', 'P. pinea;30;P. pinaster;70'],
  ['N pinea;N pinaster', '200;10', '5;300'],
])('the main species has the largest share: %s, %s', async (headers, first, second) => {
  const { all, out } = await read(table(headers, first, second));
  expect([all('id'), out]).toEqual([['1'], ['2 otherSpecies']]);
});

test('a column with no header, or the header of another, is named by its place', async () => {
  const text = 'Rodal;Superficie;Edad;Edad;;IS\n1;12;25;45;300;15';
  expect((await reading(text)).faults).toMatchObject([{ code: 'repeatedColumn', choices: ['#3', '#4'] }]);
  const { stands, note } = await read(text, { columns: { age: '#4', trees_ha: '#5' } });
  expect([stands[0].age, stands[0].treesHa, note('columnsUnused').headers]).toEqual([45, 300, ['#3']]);
});
