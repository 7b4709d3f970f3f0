import { requiredCropKg } from '../../forest/crop-swings';
import { groupBy } from '../../forest/group-by';
import { cutTime, periodNumbers } from '../../forest/horizon';
import { keyOfLand, landsOfRule, landsOfStand, type RuledLand } from '../../forest/lands';
import { median } from '../../forest/median';
import { isMeasureRule, type MeasureRule, type Rule, type Settings } from '../../forest/settings';
import { harvestM3, outlookOn, sumOf } from '../../plan/outlook';
import type { Commission } from '../../plan/programme/audit';
import { absorbedBy, type CalendarJob } from '../../plan/programme/jobs';
import { MovedCuts } from './moved-cut';
import type { Task } from './tasks';

/** Of the figures that are kept. Very long periods would fill the memory, and are worked out anew instead. */
const MOST_KEPT = 10_000_000;
/** Relative. Sums drift as tasks come and go, and this is well inside the audit's tolerance. */
const ROUNDING = 1e-10;

/** What a moved job adds to some margins. */
export interface Change {
  readonly rows: readonly number[];
  readonly amounts: readonly number[];
}

const NO_CHANGE: Change = { rows: [], amounts: [] };

/** Σ factor · value ≥ least, over some periods of one measure. */
interface Inequality {
  readonly terms: readonly (readonly [period: number, factor: number])[];
  readonly least: number;
}

function inequalitiesOf(rule: MeasureRule, settings: Settings): Inequality[] {
  if (rule.rule === 'bound')
    return (rule.periods ?? periodNumbers(settings)).flatMap((period) => [
      ...(rule.min === undefined ? [] : [{ terms: [[period - 1, 1]] as const, least: rule.min }]),
      ...(rule.max === undefined ? [] : [{ terms: [[period - 1, -1]] as const, least: -rule.max }]),
    ]);
  return periodNumbers(settings)
    .slice(0, -1)
    .flatMap((period) => {
      const reference = rule.relativeTo === 'first' ? 0 : period - 1;
      return [1, -1].map((side) => ({
        terms: [
          [period, side],
          [reference, rule.tolerance - side],
        ] as const,
        least: 0,
      }));
    });
}

/** A cut stays in its period, so a rule on the area cut holds by itself. */
const isAtStake = (rule: Rule): rule is MeasureRule => isMeasureRule(rule) && rule.measure !== 'cutArea';

/**
 * How far the calendar is from breaking the floor in each year, and each flow or bound rule in each period and land; and
 * what moving a job does to that. The first rows are the years.
 */
export class Margins {
  /** By row. */
  private readonly inCalendar: number[];
  private readonly yearCount: number;
  private readonly ruleRows: (Inequality & { row: number; rule: MeasureRule; land: string })[] = [];
  private readonly rowsByLand: Map<string, Margins['ruleRows']>;
  private readonly movedCuts: MovedCuts;
  private readonly known = new Map<CalendarJob, (Change | undefined)[]>();
  private kept = 0;
  /** By row, what moving a usual job by a year does to it. */
  readonly units: Float64Array;

  constructor(
    private readonly commission: Commission,
    tasks: readonly Task[],
  ) {
    const { forest, settings, plan } = commission;
    const floorKg = requiredCropKg(settings);
    this.movedCuts = new MovedCuts(forest, settings);
    this.inCalendar =
      floorKg > 0 ? plan.outlook.years.map(({ conesKg }) => Math.max(0, conesKg - floorKg) + ROUNDING * floorKg) : [];
    this.yearCount = this.inCalendar.length;
    for (const rule of settings.rules.filter(isAtStake)) for (const land of landsOfRule(rule)) this.addRule(rule, land);
    this.rowsByLand = groupBy(this.ruleRows, ({ land }) => land);

    const usual = (isWanted: (row: number) => boolean) => {
      const sizes = tasks.map(({ job }) => {
        const { rows, amounts } = this.changeOf(job, job.planTime + 1);
        return Math.max(0, ...amounts.filter((_, at) => isWanted(rows[at])).map(Math.abs));
      });
      return sizes.some(Boolean) ? median(sizes.filter(Boolean)) : 1;
    };
    this.units = new Float64Array(this.inCalendar.length)
      .fill(
        usual((row) => row < this.yearCount),
        0,
        this.yearCount,
      )
      .fill(
        usual((row) => row >= this.yearCount),
        this.yearCount,
      );
  }

