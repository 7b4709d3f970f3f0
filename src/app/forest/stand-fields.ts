import type { Quantity } from '../../files/columns';
import { hasNoValue } from '../../files/numbers';
import { AREA, DENSITY, DIAMETER, parsePeriods, parseYesNo, YEARS } from '../../files/stand-columns';
import { isFault, type Fault } from '../../forest/faults';
import type { Stand } from '../../forest/forest';
import { silviculturesOf } from '../../growth/source';
import { columnTexts } from '../../messages/columns';
import type { Voice } from '../../messages/language';
import type { Project } from '../../project/project';
import { forestTexts } from './text';

export type NumberReader = (text: string, quantity: Quantity) => number | Fault;

/** A column of the stand table on screen: how a stand is shown in it, and how text typed into it changes the stand. */
export interface StandField {
  readonly name: string;
  readonly label: string;
  readonly widthPx: number;
  readonly numeric?: boolean;
  readonly show: (stand: Stand) => string;
  readonly read: (text: string, stand: Stand, readNumber: NumberReader) => Partial<Stand> | Fault;
}

const EMPTY: Fault = { code: 'emptyCell' };

function unless<Value>(value: Value | Fault, change: (value: Value) => Partial<Stand> | Fault): Partial<Stand> | Fault {
  return isFault(value) ? value : change(value);
}

export function standFields(voice: Voice, project: Pick<Project, 'yields' | 'growth' | 'extraColumns'>): StandField[] {
  const labels = columnTexts(voice).columns;
  const t = forestTexts(voice);
  const ours = (
    name: keyof typeof labels,
    show: StandField['show'],
    read: StandField['read'],
    numeric = false,
  ): StandField => {
    const label = labels[name];
    return { name, label, widthPx: Math.max(70, 18 + 6.2 * label.length), numeric, show, read };
  };
  // Without thousands marks, so that what is shown can be edited and copied as it is.
  const decimalMark = voice.fixed(0, 1).charAt(1);
  const figure = (value: number | null) => (value === null ? '' : String(value).replace('.', decimalMark));
  const measured = (name: 'trees_ha' | 'dg_cm', key: 'treesHa' | 'dgCm', quantity: Quantity) =>
    ours(
      name,
      (stand) => figure(stand[key]),
      (text, _, number) => unless(hasNoValue(text) ? 0 : number(text, quantity), (value) => ({ [key]: value || null })),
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
  const wholeAge = (age: number): Partial<Stand> | Fault =>
    Number.isInteger(age) ? { age } : { code: 'notWhole', value: age };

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
    ours(
      'area_ha',
      (stand) => figure(stand.areaHa),
      (text, _, number) => unless(text ? number(text, AREA) : EMPTY, (areaHa) => ({ areaHa })),
      true,
    ),
    ours(
      'age',
      (stand) => figure(stand.age),
      (text, _, number) => unless(text ? number(text, YEARS) : EMPTY, wholeAge),
      true,
    ),
    ours(
      'site',
      (stand) => stand.site,
      (site) => (site ? { site } : EMPTY),
    ),
    measured('trees_ha', 'treesHa', DENSITY),
    measured('dg_cm', 'dgCm', DIAMETER),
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
    ...project.extraColumns.map((label, place): StandField => ({
      name: `own ${place}`,
      label,
      widthPx: 130,
      show: ({ extra }) => extra[place],
      read: (text, { extra }) => ({ extra: extra.with(place, text) }),
    })),
  ];
}
