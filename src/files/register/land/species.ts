import { spaced } from '../../table/columns';

export type Species = 'stonePine' | 'other' | 'unknown';

const anyOf = (...names: string[]) => new RegExp(`\\b(${names.join('|')})\\b`);

// Pm is the Portuguese inventory's code. "Pp" and "pino albar" are in neither list: they also mean other pines.
const STONE_PINE = anyOf(
  '(pinus ?|p ?)?pinea',
  '(pinos? |pinar )?pinoner[oa]s?',
  'pino (doncel|manso|real)',
  '(pinheiros? |pinhal |pinho |p )?mansos?',
  '(stone|umbrella|parasol) pines?',
  'pi pinyer',
  'pm|pnm|ppa|ppea',
);

const OTHER = anyOf(
  '(pinus ?|p ?)?(pinaster|halepensis|sylvestris|silvestris|nigra|radiata|uncinata|canariensis|brutia|insignis)',
  'quercus|eucal[iy]pt\\w*|juniperus|populus|castanea|fagus|olea|fraxinus|cupressus|abies|picea|larix|pseudotsuga|cedrus',
  'acacias?|arbutus|betula|alnus|salix|ulmus|acer|ceratonia|juglans|prunus|[qej] [a-z]{4,}|ilex|suber|rotundifolia',
  '(pino |p )?(negral|resinero|rodeno|carrasco|silvestre|laricio|salgareno|pudio|insigne|canario|maritimo|gallego)',
  'encinas?|encinar|carrascas?|alcornoques?|alcornocal|quejig\\w+|robles?|robledal|rebollos?|melojos?|coscojas?|sabinas?',
  'sabinar|enebros?|chopos?|chopera|alamos?|castanos?|hayas?|acebuches?|olivos?|fresnos?|cipres|frondosas|ribera',
  '(pinheiros? |pinhal |pinho |p )?(bravos?|alepo)',
  'sobreiros?|sobro|azinheiras?|azinho|montado|carvalhos?|castanheiros?|choupos?|medronheiros?|alfarrobeiras?|folhosas',
  '(maritime|cluster|aleppo|scots|black|corsican|monterey) pines?',
  'oaks?|junipers?|poplars?|chestnuts?|beech|spruce|firs?|cypress|olive|broadleaves|gum',
  'pb|pnb|ppr|ppt|pt|ph|ps|psy|pr|q[ifprs]|qil|qsu|sb|az|ec|eu|eg|j[otp]',
);

/** The species numbers of the Spanish National Forest Inventory: 23, and the commonest of the others. */
const STONE_PINE_CODE = 23;
const isCommonCode = (code: number) => (code >= 21 && code <= 28) || (code >= 31 && code <= 79);

const codeOf = (text: string) => (/^\d{1,3}([.,]0+)?$/.test(text) ? parseInt(text) : undefined);

/** Of several species in a cell, the first is the main one. */
export function speciesOf(text: string): Species {
  const words = spaced(text);
  const [pine, other] = [STONE_PINE, OTHER].map((names) => names.exec(words)?.index ?? Infinity);
  if (pine !== other) return pine < other ? 'stonePine' : 'other';
  const code = codeOf(words.split(' ')[0]);
  return code === STONE_PINE_CODE ? 'stonePine' : code !== undefined && isCommonCode(code) ? 'other' : 'unknown';
}

/** For all the names in a column. Beside a 23, any number is the inventory's; without one, numbers may be the user's own. */
export function speciesIn(names: readonly string[]): Map<string, Species> {
  const codes = names.flatMap((name) => codeOf(name) ?? []);
  const inventoryCodes = codes.includes(STONE_PINE_CODE);
  const ownCodes = !inventoryCodes && !codes.every(isCommonCode);
  return new Map(
    names.map((name): [string, Species] => {
      const code = codeOf(name);
      if (code === undefined || code === STONE_PINE_CODE) return [name, speciesOf(name)];
      return [name, ownCodes ? 'unknown' : 'other'];
    }),
  );
}
