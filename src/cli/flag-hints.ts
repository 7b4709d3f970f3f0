import type { Fault, Note } from '../forest/faults';

/** The flags that settle a fault or change an assumption. `p` is what the flags for this table start with. */
export function flagHint(item: Fault | Note, p: string): string | undefined {
  switch (item.code) {
    case 'ambiguousNumber':
    case 'wrongDecimalMark':
      return /['’´`]/.test(item.text)
        ? `--${p}decimal apostrophe, or --${p}decimal point if it marks thousands`
        : `--${p}decimal point, or --${p}decimal comma`;
    case 'missingColumn':
    case 'repeatedColumn':
      return `--${p}column ${item.name}=HEADER`;
    case 'noShapeMatches':
      return `--${p}column stand=HEADER`;
    case 'joinedOn':
      return '--shapes-column stand=HEADER for another field';
    case 'sheetNeeded':
      return `--${p}sheet NAME${p ? '' : ', or --all-sheets if each is a block'}`;
    case 'layerNeeded':
      return `--${p}layer NAME`;
    case 'unknownEncoding':
      return `--${p}encoding macintosh, --${p}encoding cp850, or --${p}encoding windows-1252`;
    case 'projectionNeeded':
    case 'unknownProjection':
      return `--${p}crs EPSG, such as --${p}crs 25830`;
    case 'siteIndexNeeded':
      return `--site-class ${item.site}=METRES, or --yields FILE`;
    case 'speciesUnknown':
      return `--stone-pine "${item.name}", or --other-species "${item.name}"`;
    case 'speciesAssumed':
      return item.name ? `--other-species "${item.name}" if it is not` : '--leave-out ID for any that is not';
    case 'ageClassWidthNeeded':
      return '--age-class-years YEARS, such as --age-class-years 20';
    case 'oldInventory':
      return '--grow-forward to bring it up to date';
    case 'yearToCome':
      return '--year YEAR, or --start-year YEAR in a revision, if it is later than that';
    case 'nothingAdopted':
      return 'pinea adopt';
    case 'zeroTrees':
      return '--zero-trees bare to leave them out, or --zero-trees unmeasured';
    case 'areasMayBeM2':
      return '--unit area_ha=m2, or --unit area_ha=ha';
    case 'countsMayBePerStand':
      return '--unit trees_ha=stand, or --unit trees_ha=ha';
    case 'countsPerStand':
      return '--unit trees_ha=ha if they are per hectare';
    case 'woodedAreaTaken':
      return '--column wooded_area_ha= for the whole area';
    case 'recordsPlaceNeeded':
      return '--cone-records-of NAME';
    case 'recordsUnitTaken':
      return `--cone-records-unit cones_kg=${item.perHectare ? 'kg' : 'kg/ha'} if they are not`;
    case 'totalTakenAsStand':
      return `--leave-out "${item.stand}" if it is none`;
    default:
      return undefined;
  }
}
