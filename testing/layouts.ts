// A known forest, and the many ways in which a register may lay it out.
import fc from 'fast-check';
import { treesFrom } from '../src/forest/mensuration';

const tenths = (value) => Math.round(10 * value) / 10;

/** Each has its trees in two diameter classes, 5 cm either side of a middle, and a basal area that stands do have. */
const anyStand = fc
  .record({
    areaHa: fc.integer({ min: 40, max: 600 }).map((tenth) => tenth / 10),
    age: fc.integer({ min: 45, max: 130 }),
    site: fc.integer({ min: 12, max: 18 }),
    basalArea: fc.integer({ min: 10, max: 26 }),
    isProtected: fc.boolean(),
  })
  .map(({ basalArea, ...stand }) => {
    const middleCm = 5 * Math.round((8 + 0.33 * stand.age) / 5);
    const dgCm = tenths(Math.hypot(middleCm, 5));
    return {
      ...stand,
      middleCm,
      dgCm,
      treesHa: 10 * Math.round(treesFrom(basalArea, dgCm) / 10),
      volumeM3Ha: 5 * basalArea,
    };
  });

export const anyKnownForest = fc
  .uniqueArray(anyStand, { minLength: 2, maxLength: 7, selector: ({ areaHa }) => areaHa })
  .map((stands) => stands.map((stand, at) => ({ id: String(at + 1), ...stand })));

const HEADERS = {
  es: {
    stand: 'Rodal',
    area: 'Superficie',
    age: 'Edad',
    site: 'Índice de sitio',
    trees: 'Pies',
    dg: 'Dg',
    volume: 'Volumen',
    plot: 'Parcela',
    size: 'Clase diamétrica',
    year: 'Año inventario',
    ban: ['Protegido', 'no', 'sí'],
  },
  en: {
    stand: 'Stand',
    area: 'Area',
    age: 'Age',
    site: 'Site index',
    trees: 'Trees',
    dg: 'QMD',
    volume: 'Volume',
    plot: 'Plot',
    size: 'DBH class',
    year: 'Survey date',
    ban: ['Zone', 'Timber', 'Strict reserve'],
  },
  it: {
    stand: 'Unità',
    area: 'Estensione',
    age: 'Età',
    site: 'Feracità',
    trees: 'Piante',
    dg: 'Diametro',
    volume: 'Massa',
    plot: 'Rilevamento',
    size: 'Classe diametrica',
    year: 'Anno',
    ban: ['Funzione', 'Produttiva', 'Riserva integrale'],
  },
};

export const HARMLESS = {
  'Pendiente (%)': (_, at) => 5 + ((7 * at) % 40),
  'FCC (%)': (_, at) => 95 - ((7 * at) % 40),
  Shape_Area: ({ areaHa }) => Math.round(areaHa * 10_013),
  Shape_Leng: ({ areaHa }) => Math.round(400 * Math.sqrt(areaHa)),
  Altitud: (_, at) => 700 + 13 * at,
  Paraje: (_, at) => ['La Reserva', 'El Encinar', 'Los Quemados'][at % 3],
  Relieve: (_, at) => ['Llano', 'Irregular'][at % 2],
  'Edad de corta': () => 140,
  'Crecimiento (m3/ha/año)': (_, at) => 1 + at / 10,
  Observaciones: (_, at) => ['junto al cortafuegos', 'con algunas encinas', ''][at % 3],
};

export const anyLayout = fc.record({
  language: fc.constantFrom(...Object.keys(HEADERS)),
  rows: fc.constantFrom('plain', 'parts', 'samples', 'classes', 'surveys', 'subdivisions'),
  isLabelled: fc.boolean(),
  areaUnit: fc.constantFrom(['', 1], [' (ha)', 1], [' (m2)', 10_000], [' (acres)', 1 / 0.40468564224]),
  ageUnit: fc.constantFrom(['', 1], [' (2026)', 1], [' (months)', 12]),
  trees: fc.constantFrom(['/ha', 'ha'], ['', 'ha'], ['', 'stand'], [' total', 'stand']),
  volume: fc.constantFrom(undefined, [' (m3/ha)', 'ha'], [' (m3)', 'stand'], ['', 'ha'], ['', 'stand']),
  hasBans: fc.boolean(),
  hasTotal: fc.boolean(),
  harmless: fc.subarray(Object.keys(HARMLESS)),
});

