import { anyOf, spaced } from './words';

export const STONE_PINE = 'Pinus pinea';
export const MARITIME_PINE = 'Pinus pinaster';

const pine = (epithets: string) => `(pinus ?|p ?)?(${epithets})`;
const oak = (epithets: string) => `(quercus ?|q ?)?(${epithets})`;

/**
 * By Latin name: the number in the Spanish National Forest Inventory, the words, and the abbreviations. The words are
 * model-translated. "Pp" and "pino albar" are in no list, since each stands for more than one pine.
 */
const SPECIES: Record<string, readonly [code: number | null, words: string, letters?: string]> = {
  [STONE_PINE]: [
    23,
    `${pine('pinea')}|(pinos? |pinar )?pinoner[oa]s?|pino (doncel|manso|real|domestico|da pinoli)|(pinh?eiros? |pinhal |pinho |p )?mansos?|(stone|umbrella|parasol) pines?|(pi )?pinyon?er|(pi )?pinyer|pins? (parasols?|pignons?|pinier)|p domestico|pinien?|pinija|fistik ?cami|κουκουναρια`,
    'pm|pnm|ppa|ppea',
  ],
  [MARITIME_PINE]: [
    26,
    `${pine('pinaster')}|(pino |p )?(negral|resinero|rodeno|marit+imo|gallego)|(pinh?eiros? |pinhal |pinho |p )?bravos?|(maritime|cluster) pines?|pins? maritimes?|pi (maritim|melis)|pinastr[eo]|(see|strand)kiefer|sahil ?cami`,
    'pb|pnb|ppr|ppt|pt',
  ],
  'Pinus halepensis': [
    24,
    `${pine('halepensis')}|(pino |p )?carrasco|(pinheiros? (de |do )?|pino (d |de )?|p )?alepp?o( pines?)?|pins? d alep|pi blanc|aleppokiefer|halep cami`,
    'ph',
  ],
  'Pinus sylvestris': [
    21,
    `${pine('s[iy]lvestris')}|(pino |pin |p )?s[iy]lvestre|scots pines?|pi roig|waldkiefer|saricam`,
    'ps|psy',
  ],
  'Pinus nigra': [
    25,
    `${pine('nigra')}|(pino |pin |p )?(laricio|salgareno|pudio)|(black|corsican) pines?|pino nero|pin noir|pinassa|schwarzkiefer|karacam`,
  ],
  'Pinus radiata': [28, `${pine('radiata|insignis')}|(pino |p )?insigne|monterey pines?`, 'pr'],
  'Pinus uncinata': [22, pine('uncinata')],
  'Pinus canariensis': [27, `${pine('canariensis')}|(pino |p )?canario`],
  'Pinus brutia': [null, `${pine('brutia')}|kizilcam`],
  'Quercus ilex': [
    45,
    `${oak('ilex|rotundifolia')}|encinas?|encinar|carrascas?|azinheiras?|azinho|holm oaks?|lecci[oa]?|lecceta|chenes? verts?|alzina|steineiche`,
    'qi|qil|az',
  ],
  'Quercus suber': [
    46,
    `${oak('suber')}|alcornoques?|alcornocal|sobreiros?|sobro|cork oaks?|sugher[ae]|chenes? lieges?|surera?|korkeiche`,
    'qs|qsu|sb',
  ],
  'Quercus faginea': [44, '(quercus ?|q ?)faginea|quejig\\w+', 'qf'],
  'Quercus pyrenaica': [43, '(quercus ?|q ?)pyrenaica|rebollos?|melojos?'],
  'Juniperus thurifera': [38, '(juniperus ?|j ?)thurifera|sabinas?( albar)?|sabinar', 'jt'],
  'Castanea sativa': [72, 'castanea( sativa)?|castanos?|castanheiros?|chestnuts?|castagno|chataigniers?'],
  'Fagus sylvatica': [71, 'fagus( sylvatica)?|hayas?|beech|faggio|hetres?|buchen?'],
};

/** Trees that are known only to be no stone pine. */
const OTHER_WORDS = [
  '(quercus|eucal[iy]pt\\w*|juniperus|populus|olea|fraxinus|cupressus|abies|picea|larix|pseudotsuga|cedrus|acacias?|arbutus|betula|alnus|salix|ulmus|acer|ceratonia|juglans|prunus)( [a-z]{4,})?',
  '[qej] (?!pin|mans)[a-z]{4,}',
  'robles?|robledal|coscojas?|enebros?|chopos?|chopera|alamos?|acebuches?|olivos?|fresnos?|cipres|frondosas|ribera',
  'montado|carvalhos?|choupos?|medronheiros?|alfarrobeiras?|folhosas',
  'oaks?|junipers?|poplars?|spruce|firs?|cypress|olive|broadleaves|gum',
  'roverella|cerro(?= *$)|querci?[ae]|cipresso|pioppo|abete|latifoglie|chenes?|peupliers?|cedres?|sapins?|feuillus|roure',
  '\\w*eichen?|fichten?|tannen?|kiefern?|pappeln?|mese|ardic|sedir',
].join('|');
const OTHER_LETTERS = 'q[pr]|ec|eu|eg|j[op]';

const NAMES = [
  ...Object.entries(SPECIES).map(([latin, [, words, letters]]) => ({ latin, words, letters })),
  { latin: undefined, words: OTHER_WORDS, letters: OTHER_LETTERS },
].map(({ latin, words, letters }) => ({ latin, pattern: anyOf(words, ...(letters ? [letters] : [])) }));

/** A tree's name within a text. `latin` is missing for one that is known only to be no stone pine. */
export interface NamedTree {
  readonly latin?: string;
  /** Its words, as `spaced` gives them. */
  readonly words: string;
  readonly at: number;
}

/** The first that a text names. */
export function treeNamedIn(text: string): NamedTree | undefined {
  const words = spaced(text);
  let first: NamedTree | undefined;
  for (const { latin, pattern } of NAMES) {
    const found = pattern.exec(words);
    if (found && found.index < (first?.at ?? Infinity)) first = { latin, words: found[0], at: found.index };
  }
  return first;
}

export const latinOfCode = (code: number): string | undefined =>
  Object.keys(SPECIES).find((latin) => SPECIES[latin][0] === code);

const MOST_REMEMBERED = 10_000;
const remembered = new Map<string, string>();

/** A species' one name: the Latin one if we know it, however it is written, and else the words themselves. */
export function speciesNamed(text: string): string {
  let name = remembered.get(text);
  if (name !== undefined) return name;
  const words = text.trim().replace(/\s+/g, ' ');
  const latin = /^\d+([.,]0+)?$/.test(words) ? latinOfCode(parseInt(words)) : treeNamedIn(words)?.latin;
  name = latin ?? words.charAt(0).toUpperCase() + words.slice(1).toLowerCase();
  if (remembered.size >= MOST_REMEMBERED) remembered.clear();
  remembered.set(text, name);
  return name;
}
