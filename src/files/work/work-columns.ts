import { LIMITS } from '../../forest/limits';
import { STAND_COLUMNS } from '../register/stand-columns';
import { same, type Column, type Quantity } from '../table/columns';
import { AREA, DENSITY } from '../table/quantities';

const VOLUME: Quantity = { unit: 'm³', units: same(1, 'm3', 'mc', 'm3cc'), min: 0, max: LIMITS.quantity };
const MONEY: Quantity = {
  unit: '€',
  units: same(1, 'eur', 'euro', 'euros'),
  min: -LIMITS.quantity,
  max: LIMITS.quantity,
};
const TREES_LEFT: Quantity = { ...DENSITY, aboveMin: true };

const WORDS = {
  year: ['ano', 'anho', 'anyo', 'anualidad', 'date', 'fecha', 'data'],
  area: ['area', 'hectares', 'superficie', 'sup', 'hectareas', 'cabida', 'ha'],
  volume: ['volume', 'timber', 'volumen', 'vol', 'madera', 'madeira', 'm3'],
  cost: ['cost', 'costs', 'coste', 'costes', 'costo', 'gasto', 'gastos', 'custo', 'custos', 'despesa'],
  income: ['income', 'revenue', 'ingreso', 'ingresos', 'receita', 'receitas'],
  trees: ['trees', 'treesleft', 'pies', 'piesrestantes', 'densidad', 'density', 'arvores', 'densidade'],
};
const DONE = ['done', 'hecho', 'realizado', 'ejecutado', 'feito'];
const done = (words: readonly string[]) => DONE.flatMap((mark) => words.flatMap((word) => [mark + word, word + mark]));

/** With `done_year`, the table is a programme's, and its other figures are only what was planned. */
export const WORK_COLUMNS = [
  { name: 'year', aliases: WORDS.year },
  STAND_COLUMNS[0],
  {
    name: 'operation',
    required: true,
    aliases: ['operacion', 'operacao', 'actuacion', 'tratamiento', 'intervencion', 'intervencao'],
    weakAliases: ['work', 'job', 'task', 'trabajo', 'labor', 'trabalho', 'tarefa'],
  },
  { name: 'job', aliases: ['jobid', 'codigotrabajo'], holds: (texts) => texts.some((text) => /^J\d+$/i.test(text)) },
  { name: 'done_year', aliases: done(['year', ...WORDS.year]) },
  { name: 'area_ha', aliases: WORDS.area, quantity: AREA },
  { name: 'volume_m3', aliases: WORDS.volume, quantity: VOLUME },
  { name: 'cost', aliases: WORDS.cost, quantity: MONEY },
  { name: 'income', aliases: WORDS.income, quantity: MONEY },
  { name: 'trees_ha', aliases: WORDS.trees, quantity: TREES_LEFT },
  { name: 'done_area_ha', aliases: done(WORDS.area), quantity: AREA },
  { name: 'done_volume_m3', aliases: done(WORDS.volume), quantity: VOLUME },
  { name: 'done_cost', aliases: done(WORDS.cost), quantity: MONEY },
  { name: 'done_income', aliases: done(WORDS.income), quantity: MONEY },
  { name: 'done_trees_ha', aliases: done(WORDS.trees), quantity: TREES_LEFT },
] as const satisfies readonly Column[];

export type WorkColumn = (typeof WORK_COLUMNS)[number]['name'];
