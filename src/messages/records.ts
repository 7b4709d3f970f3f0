import type { RecordFaultDetails, RecordNoteDetails } from '../forest/record-faults';
import { SWING_YEARS, type Calibration } from '../growth/calibration';
import { bilingual, quoted, type Voice, type Wording } from './language';

/** Real forests lie within this of the model. Past it, a wrong unit or the wrong land is the likelier cause. */
const USUAL_LEVELS = [0.1, 10];

const allQuoted = (voice: Voice, names: readonly string[]) => voice.list(names.map((name) => quoted(voice, name)));

export const recordFaultTexts = bilingual<Wording<RecordFaultDetails & RecordNoteDetails>>(
  (v) => ({
    notYear: ({ text }) => `${quoted(v, text)} is not a year. Write it as 2016, or as a season such as 2016/17.`,
    repeatedYear: ({ year, firstRow }) =>
      `This land already has a harvest for ${year}, in row ${firstRow}. Add the two up, or say which stand or block each is of.`,
    recordsPlaceNeeded: ({ names }) =>
      `None of ${allQuoted(v, names)} is a stand or a block of this forest. Say which one is the forest itself.`,
    noCropExpected: () =>
      'The land in these records is expected to bear no cones today, so there is nothing to scale. Check its ages, or the cones of the yield table.',
    noCropRecorded: ({ first, last }) =>
      `No crop above zero is on record from ${first} to ${last}, so there is no level to take. Check the records, or choose other years.`,
    recordsFarAboveModel: ({ times }) =>
      `The records are ${v.number(times, 0)} times the model’s crop. Check whether they are in kg or kg/ha, and that they are of this forest.`,
    recordsUnitTaken: ({ unit }) => `The headers give no unit, so the harvests were read as ${unit}.`,
    recordsNotUsed: ({ names }) => `Records of land that is not planned were not used: ${allQuoted(v, names)}.`,
  }),
  (v) => ({
    notYear: ({ text }) => `${quoted(v, text)} no es un año. Escríbalo como 2016, o como una campaña, 2016/17.`,
    repeatedYear: ({ year, firstRow }) =>
      `Este terreno ya tiene cosecha de ${year} en la fila ${firstRow}. Sume las dos o indique de qué rodal o cuartel es cada una.`,
    recordsPlaceNeeded: ({ names }) =>
      `Ni rodales ni cuarteles de este monte se llaman ${allQuoted(v, names)}. Indique cuál de ellos es el propio monte.`,
    noCropExpected: () =>
      'No se espera que el terreno de estos registros dé piña hoy, así que no hay nada que ajustar. Revise sus edades o la piña de la tabla de producción.',
    noCropRecorded: ({ first, last }) =>
      `No consta ninguna cosecha mayor que cero entre ${first} y ${last}, así que no hay nivel que tomar. Revise los registros o elija otros años.`,
    recordsFarAboveModel: ({ times }) =>
      `Los registros son ${v.number(times, 0)} veces la cosecha del modelo. Compruebe si están en kg o en kg/ha y que son de este monte.`,
    recordsUnitTaken: ({ unit }) => `Los encabezados no dan unidad, así que las cosechas se han leído en ${unit}.`,
    recordsNotUsed: ({ names }) =>
      `No se han usado los registros de terreno que no se planifica: ${allQuoted(v, names)}.`,
  }),
);

export const calibrationTexts = bilingual(
  (v) => ({
    level: (level: string, error: string, count: number, span: string) =>
      `The forest bears ${level} times the model’s crop, give or take ${error} (${v.number(count)} ${count === 1 ? 'year' : 'years'} on record in ${span}).`,
    swing: (swing: string, count: number) =>
      `Its crop swings by ${swing} times its mean, over ${v.number(count)} years.`,
    swingKept: (swing: string) =>
      `The swing stays at ${swing}: fewer than ${SWING_YEARS} years understate it, so they may only raise it.`,
    factors: (count: number, lowest: string, highest: string) =>
      `Stands that get a cone factor of their own: ${v.number(count)}, from ${lowest} to ${highest}.`,
    farOff: 'That is very far from the model. Check the unit, and that the records cover all of this land.',
    notTheFactor:
      'Records set how much the forest bears, not how an open stand compares with a dense one. The choice between T and PN still hangs on the cone factors by density.',
  }),
  (v) => ({
    level: (level: string, error: string, count: number, span: string) =>
      `El monte da ${level} veces la cosecha del modelo, con un margen del ${error} (${v.number(count)} ${count === 1 ? 'año registrado' : 'años registrados'} en ${span}).`,
    swing: (swing: string, count: number) => `Su cosecha oscila ${swing} veces su media, en ${v.number(count)} años.`,
    swingKept: (swing: string) =>
      `La vecería se queda en ${swing}: menos de ${SWING_YEARS} años la subestiman, así que solo pueden subirla.`,
    factors: (count: number, lowest: string, highest: string) =>
      `Rodales que reciben su propio factor de piña: ${v.number(count)}, de ${lowest} a ${highest}.`,
    farOff: 'Eso queda muy lejos del modelo. Revise la unidad y que los registros cubren todo este terreno.',
    notTheFactor:
      'Los registros fijan cuánto da el monte, no cómo se compara un rodal claro con uno denso. La elección entre T y PN sigue dependiendo de los factores de piña por densidad.',
  }),
);

/** What a calibration has found, a sentence for each thing. */
export function calibrationLines(voice: Voice, calibration: Calibration, builtIn: boolean): string[] {
  const t = calibrationTexts(voice);
  const { coneLevel, levelError, spanCount, span, coneSwing, recordedSwing, years } = calibration;
  const factors = [...calibration.coneFactors.values()].sort((a, b) => a - b).map((factor) => voice.fixed(factor, 2));
  return [
    t.level(voice.number(Number(coneLevel.toPrecision(3))), voice.percent(levelError, 0), spanCount, span.join('–')),
    ...(coneLevel < USUAL_LEVELS[0] || coneLevel > USUAL_LEVELS[1] ? [t.farOff] : []),
    coneSwing === recordedSwing
      ? t.swing(voice.number(coneSwing, 2), years.length)
      : t.swingKept(voice.number(coneSwing, 2)),
    ...(factors.length > 0 ? [t.factors(factors.length, factors[0], factors[factors.length - 1])] : []),
    ...(builtIn ? [t.notTheFactor] : []),
  ];
}
