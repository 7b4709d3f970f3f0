import type { ReadOptions } from '../../../files/table/options';
import type { Fault, Note } from '../../../forest/faults';
import type { Voice } from '../../../messages/language';
import type { TableKind } from './slots';
import { importTexts } from './text';

export interface Answer {
  readonly label: string;
  readonly changes: ReadOptions;
}

const MOST_NAMES = 30;
const AGE_CLASS_YEARS = [5, 10, 15, 20, 25, 30];

/** What the user can say, with one click, to a fault or a note. None if it is no question. */
export function answersTo(voice: Voice, item: Fault | Note, role: TableKind, options: ReadOptions): Answer[] {
  const t = importTexts(voice).answers;
  const unit = (label: string, column: string, name: string) => ({
    label,
    changes: { units: { ...options.units, [column]: name } },
  });
  const perHectare = unit(t.perHectare, 'trees_ha', 'ha');
  switch (item.code) {
    case 'ambiguousNumber': {
      const [written, other] = item.text.includes('.')
        ? (['.', ','] as const)
        : item.text.includes(',')
          ? ([',', '.'] as const)
          : (["'", '.'] as const);
      return [
        { label: t.asDecimal(voice.number(item.asDecimal)), changes: { decimal: written } },
        { label: t.asThousands(String(item.asThousands)), changes: { decimal: other } },
      ];
    }
    case 'sheetNeeded':
    case 'layerNeeded': {
      const names = item.code === 'sheetNeeded' ? item.sheets : item.layers;
      const all =
        item.code === 'sheetNeeded' && role === 'stands' ? [{ label: t.allSheets, changes: { allSheets: true } }] : [];
      return [...names.map((sheet) => ({ label: sheet, changes: { sheet } })), ...all];
    }
    case 'speciesUnknown':
    case 'speciesAssumed':
      return (['stonePine', 'other'] as const).map((is) => ({
        label: t[is],
        changes: { species: { ...options.species, [item.name]: is } },
      }));
    case 'ageClassWidthNeeded':
      return AGE_CLASS_YEARS.map((ageClassYears) => ({ label: t.years(ageClassYears), changes: { ageClassYears } }));
    case 'zeroTrees':
      return (['bare', 'unmeasured'] as const).map((zeroTrees) => ({ label: t[zeroTrees], changes: { zeroTrees } }));
    case 'areasMayBeM2':
      return [unit(t.squareMetres, 'area_ha', 'm2'), unit(t.hectares, 'area_ha', 'ha')];
    case 'countsMayBePerStand':
      return [unit(t.perStand, 'trees_ha', 'stand'), perHectare];
    case 'countsPerStand':
      return [perHectare];
    case 'diametersTakenAsMm':
      return [unit(t.centimetres, 'dg_cm', 'cm')];
    case 'recordsPlaceNeeded':
      return item.names.slice(0, MOST_NAMES).map((recordsOf) => ({ label: recordsOf, changes: { recordsOf } }));
    case 'recordsUnitTaken':
      return [item.perHectare ? unit(t.inKg, 'cones_kg', 'kg') : unit(t.inKgHa, 'cones_kg', 'kg/ha')];
    case 'oldInventory':
      return [{ label: t.growForward, changes: { growForward: true } }];
    case 'woodedAreaTaken':
      return [{ label: t.wholeArea, changes: { columns: { ...options.columns, wooded_area_ha: null } } }];
    default:
      return [];
  }
}

/** The command goes on with a warning where it always has. Here there is someone to ask, so loading waits for them. */
export function awaitsAnswer({ code }: Note): boolean {
  return code === 'zeroTrees' || code === 'speciesAssumed' || code === 'countsMayBePerStand';
}
