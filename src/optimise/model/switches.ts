import type { NewRow } from '../highs';
import type { RestrictedModel } from '../lp/restricted-model';
import type { OptionClash } from '../openings/restricted-openings';
import { smallestShare } from './area-rules';

/** A yes-or-no variable: its options have no area unless it is on, and at least `smallest` between them if it is. */
export interface Switch {
  readonly options: readonly number[];
  readonly smallest: number;
}

function areaSwitches({ program, prescriptions, groups }: RestrictedModel): Switch[] {
  const { catalogue, settings } = program.coefficients;
  const switches = prescriptions
    .map((prescription, option) => ({ options: [option], smallest: smallestShare(program.coefficients, prescription) }))
    .filter(({ smallest }) => smallest > 0);
  if (settings.allocation !== 'one-silviculture') return switches;
  const silvicultureOf = (option: number) => catalogue.silviculture[prescriptions[option]];
  const bySilviculture = groups.flatMap((options) =>
    [...new Set(options.map(silvicultureOf))].slice(1).map((silviculture) => ({
      options: options.filter((option) => silvicultureOf(option) === silviculture),
      smallest: 1,
    })),
  );
  return [...switches, ...bySilviculture];
}

/** Turns a restricted model into a MIP with the area rules. Every MIP, the exported one too, gets its integer rows here. */
export class Switches {
  readonly all: (Switch & { readonly column: number })[] = [];
  /** The column that says whether a stand is felled at some moment, by the options that would leave it so. */
  private readonly felled = new Map<readonly number[], number>();
  private readonly forbidden = new Set<string>();

  constructor(private readonly restricted: RestrictedModel) {
    this.add(areaSwitches(restricted));
  }

  /** smallest · on ≤ share ≤ on   (13, with the stand's area as big-M). Returns their columns. */
  private add(switches: readonly Switch[]): number[] {
    const { model, optionColumns } = this.restricted.master;
    const isOwnSwitch = ({ options, smallest }: Switch) => options.length === 1 && smallest === 1;
    const separate = switches.filter((one) => !isOwnSwitch(one));
    let next = model.addColumns(separate.map(() => ({ cost: 0, min: 0, max: 1, indices: [], values: [] })));
    const placed = switches.map((one) => ({
      ...one,
      column: isOwnSwitch(one) ? optionColumns[one.options[0]] : next++,
    }));
    const rows = placed
      .filter((one) => !isOwnSwitch(one))
      .flatMap(({ options, smallest, column }): NewRow[] => {
        const indices = [...options.map((option) => optionColumns[option]), column];
        const less = (factor: number) => [...options.map(() => 1), -factor];
        if (smallest === 1) return [{ indices, values: less(1), min: 0, max: 0 }];
        const least = smallest > 0 ? [{ indices, values: less(smallest), min: 0, max: Infinity }] : [];
        return [{ indices, values: less(1), min: -Infinity, max: 0 }, ...least];
      });
    model.addRows(rows);
    model.makeInteger([...new Set(placed.map(({ column }) => column))].sort((a, b) => a - b));
    for (const one of placed) this.all.push(one);
    return placed.map(({ column }) => column);
  }

  /** Σ felled ≤ most, for each clash. Returns whether any was new. */
  forbid(clashes: readonly OptionClash[]): boolean {
    const { felled, forbidden, restricted } = this;
    const smallest = restricted.program.coefficients.settings.allocation === 'whole-stand' ? 1 : 0;
    const lacking = [...new Set(clashes.flatMap(({ parts }) => parts))].filter((options) => !felled.has(options));
    this.add(lacking.map((options) => ({ options, smallest }))).forEach((column, at) =>
      felled.set(lacking[at], column),
    );
    const rows = clashes.flatMap(({ parts, most }): NewRow[] => {
      const indices = parts.flatMap((options) => felled.get(options) ?? []);
      const key = `${most} ${indices.join()}`;
      if (forbidden.has(key)) return [];
      forbidden.add(key);
      return [{ indices, values: indices.map(() => 1), min: -Infinity, max: most }];
    });
    restricted.master.model.addRows(rows);
    return rows.length > 0;
  }
}
