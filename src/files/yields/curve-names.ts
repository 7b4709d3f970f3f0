import { curveName, type Stand, type YieldTable } from '../../forest/forest';
import { speciesOfStand } from '../../forest/species';
import { STONE_PINE, treeNamedIn } from '../../forest/species-names';
import type { Register } from '../../project/register';
import { keyOfValue } from '../register/land/meanings';
import { withoutBrackets } from '../table/columns';

const CLASS_WORDS =
  /^((site|yield|quality)\s+)?(class|site|index|quality|calidad|clase|classe|qualidade|sitio|[ií]ndice|bonit[aä]t|curva|curve|si|is|iqe)(\s+d[ei]\s+(estaci[oó]n|calidad|qualidade|sitio|fertilit[aàeé]))?(?!\p{L})[\s._:=-]*(?=\S)/iu;
const ROMAN = ['I', 'II', 'III', 'IV', 'V', 'VI', 'VII', 'VIII', 'IX', 'X'];

/** Between the cells of a curve's name that is made of several columns. */
export const NAME_JOINT = ' · ';

export const isClassHeader = (text: string): boolean => CLASS_WORDS.test(text);

/** "II" for "Calidad II". */
export const classNameOf = (text: string): string => text.replace(CLASS_WORDS, '');

/** The class that a heading such as "Calidad II (Ho = 18 m)" names. */
export const classNamedIn = (text: string): string | undefined =>
  isClassHeader(text) ? classNameOf(withoutBrackets(text).trim()) : undefined;

/** The same for "Calidad II", "2ª" and "2", and for "14,0" and "14 m". */
function keyOf(name: string): string {
  const bare = classNameOf(name).toUpperCase();
  const number = ROMAN.indexOf(bare) + 1 || Number(bare.replace(',', '.').replace(/\.?\s*[ªº°AM]$/u, '') || NaN);
  return Number.isNaN(number) ? (treeNamedIn(name)?.latin ?? keyOfValue(bare)) : String(number);
}

const namesUsedBy = (stands: readonly Stand[]) =>
  new Set(stands.flatMap((stand) => [curveName(stand, 'curve'), curveName(stand, 'regenCurve')]));

/** The stands may say "Calidad II" where the yield table says "II", or the other way round. */
export function withCurvesSpelt(yields: YieldTable, stands: readonly Stand[]): YieldTable {
  const used = namesUsedBy(stands);
  const wanted = new Map([...used].filter((name) => !yields.curves.has(name)).map((name) => [keyOf(name), name]));
  if (wanted.size === 0) return yields;
  const names = [...yields.curves.keys()].map((name) => (used.has(name) ? name : (wanted.get(keyOf(name)) ?? name)));
  if (new Set(names).size < names.length) return yields;
  return { ...yields, curves: new Map([...yields.curves.values()].map((set, index) => [names[index], set])) };
}

/** A table's one curve, under the name of each site. */
export function forEverySite(yields: YieldTable, stands: readonly Stand[]): YieldTable {
  const [set] = yields.curves.values();
  return stands.length === 0
    ? yields
    : { ...yields, curves: new Map([...namesUsedBy(stands)].map((name) => [name, set])) };
}

/**
 * Where curves are named by several columns, as in "I · natural", gives each stand the one that its site and its own
 * columns spell. `places` are those of its own columns that were needed, and is undefined if there are none such.
 */
export function withCurvesByColumns(
  yields: YieldTable,
  { stands, extraColumns }: Pick<Register, 'stands' | 'extraColumns'>,
) {
  const names = [...yields.curves.keys()].filter((name) => name.includes(NAME_JOINT));
  const lacking = stands.filter((stand) => stand.curve === '' && !yields.curves.has(stand.site));
  if (names.length === 0 || lacking.length === 0) return { stands, places: [] };
  const keys = names.map((name) => name.split(NAME_JOINT).map(keyOf));
  const known = new Map<string, string>();
  const cellOf = (stand: Stand, place: number) => {
    const text = place < 0 ? stand.site : stand.extra[place];
    return known.get(text) ?? known.set(text, keyOf(text)).get(text);
  };
  const places: number[] = [];
  for (const at of keys[0].keys()) {
    const values = new Set<string | undefined>(keys.map((key) => key[at]));
    const free = [-1, ...extraColumns.keys()].filter((place) => !places.includes(place));
    const counts = free.map((place) => lacking.filter((stand) => values.has(cellOf(stand, place))).length);
    if (2 * Math.max(0, ...counts) < lacking.length) return { stands, places: undefined };
    places.push(free[counts.indexOf(Math.max(...counts))]);
  }
  const byKey = new Map(keys.map((key, at) => [key.join(NAME_JOINT), names[at]]));
  const open = new Set(lacking);
  const named = stands.map((stand) => {
    if (!open.has(stand)) return stand;
    const written = places.map((place) => (place < 0 ? stand.site : stand.extra[place])).join(NAME_JOINT);
    const curve = byKey.get(places.map((place) => cellOf(stand, place)).join(NAME_JOINT)) ?? written;
    return { ...stand, curve, regenCurve: stand.regenCurve || curve };
  });
  return { stands: named, places: places.filter((place) => place >= 0) };
}

/** What we call the curve of a species on a site. */
export const curveOfSpecies = (species: string, site?: string): string =>
  site ? species + NAME_JOINT + site : species;

/** Gives each stand that names no curve the one that is called after its species and site, or after its species alone. */
export function withCurvesBySpecies(yields: YieldTable, stands: readonly Stand[]): Stand[] {
  const keysOf = (name: string) => name.split(NAME_JOINT).map(keyOf).join(NAME_JOINT);
  const byKey = new Map([...yields.curves.keys()].map((name) => [keysOf(name), name]));
  return stands.map((stand) => {
    const species = speciesOfStand(stand);
    // A bare number would be taken for a site.
    const names = [curveOfSpecies(species, stand.site), ...(/\p{L}/u.test(species) ? [species] : [])];
    const curve = stand.curve === '' && names.map((name) => byKey.get(keysOf(name))).find(Boolean);
    return curve ? { ...stand, curve, regenCurve: stand.regenCurve || curve } : stand;
  });
}

/** Whether every curve is called after some species that is not stone pine. */
export const isOfOtherSpecies = ({ curves }: YieldTable): boolean =>
  [...curves.keys()].some((name) => treeNamedIn(name)) &&
  [...curves.keys()].every((name) =>
    treeNamedIn(name) ? treeNamedIn(name)?.latin !== STONE_PINE : name.includes(NAME_JOINT),
  );

/** What a table's curve is called where nothing names it. */
export const ONLY_CURVE = '1';
