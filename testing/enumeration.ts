import fc from 'fast-check';
import { requiredCropKg } from '../src/forest/crop-swings';
import { audit } from '../src/plan/audit';
import { outlookOf } from '../src/plan/work-out';
import { solver } from './solving';

export const subsets = (items) =>
  items.reduce((found, item) => [...found, ...found.map((some) => [...some, item])], [[]]);
export const combinations = (choices) =>
  choices.reduce((found, options) => found.flatMap((some) => options.map((one) => [...some, one])), [[]]);
export const termsOf = (settings) => ({ settings, scenario: 'MX', strict: false, aimsAtInventory: false });

/** Every way to treat each stand whole, found by trying all sets of periods on the audit. No engine code lists them. */
export function optionsByStand(forest, settings, scenario = 'MX') {
  const periods = Array.from({ length: settings.periods }, (_, index) => index + 1);
  const unconstrained = { ...termsOf({ ...settings, coneFloor: 0, rules: [] }), scenario };
  return forest.stands.map((one, stand) =>
    combinations([forest.yields.silvicultures, subsets(periods)])
      .map(([silviculture, cuts]) => ({ stand, silviculture, cuts, areaHa: one.areaHa }))
      .filter((piece) => audit({ ...forest, stands: [one] }, unconstrained, [{ ...piece, stand: 0 }]).ok),
  );
}

export function allTotals(forest, settings, scenario = 'MX') {
  const options = optionsByStand(forest, settings, scenario);
  fc.pre(options.reduce((count, { length }) => count * length, 1) <= 2500);
  return combinations(options).flatMap((pieces) => audit(forest, termsOf(settings), pieces).plan?.outlook.totals ?? []);
}

/** The best NPV when exactly these pieces are used, as a plain LP written from the audit's figures for one hectare. */
export function bestWithPieces(forest, settings, pieces) {
  const model = solver.newModel();
  const years = settings.periods * settings.periodYears;
  const empty = { indices: [], values: [] };
  model.addRows(forest.stands.map(({ areaHa }) => ({ ...empty, min: areaHa, max: areaHa })));
  const firstYear = model.addRows(
    Array.from({ length: years }, () => ({ ...empty, min: requiredCropKg(settings), max: Infinity })),
  );
  model.addColumns(
    pieces.map((piece) => {
      const { totals, years: crops } = outlookOf(forest, settings, [{ ...piece, areaHa: 1 }]);
      const min = piece.cuts.length > 0 ? Math.min(settings.minHarvestArea, piece.areaHa) : 0;
      const indices = [piece.stand, ...crops.map((_, time) => firstYear + time)];
      return { cost: -totals.npv, min, max: Infinity, indices, values: [1, ...crops.map(({ conesKg }) => conesKg)] };
    }),
  );
  const objective = model.solveLp()?.objective ?? Infinity;
  model.dispose();
  return -objective;
}
