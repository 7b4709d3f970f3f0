import { bilingual } from '../../../messages/language';

export const reviseTexts = bilingual(
  (v) => ({
    title: 'Revise the plan',
    startYear: 'Start the new plan in',
    startYearHelp:
      'The stands are grown to that year with the work on record. Work that was due and is not recorded has not happened.',
    withEdits: 'It takes in any change that you have made to the stands and assumptions since adopting.',
    register: 'A newer register, if you have one',
    registerHelp: 'It replaces the stands that it has, and is taken to be of the new first year.',
    removeRegister: 'Remove',
    working: 'Making the forest as it then stands, and planning it both ways…',
    way: 'The new plan',
    ways: { kept: 'Keep to the programme', afresh: 'Plan afresh' },
    changes: (count: number) => `Changes (${v.number(count)})`,
    noChanges: 'Nothing changes in the years that remain.',
    more: (count: number) => `${v.number(count)} more are in the CSV file.`,
    remedied: 'The limits that you have eased here are part of the revision.',
    totals: 'The two plans, over the century',
    adopt: 'Adopt the revision',
  }),
  (v) => ({
    title: 'Revisar el plan',
    startYear: 'Empezar el plan nuevo en',
    startYearHelp:
      'Los rodales crecen hasta ese año con los trabajos anotados. Lo que tocaba y no está anotado no se ha hecho.',
    withEdits: 'Recoge los cambios que haya hecho en rodales y supuestos desde la aprobación.',
    register: 'Un inventario más reciente, si lo tiene',
    registerHelp: 'Sustituye a los rodales que contiene, y se toma como del nuevo primer año.',
    removeRegister: 'Quitar',
    working: 'Calculando el monte tal como estará, y planificándolo de las dos maneras…',
    way: 'El plan nuevo',
    ways: { kept: 'Atenerse al programa', afresh: 'Planificar de nuevo' },
    changes: (count: number) => `Cambios (${v.number(count)})`,
    noChanges: 'Nada cambia en los años que quedan.',
    more: (count: number) => `Hay ${v.number(count)} más en el archivo CSV.`,
    remedied: 'Los límites que ha relajado aquí forman parte de la revisión.',
    totals: 'Los dos planes, a largo plazo',
    adopt: 'Aprobar la revisión',
  }),
);