  private addRule(rule: MeasureRule, land: RuledLand): void {
    const { settings, plan } = this.commission;
    const periods = outlookOn(plan.outlook, land)?.periods;
    if (!periods) return;
    const values = periods.map((period) => (rule.measure === 'volume' ? harvestM3(period) : period.stockM3));
    for (const inequality of inequalitiesOf(rule, settings)) {
      const margin = sumOf(inequality.terms, ([period, factor]) => factor * values[period]) - inequality.least;
      const row = this.inCalendar.push(Math.max(0, margin) + ROUNDING * Math.max(1, ...values)) - 1;
      this.ruleRows.push({ ...inequality, row, rule, land: keyOfLand(land) });
    }
  }

  /** The calendar's margins. Those that these settings do not demand are without end. */
  under({ coneFloor, rules }: Settings): Float64Array {
    const margins = Float64Array.from(this.inCalendar);
    if (coneFloor === 0) margins.fill(Infinity, 0, this.yearCount);
    for (const { rule, row } of this.ruleRows) if (!rules.includes(rule)) margins[row] = Infinity;
    return margins;
  }

  bearsOnAny({ kind }: CalendarJob): boolean {
    return kind === 'final cut' ? this.inCalendar.length > 0 : kind === 'thinning' && this.ruleRows.length > 0;
  }

  private timberChanges(job: CalendarJob, time: number) {
    const { works, planTime } = job;
    const { settings } = this.commission;
    const [volume, stock] = [new Float64Array(settings.periods), new Float64Array(settings.periods)];
    const period = Math.floor(planTime / settings.periodYears);
    const stands = (at: number) => Number(at > cutTime(settings, period + 1));
    for (const work of [...works, ...absorbedBy(job, time)]) {
      if (work.kind === 'thinning') stock[period] += work.volumeM3 * (stands(time) - stands(work.time));
      if (work.kind !== 'final cut') continue;
      this.movedCuts.addTimber(work.piece, time, 1, { volume, stock });
      this.movedCuts.addTimber(work.piece, planTime, -1, { volume, stock });
    }
    return { volume, stock };
  }

  private workOut(job: CalendarJob, time: number): Change {
    const conesKg = new Float64Array(this.yearCount);
    for (const { piece } of job.kind === 'final cut' && this.yearCount > 0 ? job.works : []) {
      this.movedCuts.addCones(piece, time, 1, conesKg);
      this.movedCuts.addCones(piece, job.planTime, -1, conesKg);
    }
    const [rows, amounts]: number[][] = [[], []];
    const note = (amount: number, row: number) => {
      if (amount !== 0) amounts[rows.push(row) - 1] = amount;
    };
    conesKg.forEach(note);
    const lands = this.ruleRows.length > 0 ? landsOfStand(this.commission.forest.stands[job.standIndex]) : [];
    const ruleRows = lands.flatMap((land) => this.rowsByLand.get(keyOfLand(land)) ?? []);
    const timber = ruleRows.length > 0 ? this.timberChanges(job, time) : undefined;
    for (const { terms, rule, row } of ruleRows) {
      const changes = (rule.measure === 'volume' ? timber?.volume : timber?.stock) ?? [];
      note(
        sumOf(terms, ([period, factor]) => factor * changes[period]),
        row,
      );
    }
    return { rows, amounts };
  }

  /** Against the calendar. It is worked out when it is first asked for. */
  changeOf(job: CalendarJob, time: number): Change {
    if (time === job.planTime || !this.bearsOnAny(job)) return NO_CHANGE;
    const byTime = this.known.get(job) ?? [];
    this.known.set(job, byTime);
    const change = byTime[time] ?? this.workOut(job, time);
    if (!byTime[time] && (this.kept += 2 * change.rows.length) <= MOST_KEPT) byTime[time] = change;
    return change;
  }
}
