import type { AccountDetails } from '../forest/account';
import type { Fault, FaultDetails, Note, NoteDetails, Place } from '../forest/faults';
import type { FormatNoteDetails } from '../forest/format-faults';
import type { QuestionDetails } from '../forest/questions';
import type { RecordNoteDetails } from '../forest/record-faults';
import type { OddityDetails, RegisterNoteDetails, SpeciesNoteDetails } from '../forest/register-faults';
import type { WorkNoteDetails } from '../forest/work-faults';
import { accountTexts } from './account';
import { faultsInEnglish } from './faults-en';
import { faultsInSpanish } from './faults-es';
import { formatFaultTexts, formatNoteTexts } from './formats';
import { bilingual, quoted, word, type Voice, type Wording } from './language';
import { oddityTexts } from './oddities';
import { questionTexts } from './questions';
import { recordFaultTexts } from './records';
import { registerFaultTexts } from './register-faults';
import { registerNoteTexts } from './register-notes';
import { speciesNoteTexts } from './species';
import { workFaultTexts } from './work-faults';

export const faultTexts = bilingual(faultsInEnglish, faultsInSpanish);

export const noteTexts = bilingual<
  Wording<
    Omit<
      NoteDetails,
      keyof (FormatNoteDetails &
        RegisterNoteDetails &
        OddityDetails &
        SpeciesNoteDetails &
        RecordNoteDetails &
        WorkNoteDetails &
        QuestionDetails &
        AccountDetails)
    >
  >
