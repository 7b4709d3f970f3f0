import { answersTo } from '../files/import/answers';
import { curveOfSpecies } from '../files/yields/curve-names';
import type { TableKind } from '../forest/answers';
import type { Fault, Note } from '../forest/faults';
import { MARITIME_PINE } from '../forest/species-names';
import { answerTexts } from '../messages/answers';
import type { Voice } from '../messages/language';
import { MARITIME_ENTRY } from '../forest/species';
import { flagsFor, prefixOf } from './reading-flags';

const LISTING_MARITIME = `--settings FILE with ${JSON.stringify({ species: { [MARITIME_PINE]: MARITIME_ENTRY } })}`;

/** For what takes a value that only the user knows. `p` is what the flags for this table start with. */
function openHint(item: Fault | Note, p: string): string | undefined {
  switch (item.code) {
    case 'ambiguousNumber':
    case 'wrongDecimalMark':
      return /['’´`]/.test(item.text)
        ? `--${p}decimal apostrophe, or --${p}decimal point if it marks thousands`
        : `--${p}decimal point, or --${p}decimal comma`;
    case 'missingColumn':
      return `--${p}column ${item.name}=HEADER${item.name === 'site' ? ', or --default-site SITE for every stand' : ''}`;
    case 'wrongUnit':
      return item.name && `--${p}unit ${item.name}=UNIT`;
    case 'valuesInDoubt': {
      const [likeliest, ...others] = answersTo(item, 'stands').map(({ changes }) => changes);
      const meanings = others.map(({ when = [] }) => when[0].meaning).join(' or ');
      return `${flagsFor(likeliest, 'stands')}, or the same with ${meanings}; or ${flagsFor({ uses: { [item.header]: 'ignore' } }, 'stands')}`;
    }
    case 'siteNeeded':
      return '--default-site METRES, such as --default-site 14.5';
    case 'noShapeMatches':
      return `--${p}column stand=HEADER`;
    case 'joinedOn':
      return '--shapes-column stand=HEADER for another field';
    case 'sheetNeeded':
      return `--${p}sheet NAME${p === '' ? ', or --all-sheets if each is a block' : p === 'yields-' ? ', or --yields-all-sheets if each is a curve' : ''}`;
    case 'layerNeeded':
      return `--${p}layer NAME`;
    case 'unknownEncoding':
      return `--${p}encoding macintosh, --${p}encoding cp850, or --${p}encoding windows-1252`;
    case 'projectionNeeded':
    case 'unknownProjection':
      return `--${p}crs EPSG, such as --${p}crs 25830`;
    case 'siteIndexNeeded':
      return `--site-class ${item.site}=METRES, or --yields FILE`;
    case 'speciesAssumed':
      return item.name ? `--other-species "${item.name}" if it is not` : '--leave-out ID for any that is not';
    case 'ageClassWidthNeeded':
      return '--age-class-years YEARS, such as --age-class-years 20';
    case 'mixedSplit':
      return '--least-share PERCENT and --least-part-ha HECTARES to move the limits on a part';
    case 'maritimeUnlisted':
      return LISTING_MARITIME;
    case 'nothingToPlan':
      return `--yields FILE or, for maritime pine, ${LISTING_MARITIME}`;
    case 'speciesLeftOut':
      return `--yields FILE --grow-rest, with curves called “${item.species[0]}”, or “${curveOfSpecies(item.species[0], 'SITE')}”`;
    case 'yearToCome':
      return '--year YEAR, or --start-year YEAR in a revision, if it is later than that';
    case 'nothingAdopted':
      return 'pinea adopt';
    case 'recordsPlaceNeeded':
      return '--cone-records-of NAME';
    case 'totalTakenAsStand':
      return `--leave-out "${item.stand}" if it is none`;
    default:
      return undefined;
  }
}

/** The flags that settle a fault or change an assumption: the same answers as the page offers. */
export function flagHint(voice: Voice, item: Fault | Note, kind: TableKind): string | undefined {
  const answers = answersTo(item, kind).map(
    ({ label, changes }) => `${flagsFor(changes, kind)} (${label(answerTexts(voice))})`,
  );
  return (
    openHint(item, prefixOf(kind)) ??
    (answers.length > 1 ? `${answers.slice(0, -1).join('; ')}; or ${answers.at(-1) ?? ''}` : answers.at(0))
  );
}
