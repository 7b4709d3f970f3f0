import { mixIn, speciesOf } from '../../../files/register/land/species';
import { blockPlaceIn, ownPlaceOf } from '../../../files/register/own-columns';
import { parsePeriods, parseYesNo } from '../../../files/register/stand-columns';
import type { Quantity } from '../../../files/table/columns';
import { hasNoValue } from '../../../files/table/numbers';
import { AREA, CONE_FACTOR, DENSITY, DIAMETER, HEIGHT, VOLUME_PER_HA, YEARS } from '../../../files/table/quantities';
import { isFault, type Fault } from '../../../forest/faults';
import type { Stand } from '../../../forest/forest';
import { speciesOfStand } from '../../../forest/species';
import { usesModels } from '../../../growth/models';
import { silviculturesOf } from '../../../growth/source';
import { asIfMeasuredToday, hasOldInventory } from '../../../growth/today';
import { columnTexts } from '../../../messages/columns';
import type { Voice } from '../../../messages/language';
import { speciesLabel } from '../../../messages/species';
import type { Project } from '../../../project/project';
import { editableFigure } from '../parts/typed-number';
import { standTexts } from './text';

export type NumberReader = (text: string, quantity: Quantity) => number | Fault;

/** A column of the stand table on screen: how a stand is shown in it, and how text typed into it changes the stand. */
export interface StandField {
  readonly name: string;
  readonly label: string;
  readonly widthPx: number;
  readonly numeric?: boolean;
  /** One of the user's own columns. */
  readonly own?: boolean;
  readonly show: (stand: Stand) => string;
  readonly isEstimate?: (stand: Stand) => boolean;
  readonly read: (text: string, stand: Stand, readNumber: NumberReader) => Partial<Stand> | Fault;
}

const EMPTY: Fault = { code: 'emptyCell' };

function unless<Value>(value: Value | Fault, change: (value: Value) => Partial<Stand> | Fault): Partial<Stand> | Fault {
  return isFault(value) ? value : change(value);
}

const otherSpeciesIn = (text: string) => (speciesOf(text) === 'other' ? (mixIn(text)?.[0].name ?? text) : '');

/** The user's own columns. One that was also read as a block, a species, a height or a volume goes on being that when edited. */
function ownFields({ extraColumns }: Pick<Project, 'extraColumns'>, blockPlace: number): StandField[] {
  const [speciesPlace, heightPlace, volumePlace] = (['species', 'dominant_height_m', 'volume_m3_ha'] as const).map(
    (name) => ownPlaceOf(name, extraColumns),
  );
  return extraColumns.map((label, place) => ({
    name: `own ${place}`,
    label,
    widthPx: 130,
    own: place !== blockPlace,
    show: ({ extra }) => extra[place],
    read: (text, { extra }, number) => {
      const change = { extra: extra.with(place, text) };
      if (text === extra[place]) return change;
      if (place === blockPlace) return { ...change, block: text };
      if (place === speciesPlace) return { ...change, otherSpecies: otherSpeciesIn(text) };
      if (place === volumePlace)
        return unless(hasNoValue(text) ? 0 : number(text, VOLUME_PER_HA), (volume) => ({
          ...change,
          volumeM3Ha: volume || null,
        }));
      if (place !== heightPlace) return change;
      return unless(hasNoValue(text) ? null : number(text, HEIGHT), (heightM) => ({ ...change, heightM }));
    },
  }));
}

