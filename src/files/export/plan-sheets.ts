import type { Adoption } from '../../adoption/adoption';
import type { Forest, Stand } from '../../forest/forest';
import { cutTime, yearsOfPeriod } from '../../forest/horizon';
import { GOALS, isBalanceGoal, type Goal, type Settings } from '../../forest/settings';
import { isListed } from '../../forest/species';
import type { PlanResult } from '../../optimise/outcome';
import type { WorkProgramme } from '../../optimise/programme/programme';
import { deviationOf, type GoalScales } from '../../plan/achievement';
import { calendarOf } from '../../plan/calendar';
import type { Flows } from '../../plan/flows';
import {
  meanStockM3,
  netIncome,
  speciesApart,
  TOTALS,
  type BlockOutlook,
  type Outlook,
  type Totals,
} from '../../plan/outlook';
import type { Piece } from '../../plan/plan';
import { blockFields, field, sheetOf, speciesFields, withOwnFields, type Field, type Sheet, type Value } from './sheet';

const AREA_DECIMALS = 9;
export const DECIMALS = 4;

/** A plan with all that its files need. */
export interface PlanRecord {
  /** As the user gave them; those of `forest` may have had their sites grouped. */
  readonly stands: readonly Stand[];
  readonly extraColumns: readonly string[];
  readonly forest: Forest;
  readonly settings: Settings;
  readonly solved: PlanResult;
  readonly startYear: number;
  /** Missing only if it failed its audit. That is a defect of ours, and must not cost the plan its files. */
  readonly programme: WorkProgramme | undefined;
  /** Where this is the adopted plan. */
  readonly adoption?: Adoption;
}

/** A column of the user's own keeps its name. */
export const speciesColumnBeside = (own: readonly string[]): string =>
  own.some((name) => name.toLowerCase() === 'species') ? 'planned_species' : 'species';

function planSheet({ stands, extraColumns, settings, solved, startYear }: PlanRecord): Sheet {
  const ours: Field<Piece>[] = [
    field('stand', ({ stand }) => stands[stand].id),
    field('silviculture', (piece) => piece.silviculture),
    field('area_ha', (piece) => piece.areaHa, AREA_DECIMALS),
    field('cut_periods', ({ cuts }) => cuts.join(' ')),
    field('cut_years', ({ cuts }) => cuts.map((period) => cutTime(settings, period) + 1).join(' ')),
    field('stand_area_ha', ({ stand }) => stands[stand].areaHa),
    field('age', ({ stand }) => stands[stand].age),
    field('site', ({ stand }) => stands[stand].site),
    field('trees_ha', ({ stand }) => stands[stand].treesHa),
    field('dg_cm', ({ stand }) => stands[stand].dgCm),
  ];
  return sheetOf(
    'plan',
    solved.plan.pieces,
    withOwnFields(ours, extraColumns, ({ stand }) => stands[stand].extra, [
      field<Piece>('cut_calendar_years', ({ cuts }) =>
        cuts.map((period) => startYear + cutTime(settings, period)).join(' '),
      ),
      ...blockFields<Piece>({ stands, extraColumns }, ({ stand }) => stand),
      ...(stands.some(({ partOf }) => partOf)
        ? [field<Piece>('part_of', ({ stand }) => stands[stand].partOf ?? null)]
        : []),
      ...speciesFields<Piece>(stands, ({ stand }) => stand, speciesColumnBeside(extraColumns)),
    ]),
  );
}

const FLOW_FIELDS: Field<Flows & { stockM3: number }>[] = [
  field('final_cut_m3', (flows) => flows.finalCutM3, DECIMALS),
  field('thinning_m3', (flows) => flows.thinningM3, DECIMALS),
  field('cut_area_ha', (flows) => flows.cutAreaHa, 6),
  field('stock_m3', (flows) => flows.stockM3, DECIMALS),
  field('cones_kg', (flows) => flows.conesKg, DECIMALS),
  field('timber_income', (flows) => flows.timberIncome, DECIMALS),
  field('cone_income', (flows) => flows.coneIncome, DECIMALS),
  field('cost', (flows) => flows.cost, DECIMALS),
  field('net_income', netIncome, DECIMALS),
];

function periodsSheet(periods: Outlook['periods'], settings: Settings): Sheet {
  return sheetOf('periods', periods, [
    field('period', (_, index) => index + 1),
    field('first_year', (_, index) => yearsOfPeriod(settings, index + 1)[0]),
    field('last_year', (_, index) => yearsOfPeriod(settings, index + 1)[1]),
    ...FLOW_FIELDS,
  ]);
}

/** The periods of each block, or of each species. */
function landsSheet(name: string, column: string, lands: readonly BlockOutlook[], settings: Settings): Sheet[] {
  const columns = [{ name: column }, ...periodsSheet([], settings).columns];
  const rows = lands.flatMap((land) => periodsSheet(land.periods, settings).rows.map((row) => [land.name, ...row]));
  return lands.length > 0 ? [{ name, columns, rows }] : [];
}

