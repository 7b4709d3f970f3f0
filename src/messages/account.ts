import type { AccountDetails, Balance } from '../forest/account';
import { bilingual, quoting, type Voice, type Wording } from './language';
import { BASIS_WORDS } from './questions';

export const balanceTexts = bilingual(
  () => ({
    inFile: 'in the file',
    parts: { plannedHa: 'planned', leftOutHa: 'left out', unstockedHa: 'not wooded', skippedHa: 'skipped' },
    allPlanned: (ha: string) => `All ${ha} ha in the file are planned.`,
    stated: (ha: string) => `Its own total is ${ha} ha.`,
    ground: (ha: string) => `The polygons cover ${ha} ha.`,
    volume: (file: string, stated: string, planned: string) =>
      `It gives ${file} m³${file === stated ? '' : `, ${stated} of them in planned stands`}; for those stands the plan starts from ${planned} m³.`,
  }),
  () => ({
    inFile: 'en el archivo',
    parts: {
      plannedHa: 'planificadas',
      leftOutHa: 'fuera del plan',
      unstockedHa: 'sin arbolado',
      skippedHa: 'omitidas',
    },
    allPlanned: (ha: string) => `Se planifican las ${ha} ha del archivo.`,
    stated: (ha: string) => `Su propio total es de ${ha} ha.`,
    ground: (ha: string) => `Los polígonos cubren ${ha} ha.`,
    volume: (file: string, stated: string, planned: string) =>
      `Da ${file} m³${file === stated ? '' : `, ${stated} de ellos en rodales planificados`}; en esos rodales el plan parte de ${planned} m³.`,
  }),
);

export function balanceText(voice: Voice, balance: Balance): string {
  const t = balanceTexts(voice);
  const { fileHa, statedHa, groundHa, volume } = balance;
  const [ha, m3] = [(value: number) => voice.number(value, 2), (value: number) => voice.number(value, 0)];
  const parts = (['plannedHa', 'leftOutHa', 'unstockedHa', 'skippedHa'] as const).filter(
    (part) => balance[part] >= 0.005,
  );
  const sum = parts.map((part) => `${ha(balance[part])} ${t.parts[part]}`).join(' + ');
  return [
    parts.length > 1 ? `${ha(fileHa)} ha ${t.inFile} = ${sum}.` : t.allPlanned(ha(fileHa)),
    statedHa !== undefined && t.stated(ha(statedHa)),
    volume && t.volume(m3(volume.fileM3), m3(volume.statedM3), m3(volume.plannedM3)),
    groundHa !== undefined && t.ground(ha(groundHa)),
  ]
    .filter(Boolean)
    .join(' ');
}

const ROWS_JOINED = {
  en: {
    parts: 'its parts, so their areas add up',
    samples: 'sample plots, so it has their mean and one area',
    classes: 'classes, so their trees add up and give its diameter',
    surveys: 'surveys, so only the latest is read',
  },
  es: {
    parts: 'sus partes, así que sus superficies se suman',
    samples: 'parcelas de muestreo, así que tiene su media y una sola superficie',
    classes: 'clases, así que sus pies se suman y dan su diámetro',
    surveys: 'inventarios, así que solo se lee el último',
  },
};

