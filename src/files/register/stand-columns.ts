import type { Fault } from '../../forest/faults';
import { LIMITS } from '../../forest/limits';
import { plain, same, type Column, type Quantity } from '../table/columns';
import type { Table } from '../table/table';
import { largestUnit } from './rows/levels';

export const YEARS: Quantity = {
  unit: 'years',
  units: same(1, 'years', 'year', 'yr', 'yrs', 'y', 'a', 'anos', 'ano'),
  min: 0,
  max: LIMITS.age,
};

export const AREA: Quantity = {
  unit: 'ha',
  units: {
    ...same(1, 'ha', 'has', 'hectares', 'hectare', 'hectareas', 'hectarea'),
    ...same(1e-4, 'm2', 'sqm'),
    ...same(100, 'km2'),
    ...same(0.40468564224, 'ac', 'acre', 'acres'),
  },
  min: 0,
  aboveMin: true,
  max: LIMITS.standAreaHa,
};

const TREE_WORDS = ['trees', 'stems', 'pies', 'arboles', 'arv', 'arvores', 'n', 'no', 'num'];

export const DENSITY: Quantity = {
  unit: 'trees/ha',
  units: same(1, 'ha', 'ha1', 'stand', ...TREE_WORDS, ...TREE_WORDS.flatMap((trees) => [`${trees}ha`, `${trees}ha1`])),
  min: 0,
  max: 100_000,
};

export const DIAMETER: Quantity = { unit: 'cm', units: { cm: 1, mm: 0.1, m: 100, in: 2.54 }, min: 0, max: 300 };

export const HEIGHT: Quantity = { unit: 'm', units: { m: 1, ft: 0.3048 }, min: 0, aboveMin: true, max: 150 };

export const BASAL_AREA: Quantity = { unit: 'm²/ha', units: same(1, 'ha', 'm2', 'm2ha', 'm2ha1'), min: 0, max: 500 };

export const VOLUME_PER_HA: Quantity = { unit: 'm³/ha', units: same(1, 'ha', 'm3ha', 'm3ha1'), min: 0, max: 3000 };

export const CONE_FACTOR: Quantity = { unit: '', units: {}, min: 0, max: LIMITS.coneFactor };

/** A column "Nº" that goes 1, 2, 3 numbers the rows, even if it starts again in each block or some were deleted. */
function isNoCounter(texts: readonly string[]): boolean {
  const numbers = texts.filter((text) => /^\d/.test(text)).map(Number);
  const steps = numbers.slice(1).map((number, index) => number - numbers[index]);
  const rising = steps.every((step, index) => step > 0 || numbers[index + 1] === 1);
  const counts =
    steps.filter((step) => step === 1).length >= steps.length / 2 && (steps.length > 1 || numbers[0] === 1);
  return !(numbers.every(Number.isInteger) && rising && counts);
}

const isMostlyFigures = (texts: readonly string[]) =>
  texts.filter((text) => /^\d/.test(text)).length > texts.length / 2;

/** A column that adds to what a register says. Files were read without these once, and must still load as they did. */
const FURTHER = { tentative: true, kept: true } as const;