function outlookSheets({ years, periods, ageClasses, sites, species }: Outlook, settings: Settings): Sheet[] {
  const unlisted = species.flatMap(({ name }) => (isListed(settings, name) ? [] : name)).join(', ');
  const ofGroup = sites.every(({ group }) => !group)
    ? []
    : [field<{ group: string }>('species', ({ group }) => group || unlisted)];
  return [
    sheetOf('years', years, [
      field('year', (_, time) => time + 1),
      ...FLOW_FIELDS,
      field('cone_floor_kg', () => settings.coneFloor),
      field('co2_t', (year) => year.co2T, DECIMALS),
    ]),
    periodsSheet(periods, settings),
    sheetOf('age_classes', ageClasses, [
      field('age_class', (one) => one.ageClass),
      field('from_age', (one) => one.fromAge),
      field('to_age', (one) => one.toAge),
      field('today_ha', (one) => one.todayHa, 6),
      field('end_ha', (one) => one.endHa, 6),
      field('ideal_ha', (one) => one.idealHa, 6),
      ...ofGroup,
    ]),
    sheetOf('inventory', sites, [
      field('site', (site) => site.name),
      field('area_ha', (site) => site.areaHa, 6),
      field('today_m3', (site) => site.initialM3, DECIMALS),
      field('end_m3', (site) => site.endM3, DECIMALS),
      ...ofGroup,
    ]),
  ];
}

function goalsSheet(totals: Totals, goalScales: GoalScales): Sheet {
  return sheetOf<Goal>('goals', GOALS, [
    field('goal', (goal) => goal),
    field('value', (goal) => totals[goal], DECIMALS),
    field('target', (goal) => (isBalanceGoal(goal) ? 0 : goalScales.targets[goal]), DECIMALS),
    field('deviation', (goal) => deviationOf(totals, goalScales, goal), DECIMALS),
    field('weight', (goal) => goalScales.weights[goal]),
    field('scale', (goal) => goalScales.scales[goal], DECIMALS),
  ]);
}

/** Cones are gathered everywhere every year, so they get one row a year for the whole forest. */
function calendarSheet({ forest, settings, solved, startYear }: PlanRecord): Sheet {
  const { pieces, outlook } = solved.plan;
  const ofSpecies = speciesFields<number>(forest.stands, (stand) => stand);
  const work = calendarOf(forest, settings, pieces).map(
    ({ time, piece, operation, volumeM3, cost, income }): Value[] => {
      const { id } = forest.stands[piece.stand];
      return [
        startYear + time,
        id,
        operation,
        piece.areaHa,
        volumeM3,
        cost,
        income,
        piece.silviculture,
        null,
        ...ofSpecies.map(({ value }) => value(piece.stand, 0)),
      ];
    },
  );
  const harvests = outlook.years.flatMap(({ conesKg, coneIncome }, time): Value[][] =>
    conesKg > 0
      ? [
          [
            startYear + time,
            null,
            'cone harvest',
            null,
            null,
            null,
            coneIncome,
            null,
            conesKg,
            ...ofSpecies.map(() => null),
          ],
        ]
      : [],
  );
  const columns = [
    ...['year', 'stand', 'operation'].map((name) => ({ name })),
    { name: 'area_ha', decimals: 6 },
    ...['volume_m3', 'cost', 'income'].map((name) => ({ name, decimals: DECIMALS })),
    { name: 'silviculture' },
    { name: 'cones_kg', decimals: DECIMALS },
    ...ofSpecies.map(({ name }) => ({ name })),
  ];
  return { name: 'calendar', columns, rows: [...work, ...harvests].sort((a, b) => Number(a[0]) - Number(b[0])) };
}

export const PLAN_SHEET_NAMES = [
  'plan',
  'calendar',
  'years',
  'periods',
  'age_classes',
  'inventory',
  'goals',
  'blocks',
  'programme',
  'species',
] as const;

export function planSheets(record: PlanRecord): Sheet[] {
  const { plan, goalScales } = record.solved;
  return [
    planSheet(record),
    calendarSheet(record),
    ...outlookSheets(plan.outlook, record.settings),
    ...(goalScales ? [goalsSheet(plan.outlook.totals, goalScales)] : []),
    ...landsSheet('blocks', 'block', plan.outlook.blocks, record.settings),
    ...landsSheet('species', 'species', speciesApart(plan.outlook), record.settings),
  ];
}

/** A column for each criterion and for the area under each silviculture; empty where an item has no plan. */
export function outlookFields<Item>(silvicultures: readonly string[], outlookOf: (item: Item) => Outlook | undefined) {
  return [
    ...TOTALS.map((name) => field<Item>(name, (item) => outlookOf(item)?.totals[name] ?? null, DECIMALS)),
    ...silvicultures.map((name) =>
      field<Item>(
        `ha_${name}`,
        (item) => outlookOf(item)?.silvicultures.find((one) => one.name === name)?.areaHa ?? null,
        6,
      ),
    ),
    field<Item>('floorChance', (item) => outlookOf(item)?.totals.floorChance ?? null, DECIMALS),
    field<Item>('npvEnd', (item) => outlookOf(item)?.totals.npvEnd ?? null, DECIMALS),
    field<Item>(
      'meanStock',
      (item) => {
        const outlook = outlookOf(item);
        return outlook ? meanStockM3(outlook) : null;
      },
      DECIMALS,
    ),
  ];
}
