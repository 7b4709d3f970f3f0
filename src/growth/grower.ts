import { curveNotes, siteFaults, type StandFault } from '../forest/check-forest';
import { accepted, refused, type Checked, type Note } from '../forest/faults';
import { curveName, type Forest, type Stand } from '../forest/forest';
import { tableCurvesAfter, withOldTrees } from './carry-on';
import { isEstimated, type CurveSet, type Measured } from './grow-stand';
import { modelOf, MODELS, STONE_PINE_MODEL, usesModels, type SpeciesModel } from './models';
import { ESTABLISHED_AGE } from './simulate';
import { siteGroups, siteIndexOf } from './site-index';
import { silviculturesOf, standFaults, type ForestSource, type Growth } from './source';

type Curves = Map<string, CurveSet>;

/** Adds a curve, and returns its name. A stand may be called 14, and so is the curve of site index 14. */
function add(curves: Curves, wanted: string, set: CurveSet, prefix = 'stand'): string {
  let name = wanted;
  while (curves.has(name) && curves.get(name) !== set) name = `${prefix} ${name}`;
  curves.set(name, set);
  return name;
}

/** A stand with a past gets curves of its own, beside the table's. */
function withPastReplayed(curves: Curves, given: Stand): Stand {
  if (!given.past) return given;
  const { past, ...stand } = given;
  const replayed = [...tableCurvesAfter(curves.get(curveName(stand, 'curve')) ?? new Map(), stand.age, past)];
  const set = new Map(replayed.map(([under, { curve }]) => [under, withOldTrees(curve, stand.age, past.oldTrees)]));
  return { ...stand, curve: add(curves, stand.id, set) };
}

/** Turns sources into forests. It keeps the curves it last grew, so that an edit regrows only the stands it touched. */
export class Grower {
  private modelKey = '';
  private known: Curves = new Map();
  private used: Curves = new Map();

  private useSettings(growth: Growth): void {
    const key = JSON.stringify({ ...growth, siteClasses: undefined });
    if (key !== this.modelKey) [this.known, this.used] = [new Map<string, CurveSet>(), new Map<string, CurveSet>()];
    this.modelKey = key;
  }

  private presentCurves(model: SpeciesModel, stand: Measured, siteIndexM: number, growth: Growth): CurveSet {
    const { age, treesHa, dgCm, harvestable, volumeM3Ha, coneFactor, past } = stand;
    const key = [
      ...[MODELS.indexOf(model), siteIndexM, harvestable, coneFactor ?? 1],
      ...(age < ESTABLISHED_AGE && !past ? [] : [age, treesHa, dgCm, volumeM3Ha, JSON.stringify(past)]),
    ].join();
    const curves = this.used.get(key) ?? this.known.get(key) ?? model.presentCurves(stand, siteIndexM, growth);
    this.used.set(key, curves);
    return curves;
  }

  /** For each stand, what keeps it from having curves. */
  faultsByStand(source: ForestSource): StandFault[][] {
    return source.stands.map((stand) => standFaults(source, stand));
  }

  forestOf(source: ForestSource): Checked<Forest> {
    const { borders } = source;
    if (source.stands.length === 0) return refused([{ code: 'noRows' }]);
    const inTable = (stand: Stand) => !modelOf(source, stand);
    const faults = this.faultsByStand(source).flatMap((ofStand) => ofStand.map(({ fault }) => fault));
    faults.push(...siteFaults(source.stands.filter(inTable)));
    if (faults.length > 0) return refused(faults);
    if (source.yields && !usesModels(source) && !source.stands.some(({ past }) => past)) {
      const forest = { stands: source.stands, yields: source.yields, borders };
      return accepted(forest, curveNotes(forest));
    }

    const curves: Curves = new Map(source.yields?.curves);
    const stands = source.stands.map((stand) => (inTable(stand) ? withPastReplayed(curves, stand) : stand));
    this.useSettings(source.growth);
    const groupedFrom = MODELS.reduce((count, model) => count + (this.grow(model, source, stands, curves) ?? 0), 0);
    [this.known, this.used] = [this.used, new Map<string, CurveSet>()];

    const yields = { silvicultures: silviculturesOf(source), curves };
    const estimated = source.stands.filter((stand) => !inTable(stand) && isEstimated(stand)).map(({ id }) => id);
    const notes: Note[] = curveNotes({ stands: stands.filter((_, at) => inTable(source.stands[at])), yields });
    if (estimated.length > 0) notes.push({ code: 'inventoryEstimated', stands: estimated });
    if (groupedFrom > 0) notes.push({ code: 'sitesGrouped', count: groupedFrom });
    return accepted({ stands, yields, borders }, notes);
  }

  /** Adds one model's curves, and names them in `stands`. Returns how many site indexes had to be grouped, if any. */
  private grow(model: SpeciesModel, source: ForestSource, stands: Stand[], curves: Curves): number | null {
    const { growth } = source;
    const grows = (stand: Stand, crop?: 'regenCurve') => modelOf(source, stand, crop) === model;
    const places = [...stands.keys()].filter(
      (at) => grows(source.stands[at]) || grows(source.stands[at], 'regenCurve'),
    );
    const own = places.map((at) => source.stands[at]);
    const indexes = own.map((stand) => Number(siteIndexOf(stand, growth.siteClasses)));
    const { names: sites, groupedFrom } = siteGroups(own, indexes, growth.siteClasses);
    const prefix = model === STONE_PINE_MODEL ? '' : `${model.species} `;
    // A stand with a cone factor of its own passes it on to its later crops.
    const wanted = own.map(
      ({ coneFactor }, at) => `${prefix}${indexes[at]}${(coneFactor ?? 1) === 1 ? '' : ` × ${coneFactor ?? 1}`}`,
    );
    const regenCurves = new Map<string, string>();
    for (const at of [...indexes.keys()].sort((a, b) => indexes[a] - indexes[b])) {
      if (regenCurves.has(wanted[at]) || !grows(own[at], 'regenCurve')) continue;
      const seedlings = { ...own[at], age: 0, harvestable: true, past: undefined };
      regenCurves.set(
        wanted[at],
        add(curves, wanted[at], this.presentCurves(model, seedlings, indexes[at], growth), 'site'),
      );
    }
    own.forEach((stand, at) => {
      const regenCurve = (grows(stand, 'regenCurve') && regenCurves.get(wanted[at])) || stand.regenCurve;
      const present = grows(stand) ? this.presentCurves(model, stand, indexes[at], growth) : undefined;
      const curve = !present
        ? stands[places[at]].curve
        : present === curves.get(regenCurve)
          ? regenCurve
          : add(curves, stand.id, present);
      stands[places[at]] = { ...stand, site: sites[at], curve, regenCurve, ...(stand.past && { past: undefined }) };
    });
    return groupedFrom;
  }
}
