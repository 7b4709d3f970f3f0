import { bilingual } from '../../../messages/language';

export const standTexts = bilingual(
  (v) => ({
    summary: (count: number, ha: string) => `${count === 1 ? '1 stand' : `${v.number(count)} stands`}, ${ha} ha`,
    pickLeftOut: 'Select a row to bring it in.',
    isLeftOut: (id: string, reason: string) => `${id} is left out. ${reason}`,
    bringIn: 'Bring into the plan',
    removeLand: 'Delete',
    bringInBare:
      'To plan it as planted in the first year, give it age 0 and a site. It then has the costs of any new crop, and none for planting.',
    bringInOther:
      'The built-in model would grow it as stone pine, cones and all. To plan it as what it is, load a yield table or, for maritime pine, list it under Assumptions.',
    ownTerms: 'Rotations and prices by species are under Assumptions.',
    speciesTemplate: 'Download a table to fill in',
    yes: 'yes',
    no: 'no',
    locks: (id: string) => `Locks on ${id}`,
    locksHelp: 'What you have already decided for this stand. The rest of the plan is fitted around it.',
    anySilviculture: 'Let the plan choose',
    noFinalCuts: 'No final cuts',
    noFinalCutsHelp: 'With the built-in growth model the stand is not thinned either.',
    cutIn: 'Must be cut in',
    noCutIn: 'Must not be cut in',
    anyPeriod: 'Any period',
    periodsHelp: 'Period numbers, such as 1-3 7.',
  }),
  (v) => ({
    summary: (count: number, ha: string) => `${count === 1 ? '1 rodal' : `${v.number(count)} rodales`}, ${ha} ha`,
    pickLeftOut: 'Seleccione una fila para incluirla.',
    isLeftOut: (id: string, reason: string) => `${id} está fuera del plan. ${reason}`,
    bringIn: 'Incluir en el plan',
    removeLand: 'Eliminar',
    bringInBare:
      'Para planificarlo como repoblado el primer año, dele edad 0 y una calidad. Tendrá los costes de cualquier masa nueva, sin el de plantación.',
    bringInOther:
      'El modelo incorporado lo haría crecer como pino piñonero, con piña incluida. Para planificarlo como lo que es, cargue una tabla de producción o, si es pino negral, inclúyalo en Supuestos.',
    ownTerms: 'Los turnos y precios por especie están en Supuestos.',
    speciesTemplate: 'Descargar una tabla para rellenar',
    yes: 'sí',
    no: 'no',
    locks: (id: string) => `Bloqueos de ${id}`,
    locksHelp: 'Lo que ya ha decidido para este rodal. El resto del plan se ajusta a ello.',
    anySilviculture: 'Que elija el plan',
    noFinalCuts: 'Sin cortas finales',
    noFinalCutsHelp: 'Con el modelo de crecimiento incorporado tampoco se hacen claras.',
    cutIn: 'Debe cortarse en',
    noCutIn: 'No debe cortarse en',
    anyPeriod: 'Cualquier periodo',
    periodsHelp: 'Números de periodo, como 1-3 7.',
  }),
);
