import type { WorkFaultDetails, WorkNoteDetails } from '../forest/work-faults';
import { bilingual, quoted, type Wording } from './language';
import { operationText } from './terms';

export const workFaultTexts = bilingual<Wording<WorkFaultDetails & WorkNoteDetails>>(
  (v) => ({
    nothingAdopted: () => 'This project has no adopted programme. Adopt one first.',
    notDate: ({ text }) => `${quoted(v, text)} is no year or date. Write it as 2027, or as 15/03/2027.`,
    notPlanned: ({ stand }) =>
      `The adopted plan has no stand ${quoted(v, stand)}. Check its id; a new stand comes in with a revision.`,
    unknownOperation: ({ text, known }) =>
      `${quoted(v, text)} is no work that this plan knows. Write one of: ${known.map((name) => operationText(v, name)).join('; ')}.`,
    unknownJob: ({ job }) =>
      `The adopted programme has no job ${quoted(v, job)}. Use a workbook of this programme, or empty the cell.`,
    jobElsewhere: ({ job, stand, operation }) =>
      `Job ${job} is the ${operationText(v, operation)} in ${stand}, which this row is not. Correct the row, or empty its job id.`,
    yearToCome: ({ year, thisYear }) =>
      `${year} is still to come: it is now ${thisYear}. Record only work that has been done.`,
    beforeProgramme: ({ year, firstYear }) =>
      `${year} is before the programme, which began in ${firstYear}. Earlier work belongs in the stand’s own figures.`,
    moreThanStand: ({ stand, areaHa, standHa }) =>
      `This comes to ${v.number(areaHa, 2)} ha, but ${stand} has only ${v.number(standHa, 2)}. Check the area and the stand.`,
    secondCut: ({ stand, year, standingHa }) =>
      `${stand} was cut or lost in ${year}, and ${standingHa > 0 ? `only ${v.number(standingHa, 2)} ha` : 'none'} of that crop still stands. Correct this line or the earlier one. A shelterwood’s later entry is a “removal cut”.`,
    otherProgramme: () =>
      'That project has adopted another programme than this one, so their records cannot be joined. Load its work as a table instead.',
    revisionTooEarly: ({ earliest }) =>
      `A revision cannot start before the programme or the last work on record. Start it in ${earliest} or later.`,
    recordedEarlier: ({ count }) =>
      `Lines that an earlier programme already has on record were passed over: ${v.number(count)}.`,
    doneWithoutYear: () => 'This row has figures of work done but no year, so it does not count.',
  }),
  (v) => ({
    nothingAdopted: () => 'Este proyecto no tiene programa aprobado. Apruebe uno primero.',
    notDate: ({ text }) => `${quoted(v, text)} no es un año ni una fecha. Escríbalo como 2027 o como 15/03/2027.`,
    notPlanned: ({ stand }) =>
      `El plan aprobado no tiene el rodal ${quoted(v, stand)}. Revise su código; un rodal nuevo entra con una revisión.`,
    unknownOperation: ({ text, known }) =>
      `${quoted(v, text)} no es un trabajo que conozca este plan. Escriba uno de estos: ${known.map((name) => operationText(v, name)).join('; ')}.`,
    unknownJob: ({ job }) =>
      `El programa aprobado no tiene el trabajo ${quoted(v, job)}. Use un libro de este programa o vacíe la celda.`,
    jobElsewhere: ({ job, stand, operation }) =>
      `El trabajo ${job} es ${operationText(v, operation)} en ${stand}, y esta fila no. Corrija la fila o vacíe su código de trabajo.`,
    yearToCome: ({ year, thisYear }) =>
      `${year} aún no ha llegado: estamos en ${thisYear}. Anote solo lo que ya se ha hecho.`,
    beforeProgramme: ({ year, firstYear }) =>
      `${year} es anterior al programa, que empezó en ${firstYear}. Lo hecho antes va en los datos del propio rodal.`,
    moreThanStand: ({ stand, areaHa, standHa }) =>
      `Esto suma ${v.number(areaHa, 2)} ha, pero ${stand} solo tiene ${v.number(standHa, 2)}. Revise la superficie y el rodal.`,
    secondCut: ({ stand, year, standingHa }) =>
      `${stand} se cortó o se perdió en ${year}, y de esa masa ${standingHa > 0 ? `solo quedan ${v.number(standingHa, 2)} ha` : 'no queda nada'} en pie. Corrija esta línea o la anterior. Las entradas posteriores de un aclareo son «corta aclaratoria».`,
    otherProgramme: () =>
      'Ese proyecto tiene aprobado un programa distinto de este, así que sus registros no pueden unirse. Cargue sus trabajos como tabla.',
    revisionTooEarly: ({ earliest }) =>
      `Una revisión no puede empezar antes del programa ni del último trabajo anotado. Empiécela en ${earliest} o después.`,
    recordedEarlier: ({ count }) => `Líneas omitidas porque ya constan en un programa anterior: ${v.number(count)}.`,
    doneWithoutYear: () => 'Esta fila tiene cifras de lo hecho, pero no año, así que no cuenta.',
  }),
);
