import { bilingual } from '../../../messages/language';

export const workTexts = bilingual(
  (v) => ({
    title: 'Record work',
    oneLine: 'A loss, or other work',
    oneLineHelp:
      'A loss is fire, storm or pests that end the crop; count any salvage in its volume. A planned job is quicker to tick off in the programme.',
    add: 'Add to the record',
    fromFile: 'From a file',
    fileHelp:
      'The programme’s workbook with its “done” columns filled in, a table of your own with year, stand and operation, or another copy of this project.',
    load: 'Load these lines',
    outcome: (added: number, replaced: number) =>
      `New lines: ${v.number(added)}. Lines replaced: ${v.number(replaced)}.`,
    onRecord: (count: number) => `On record (${v.number(count)})`,
    unplanned: 'unplanned',
    remove: 'Remove',
    older: (count: number) => `${v.number(count)} earlier lines are not listed here.`,
  }),
  (v) => ({
    title: 'Anotar trabajos',
    oneLine: 'Una pérdida u otro trabajo',
    oneLineHelp:
      'Una pérdida es un incendio, vendaval o plaga que acaba con la masa; cuente en su volumen lo que se aproveche. Un trabajo previsto se marca antes en el programa.',
    add: 'Añadir al registro',
    fromFile: 'Desde un archivo',
    fileHelp:
      'El libro del programa con sus columnas «hecho» rellenas, una tabla propia con año, rodal y operación, u otra copia de este proyecto.',
    load: 'Cargar estas líneas',
    outcome: (added: number, replaced: number) =>
      `Líneas nuevas: ${v.number(added)}. Líneas sustituidas: ${v.number(replaced)}.`,
    onRecord: (count: number) => `En el registro (${v.number(count)})`,
    unplanned: 'no previsto',
    remove: 'Quitar',
    older: (count: number) => `No se listan aquí otras ${v.number(count)} líneas anteriores.`,
  }),
);
