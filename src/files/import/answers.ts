import { EVERY_SITE, type Basis, type ColumnUse, type RowKind, type TableKind } from '../../forest/answers';
import type { Fault, Note, Question } from '../../forest/faults';
import { groupBy } from '../../forest/group-by';
import { QUESTION_CODES } from '../../forest/questions';
import type { AnswerTexts } from '../../messages/answers';
import type { ReadOptions } from '../table/options';

/** One thing that the user can say, with a click or with flags. `changes` add to what they have said so far. */
export interface Answer {
  readonly label: (texts: AnswerTexts) => string;
  readonly changes: ReadOptions;
}

const MOST_NAMES = 30;
const AGE_CLASS_YEARS = [5, 10, 15, 20, 25, 30];

type Plain = { [Key in keyof AnswerTexts]: AnswerTexts[Key] extends string ? Key : never }[keyof AnswerTexts];

const answer = (label: Plain | Answer['label'], changes: ReadOptions): Answer => ({
  label: typeof label === 'string' ? (texts) => texts[label] : label,
  changes,
});
const unit = (label: Plain, column: string, name: string) => answer(label, { units: { [column]: name } });
const basis = (column: string) => (one: Basis) => answer((t) => t.bases[one], { units: { [column]: one } });
const rowsAre = (kind: RowKind) => answer((t) => t.rowKinds[kind], { rowsAre: kind });
const usesOf = (headers: readonly string[], use: ColumnUse) => ({
  uses: Object.fromEntries(headers.map((one) => [one, use])),
});
const ignoring = (...headers: string[]) =>
  answer(headers.length > 1 ? 'ignoreThem' : 'ignore', usesOf(headers, 'ignore'));

function answersToQuestion(item: Question): Answer[] {
  switch (item.code) {
    case 'valuesInDoubt': {
      const meanings =
        item.says === 'protected'
          ? (['no-cut', 'leave-out', 'plan'] as const)
          : (['leave-out', 'no-cut', 'plan'] as const);
      return meanings.map((meaning) =>
        answer((t) => t.meanings[meaning], {
          when: item.values.map((value) => ({ column: item.header, value, meaning })),
        }),
      );
    }
    case 'columnMayBe':
      return [answer((t) => t.readIt(item.header), { columns: { [item.name]: item.header } }), ignoring(item.header)];
    case 'areaParts': {
      const both = [
        answer('deduct', usesOf([item.header], 'deduct')),
        answer('onlyThat', { columns: { wooded_area_ha: item.header } }),
      ];
      return [...(item.unstocked ? both.slice(0, 1) : both.toReversed()), ignoring(item.header)];
    }
    case 'sharesInDoubt': {
      const isPine = (name: string) => answer((t) => t.isStonePine(name), { species: { [name]: 'stonePine' } });
      return [
        ...(item.named ? [answer('areShares', usesOf(item.headers, 'share'))] : item.headers.map(isPine)),
        ignoring(...item.headers),
      ];
    }
    case 'classesInColumns':
      return [answer('areClasses', usesOf(item.headers, 'class')), ignoring(...item.headers)];
    case 'areaRepeats': {
      const asOne = [rowsAre('samples'), rowsAre('equal-parts')];
      return [...(item.isOneCrop ? asOne : asOne.toReversed()), answer('ownAreas', { rowsAre: 'parts' })];
    }
    case 'parentInDoubt':
      return [answer('isTotal', { skip: [item.stand] }), answer('isStand', { bringIn: [item.stand] })];
    case 'basisInDoubt':
      return item.bases.map(basis(item.name));
    case 'agesMayBeMonths':
      return [unit('months', 'age', 'months'), unit('inYears', 'age', 'years')];
    case 'woodedOverWhole':
      return [
        ...(item.asPercent ? [unit('percentages', 'wooded_area_ha', '%')] : []),
        answer('wholeArea', usesOf([item.header], 'ignore')),
      ];
    case 'woodedMayBeShare':
      return [unit('fractions', 'wooded_area_ha', 'fraction'), unit('hectares', 'wooded_area_ha', 'ha')];
    case 'baseAgeInDoubt':
      return item.ages.map((siteBaseAge) => answer((t) => t.atAge(siteBaseAge), { siteBaseAge }));
    case 'curveKeyUnmatched':
      return [answer('areSilvicultures', { columns: { silviculture: item.header } })];
    case 'curveUnnamed':
      return [
        answer('everySite', { curve: EVERY_SITE }),
        ...item.sites.slice(0, MOST_NAMES).map((curve) => answer((t) => t.onlySite(curve), { curve })),
      ];
  }
}

export const isQuestion = (item: Fault | Note): item is Question => QUESTION_CODES.includes(item.code);

