import type { Fault } from '../../forest/faults';
import { LIMITS } from '../../forest/limits';
import { plain, yearNamedIn, type Column, type Quantity } from '../table/columns';
import {
  AREA,
  BASAL_AREA,
  CONE_FACTOR,
  DENSITY,
  DIAMETER,
  HEIGHT,
  onAnyBasis,
  VOLUME_PER_HA,
  YEARS,
} from '../table/quantities';
import type { Table } from '../table/table';
import { basisNamedIn } from './figures/basis-in-header';
import { largestUnit } from './rows/levels';

/** A column "Nº" that goes 1, 2, 3 numbers the rows, even if it starts again in each block or some were deleted. */
function isNoCounter(texts: readonly string[]): boolean {
  const numbers = texts.filter((text) => /^\d/.test(text)).map(Number);
  const steps = numbers.slice(1).map((number, index) => number - numbers[index]);
  const rising = steps.every((step, index) => step > 0 || numbers[index + 1] === 1);
  const counts =
    steps.filter((step) => step === 1).length >= steps.length / 2 && (steps.length > 1 || numbers[0] === 1);
  return !(numbers.every(Number.isInteger) && rising && counts);
}

const isUnderHundred = (texts: readonly string[]) => texts.every((text) => /^(\d\d?|[-–—])$/.test(text));
const isYears = (texts: readonly string[]) => texts.some((text) => yearNamedIn(text.replace(/^(\d)[.,]/, '$1')) > 0);

export const isOfSurvey = (words: string): boolean =>
  /\b(invent|ifn|medic|muestreo|apeo|survey|measur|cruise|levantament|rilievo|aufnahme|releve)/.test(words) &&
  !/proxim|next|previst|anterior|previous/.test(words);

/** Of the whole area, or a percentage of it. */
export const PART_OF_AREA: Quantity = { ...AREA, units: { ...AREA.units, '%': 1, fraction: 1 } };
const STOCK: Quantity = { ...VOLUME_PER_HA, units: onAnyBasis('m3', 'mc', 'm3cc', 'fm', 'vfm') };
const PLOT_AREA: Quantity = { unit: 'm²', units: { m2: 1, mq: 1, ha: 10_000 }, min: 0, aboveMin: true, max: 100_000 };

const isPerHectare = (header: string) => basisNamedIn(header) === 'ha';

/** Of two that are named alike, the later survey's, and then the one per hectare. */
function latestPerHectare(headers: readonly string[]): number | undefined {
  const merits = headers.map((header) => (yearNamedIn(header) || 0) + (isPerHectare(header) ? 0.5 : 0));
  const best = Math.max(...merits);
  return merits.indexOf(best) === merits.lastIndexOf(best) ? merits.indexOf(best) : undefined;
}

