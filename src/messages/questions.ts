import type { QuestionDetails } from '../forest/questions';
import { columnTexts, labelOf } from './columns';
import { bilingual, quoted, quoting, type Voice, type Wording } from './language';

const LAND_WORDS = {
  en: {
    protected: 'may mark land that is not to be felled',
    unevenAged: 'may mark uneven-aged stands, which this planner would fell whole',
    burnt: 'may mark burnt or felled land, whose trees the plan would count',
  },
  es: {
    protected: 'puede señalar terreno que no se debe cortar',
    unevenAged: 'puede señalar masas irregulares, que este planificador cortaría enteras',
    burnt: 'puede señalar terreno quemado o cortado, cuyos árboles contaría el plan',
  },
};

export const BASIS_WORDS = {
  en: { ha: 'per hectare', stand: 'for the whole stand', plot: 'for a sample plot' },
  es: { ha: 'por hectárea', stand: 'de todo el rodal', plot: 'de una parcela de muestreo' },
};

const columnLabel = (voice: Voice, name: string): string => quoted(voice, labelOf(columnTexts(voice).columns, name));

export const questionTexts = bilingual<Wording<QuestionDetails>>(
  (v) => {
    const { q, all } = quoting(v);
    return {
      valuesInDoubt: ({ header, says, values }) =>
        `Under ${q(header)}, ${all(values)} ${LAND_WORDS.en[says]}. What is to be done with that land?`,
      columnMayBe: ({ header, name, instead }) =>
        instead
          ? `${columnLabel(v, name)} is read from ${q(instead)}, but ${q(header)} looks more recent. Is that the one to plan by?`
          : `${q(header)} is not used, but looks like ${columnLabel(v, name)}. Is it?`,
      areaParts: ({ header, unstocked }) =>
        `${q(header)} looks like ${unstocked ? 'land without trees within each stand' : 'a part of each stand’s area'}. How much is to be planned?`,
      sharesInDoubt: ({ headers, named }) =>
        named
          ? `${all(headers)} may give the share of a species, and some stands would then not be stone pine. Is that so?`
          : `${all(headers)} add up to 100, as the shares of species do. Which of them is stone pine?`,
      classesInColumns: ({ headers }) =>
        `The columns from ${q(headers[0])} to ${q(headers[headers.length - 1])} are not used, but look like trees counted by diameter class, in centimetres. Are they?`,
      areaRepeats: ({ stand, areaHa, count }) =>
        `${q(stand)} has ${v.number(areaHa, 2)} ha on each of its ${v.number(count)} rows. Is that one area, or has each row so much?`,
      parentInDoubt: ({ stand, statedHa, sumHa }) =>
        `${q(stand)} has ${v.number(statedHa, 2)} ha, and its subdivisions ${v.number(sumHa, 2)} ha. Is it their total, or a stand beside them?`,
      basisInDoubt: ({ header, bases }) =>
        `The figures under ${q(header)} may be ${bases.map((basis) => BASIS_WORDS.en[basis]).join(' or ')}. Which are they?`,
      agesMayBeMonths: ({ typical }) =>
        `The usual age here is ${v.number(typical, 0)}, which is very old in years. Are these months?`,
      woodedOverWhole: ({ header, asPercent }) =>
        `${q(header)} is more than the whole area of some stands. ${asPercent ? 'Are these percentages?' : 'Correct it, or plan the whole area.'}`,
      woodedMayBeShare: ({ header }) => `${q(header)} is never more than 1. Are these fractions of the area?`,
      baseAgeInDoubt: ({ ages }) =>
        `These site indexes fit the height at age ${ages[0]} better than at ${ages[1]}. Which age are they of?`,
      curveKeyUnmatched: ({ header, values }) =>
        `The curves differ by ${q(header)} (${all(values)}), but no column of the stands has those values. Add one to the stand table, unless they are silvicultures to choose between.`,
      curveUnnamed: ({ sites }) =>
        `The table has one curve, and the stands have the sites ${v.list(sites)}. Which is it for?`,
    };
  },
  (v) => {
    const { q, all } = quoting(v);
    return {
      valuesInDoubt: ({ header, says, values }) =>
        `En ${q(header)}, ${all(values)} ${LAND_WORDS.es[says]}. ¿Qué se hace con ese terreno?`,
      columnMayBe: ({ header, name, instead }) =>
        instead
          ? `${columnLabel(v, name)} se lee de ${q(instead)}, pero ${q(header)} parece más reciente. ¿Se planifica con esa?`
          : `${q(header)} no se usa, pero parece ${columnLabel(v, name)}. ¿Lo es?`,
      areaParts: ({ header, unstocked }) =>
        `${q(header)} parece ${unstocked ? 'el terreno sin arbolado de cada rodal' : 'una parte de la superficie de cada rodal'}. ¿Cuánto se planifica?`,
      sharesInDoubt: ({ headers, named }) =>
        named
          ? `${all(headers)} puede dar la proporción de una especie, y entonces algunos rodales no serían de pino piñonero. ¿Es así?`
          : `${all(headers)} suman 100, como las proporciones de las especies. ¿Cuál es el pino piñonero?`,
      classesInColumns: ({ headers }) =>
        `Las columnas de ${q(headers[0])} a ${q(headers[headers.length - 1])} no se usan, pero parecen pies contados por clase diamétrica, en centímetros. ¿Lo son?`,
      areaRepeats: ({ stand, areaHa, count }) =>
        `${q(stand)} tiene ${v.number(areaHa, 2)} ha en cada una de sus ${v.number(count)} filas. ¿Es una sola superficie, o cada fila tiene esa?`,
      parentInDoubt: ({ stand, statedHa, sumHa }) =>
        `${q(stand)} tiene ${v.number(statedHa, 2)} ha, y sus subdivisiones ${v.number(sumHa, 2)} ha. ¿Es su total, o un rodal aparte?`,
      basisInDoubt: ({ header, bases }) =>
        `Las cifras de ${q(header)} pueden ser ${bases.map((basis) => BASIS_WORDS.es[basis]).join(' o ')}. ¿Qué son?`,
      agesMayBeMonths: ({ typical }) =>
        `La edad habitual aquí es ${v.number(typical, 0)}, que son muchos años. ¿Son meses?`,
      woodedOverWhole: ({ header, asPercent }) =>
        `${q(header)} supera la superficie total de algunos rodales. ${asPercent ? '¿Son porcentajes?' : 'Corríjala o planifique la superficie total.'}`,
      woodedMayBeShare: ({ header }) => `${q(header)} nunca pasa de 1. ¿Son fracciones de la superficie?`,
      baseAgeInDoubt: ({ ages }) =>
        `Estos índices de sitio encajan mejor con la altura a los ${ages[0]} años que a los ${ages[1]}. ¿De qué edad son?`,
      curveKeyUnmatched: ({ header, values }) =>
        `Las curvas se distinguen por ${q(header)} (${all(values)}), pero ninguna columna de los rodales tiene esos valores. Añada una a la tabla de rodales, salvo que sean selviculturas entre las que elegir.`,
      curveUnnamed: ({ sites }) =>
        `La tabla tiene una sola curva, y los rodales tienen las calidades ${v.list(sites)}. ¿De cuál es?`,
    };
  },
);
