import { LIMITS } from '../../forest/limits';
import { RestrictedModel, emptySolution } from '../lp/restricted-model';
import { RestrictedOpenings } from '../openings/restricted-openings';
import type { Solver } from '../highs';
import { OBJECTIVE_SIZE } from '../lp/restricted-master';
import type { Problem } from '../problem';
import { Switches } from './switches';

/** MPS names are plain ASCII without spaces. The number before a stand's id keeps them distinct. */
const plainName = (text: string) =>
  text
    .normalize('NFKD')
    .replace(/[^\w.]/g, '')
    .slice(0, 40);

/**
 * The whole model for another solver, without tie-breaks. Its optimum is the objective itself, negated where that is
 * maximised. A prescription's column is its share of the stand. Undefined if the neighbours rule takes too many rows.
 */
export function mpsOf(solver: Solver, { forest, coefficients, builder, objectives }: Problem) {
  const { catalogue } = coefficients;
  const program = builder.minimising({ ...objectives[0], unit: OBJECTIVE_SIZE });
  const base = emptySolution(program);
  return new RestrictedModel(solver, program, base, base.shares.keys(), new Set(program.rows.keys())).use(
    (restricted) => {
      const { model, optionColumns } = restricted.master;
      const switches = new Switches(restricted);
      const areaRows = model.rowCount;
      const openings = RestrictedOpenings.of(restricted);
      const clashes = openings ? openings.allClashes(LIMITS.openingRows) : [];
      if (!clashes) return undefined;
      switches.forbid(clashes);
      const standNames = forest.stands.map(({ id }, stand) => `s${stand + 1}_${plainName(id)}`);
      const named = [...standNames, ...program.rows.map(({ name }) => name)];
      const rows = Array.from(
        { length: model.rowCount },
        (_, row) =>
          named.at(row) ?? (row < areaRows ? `area_rule_${row - named.length + 1}` : `opening_${row - areaRows + 1}`),
      );
      const columns = Array.from(
        { length: model.columnCount },
        (_, column) => `${column < optionColumns[0] ? 'd' : 'on'}${column}`,
      );
      restricted.prescriptions.forEach((at, option) => {
        const silviculture = catalogue.silviculture[at];
        const regime = `${silviculture + 1}${plainName(forest.yields.silvicultures[silviculture])}`;
        columns[optionColumns[option]] = [standNames[catalogue.stand[at]], regime, ...catalogue.cuts[at]].join('_');
      });
      return model.toMps(rows, columns);
    },
  );
}
