import type { FaultDetails } from '../forest/faults';
import type { FormatFaultDetails } from '../forest/format-faults';
import type { QuestionDetails } from '../forest/questions';
import type { RecordFaultDetails } from '../forest/record-faults';
import type { RegisterFaultDetails } from '../forest/register-faults';
import type { WorkFaultDetails } from '../forest/work-faults';
import { quoting, type Voice, type Wording } from './language';

const UNITS: Partial<Record<string, string>> = { years: 'años', 'trees/ha': 'pies/ha' };

export function faultsInSpanish(
  voice: Voice,
): Wording<
  Omit<
    FaultDetails,
    keyof (FormatFaultDetails & RegisterFaultDetails & RecordFaultDetails & WorkFaultDetails & QuestionDetails)
  >
> {
  const { number: n, list, ranges } = voice;
  const { q, all } = quoting(voice);
  return {
    newerProject: ({ version }) =>
      `El proyecto se guardó con un Pinea Planner más reciente (formato ${version}). Actualice la aplicación para abrirlo.`,
    sheetNeeded: ({ sheets }) => `El libro tiene las hojas ${all(sheets)}. Indique cuál contiene la tabla.`,
    noShapeMatches: ({ ids, stands }) =>
      `Ningún polígono lleva el código de un rodal: los polígonos tienen ${all(ids.slice(0, 3))}, y los rodales, ${all(stands.slice(0, 3))}. Elija la columna con los códigos de rodal.`,
    noRows: () => 'La tabla no tiene filas. Añada al menos una bajo los encabezados.',
    missingColumn: ({ name, found }) =>
      `No hay columna ${q(name)}${found.length > 0 ? ` entre ${all(found)}` : ''}. Añádala o indique qué columna la contiene.`,
    repeatedColumn: ({ name, headers }) =>
      `${all(headers)} podrían ser la columna ${q(name)}. Indique cuál lo es o cambie el nombre de las demás.`,
    unknownColumn: ({ header, found }) =>
      `No hay columna ${q(header)} entre ${all(found)}. Revise cómo se escribe o nómbrela por su posición, como #5.`,
    unknownValue: ({ value, found }) =>
      `Ninguna celda dice aquí ${q(value)}; dicen ${all(found)}. Revise cómo se escribe.`,
    extraCells: ({ cells, headers }) =>
      `La fila tiene ${n(cells)} celdas bajo ${n(headers)} encabezados. Busque un separador de más o una coma decimal, o ponga encabezado a todas las columnas.`,
    ambiguousNumber: ({ text, asThousands }) =>
      `${q(text)} puede ser un número con tres decimales o ${asThousands}. Indique qué separador decimal usa el archivo.`,
    emptyCell: () => 'La celda no tiene valor. Rellénela o elimine la fila.',
    notNumber: ({ text }) => `${q(text)} no es un número. Escriba una sola cifra.`,
    wrongDecimalMark: ({ text, mark }) =>
      `${q(text)} no es un número con ${mark === '.' ? 'punto' : 'coma'} decimal. Corríjalo o elija el otro separador decimal.`,
    wrongUnit: ({ unit, expected }) =>
      `${q(unit)} no es una unidad conocida aquí. Dé las cifras en ${UNITS[expected] ?? expected} y escriba esa unidad o ninguna.`,
    notAbove: ({ value, limit }) => `${n(value)} es demasiado bajo. Debe ser mayor que ${n(limit)}.`,
    below: ({ value, limit }) => `${n(value)} es demasiado bajo. Debe ser al menos ${n(limit)}.`,
    above: ({ value, limit }) =>
      `${value < 1e21 ? n(value) : 'El número'} es demasiado alto. Debe ser como mucho ${n(limit)}.`,
    notWhole: ({ value }) => `${n(value)} no es un número entero. Redondéelo.`,
    notYesNo: ({ text }) => `${q(text)} no es sí ni no. Escriba uno de los dos, o deje la celda vacía para sí.`,
    notPeriods: ({ text }) =>
      `${q(text)} no es una lista de periodos. Escriba sus números, contando desde 1, como «2» o «1-3 7».`,
    repeatedStand: ({ stand, firstRow }) =>
      `El rodal ${q(stand)} ya está en la fila ${firstRow}. Indique qué son sus filas o dé a cada rodal un código propio.`,
    repeatedAge: ({ curve, silviculture, age, firstRow }) =>
      `La curva ${q(curve)} (${silviculture}) ya tiene la edad ${age} en la fila ${firstRow}. Deje una sola fila por edad.`,
    reservedName: ({ name }) => `${q(name)} es el nombre del escenario mixto. Llame de otro modo a esta selvicultura.`,
    unknownCurve: ({ stand, curve }) =>
      `El rodal ${q(stand)} necesita la curva ${q(curve)}, que no está en la tabla de producción. Añádala o corrija el nombre.`,
    noSharedSilviculture: ({ stand }) =>
      `Las curvas actual y futura del rodal ${q(stand)} no comparten ninguna selvicultura. Añada la que falta a la tabla de producción.`,
    lacksSilviculture: ({ stand, silviculture }) =>
      `Las curvas del rodal ${q(stand)} no tienen la selvicultura ${q(silviculture)}. Añádala, elija otra o dé a su especie supuestos propios, lo que la libra del escenario.`,
    tooManySites: ({ count, limit }) =>
      `Hay ${n(count)} calidades y el límite es ${n(limit)}. Agrúpelas e indique las curvas de cada rodal en «curve» y «regen_curve».`,
    tooManySilvicultures: ({ count, limit }) =>
      `Hay ${n(count)} selviculturas y el límite es ${n(limit)}. Compruebe qué columna se lee como selvicultura.`,
    siteIndexNeeded: ({ stand, site }) =>
      `El rodal ${q(stand)} tiene la calidad ${q(site)}, que no es un índice de sitio. Dé a esa clase su altura dominante a los 100 años o cargue una tabla de producción.`,
    siteIndexOutOfRange: ({ stand, siteIndexM }) =>
      `El rodal ${q(stand)} tiene un índice de sitio de ${n(siteIndexM)} m y el modelo de crecimiento vale de 10 a 25 m. Corríjalo o cargue una tabla de producción.`,
    notJson: () =>
      'No es JSON válido. Busque una coma, unas comillas o una llave de más o de menos, y escriba los decimales con punto.',
    unknownSetting: ({ known }) => `Ese ajuste no existe. Use uno de estos: ${known.join(', ')}.`,
    wrongType: ({ expected }) =>
      ({
        number: 'Aquí hace falta un número. Escríbalo con punto decimal y sin comillas.',
        list: 'Aquí hace falta una lista. Escríbala entre [corchetes].',
        object: 'Aquí hacen falta nombres y valores. Escríbalos entre {llaves}.',
        text: 'Aquí hace falta un nombre. Escríbalo entre "comillas".',
      })[expected],
    notOneOf: ({ options }) => `No es una de las opciones. Use una de estas: ${options.join(', ')}.`,
    rateAsPercent: ({ value }) =>
      `Una tasa de ${n(value)} es un ${n(100 * value)} % anual. Para un ${n(value)} %, escriba ${value / 100}.`,
    cutYearOutsidePeriod: ({ periodYears }) =>
      `El año de las cortas queda fuera de su periodo. Use de 0 a ${periodYears - 1}.`,
    rotationsTooClose: ({ least }) =>
      `Los dos turnos deben distar un periodo, o algunos rodales no podrían cortarse nunca. Suba el máximo a ${least} años o baje el mínimo.`,
    graceTooShort: ({ periodYears }) =>
      `Los rodales viejos deben poder esperar a las cortas de un periodo. Ponga una prórroga de al menos ${periodYears} años.`,
    horizonTooLong: ({ years, limit }) =>
      `El horizonte es de ${n(years)} años y el límite es ${n(limit)}. Use menos periodos o periodos más cortos.`,
    periodOutsideHorizon: ({ period, periods }) =>
      `Una regla cita el periodo ${period}, pero solo hay ${periods}. Quítelo de la regla.`,
    entriesOutOfOrder: () =>
      'La primera corta debe ir a los 0 años, y cada una de las demás después de la anterior. Corrija sus años.',
    entryPastRotation: ({ after, minRotation }) =>
      `La última corta llega a los ${n(after)} años, y la nueva masa puede cortarse a los ${n(minRotation)}. Adelántela o suba el turno mínimo.`,
    entriesNotWhole: ({ total }) =>
      `Las cortas extraen entre todas el ${n(100 * total)} % de la masa. Haga que sus volúmenes sumen 1.`,
    conesAfterLastEntry: () => 'Tras la última corta no quedan árboles viejos. Ponga su piña a 0.',
    endValueNeedsRate: () =>
      'Con una tasa de 0, una renta perpetua no tiene valor finito. Dé una tasa mayor que 0 o no valore nada tras el horizonte.',
    tooManyNeighboursRules: ({ count, limit }) =>
      `Hay ${count} reglas de colindancia, y el límite es ${limit}. Quite alguna.`,
    neighboursNeeded: () =>
      'La regla de colindancia necesita saber qué rodales se tocan. Añada sus polígonos o una columna «vecinos» con códigos separados por |, o quite la regla.',
    unknownNeighbours: ({ ids }) =>
      `La columna de vecinos nombra ${all(ids)}, que no es el código de ningún rodal. Corríjalo o quítelo de la columna, y separe los códigos con |.`,
    tooManyOpeningRows: ({ limit }) =>
      `Escrita entera, la regla de colindancia ocupa más de ${n(limit)} filas, porque en un claro caben muchos rodales. Reduzca el claro máximo o exporte el modelo sin la regla.`,
    unknownBlock: ({ block, known }) =>
      `Una regla nombra el cuartel ${q(block)}, y ningún rodal planificado está en él. ${known.length > 0 ? `Use uno de estos: ${list(known)}.` : 'Dé a los rodales una columna de cuartel o aplique la regla a todo el monte.'}`,
    unknownSpecies: ({ species, known }) =>
      `Una regla nombra ${q(species)}, y ningún rodal planificado es de esa especie. Use una de estas: ${list(known)}.`,
    speciesListedTwice: ({ species }) => `Es una segunda entrada para ${species}. Una las dos.`,
    pricePointsOutOfOrder: () => 'Los diámetros deben crecer de un punto al siguiente. Ordénelos.',
    boundWithoutLimit: () => 'La regla no fija ningún límite. Dele un mínimo, un máximo o ambos.',
    boundsCrossed: ({ min, max }) => `El mínimo, ${n(min)}, supera al máximo, ${n(max)}. Corrija uno de los dos.`,
    unknownScenario: ({ scenario, known }) =>
      `No existe el escenario ${q(scenario)}. Elija uno de estos: ${known.join(', ')}.`,
    noGoals: () => 'Todos los pesos son 0, así que no hay nada que buscar. Dé peso al menos a una meta.',
    lockOutsideHorizon: ({ stand, period, periods }) =>
      `El rodal ${q(stand)} tiene fijada una corta en el periodo ${period}, pero solo hay ${periods}. Cambie su bloqueo.`,
    lockedOutOfScenario: ({ stand, silviculture, scenario }) =>
      `El rodal ${q(stand)} está fijado en ${silviculture}, así que el escenario ${scenario} no puede usarlo. Elija MX o quite el bloqueo.`,
    locksLeaveNothing: ({ stand, cutIn, noCutIn }) => {
      const locks = [
        ...(cutIn.length > 0 ? [`cortarse en el periodo ${ranges(cutIn)}`] : []),
        ...(noCutIn.length > 0 ? [`quedar sin cortar en el periodo ${ranges(noCutIn)}`] : []),
      ];
      return `El rodal ${q(stand)} no puede ${locks.join(' y ')} dentro de los turnos permitidos. Cambie sus bloqueos o los turnos, y compruebe que es cortable.`;
    },
    rotationsLeaveNothing: ({ stand, age }) =>
      `El rodal ${q(stand)}, de ${age} años, no puede mantenerse dentro de los turnos. Suba el turno máximo.`,
    tooManyPrescriptions: ({ count, limit }) =>
      `Estos ajustes dan ${n(count)} prescripciones y el límite es ${n(limit)}. Suba el turno mínimo, use periodos más largos o agrupe rodales.`,
  };
}
