import { plain } from '../../table/columns';

/** The units into which a forest is divided, from the largest to the smallest. */
const LEVELS = [
  'monte|forest|finca|estate|herdade|propriedade|mata|mup',
  'seccion|seccao|secao|section',
  'cuartel|block|bloque|bloco',
  'tramo|tranzon|serie',
  'canton|compartment|cpt|talhao|poligono',
  'rodal|stand|parcela|plot|povoamento|subcompartment|subcpt|subcanton|subtalhao',
  'subrodal|substand|subparcela|recinto|sub|letra',
].map((words) => new RegExp(`^(id|cod|codigo|no?|num|numero)?(${words})(id|no|code|number)?$`));

/** −1 for a header that names no such unit. */
export function levelOf(header: string): number {
  const word = plain(header);
  return LEVELS.findIndex((level) => level.test(word));
}

/** Of headers such as "Rodal" and "Subrodal", the larger unit is the id, and the smaller joins it where it must. */
export function largestUnit(headers: readonly string[]): number | undefined {
  const levels = headers.map(levelOf);
  return levels.includes(-1) || new Set(levels).size < levels.length ? undefined : levels.indexOf(Math.min(...levels));
}