export const STAND_COLUMNS = [
  {
    name: 'stand',
    required: true,
    aliases: ['standid', 'standno', 'standname', 'rodal', 'idrodal', 'norodal', 'subrodal', 'talhao', 'idtalhao'],
    weakAliases: ['id', 'canton', 'parcela', 'compartment', 'plot', 'povoamento', 'codigo', 'code'],
    lastAliases: [
      ...['rodal', 'canton', 'parcela', 'talhao'].flatMap((unit) =>
        ['id', 'cod', 'codigo', 'n', 'no', 'num'].map((word) => word + unit),
      ),
      ...['plotid', 'standcode', 'standnumber', 'subcompartment', 'name', 'nombre', 'nome'],
    ],
    settleTie: largestUnit,
  },
  {
    name: 'area_ha',
    required: true,
    aliases: ['area', 'superficie', 'sup', 'superf', 'cabida'],
    weakAliases: ['ha', 'hectares', 'hectareas'],
    lastAliases: ['superficietotal', 'suptotal', 'areatotal', 'totalarea', 'cabidatotal', 'grossarea'],
    quantity: AREA,
  },
  {
    name: 'age',
    required: true,
    aliases: ['edad', 'idade', 'standage', 'edadmedia', 'idademedia'],
    lastAliases: ['meanage', 'edadmasa', 'edadestimada', 'edadactual', 'idadeatual', 'idadepovoamento'],
    quantity: YEARS,
  },
  {
    name: 'site',
    required: true,
    aliases: ['siteindex', 'siteindexm', 'si', 'is', 'indicesitio', 'indicecalidad', 'indicequalidade', 'iqe', 'sitio'],
    weakAliases: [
      'siteclass',
      'calidad',
      'calidadestacion',
      'clasecalidad',
      'qualidade',
      'classequalidade',
      'estacion',
    ],
  },
  { name: 'curve', aliases: ['yieldcurve', 'curva'] },
  { name: 'regen_curve', aliases: ['regenerationcurve', 'curvaregeneracion', 'curvaregeneracao'] },
  { name: 'harvestable', aliases: ['cortable', 'aprovechable', 'exploravel', 'cortavel'] },
  {
    name: 'trees_ha',
    aliases: ['trees', 'stems', 'density', 'pies', 'npies', 'nopies', 'densidad', 'arv', 'arvores', 'densidade'],
    weakAliases: ['n'],
    lastAliases: [
      'piestotales',
      'totalpies',
      'nototalpies',
      'ntotal',
      'totaltrees',
      'totalarvores',
      'numpies',
      'numeropies',
      'noarboles',
      'noarvores',
      'numberoftrees',
      'numbertrees',
    ],
    holds: isNoCounter,
    quantity: DENSITY,
  },
  {
    name: 'dg_cm',
    aliases: ['dg', 'qmd', 'diametromediocuadratico', 'diametromedioquadratico'],
    weakAliases: ['diameter', 'meandiameter', 'diametro', 'diametromedio', 'dbh', 'dap', 'dm'],
    quantity: DIAMETER,
  },
  {
    name: 'dominant_height_m',
    aliases: ['dominantheight', 'topheight', 'ho', 'h0', 'hdom', 'hd', 'alturadominante'],
    quantity: HEIGHT,
    kept: true,
  },
  { name: 'lock_silviculture', aliases: ['selviculturafija', 'silviculturafixa'] },
  { name: 'cut_in', aliases: ['cortarperiodo'] },
  { name: 'no_cut_in', aliases: ['nocortar', 'naocortar', 'nocortarperiodo'] },
  {
    name: 'block',
    ...FURTHER,
    aliases: ['cuartel', 'bloque', 'bloco', 'managementunit', 'unidadgestion', 'unidadegestao'],
    weakAliases: ['seccao', 'secao', 'seccion', 'section'],
  },
  {
    name: 'species',
    ...FURTHER,
    aliases: [
      'especieprincipal',
      'especiedominante',
      'mainspecies',
      'dominantspecies',
      'idespecieprincipal',
      'spprincipal',
      'spppal',
      'especieppal',
    ],
    weakAliases: [
      'especie',
      'especies',
      'sp',
      'spp',
      'esp',
      'sp1',
      'especie1',
      'species1',
      'codespecie',
      'codigoespecie',
      'idespecie',
      'speciescode',
      'treespecies',
      'especieflorestal',
      'especieforestal',
      'essencia',
    ],
  },
  {
    name: 'land_use',
    ...FURTHER,
    aliases: ['uso', 'usosuelo', 'usosolo', 'ocupacao', 'ocupacaosolo', 'landcover', 'cubierta'],
    weakAliases: ['use', 'tipomasa', 'formacion', 'vegetacion', 'tipo', 'type'],
  },
  { name: 'left_out', tentative: true, aliases: ['fueraplan'] },
  {
    name: 'wooded_area_ha',
    ...FURTHER,
    aliases: [
      'woodedarea',
      'stockedarea',
      'areawooded',
      'areastocked',
      'superficiearbolada',
      'suparbolada',
      'cabidaarbolada',
      'superficiepoblada',
      'cabidapoblada',
      'areaarbolada',
      'areaarborizada',
    ],
    quantity: AREA,
    holds: isMostlyFigures,
  },
  {
    name: 'basal_area_m2_ha',
    ...FURTHER,
    aliases: ['basalarea', 'areabasimetrica', 'areabasal', 'abasimetrica'],
    weakAliases: ['g', 'ab', 'ba'],
    quantity: BASAL_AREA,
    holds: isMostlyFigures,
  },
  {
    name: 'planting_year',
    ...FURTHER,
    aliases: [
      ...[
        'plantacion',
        'repoblacion',
        'siembra',
        'origen',
        'regeneracion',
        'plantacao',
        'instalacao',
        'arborizacao',
        'plant',
      ].flatMap((event) => ['ano', 'anho', 'anyo', 'fecha', 'data'].map((word) => word + event)),
      ...['yearplanted', 'yearplanting', 'plantingdate', 'establishmentyear', 'yearestablished', 'yearorigin', 'pyear'],
    ],
    weakAliases: ['planted', 'established', 'plantacion', 'plantacao'],
    quantity: YEARS,
  },
  {
    name: 'age_class',
    ...FURTHER,
    aliases: ['claseedad', 'classeidade', 'classeetaria', 'agerange', 'rangoedad'],
    quantity: YEARS,
  },
  {
    name: 'inventory_year',
    ...FURTHER,
    aliases: ['anoinventario', 'anomedicion', 'yearmeasured'],
    weakAliases: ['anho'],
    quantity: YEARS,
  },
  {
    name: 'volume_m3_ha',
    ...FURTHER,
    // A bare "Volumen" is as often that of the whole stand.
    needsUnit: true,
    aliases: ['volume', 'volumen', 'vol', 'v', 'vcc', 'existencias', 'stock', 'standingvolume'],
    quantity: VOLUME_PER_HA,
  },
  { name: 'cone_factor', aliases: ['factorpina', 'fatorpinha', 'factorpinha'], quantity: CONE_FACTOR },
] as const satisfies readonly Column[];

