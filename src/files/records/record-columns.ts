import { LIMITS } from '../../forest/limits';
import { STAND_COLUMNS } from '../register/stand-columns';
import { same, type Column, type Quantity } from '../table/columns';

const CROP_WORDS = [
  'cones',
  'conecrop',
  'crop',
  'harvest',
  'yield',
  'pina',
  'pinas',
  'cosecha',
  'cosechapina',
  'produccion',
  'produccionpina',
  'pinha',
  'pinhas',
  'colheita',
  'producao',
  'producaopinha',
];
const TONNES = ['t', 'tm', 'tn', 'ton', 'tonnes', 'toneladas'];

export const CROP_KG: Quantity = {
  unit: 'kg',
  units: { ...same(1, 'kg', 'kgs', 'kilos'), ...same(1000, ...TONNES) },
  min: 0,
  max: LIMITS.quantity,
};

export const CROP_KG_HA: Quantity = {
  unit: 'kg/ha',
  units: {
    ...same(1, 'kgha', 'kgha1', 'kghaano', 'kghayear'),
    ...same(1000, ...TONNES.map((tonnes) => `${tonnes}ha`)),
  },
  min: 0,
  max: LIMITS.amount,
};

/** Their units tell the two amounts apart, so neither is taken under a header with the other's. */
export const RECORD_COLUMNS = [
  {
    name: 'year',
    required: true,
    aliases: ['ano', 'anho', 'anyo', 'season', 'campana', 'campanha', 'temporada', 'epoca', 'safra', 'anualidad'],
  },
  {
    name: 'cones_kg_ha',
    tentative: true,
    needsUnit: true,
    aliases: CROP_WORDS,
    weakAliases: [''],
    quantity: CROP_KG_HA,
  },
  {
    name: 'cones_kg',
    tentative: true,
    aliases: CROP_WORDS,
    weakAliases: ['kg', 'kilos', ...CROP_WORDS.map((word) => `kg${word}`)],
    quantity: CROP_KG,
  },
  { ...STAND_COLUMNS[0], required: false },
  {
    name: 'block',
    aliases: ['cuartel', 'bloque', 'bloco', 'seccao', 'seccion'],
    weakAliases: ['forest', 'monte', 'finca', 'herdade', 'propriedade'],
  },
] as const satisfies readonly Column[];

export type RecordColumn = (typeof RECORD_COLUMNS)[number]['name'];

const YEARS = { first: 1800, last: 2200 };

/** A season such as 2016/17 is the year in which it starts. Excel may have made 2010/11 into a date. */
export function yearIn(text: string): number | undefined {
  const [, full, short, next] =
    /^(?:\p{L}+\.?\s*)?(?:(\d\.?\d{3})(?:[.,]0+|\s*[/–-]\s*\d{2,4}(?:-\d\d)?)?|(\d\d)\s*[/–-]\s*(\d\d))$/u.exec(text) ??
    [];
  const inCentury = short && (Number(short) + 1) % 100 === Number(next) ? Number(short) : NaN;
  const year = full ? Number(full.replace('.', '')) : inCentury + (inCentury > 50 ? 1900 : 2000);
  return year >= YEARS.first && year <= YEARS.last ? year : undefined;
}
