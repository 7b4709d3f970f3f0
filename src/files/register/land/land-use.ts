import { spaced } from '../../../forest/words';

const NOT_FOREST =
  /\b(cortafuegos?|cortafogos?|aceiros?|arrifes?|faixa|firebreaks?|fire ?breaks?|fuel ?breaks?|caminos?|pistas?|carreteras?|caminhos?|estradas?|roads?|tracks?|rides?|improductiv[oa]s?|improdutiv[oa]s?|unproductive|inforestal|no forestal|nao florestal|non ?forest|roquedos?|rocas?|rochas?|rocks?|agua|embalse|laguna|charca|albufeira|barragem|water|pond|lake|cultivos?|agricolas?|labor|farmland|arable|edifici\w+|buildings?|urbanos?|urban|area social|enclavados?|canteras?|quarry|vivero|viveiro|nursery|linea electrica|power ?line|via pecuaria)\b/;
const BARE =
  /\b(ras[oa]s?|desarbolad[oa]s?|no arbolad[oa]|sin arbolado|calveros?|quemad[oa]s?|incendiad[oa]s?|erial|matorral|pastizal|pastos?|clareiras?|ardid[oa]s?|queimad[oa]s?|incultos?|matos?|pastagem|pastagens|desarborizad[oa]s?|bare|open ground|unstocked|treeless|clearing|burnt|burned|scrub|pasture|grassland)\b/;

/** What a cell's words say that the land is, if they say that it has no crop of trees. */
export function landUseOf(text: string): 'notForest' | 'bareGround' | undefined {
  const words = spaced(text);
  return NOT_FOREST.test(words) ? 'notForest' : BARE.test(words) ? 'bareGround' : undefined;
}