/** What the user can say to a fault or a note, the likeliest first. None if it is no question. */
export function answersTo(item: Fault | Note, kind: TableKind): Answer[] {
  if (isQuestion(item)) return answersToQuestion(item);
  switch (item.code) {
    case 'ambiguousNumber': {
      const [written, other] = item.text.includes('.')
        ? (['.', ','] as const)
        : item.text.includes(',')
          ? ([',', '.'] as const)
          : (["'", '.'] as const);
      return [
        answer((t) => t.asDecimal(item.asDecimal), { decimal: written }),
        answer((t) => t.asThousands(item.asThousands), { decimal: other }),
      ];
    }
    case 'sheetNeeded':
    case 'layerNeeded': {
      const names = item.code === 'sheetNeeded' ? item.sheets : item.layers;
      const mayStack = item.code === 'sheetNeeded' && (kind === 'stands' || kind === 'yields');
      const all = mayStack ? [answer(kind === 'stands' ? 'allSheets' : 'allCurves', { allSheets: true })] : [];
      return [...names.map((sheet) => answer(() => sheet, { sheet })), ...all];
    }
    case 'repeatedColumn':
      return item.choices.map((choice, at) =>
        answer(() => (choice === item.headers[at] ? choice : `${item.headers[at]} (${choice})`), {
          columns: { [item.name]: choice },
        }),
      );
    case 'repeatedStand': {
      const { idColumns } = item;
      return [
        ...(idColumns ? [answer((t) => t.idOf(idColumns), { idColumns })] : []),
        ...(item.kinds ?? []).map(rowsAre),
      ];
    }
    case 'repeatedYear':
      return [
        answer('addUp', { rowsAre: 'parts' }),
        answer('takeMean', { rowsAre: 'samples' }),
        answer('takeLast', { rowsAre: 'surveys' }),
      ];
    case 'speciesUnknown':
    case 'speciesAssumed':
      return (['stonePine', 'other'] as const).map((is) => answer(is, { species: { [item.name]: is } }));
    case 'ageClassWidthNeeded':
      return AGE_CLASS_YEARS.map((ageClassYears) => answer((t) => t.years(ageClassYears), { ageClassYears }));
    case 'zeroTrees':
      return (['bare', 'unmeasured'] as const).map((zeroTrees) => answer(zeroTrees, { zeroTrees }));
    case 'areasMayBeM2':
      return [unit('squareMetres', 'area_ha', 'm2'), unit('hectares', 'area_ha', 'ha')];
    case 'recordsPlaceNeeded':
      return item.names.slice(0, MOST_NAMES).map((recordsOf) => answer(() => recordsOf, { recordsOf }));
    // The rest are assumptions, each with the one answer that undoes it.
    case 'basisTaken':
      return [basis(item.name)(item.other)];
    case 'sitesConverted':
      return [answer((t) => t.atAge(100), { siteBaseAge: 100 })];
    case 'diametersTakenAsMm':
      return [unit('centimetres', 'dg_cm', 'cm')];
    case 'recordsUnitTaken':
      return [item.perHectare ? unit('inKg', 'cones_kg', 'kg') : unit('inKgHa', 'cones_kg', 'kg/ha')];
    case 'oldInventory':
      return [answer('growForward', { growForward: true })];
    case 'woodedAreaTaken':
      return [answer('wholeArea', { columns: { wooded_area_ha: null } })];
    case 'rowsMarked':
      return [
        answer(item.skipped ? 'readRows' : 'skipRows', { markedRows: { [item.mark]: item.skipped ? 'read' : 'skip' } }),
      ];
    case 'mixedStands':
    case 'sharesUnsplit':
      return [answer('split', { mixed: 'split' })];
    case 'mixedSplit':
      return [answer('unsplit', { mixed: 'main' })];
    case 'answersRecalled':
      return [answer('askAgain', { askAgain: true })];
    default:
      return [];
  }
}

/** The command goes on with a warning where it always has. In the page there is someone to ask, so loading waits for them. */
export const awaitsAnswer = (note: Note): boolean =>
  note.code === 'zeroTrees' || note.code === 'speciesAssumed' || isQuestion(note);

/** The same for all the cells that raise one doubt. */
export function keyOfDoubt(item: Fault | Note): string {
  const { name, header, says, mark } = item as Partial<Record<'name' | 'header' | 'says' | 'mark', string>>;
  return JSON.stringify([item.code, name, header, says, mark, item.code === 'parentInDoubt' && item.stand]);
}

/** More than this are not questions, but a column read as the wrong one. */
const MOST_DOUBTS = 12;

/** Each doubt once, with its answers and all that raised it. */
export function doubtsAmong<Item extends Fault | Note>(items: readonly Item[], kind: TableKind) {
  const doubts = [...groupBy(items, keyOfDoubt)].map(([key, alike]) => ({
    key,
    alike,
    answers: answersTo(alike[0], kind),
  }));
  return doubts.filter(({ answers }) => answers.length > 0).slice(0, MOST_DOUBTS);
}
