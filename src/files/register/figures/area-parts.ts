import { spaced } from '../../../forest/words';
import { sumOf } from '../../../plan/outlook';
import { matchHeader, plain, unitNamedIn, unitSize } from '../../table/columns';
import type { Row } from '../../table/data-rows';
import { strangePlaces } from '../../table/unused';
import { landUseOf } from '../land/land-use';
import { landWordIn } from '../land/land-words';
import { PART_OF_AREA, STAND_COLUMNS, type StandTable } from '../stand-columns';

const AREA_WORD = /\b(sup|superf\w*|areas?|cabida|surface|\w*flache|ettari|hect\w+|acres?|alan\w*)\b/;
const NO_AREA =
  /basi?[am]|terriere|grundflache|foliar|leaf|copa|crown|parcela|plot|saggio|\b(m3|kg|t|eur|pies|n)\b|\bpor h|\bper h/;
const UNSTOCKED =
  /\b(inforest\w*|ras[oa]s?|claros|clareiras|calveros|impro?du[ct]+i[vf]\w*|unproductive|unstocked|desarbo\w+|(no|non|nao) ?(arbo|forest|bosc|bois|pobl|wooded|stocked)\w*|tare|vuoti|radure|vides?|blossen?|nichtholz\w*)\b/;
/** A figure this near the area is another measure of the same land, by the cadastre or a GIS. */
const SAME_LAND = 0.1;

/** The hectares in a column that holds a part of the area, in whatever unit its header names. */
export function partReader(table: StandTable, place: number): (row: Row, wholeHa: number) => number {
  const unit = unitNamedIn({ name: '', aliases: [], quantity: PART_OF_AREA }, table.headers[place]);
  const size = unit === '' ? (table.header.unitSizes.area_ha ?? 1) : (unitSize(PART_OF_AREA, unit) ?? NaN);
  return (row, wholeHa) => (table.numberAt(row, place) ?? 0) * (plain(unit) === '%' ? wholeHa / 100 : size);
}

/** Asks about unused columns whose headers name an area, and whose figures are parts of the stands'. */
export function askAboutAreaParts(table: StandTable, planned: readonly { row: Row; areaHa: number }[]): void {
  if (table.has('wooded_area_ha')) return;
  const wooded = STAND_COLUMNS.find(({ name }) => name === 'wooded_area_ha');
  const totalHa = sumOf(planned, ({ areaHa }) => areaHa);
  const columns = strangePlaces(table).flatMap((place) => {
    const [header, words] = [table.headers[place], spaced(table.headers[place])];
    const isArea = AREA_WORD.test(words) || /[([]\s*has?\s*[)\]]/i.test(header);
    const unstocked =
      UNSTOCKED.test(words) ||
      ((isArea || / ha$/.test(words)) &&
        !header.includes('/') &&
        (landUseOf(header) ?? landWordIn(header)) !== undefined);
    if (!(isArea || unstocked) || NO_AREA.test(words) || (wooded && matchHeader(wooded, header))) return [];
    const read = partReader(table, place);
    const parts = planned.map(({ row, areaHa }) => ({ row, areaHa, partHa: read(row, areaHa) }));
    const share = sumOf(parts, ({ partHa }) => partHa) / totalHa;
    const isWithin = parts.every(({ partHa, areaHa }) => partHa <= 1.01 * areaHa + 0.05);
    const rows = parts
      .filter(({ partHa, areaHa }) => partHa > 0 && (unstocked || partHa < areaHa))
      .map(({ row }) => row);
    const isWhole =
      share > 1.01 &&
      share < 3 &&
      parts.every(({ partHa, areaHa }) => partHa >= areaHa) &&
      /total|gross|brut/.test(words);
    return [{ place, unstocked, rows, isWhole, isPart: isWithin && share > 0 && (unstocked || share < 1 - SAME_LAND) }];
  });
  // Beside a larger total, the area is the net one already.
  if (columns.some(({ isWhole }) => isWhole)) return;
  for (const { place, unstocked, rows } of columns.filter(({ isPart }) => isPart)) {
    const question = { code: 'areaParts', header: table.nameOf(place), unstocked } as const;
    table.doubt({ ...question, ...table.evidence(rows, ['area_ha', place]) }, 'area_ha');
  }
}
