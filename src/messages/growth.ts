import { DEFAULT_GROWTH_SETTINGS, REGIONAL_LEVELS, type StonePineSettings } from '../forest/growth-settings';
import { bilingual } from './language';
import type { Provenance } from './settings';

export const growthTexts = bilingual(
  () => ({
    settings: {
      leastThinningM3Ha: {
        label: 'Least thinning',
        unit: 'm³/ha',
        help: 'A slighter thinning waits, unless it takes half of the trees. From age 100 it is dropped.',
      },
      unmeasuredBasalArea: {
        label: 'Basal area where unmeasured',
        unit: 'm²/ha',
        help: 'A stand with no density is given no more trees than make this. Empty means no limit.',
      },
      growthLevel: { label: 'Level of growth', unit: '', help: 'Multiplies diameter growth. 1 suits central Spain.' },
    },
    region: 'Region, for growth',
    regions: {
      central: 'Castilla y León, Madrid',
      seville: 'Seville',
      'mancha-extremadura': 'La Mancha, Extremadura',
      catalonia: 'Catalonia',
    },
    ownLevel: 'Your own level',
    levelCaveat: 'These levels are fitted to the same few plots that test them, and Portugal has none.',
    sources:
      'The built-in stone pine model uses published equations for central Spain. Their coefficients were read from public implementations, not from the articles, and it is not the PINEA2 program that the paper used.',
    fieldCheck:
      'On 174 remeasured plots of the Spanish National Forest Inventory, its diameter growth at level 1 is about right in central Spain (0.93 of that observed), and 21 to 44\u00a0% too fast elsewhere. On 283 Valladolid plots its volume is 12\u00a0% over the inventory’s. Those plots’ ages are estimated from height, and single plots are predicted poorly. Cones and mortality have not been checked.',
  }),
  () => ({
    settings: {
      leastThinningM3Ha: {
        label: 'Clara mínima',
        unit: 'm³/ha',
        help: 'Una clara menor espera, salvo que quite la mitad de los pies. Desde los 100 años se descarta.',
      },
      unmeasuredBasalArea: {
        label: 'Área basimétrica si no se midió',
        unit: 'm²/ha',
        help: 'Un rodal sin densidad no recibe más pies que los que suman esto. Vacío es sin límite.',
      },
      growthLevel: {
        label: 'Nivel de crecimiento',
        unit: '',
        help: 'Multiplica el crecimiento en diámetro. 1 vale para el centro de España.',
      },
    },
    region: 'Región, para el crecimiento',
    regions: {
      central: 'Castilla y León y Madrid',
      seville: 'Sevilla',
      'mancha-extremadura': 'La Mancha y Extremadura',
      catalonia: 'Cataluña',
    },
    ownLevel: 'Su propio nivel',
    levelCaveat:
      'Estos niveles se ajustaron con las mismas pocas parcelas que los contrastan, y no hay ninguna de Portugal.',
    sources:
      'El modelo de pino piñonero incorporado usa ecuaciones publicadas para el centro de España. Sus coeficientes se tomaron de implementaciones públicas, no de los artículos, y no es el programa PINEA2 que usó el artículo.',
    fieldCheck:
      'En 174 parcelas remedidas del Inventario Forestal Nacional, su crecimiento en diámetro con nivel 1 es más o menos correcto en el centro de España (0,93 del observado), y de un 21 a un 44\u00a0% excesivo en otras regiones. En 283 parcelas de Valladolid su volumen supera en un 12\u00a0% al del inventario. La edad de esas parcelas se estima por la altura, y cada parcela suelta se predice mal. La piña y la mortalidad no se han contrastado.',
  }),
);

/** What a project of an older format has, and the levels that we offer by region, are ours too. */
const ALSO_OURS: Record<keyof StonePineSettings, readonly (number | null)[]> = {
  leastThinningM3Ha: [0],
  unmeasuredBasalArea: [null],
  growthLevel: Object.values(REGIONAL_LEVELS),
};

export function growthProvenance(growth: StonePineSettings, key: keyof StonePineSettings): Provenance {
  return [DEFAULT_GROWTH_SETTINGS[key], ...ALSO_OURS[key]].includes(growth[key]) ? 'ours' : 'yours';
}
