import { bilingual } from '../../../../messages/language';

export const whyTexts = bilingual(
  () => ({
    stand: (id: string) => `Stand ${id}`,
    facts: (ha: string, age: number, site: string) => `${ha} ha, aged ${age}, site ${site}`,
    work: 'Operations',
    split: 'This stand is split',
    makeWhole: 'All like this',
    makeWholeHelp: 'That sets the stand’s locks, below, and plans the rest again. Undo takes it back.',
    noWork: 'No operations within the horizon.',
    volume: 'Standing volume',
    cones: 'Cone crop',
    alternatives: 'Next-best prescriptions',
    alternativesNote:
      'Each puts the whole stand under another prescription and plans the rest of the forest again; the columns give the change for the whole forest. The figures come from the divisible model, without the minimum cut area.',
    noAlternatives: 'This stand has no other prescription that gives a plan.',
    impossible: (count: number) => `Prescriptions tried that leave no plan: ${count}.`,
    scoreCost: 'Score worse by',
    cost: 'Worse by',

    costs: 'What the constraints cost',
    costsNote: (npv: string) =>
      `How much higher the best possible net present value (${npv}) would be without each. The figures come from the divisible model, without the minimum cut area.`,
    ofWhichChance: 'of which for the chance, beyond a floor on the expected crop',
    neighboursApart: 'The neighbours rule is left out of all but its own cost.',
    between: (least: string, most: string) => `${least} to ${most}`,
    constraint: 'Constraint',
    npvCost: 'Cost in NPV',
    notBinding: 'Nothing: it does not bind',
    margin: (money: string) => `Each further 1,000 kg on the floor would cost about ${money}, and more as it rises.`,
    when: 'When',
  }),
  () => ({
    stand: (id: string) => `Rodal ${id}`,
    facts: (ha: string, age: number, site: string) => `${ha} ha, ${age} años, calidad ${site}`,
    work: 'Operaciones',
    split: 'Este rodal está dividido',
    makeWhole: 'Todo así',
    makeWholeHelp: 'Eso fija los bloqueos del rodal, abajo, y vuelve a planificar el resto. Se retira con Deshacer.',
    noWork: 'Sin operaciones dentro del horizonte.',
    volume: 'Volumen en pie',
    cones: 'Cosecha de piña',
    alternatives: 'Siguientes mejores prescripciones',
    alternativesNote:
      'Cada una pone todo el rodal bajo otra prescripción y vuelve a planificar el resto del monte; las columnas dan el cambio para todo el monte. Las cifras proceden del modelo divisible, sin superficie mínima de corta.',
    noAlternatives: 'Este rodal no tiene otra prescripción que dé un plan.',
    impossible: (count: number) => `Prescripciones probadas que no dejan plan: ${count}.`,
    scoreCost: 'Puntuación peor en',
    cost: 'Peor en',

    costs: 'Lo que cuestan las restricciones',
    costsNote: (npv: string) =>
      `Cuánto subiría el mejor valor actual neto posible (${npv}) sin cada una. Las cifras proceden del modelo divisible, sin superficie mínima de corta.`,
    ofWhichChance: 'de ello, por la probabilidad, sobre un mínimo en la cosecha esperada',
    neighboursApart: 'La regla de colindancia solo cuenta en su propio coste.',
    between: (least: string, most: string) => `De ${least} a ${most}`,
    constraint: 'Restricción',
    npvCost: 'Coste en VAN',
    notBinding: 'Nada: no limita',
    margin: (money: string) => `Cada 1.000 kg más de mínimo costarían unos ${money}, y más conforme suba.`,
    when: 'Cuándo',
  }),
);