export const accountTexts = bilingual<Wording<AccountDetails>>(
  (v) => {
    const { q, all } = quoting(v);
    return {
      answersRecalled: ({ name }) => `It has the columns of ${q(name)}, so it is read by your answers about that file.`,
      columnsUnused: ({ headers }) => `Columns not used: ${headers.map(q).join(', ')}.`,
      rowsMarked: ({ mark, skipped, rows }) =>
        `Rows that are ${mark === 'struck' ? 'struck through' : 'hidden'} were ${skipped ? 'skipped' : 'read like any other'}: ${v.list(rows)}.`,
      cellStruck: ({ text }) => `${q(text)} is struck through, but the rest of its row is not, so it was read.`,
      rowsJoined: ({ kind, stands }) => `The rows of a stand are ${ROWS_JOINED.en[kind]}: ${v.list(stands)}.`,
      areasShared: ({ header, stands }) =>
        `An area that repeats on its parts was divided between them ${header === '' ? 'equally' : `by ${header === null ? 'their polygons' : q(header)}`}: ${v.list(stands)}.`,
      areasWithAres: () => 'Hectares, ares and centiares were added up.',
      mainByShare: ({ headers }) =>
        `Each stand’s main species is the one with the largest share under ${all(headers)}.`,
      basisTaken: ({ header, basis }) => `The figures under ${q(header)} were taken to be ${BASIS_WORDS.en[basis]}.`,
      sitesConverted: ({ baseAge }) =>
        `The site indexes are heights at age ${baseAge}, and were turned into heights at 100.`,
      sitesDefaulted: ({ site, count }) => `Stands without a site were given ${q(site)}: ${v.number(count)}.`,
      agesFromHeight: ({ count }) =>
        `Ages were estimated from dominant height and site index, up to 150 years (stands affected: ${v.number(count)}). A metre of site index moves them by about a tenth.`,
      finalCutRow: ({ curves }) =>
        `The last row removes all that stands, so it was taken as the final cut and not as a thinning: ${v.list(curves)}.`,
      stagesDisagree: ({ beforeM3Ha, removedM3Ha, afterM3Ha }) =>
        `${v.number(beforeM3Ha, 1)} m³/ha less a thinning of ${v.number(removedM3Ha, 1)} is not ${v.number(afterM3Ha, 1)}. The last two are used.`,
      curvesByColumns: ({ headers, example }) =>
        `Ages repeat, so ${all(headers)} is part of each curve’s name, as in ${q(example)}.`,
      oneCurve: () => 'The table has one curve, which every stand follows.',
      polygonsOverlap: ({ stand, other, areaHa }) =>
        `The polygons of ${q(stand)} and ${q(other)} overlap by ${v.number(areaHa, areaHa < 1 ? 2 : 1)} ha, so that ground may be counted twice. Correct them in the GIS.`,
      outlineCrosses: ({ stands }) =>
        `The outline of ${all(stands)} crosses itself, so an area measured on it is wrong. Correct it in the GIS.`,
      volumeDisagrees: ({ statedM3, plannedM3, stands }) =>
        `The file gives the planned stands ${v.number(statedM3, 0)} m³, and the plan starts from ${v.number(plannedM3, 0)} m³. They differ most in ${v.list(stands)}.`,
    };
  },
  (v) => {
    const { q, all } = quoting(v);
    return {
      answersRecalled: ({ name }) =>
        `Tiene las columnas de ${q(name)}, así que se lee con sus respuestas sobre aquel archivo.`,
      columnsUnused: ({ headers }) => `Columnas que no se usan: ${headers.map(q).join(', ')}.`,
      rowsMarked: ({ mark, skipped, rows }) =>
        `Las filas ${mark === 'struck' ? 'tachadas' : 'ocultas'} se han ${skipped ? 'omitido' : 'leído como las demás'}: ${v.list(rows)}.`,
      cellStruck: ({ text }) => `${q(text)} está tachado, pero el resto de su fila no, así que se ha leído.`,
      rowsJoined: ({ kind, stands }) => `Las filas de un rodal son ${ROWS_JOINED.es[kind]}: ${v.list(stands)}.`,
      areasShared: ({ header, stands }) =>
        `La superficie que se repite en sus partes se ha repartido ${header === '' ? 'por igual' : `según ${header === null ? 'sus polígonos' : q(header)}`}: ${v.list(stands)}.`,
      areasWithAres: () => 'Se han sumado hectáreas, áreas y centiáreas.',
      mainByShare: ({ headers }) => `La especie principal de cada rodal es la de mayor proporción en ${all(headers)}.`,
      basisTaken: ({ header, basis }) => `Se ha entendido que las cifras de ${q(header)} son ${BASIS_WORDS.es[basis]}.`,
      sitesConverted: ({ baseAge }) =>
        `Los índices de sitio son alturas a los ${baseAge} años, y se han pasado a alturas a los 100.`,
      sitesDefaulted: ({ site, count }) => `Rodales sin calidad, a los que se ha dado ${q(site)}: ${v.number(count)}.`,
      agesFromHeight: ({ count }) =>
        `Las edades se han estimado con la altura dominante y el índice de sitio, hasta 150 años (rodales afectados: ${v.number(count)}). Un metro de índice las cambia en torno a una décima parte.`,
      finalCutRow: ({ curves }) =>
        `La última fila extrae todo lo que hay en pie, así que se ha tomado como corta final y no como clara: ${v.list(curves)}.`,
      stagesDisagree: ({ beforeM3Ha, removedM3Ha, afterM3Ha }) =>
        `${v.number(beforeM3Ha, 1)} m³/ha menos una clara de ${v.number(removedM3Ha, 1)} no son ${v.number(afterM3Ha, 1)}. Se usan las dos últimas cifras.`,
      curvesByColumns: ({ headers, example }) =>
        `Las edades se repiten, así que ${all(headers)} forma parte del nombre de cada curva, como en ${q(example)}.`,
      oneCurve: () => 'La tabla tiene una sola curva, que siguen todos los rodales.',
      polygonsOverlap: ({ stand, other, areaHa }) =>
        `Los polígonos de ${q(stand)} y ${q(other)} se solapan en ${v.number(areaHa, areaHa < 1 ? 2 : 1)} ha, así que ese terreno puede contarse dos veces. Corríjalos en el SIG.`,
      outlineCrosses: ({ stands }) =>
        `El contorno de ${all(stands)} se cruza consigo mismo, así que la superficie medida en él es errónea. Corríjalo en el SIG.`,
      volumeDisagrees: ({ statedM3, plannedM3, stands }) =>
        `El archivo da ${v.number(statedM3, 0)} m³ a los rodales planificados, y el plan parte de ${v.number(plannedM3, 0)} m³. Difieren más en ${v.list(stands)}.`,
    };
  },
);
