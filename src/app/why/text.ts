import { bilingual } from '../../messages/language';

export const whyTexts = bilingual(
  () => ({
    stand: (id: string) => `Stand ${id}`,
    facts: (ha: string, age: number, site: string) => `${ha} ha, aged ${age}, site ${site}`,
    work: 'Operations',
    programmed: (jobs: string) => `These are the calendar’s years. The work programme has: ${jobs}.`,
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
  }),
  () => ({
    stand: (id: string) => `Rodal ${id}`,
    facts: (ha: string, age: number, site: string) => `${ha} ha, ${age} años, calidad ${site}`,
    work: 'Operaciones',
    programmed: (jobs: string) => `Estos son los años del calendario. El programa de trabajos tiene: ${jobs}.`,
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
  }),
);

export const firmnessTexts = bilingual(
  (v) => ({
    label: 'Advice',
    verdicts: { firm: 'Firm', close: 'Close call' },
    working: 'Working out how firm each stand’s silviculture is…',
    unknown: 'How firm the silvicultures are could not be worked out in the time limit.',
    summary: (firm: number, close: number, ha: string) =>
      `The silviculture is firm in ${v.number(firm)} ${firm === 1 ? 'stand' : 'stands'}, and a close call in ${v.number(close)} (${ha} ha).`,
    range: (less: string, more: string, low: string, high: string) =>
      `Tried with dense crops bearing from ${less} less to ${more} more against open ones, and cones at ${low} to ${high}\u00a0€/kg.`,
    floorLifted: 'Where that put the floor out of reach, it was lifted.',
    holds: 'This stand keeps its silviculture throughout.',
    takes: (name: string, when: string) => `It goes to ${name} ${when}.`,
    asAssumed: 'even on today’s assumptions, once stands may be split freely',
    ifThat: (more: boolean, price: string) =>
      `if dense crops bear ${more ? 'more' : 'less'} and cones fetch ${price}\u00a0€/kg`,
  }),
  (v) => ({
    label: 'Consejo',
    verdicts: { firm: 'Firme', close: 'Dudoso' },
    working: 'Calculando cuán firme es la selvicultura de cada rodal…',
    unknown: 'No se ha podido calcular en el tiempo límite cuán firmes son las selviculturas.',
    summary: (firm: number, close: number, ha: string) =>
      `La selvicultura es firme en ${v.number(firm)} ${firm === 1 ? 'rodal' : 'rodales'} y dudosa en ${v.number(close)} (${ha} ha).`,
    range: (less: string, more: string, low: string, high: string) =>
      `Se ha probado con masas densas que dan de un ${less} menos a un ${more} más frente a las claras, y con piña de ${low} a ${high}\u00a0€/kg.`,
    floorLifted: 'Donde eso dejaba el mínimo fuera de alcance, se ha quitado.',
    holds: 'Este rodal conserva su selvicultura en todos los casos.',
    takes: (name: string, when: string) => `Pasa a ${name} ${when}.`,
    asAssumed: 'incluso con los supuestos actuales, si los rodales pueden dividirse libremente',
    ifThat: (more: boolean, price: string) =>
      `si las masas densas dan ${more ? 'más' : 'menos'} y la piña vale ${price}\u00a0€/kg`,
  }),
);