export type StandColumn = (typeof STAND_COLUMNS)[number]['name'];
export type StandTable = Table<StandColumn>;

/** What a sheet or a layer of stands is known by: an id, an area, an age in any form, and a site or a height. */
export const TELLING_COLUMNS: readonly Column[] = [
  ['stand'],
  ['area_ha', 'wooded_area_ha'],
  ['age', 'planting_year', 'age_class'],
  ['site', 'dominant_height_m'],
].map((names) => {
  const alike: Column[] = STAND_COLUMNS.filter(({ name }) => names.includes(name));
  const aliases = alike.flatMap((one) => [
    plain(one.name),
    ...one.aliases,
    ...(one.weakAliases ?? []),
    ...(one.lastAliases ?? []),
  ]);
  return { ...alike[0], aliases };
});

const YES = ['', 'yes', 'y', 'true', 't', '1', 'si', 's', 'sim', 'verdadero', 'verdadeiro'];
const NO = ['no', 'n', 'false', 'f', '0', 'nao', 'falso'];

/** An empty cell is a yes. A dash could be either. */
export function parseYesNo(text: string): boolean | Fault {
  const word = plain(text.replace(/^([01])[.,]0+$/, '$1'));
  if (NO.includes(word)) return false;
  return YES.includes(word) && (word !== '' || text === '') ? true : { code: 'notYesNo', text };
}

/** Period numbers and ranges, such as "1 3" or "1-3, 7". */
export function parsePeriods(text: string): number[] | Fault {
  const periods = new Set<number>();
  for (const part of text.replace(/\s*[-–]\s*/g, '-').split(/[\s,;]+/)) {
    if (part === '' || part === '-') continue;
    const range = /^(\d+)(?:-(\d+))?$/.exec(part);
    const [first, last] = [Number(range?.[1]), Number(range?.[2] ?? range?.[1])];
    if (!(first >= 1 && first <= last && last <= LIMITS.periods)) return { code: 'notPeriods', text };
    for (let period = first; period <= last; period++) periods.add(period);
  }
  return [...periods].sort((a, b) => a - b);
}
