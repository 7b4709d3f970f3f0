import type { RegisterNoteDetails } from '../forest/register-faults';
import { bilingual, quoted, type Voice, type Wording } from './language';
import { leftOutTexts } from './left-out';

const allQuoted = (voice: Voice, texts: readonly string[]) => voice.list(texts.map((text) => quoted(voice, text)));
const years = (first: number, last: number) => (first === last ? String(first) : `${first}–${last}`);

export const registerNoteTexts = bilingual<Wording<RegisterNoteDetails>>(
  (v) => ({
    partTaken: ({ name, others }) => `${quoted(v, name)} was read, and not ${allQuoted(v, others)}.`,
    mergesSpread: () => 'A merged cell was taken to hold for every row that it spans.',
    cellsFilledDown: ({ headers }) =>
      `In ${allQuoted(v, headers)}, a name was taken to hold for the empty cells under it.`,
    blocksFound: ({ blocks }) => `Blocks: ${v.list(blocks)}.`,
    idsJoined: ({ example }) =>
      `Stand numbers repeat, so each id is made of several columns, as in ${quoted(v, example)}.`,
    totalTakenAsStand: ({ stand }) =>
      `${quoted(v, stand)} is named like a total, but is not the sum of its neighbours, so it is planned as a stand.`,
    mixedStands: ({ stands, byStonePine }) =>
      `Stands with a row for each species are planned whole from their ${byStonePine ? 'stone pine' : 'main'} row, and their other trees are not counted: ${v.list(stands)}.`,
    sharesUnsplit: ({ stands }) =>
      `Mixed stands are planned whole, as if all were their main species: ${v.list(stands)}.`,
    mixedSplit: ({ stands, joined, share, areaHa }) =>
      [
        stands.length > 0 &&
          `Mixed stands split into a part for each species, with all their trees kept: ${v.number(stands.length)}.`,
        joined.length > 0 &&
          `A species with under ${v.percent(share)} of a stand or under ${v.number(areaHa)}\u00a0ha is counted as the main one (stands affected: ${v.number(joined.length)}).`,
      ]
        .filter(Boolean)
        .join(' '),
    speciesAssumed: ({ name, stands }) =>
      name
        ? `${quoted(v, name)} is not a name known here, and was taken to be stone pine.`
        : `Stands with no species were taken to be stone pine: ${v.list(stands)}.`,
    zeroTrees: ({ stands }) =>
      `Stands with no trees recorded: ${v.list(stands)}. They are planned as stocked but not measured, so if they are bare the plan fells timber that is not there.`,
    agesFromYears: ({ count, startYear }) =>
      `Ages were counted from the year of planting to ${startYear} (stands affected: ${v.number(count)}).`,
    agesFromRanges: ({ count, text, age }) =>
      `A range or class of ages was taken at its middle, so that ${quoted(v, text)} is ${age} years (stands affected: ${v.number(count)}).`,
    grownForward: ({ count, startYear }) =>
      `Stands grown forward from their inventory to ${startYear}: ${v.number(count)}. No work is taken as done meanwhile, so any that was due falls in the first year.`,
    oldInventory: ({ first, last }) =>
      `The inventory is of ${years(first, last)}. Its ages and figures are taken as today’s.`,
    woodedAreaTaken: () => 'The wooded area is planned, not the whole area.',
    areasMayBeM2: ({ statedHa }) =>
      `The areas add up to ${v.number(statedHa, 0)} ha, with stands of thousands of hectares. If they are in m², the forest has ${v.number(statedHa / 1e4, 1)} ha.`,
    areasTakenAsM2: () => 'The areas can only be in m², and were turned into hectares.',
    diametersTakenAsMm: () => 'The diameters are too large for centimetres, and were read as millimetres.',
    counterIgnored: ({ header }) =>
      `${quoted(v, header)} only numbers the rows, so it is not read as trees per hectare.`,
    inventoryDerived: ({ count }) =>
      `Diameter or trees per hectare were worked out from the basal area (stands affected: ${v.number(count)}).`,
    basalAreaDisagrees: ({ stands }) =>
      `The basal area does not fit the trees per hectare and diameter, which are the figures used, in ${v.list(stands)}.`,
    figureIgnored: ({ stand, text }) =>
      `Stand ${quoted(v, stand)} cannot have ${quoted(v, text)} here, so it is taken as not measured. Check its unit and its decimal mark.`,
    joinedOn: ({ header, rivals }) =>
      rivals.length > 0
        ? `Polygons were joined on ${quoted(v, header)}, but ${allQuoted(v, rivals)} would fit as well and give another map. Check it.`
        : `Polygons were joined on ${quoted(v, header)}, the field that fits the stands’ ids and areas.`,
    wideTable: ({ curves }) => `The table has its curves side by side: ${v.list(curves)}.`,
    landLeftOut: ({ reason, stands, areaHa }) =>
      `${leftOutTexts(v).reasons[reason]}, so left out of the plan (${v.number(areaHa, 1)} ha): ${v.list(stands)}.`,
  }),
  (v) => ({
    partTaken: ({ name, others }) => `Se ha leído ${quoted(v, name)}, y no ${allQuoted(v, others)}.`,
    mergesSpread: () => 'Cada celda combinada vale para todas las filas que abarca.',
    cellsFilledDown: ({ headers }) => `En ${allQuoted(v, headers)}, cada nombre vale para las celdas vacías de debajo.`,
    blocksFound: ({ blocks }) => `Cuarteles: ${v.list(blocks)}.`,
    idsJoined: ({ example }) =>
      `Los números de rodal se repiten, así que cada código une varias columnas, como en ${quoted(v, example)}.`,
    totalTakenAsStand: ({ stand }) =>
      `${quoted(v, stand)} tiene nombre de total, pero no es la suma de sus vecinos, así que se planifica como rodal.`,
    mixedStands: ({ stands, byStonePine }) =>
      `Los rodales con una fila por especie se planifican enteros con su fila ${byStonePine ? 'de pino piñonero' : 'principal'}, sin contar los demás árboles: ${v.list(stands)}.`,
    sharesUnsplit: ({ stands }) =>
      `Los rodales mixtos se planifican enteros, como si todo fuera su especie principal: ${v.list(stands)}.`,
    mixedSplit: ({ stands, joined, share, areaHa }) =>
      [
        stands.length > 0 &&
          `Rodales mixtos divididos en una parte por especie, con todos sus árboles: ${v.number(stands.length)}.`,
        joined.length > 0 &&
          `Una especie con menos del ${v.percent(share)} del rodal o menos de ${v.number(areaHa)}\u00a0ha se cuenta como la principal (rodales afectados: ${v.number(joined.length)}).`,
      ]
        .filter(Boolean)
        .join(' '),
    speciesAssumed: ({ name, stands }) =>
      name
        ? `${quoted(v, name)} no es un nombre conocido aquí y se ha tomado por pino piñonero.`
        : `Los rodales sin especie se han tomado por pino piñonero: ${v.list(stands)}.`,
    zeroTrees: ({ stands }) =>
      `Rodales sin árboles en el apeo: ${v.list(stands)}. Se planifican como poblados pero sin medir; si son rasos, el plan corta madera que no existe.`,
    agesFromYears: ({ count, startYear }) =>
      `Las edades se han contado desde el año de plantación hasta ${startYear} (rodales afectados: ${v.number(count)}).`,
    agesFromRanges: ({ count, text, age }) =>
      `De cada intervalo o clase de edad se toma el centro, de modo que ${quoted(v, text)} son ${age} años (rodales afectados: ${v.number(count)}).`,
    grownForward: ({ count, startYear }) =>
      `Rodales actualizados desde su inventario hasta ${startYear}: ${v.number(count)}. No se da por hecho ningún trabajo entretanto, así que el que tocaba cae en el primer año.`,
    oldInventory: ({ first, last }) =>
      `El inventario es de ${years(first, last)}. Sus edades y cifras se toman como actuales.`,
    woodedAreaTaken: () => 'Se planifica la superficie arbolada, no la total.',
    areasMayBeM2: ({ statedHa }) =>
      `Las superficies suman ${v.number(statedHa, 0)} ha, con rodales de miles de hectáreas. Si están en m², el monte tiene ${v.number(statedHa / 1e4, 1)} ha.`,
    areasTakenAsM2: () => 'Las superficies solo pueden estar en m², y se han pasado a hectáreas.',
    diametersTakenAsMm: () =>
      'Los diámetros son demasiado grandes para ser centímetros y se han leído como milímetros.',
    counterIgnored: ({ header }) =>
      `${quoted(v, header)} solo numera las filas, así que no se lee como pies por hectárea.`,
    inventoryDerived: ({ count }) =>
      `El diámetro o los pies por hectárea se han calculado con el área basimétrica (rodales afectados: ${v.number(count)}).`,
    basalAreaDisagrees: ({ stands }) =>
      `El área basimétrica no cuadra con los pies por hectárea y el diámetro, que son las cifras usadas, en ${v.list(stands)}.`,
    figureIgnored: ({ stand, text }) =>
      `El rodal ${quoted(v, stand)} no puede tener aquí ${quoted(v, text)}, así que se toma como no medido. Revise su unidad y su separador decimal.`,
    joinedOn: ({ header, rivals }) =>
      rivals.length > 0
        ? `Los polígonos se han unido por ${quoted(v, header)}, pero ${allQuoted(v, rivals)} encajaría igual y daría otro mapa. Compruébelo.`
        : `Los polígonos se han unido por ${quoted(v, header)}, el campo que encaja con los códigos y superficies de los rodales.`,
    wideTable: ({ curves }) => `La tabla trae sus curvas una junto a otra: ${v.list(curves)}.`,
    landLeftOut: ({ reason, stands, areaHa }) =>
      `${leftOutTexts(v).reasons[reason]}, así que queda fuera del plan (${v.number(areaHa, 1)} ha): ${v.list(stands)}.`,
  }),
);
