// Unused columns whose words, in whatever language, suggest that some planned land should not be planned as it is.
import { groupBy } from '../../../forest/group-by';
import type { LandWord } from '../../../forest/questions';
import { treeNamedIn } from '../../../forest/species-names';
import { anyOf, spaced } from '../../../forest/words';
import { sumOf } from '../../../plan/outlook';
import { textOf } from '../../grid/grid';
import { yearNamedIn } from '../../table/columns';
import { hasNoValue } from '../../table/numbers';
import { openPlaces } from '../../table/unused';
import type { StandTable } from '../stand-columns';
import type { Entry } from './entries';
import { barsFelling, landWordIn, MAY_BE_CUT, OF_PLACE_OR_GROUND, SAYS_NO, SAYS_YES } from './land-words';
import { Meanings } from './meanings';
import { speciesOf } from './species';

/** More distinct values than this are remarks, of which only the first are looked at. */
const MOST_VALUES = 2000;
const SPECIES_HEADER = anyOf('(e?spec|espec|essen[czt]|baumart|holzart|agac|tur)\\w*', 'ειδος');
const LESSER_SPECIES =
  /secund|second|acompa|compan|accessor|assoc|sotobos|sottobos|under|regener|rinnov|matorral|arbust|shrub|otras|other|outras|altre|autre|objetivo|target|[2-9]$/;
const JOINERS =
  /\b(\d+%?|%|[a-z]|and|et|und|con|com|ait|mill|lam|puro|pura|pure|mixt[oa]|mixed|masa|pinar|pinhal|pineta|bosque|bosco|fustaia|futaie|de|di)\b|%/g;

function byValue(entries: readonly Entry[], place: number): Map<string, Entry[]> {
  const groups = groupBy(
    entries.flatMap((entry) => entry.rows.map((row) => ({ entry, value: textOf(row.cells[place]) }))),
    ({ value }) => value,
  );
  const filled = [...groups].filter(([value]) => value !== '').slice(0, MOST_VALUES);
  return new Map(filled.map(([value, group]) => [value, group.map(({ entry }) => entry)]));
}

const hasWords = (table: StandTable, place: number) =>
  table.rows.some(({ cells }) => /\p{L}/u.test(textOf(cells[place])));

/** Whether a cell names trees and little else, as a remark or a place's name does not. */
function namesOnlyTrees(text: string): boolean {
  let rest = spaced(text);
  for (let tree = treeNamedIn(rest); tree; tree = treeNamedIn(rest)) rest = spaced(rest.replace(tree.words, ' '));
  return rest !== spaced(text) && rest.replace(JOINERS, '').trim() === '';
}

export function askAboutSpeciesColumn(table: StandTable, planned: readonly Entry[], meanings: Meanings): void {
  for (const place of [...openPlaces(table), ...meanings.places]) {
    const header = spaced(table.headers[place]);
    const isSuggested = SPECIES_HEADER.test(header);
    if (LESSER_SPECIES.test(header) || !(isSuggested || hasWords(table, place))) continue;
    const values = [...byValue(planned, place)].filter(([value]) => !hasNoValue(value));
    const names = values.filter(([value]) => namesOnlyTrees(value));
    const others = values.filter(([value]) => speciesOf(value) !== 'stonePine' && !meanings.of(place, value));
    const spelt = names.filter(([value]) => value.length > 3);
    const count = (some: typeof values) => sumOf(some, ([, entries]) => entries.length);
    const hasPine = names.some(([value]) => speciesOf(value) === 'stonePine');
    const isSpecies = isSuggested
      ? values.length > 1 || names.length > 0
      : !OF_PLACE_OR_GROUND.test(header) &&
        ((hasPine && 4 * count(names) >= count(values)) || 2 * count(spelt) >= count(values));
    if (others.length === 0 || !isSpecies) continue;
    const question = { code: 'columnMayBe', header: table.nameOf(place), name: 'species', instead: '' } as const;
    table.questions.push({
      ...question,
      ...table.evidence(
        others.map(([, [{ row }]]) => row),
        [place],
      ),
    });
  }
}

/** What a value says of its land: by its own words, or as a yes or a no to its header. */
function readerUnder(header: string, onlyBans: boolean): (value: string) => LandWord | undefined {
  const isOfGround = OF_PLACE_OR_GROUND.test(spaced(header));
  const [asked, mayBeCut] = [isOfGround ? undefined : landWordIn(header), MAY_BE_CUT.test(spaced(header))];
  return (value) => {
    const words = spaced(value);
    if (SAYS_YES.test(words) || /^[✓✔]$/.test(value)) return asked;
    if (SAYS_NO.test(words)) return mayBeCut && !asked ? 'protected' : undefined;
    // A year under "Incendio" is a yes.
    if (asked === 'burnt' && yearNamedIn(value) > 0) return asked;
    if (barsFelling(value) || (asked === 'protected' && barsFelling(`reserva ${value}`))) return 'protected';
    return onlyBans || isOfGround ? undefined : landWordIn(value);
  };
}

/** A crop that is younger than the fire has come after it. */
const grewSince = (value: string, age: number | undefined, startYear: number) =>
  (age ?? Infinity) <= startYear - yearNamedIn(value) + 2;

export function askAboutLandWords(
  table: StandTable,
  planned: readonly Entry[],
  meanings: Meanings,
  startYear: number,
): void {
  const { land_use: use, block } = table.header.places;
  const ignored = table.placesFor('ignore');
  const places = new Set([...openPlaces(table), ...meanings.places, use, block]);
  for (const place of places) {
    if (place === undefined || ignored.includes(place)) continue;
    const header = table.headers[place];
    if (!hasWords(table, place) && !landWordIn(header) && !MAY_BE_CUT.test(spaced(header))) continue;
    const wordIn = readerUnder(header, place === block);
    const found = [...byValue(planned, place)].flatMap(([value, entries]) => {
      const says = meanings.of(place, value) === undefined ? wordIn(value) : undefined;
      const matters = ({ row, harvestable }: Entry) =>
        says === 'burnt' ? !grewSince(value, table.figure(row, 'age'), startYear) : harvestable;
      const concerned = says ? entries.filter(matters) : [];
      return says && concerned.length > 0 ? [{ says, value, concerned }] : [];
    });
    for (const [says, alike] of groupBy(found, (one) => one.says)) {
      const concerned = [...new Set(alike.flatMap((one) => one.concerned))];
      const values = alike.map(({ value }) => value);
      const rows = concerned.map(
        (entry) => entry.rows.find(({ cells }) => values.includes(textOf(cells[place]))) ?? entry.row,
      );
      const question = { code: 'valuesInDoubt', header: table.nameOf(place), says, values } as const;
      // One word for the whole forest, such as that it lies in a park, seldom bars felling.
      const isOfAll =
        says === 'protected' && concerned.length === planned.length && values.length === 1 && !barsFelling(values[0]);
      (isOfAll && planned.length > 1 ? table.notes : table.questions).push({
        ...question,
        ...table.evidence(rows, [place]),
      });
    }
  }
}