/** The rows that one stand comes to. Each has what differs from the stand. */
const ROWS = {
  plain: () => [{}],
  parts: ({ areaHa }) => [{ areaHa: 0.3 * areaHa }, { areaHa: 0.7 * areaHa }],
  subdivisions: ({ id, areaHa }) => [
    {},
    { id: `${id}a`, areaHa: 0.3 * areaHa },
    { id: `${id}b`, areaHa: 0.7 * areaHa },
  ],
  samples: ({ treesHa, volumeM3Ha }) =>
    [0.8, 1.2].map((by, at) => ({ label: at + 1, treesHa: by * treesHa, volumeM3Ha: by * volumeM3Ha })),
  classes: ({ treesHa, volumeM3Ha, middleCm }) =>
    [-5, 5].map((off) => ({ dgCm: middleCm + off, treesHa: treesHa / 2, volumeM3Ha: volumeM3Ha / 2 })),
  surveys: ({ age, treesHa, dgCm }) => [
    { label: 2006, age: age - 20, treesHa: 1.2 * treesHa, dgCm: dgCm - 6 },
    { label: 2026 },
  ],
};

/** The register as text, and the answers that a user who knows the forest would give. */
export function layOut(
  forest,
  { language, rows, isLabelled, areaUnit, ageUnit, trees, volume, hasBans, hasTotal, harmless },
) {
  const words = HEADERS[language];
  const onBasis = (basis, perHa, { areaHa }) => (basis === 'stand' ? perHa * areaHa : perHa);
  const label = isLabelled && { samples: words.plot, surveys: words.year }[rows];
  const columns = [
    ['stand', words.stand, ({ id }) => id],
    label && [undefined, label, (row) => row.label],
    ['area_ha', words.area + areaUnit[0], ({ areaHa }) => areaHa * areaUnit[1]],
    ['age', words.age + ageUnit[0], ({ age }) => age * ageUnit[1]],
    ['site', words.site, ({ site }) => site],
    ['trees_ha', words.trees + trees[0], (row) => onBasis(trees[1], row.treesHa, row)],
    rows === 'classes' && isLabelled
      ? [undefined, words.size, ({ dgCm }) => dgCm]
      : ['dg_cm', words.dg, ({ dgCm }) => dgCm],
    volume && ['volume_m3_ha', words.volume + volume[0], (row) => onBasis(volume[1], row.volumeM3Ha, row)],
    hasBans && [undefined, words.ban[0], ({ isProtected }) => words.ban[isProtected ? 2 : 1]],
    ...harmless.map((header) => [undefined, header, HARMLESS[header]]),
  ].filter(Boolean);
  const written = (cell) => (typeof cell === 'number' ? String(Number(cell.toFixed(4))).replace('.', ',') : cell);
  const body = forest.flatMap((stand, at) =>
    ROWS[rows](stand).map((row) => columns.map(([, , cell]) => written(cell({ ...stand, ...row }, at)))),
  );
  const totalHa = forest.reduce((sum, { areaHa }) => sum + areaHa, 0);
  const total = columns.map(([name]) =>
    name === 'stand' ? 'Total' : name === 'area_ha' ? written(totalHa * areaUnit[1]) : '',
  );
  return {
    text: [columns.map(([, header]) => header), ...body, ...(hasTotal ? [total] : [])]
      .map((cells) => cells.join(';'))
      .join('\n'),
    truth: {
      decimal: ',',
      columns: Object.fromEntries(columns.filter(([name]) => name).map(([name, header]) => [name, header])),
      units: { trees_ha: trees[1], volume_m3_ha: volume?.[1] },
      rowsAre: rows,
      when: [{ column: words.ban[0], value: words.ban[2], meaning: 'no-cut' }],
    },
  };
}