/** A figure of the inventory. */
const MEASURED = { dated: true, settleTie: latestPerHectare } as const;
const PLOT_WORDS = [
  'plot',
  'parcela',
  'parcelamuestreo',
  'parcelainventario',
  'placette',
  'areasaggio',
  'ads',
  'amostra',
];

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
      ...['particella', 'parcelle', 'peuplement', 'bestand', 'abteilung'],
    ],
    settleTie: largestUnit,
  },
  {
    name: 'area_ha',
    required: true,
    aliases: ['area', 'superficie', 'sup', 'superf', 'cabida'],
    weakAliases: ['ha', 'hectares', 'hectareas'],
    lastAliases: [
      'superficietotal',
      'suptotal',
      'areatotal',
      'totalarea',
      'cabidatotal',
      'grossarea',
      'surface',
      'flache',
      'ettari',
      'acres',
    ],
    dated: true,
    quantity: AREA,
  },
  {
    name: 'age',
    required: true,
    aliases: ['edad', 'idade', 'standage', 'edadmedia', 'idademedia'],
    lastAliases: [
      'meanage',
      'edadmasa',
      'edadestimada',
      'edadactual',
      'idadeatual',
      'idadepovoamento',
      'currentage',
      'edat',
      'eta',
      'alter',
    ],
    dated: true,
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
    recognises: (words) =>
      /^(si|is|iqe|site index|indice de (sitio|calidad|qualidade))( ?(a|aos|at|a los))? ?\d{2,3}( anos| years)?$/.test(
        words,
      ),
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
      'piestotal',
      'treestotal',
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
    ...MEASURED,
    suggests:
      /\b(pies|peus|arbol\w*|arvores|trees|stems|piante|alberi|tiges|arbres|stammzahl|baume|tpa|densit(a|e|at))\b/,
    holds: isNoCounter,
    quantity: DENSITY,
  },
  {
    name: 'dg_cm',
    aliases: ['dg', 'qmd', 'diametromediocuadratico', 'diametromedioquadratico'],
    weakAliases: ['diameter', 'meandiameter', 'diametro', 'diametromedio', 'dbh', 'dap', 'dm'],
    ...MEASURED,
    suggests: /\b(diam\w*|durchmesser|bhd|dg|dbh|dap|dn)\b/,
    quantity: DIAMETER,
  },
  {
    name: 'dominant_height_m',
    aliases: ['dominantheight', 'topheight', 'ho', 'h0', 'hdom', 'hd', 'alturadominante'],
    dated: true,
    settleTie: latestPerHectare,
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
  { name: 'part_of', ...FURTHER, aliases: [] },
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
      'superficieboscata',
      'surfaceboisee',
    ],
    quantity: PART_OF_AREA,
    holds: isMostlyFigures,
  },
  {
    name: 'basal_area_m2_ha',
    ...FURTHER,
    aliases: ['basalarea', 'areabasimetrica', 'areabasal', 'abasimetrica'],
    weakAliases: ['g', 'ab', 'ba'],
    ...MEASURED,
    suggests: /\b(basim\w*|basal|terriere|grundflache)\b/,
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
    recognises: isOfSurvey,
    holds: isYears,
    quantity: YEARS,
  },
  {
    name: 'volume_m3_ha',
    ...FURTHER,
    aliases: ['volume', 'volumen', 'vol', 'v', 'vcc', 'existencias', 'stock', 'standingvolume'],
    lastAliases: [
      'volumentotal',
      'volumetotal',
      'totalvolume',
      'voltotal',
      'vtotal',
      'existenciastotales',
      'growingstock',
      'volum',
      'provvigione',
      'vorrat',
      'm3',
    ],
    ...MEASURED,
    suggests: /\b(vol|volum\w*|existenc\w*|cubica\w*|provvigione|\w*vorrat|servet|madera|timber|massa)\b/,
    // Without a unit, these may be anything.
    bars: (words) => /^(v|stock)$/.test(words),
    holds: (texts) => texts.length === 0 || isMostlyFigures(texts),
    quantity: STOCK,
  },
  { name: 'cone_factor', aliases: ['factorpina', 'fatorpinha', 'factorpinha'], quantity: CONE_FACTOR },
  {
    name: 'plot',
    ...FURTHER,
    aliases: PLOT_WORDS.flatMap((plot) =>
      ['', 'id', 'n', 'no', 'num', 'cod'].flatMap((word) => [word + plot, plot + word]),
    ),
    weakAliases: [
      'sample',
      'sampleplot',
      'subplot',
      'muestra',
      'puntomuestreo',
      'stichprobe',
      'probeflache',
      'probekreis',
    ],
  },
  {
    name: 'plot_radius',
    ...FURTHER,
    aliases: ['radio', 'raio', 'radius', 'raggio', 'rayon'].flatMap((word) =>
      ['', ...PLOT_WORDS].flatMap((plot) => [word + plot, plot + word]),
    ),
    holds: isMostlyFigures,
    quantity: HEIGHT,
  },
  {
    name: 'plot_area',
    ...FURTHER,
    aliases: ['area', 'size', 'superficie', 'sup', 'tamano', 'surface'].flatMap((word) =>
      PLOT_WORDS.flatMap((plot) => [word + plot, plot + word]),
    ),
    holds: isMostlyFigures,
    quantity: PLOT_AREA,
  },
  {
    name: 'diameter_class',
    ...FURTHER,
    aliases: [
      'clasediametrica',
      'clasediametro',
      'classediametrica',
      'classediametro',
      'classedap',
      'dbhclass',
      'sizeclass',
      'classediametre',
      'durchmesserklasse',
    ],
    weakAliases: ['cd'],
    holds: (texts) => texts.filter((text) => /\d/.test(text)).length > texts.length / 2,
    quantity: DIAMETER,
  },
  { name: 'ares', tentative: true, aliases: ['a', 'are', 'areas', 'ar'], holds: isUnderHundred },
  {
    name: 'centiares',
    tentative: true,
    aliases: ['ca', 'centiare', 'centiareas', 'cent', 'm2'],
    holds: isUnderHundred,
  },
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

const YES = ['yes', 'y', 'true', 't', '1', 'si', 's', 'sim', 'verdadero', 'verdadeiro'];
const NO = ['no', 'n', 'false', 'f', '0', 'nao', 'falso'];

/** An empty cell is a yes. A dash could be either. */
export function parseYesNo(text: string): boolean | Fault {
  if (text === '') return true;
  const word = plain(text.replace(/^([01])[.,]0+$/, '$1'));
  if (NO.includes(word)) return false;
  return YES.includes(word) ? true : { code: 'notYesNo', text };
}

/** Period numbers and ranges, such as "1 3" or "1-3, 7". */
export function parsePeriods(text: string): number[] | Fault {
  if (text === '') return [];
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