>(
  (v) => ({
    cropsChanged: () =>
      'The cone crops of this project have changed, because the growth model was corrected: a crop now follows its density and not the name of its silviculture, and very large trees no longer bear tonnes. Crowded stands also thin themselves more smoothly. Pinned plans are kept, and marked if they no longer meet their floor.',
    ruleForAllPeriods: () => 'The rule’s list of periods is empty, so it holds in every period.',
    agesRounded: ({ count }) => `Ages were rounded to whole years (rows affected: ${v.number(count)}).`,
    rowSkipped: ({ text }) => `${quoted(v, text)} was skipped as a total, a mean or a remark.`,
    totalDisagrees: ({ statedHa, sumHa }) =>
      `The file’s total is ${v.number(statedHa, 2)} ha, but its stands add up to ${v.number(sumHa, 2)} ha. Check that none is missing.`,
    loneSilviculture: ({ name }) =>
      `This is the only row of the silviculture ${quoted(v, name)}. If the name is a slip, correct it, or plans will use this row as a whole curve.`,
    inventoryEstimated: ({ stands }) =>
      `Trees per hectare or diameter were estimated from age and site for ${v.list(stands)}.`,
    sitesFromHeight: ({ count }) =>
      `Site indexes were worked out from dominant height and age (stands affected: ${v.number(count)}).`,
    sitesGrouped: ({ count }) =>
      `The ${v.number(count)} site indexes are grouped into 2 m classes for the stock goal. Each stand still grows at its own.`,
    idsMadeUp: () => 'There is no id column, so the stands are numbered in the order of the file.',
    areasDisagree: ({ statedHa, measuredHa }) =>
      `The areas given add up to ${v.number(statedHa, 1)} ha, but their polygons cover ${v.number(measuredHa, 1)} ha. The plan uses those given; check their unit.`,
    areasMeasured: ({ count }) => `Areas were measured from the polygons (stands affected: ${v.number(count)}).`,
    standsWithoutShape: ({ stands }) =>
      `Stands without a polygon, which are planned but not mapped: ${v.list(stands)}.`,
    shapesWithoutStand: ({ ids }) =>
      `Polygons that match no stand, and are not kept: ${v.list(ids.map((id) => quoted(v, id)))}.`,
    curvesDisagree: ({ stands }) =>
      `The curves of ${v.list(stands)} disagree by more than 1 % about today’s volume. The first silviculture’s is used.`,
  }),
  (v) => ({
    cropsChanged: () =>
      'Las cosechas de piña de este proyecto han cambiado porque se ha corregido el modelo de crecimiento: la cosecha depende ahora de la densidad y no del nombre de la selvicultura, y los árboles muy grandes ya no dan toneladas. Además, la mortalidad de las masas densas es más gradual. Los planes fijados se conservan, con un aviso si ya no cumplen su mínimo.',
    ruleForAllPeriods: () => 'La lista de periodos de la regla está vacía, así que rige en todos.',
    agesRounded: ({ count }) => `Las edades se han redondeado a años enteros (filas afectadas: ${v.number(count)}).`,
    rowSkipped: ({ text }) => `Se ha omitido ${quoted(v, text)} por ser un total, una media o una nota.`,
    totalDisagrees: ({ statedHa, sumHa }) =>
      `El total del archivo es ${v.number(statedHa, 2)} ha, pero sus rodales suman ${v.number(sumHa, 2)} ha. Compruebe que no falta ninguno.`,
    loneSilviculture: ({ name }) =>
      `Es la única fila de la selvicultura ${quoted(v, name)}. Si el nombre es una errata, corríjalo, o los planes usarán esta fila como una curva entera.`,
    inventoryEstimated: ({ stands }) =>
      `Los pies por hectárea o el diámetro se han estimado por edad y calidad en ${v.list(stands)}.`,
    sitesFromHeight: ({ count }) =>
      `Los índices de sitio se han calculado con la altura dominante y la edad (rodales afectados: ${v.number(count)}).`,
    sitesGrouped: ({ count }) =>
      `Los ${v.number(count)} índices de sitio se agrupan en clases de 2 m para la meta de existencias. Cada rodal sigue creciendo con el suyo.`,
    idsMadeUp: () => 'No hay columna de código, así que los rodales se numeran en el orden del archivo.',
    areasDisagree: ({ statedHa, measuredHa }) =>
      `Las superficies indicadas suman ${v.number(statedHa, 1)} ha, pero sus polígonos cubren ${v.number(measuredHa, 1)} ha. El plan usa las indicadas; revise su unidad.`,
    areasMeasured: ({ count }) =>
      `Las superficies se han medido en los polígonos (rodales afectados: ${v.number(count)}).`,
    standsWithoutShape: ({ stands }) =>
      `Rodales sin polígono, que se planifican pero no salen en el mapa: ${v.list(stands)}.`,
    shapesWithoutStand: ({ ids }) =>
      `Polígonos que no corresponden a ningún rodal y se descartan: ${v.list(ids.map((id) => quoted(v, id)))}.`,
    curvesDisagree: ({ stands }) =>
      `Las curvas de ${v.list(stands)} difieren en más de un 1 % en el volumen actual. Se usa el de la primera selvicultura.`,
  }),
);

export const placeTexts = bilingual(
  () => ({ sheet: 'sheet', row: 'row', column: 'column' }),
  () => ({ sheet: 'hoja', row: 'fila', column: 'columna' }),
);

/** Empty where the message names no file, row or setting. */
export function placeText(voice: Voice, { file, sheet, row, column, setting }: Place): string {
  const words = placeTexts(voice);
  return [
    file,
    sheet && `${words.sheet} ${quoted(voice, sheet)}`,
    row && `${words.row} ${row}`,
    column && `${words.column} ${quoted(voice, column)}`,
    setting,
  ]
    .filter(Boolean)
    .join(', ');
}

export const faultText = (voice: Voice, fault: Fault): string =>
  word<FaultDetails>(
    {
      ...formatFaultTexts(voice),
      ...registerFaultTexts(voice),
      ...recordFaultTexts(voice),
      ...workFaultTexts(voice),
      ...questionTexts(voice),
      ...faultTexts(voice),
    },
    fault,
  );
export const noteText = (voice: Voice, note: Note): string =>
  word<NoteDetails>(
    {
      ...formatNoteTexts(voice),
      ...registerNoteTexts(voice),
      ...oddityTexts(voice),
      ...speciesNoteTexts(voice),
      ...recordFaultTexts(voice),
      ...workFaultTexts(voice),
      ...questionTexts(voice),
      ...accountTexts(voice),
      ...noteTexts(voice),
    },
    note,
  );