export function standFields(
  voice: Voice,
  project: Pick<Project, 'yields' | 'growth' | 'extraColumns' | 'stands'>,
): StandField[] {
  const labels = columnTexts(voice).columns;
  const t = standTexts(voice);
  const ours = (
    name: keyof typeof labels,
    show: StandField['show'],
    read: StandField['read'],
    numeric = false,
  ): StandField => {
    const label = labels[name];
    return { name, label, widthPx: Math.max(70, 22 + 6.2 * label.length), numeric, show, read };
  };
  const figure = (value: number | null) => editableFigure(voice, value);
  /** A part's figures come of a division. They are shown rounded, and stay as they are unless another is typed. */
  const roundedInParts = (
    field: StandField,
    key: 'areaHa' | 'treesHa' | 'volumeM3Ha',
    decimals: number,
  ): StandField => {
    const show = (stand: Stand) =>
      stand.partOf && field.show(stand) ? figure(Number(stand[key]?.toFixed(decimals))) : field.show(stand);
    return {
      ...field,
      show,
      read: (text, stand, number) => (stand.partOf && text === show(stand) ? {} : field.read(text, stand, number)),
    };
  };
  const measured = (
    name: 'trees_ha' | 'dg_cm' | 'volume_m3_ha',
    key: 'treesHa' | 'dgCm' | 'volumeM3Ha',
    quantity: Quantity,
  ) =>
    ours(
      name,
      (stand) => figure(hasOldInventory(stand) ? null : stand[key] && Number(stand[key].toPrecision(6))),
      // A figure that is typed is today's, so the others are brought up to today beside it.
      (text, stand, number) =>
        hasOldInventory(stand) && hasNoValue(text)
          ? {}
          : unless(hasNoValue(text) ? 0 : number(text, quantity), (value) => ({
              ...asIfMeasuredToday(project, stand),
              [key]: value || null,
            })),
      true,
    );
  const periods = (name: 'cut_in' | 'no_cut_in', key: 'cutIn' | 'noCutIn') =>
    ours(
      name,
      ({ locks }) => locks[key].join(' '),
      (text, { locks }) => unless(parsePeriods(text), (list) => ({ locks: { ...locks, [key]: list } })),
    );
  const spelt = (text: string) =>
    silviculturesOf(project).find((name) => name.toUpperCase() === text.toUpperCase()) ?? (text || null);
  const wholeAge = (age: number, stand: Stand): Partial<Stand> | Fault =>
    Number.isInteger(age)
      ? { age, ...(stand.ageEstimated && age !== stand.age && { ageEstimated: undefined }) }
      : { code: 'notWhole', value: age };

  const blockPlace = blockPlaceIn(project.extraColumns, project.stands);
  const block = ours(
    'block',
    (stand) => stand.block,
    (text) => ({ block: text }),
  );
  const ofModel = [
    ...(ownPlaceOf('volume_m3_ha', project.extraColumns) < 0
      ? [roundedInParts(measured('volume_m3_ha', 'volumeM3Ha', VOLUME_PER_HA), 'volumeM3Ha', 1)]
      : []),
    ours(
      'cone_factor',
      (stand) => figure(stand.coneFactor),
      (text, _, number) =>
        unless(hasNoValue(text) ? null : number(text, CONE_FACTOR), (coneFactor) => ({ coneFactor })),
      true,
    ),
  ];
  // The register's own column may hold numbers, or there may be none, as when columns give the shares.
  const species = {
    ...ours(
      'planned_species',
      (stand) => speciesLabel(voice, speciesOfStand(stand)),
      (text, stand) =>
        text === speciesLabel(voice, speciesOfStand(stand))
          ? {}
          : speciesOf(text) === 'unknown' && text
            ? { code: 'speciesUnknown', name: text }
            : { otherSpecies: otherSpeciesIn(text) },
    ),
    widthPx: 130,
  };
  const curves = [
    ours(
      'curve',
      (stand) => stand.curve,
      (curve) => ({ curve }),
    ),
    ours(
      'regen_curve',
      (stand) => stand.regenCurve,
      (regenCurve) => ({ regenCurve }),
    ),
  ];
  return [
    {
      ...ours(
        'stand',
        (stand) => stand.id,
        (id) => (id ? { id } : EMPTY),
      ),
      widthPx: 88,
    },
    roundedInParts(
      ours(
        'area_ha',
        (stand) => figure(stand.areaHa),
        (text, _, number) => unless(text ? number(text, AREA) : EMPTY, (areaHa) => ({ areaHa })),
        true,
      ),
      'areaHa',
      2,
    ),
    {
      ...ours(
        'age',
        (stand) => figure(stand.age),
        (text, stand, number) => unless(text ? number(text, YEARS) : EMPTY, (age) => wholeAge(age, stand)),
        true,
      ),
      isEstimate: (stand) => stand.ageEstimated === true,
    },
    ours(
      'site',
      (stand) => stand.site,
      (site) => (site ? { site } : EMPTY),
    ),
    roundedInParts(measured('trees_ha', 'treesHa', DENSITY), 'treesHa', 1),
    measured('dg_cm', 'dgCm', DIAMETER),
    ...(usesModels(project) && project.stands.some(({ otherSpecies }) => otherSpecies) ? [species] : []),
    ...(project.yields ? curves : []),
    ours(
      'harvestable',
      (stand) => (stand.harvestable ? t.yes : t.no),
      (text) => unless(parseYesNo(text), (harvestable) => ({ harvestable })),
    ),
    ours(
      'lock_silviculture',
      ({ locks }) => locks.silviculture ?? '',
      (text, { locks }) => ({ locks: { ...locks, silviculture: spelt(text) } }),
    ),
    periods('cut_in', 'cutIn'),
    periods('no_cut_in', 'noCutIn'),
    ...ownFields(project, blockPlace),
    ...(blockPlace < 0 ? [block] : []),
    ...(usesModels(project) ? ofModel : []),
  ];
}
