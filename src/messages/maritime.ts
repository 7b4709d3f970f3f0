import type { MaritimeKey } from '../forest/growth-settings';
import { bilingual } from './language';

const figure = (label: string, unit: string) => ({ label, unit });

export const maritimeTexts = bilingual(
  () => ({
    title: 'Maritime pine',
    model: 'Built-in maritime pine model',
    settings: {
      thinFromAge: figure('Thinned from age', 'years'),
      thinUntilAge: figure('Thinned up to age', 'years'),
      thinOverBasalArea: figure('Thinned when over', 'm²/ha'),
      thinnedShare: figure('Basal area that a thinning takes', '%'),
      mostBasalArea: figure('Grows no denser than', 'm²/ha'),
      unmeasuredBasalArea: figure('Basal area where unmeasured', 'm²/ha'),
      regenerationCostHa: figure('Fencing, at age 0', '€/ha'),
      tendingCostHa: figure('Pre-commercial thinning, at 10', '€/ha'),
    } satisfies Record<MaritimeKey, unknown>,
    sources:
      'Maritime pine grows by the equations of Bravo-Oviedo, del Río and Montero 2004 for Mediterranean stands, read from the SIMANFOR simulator’s code and not from the article. Its site index is the dominant height at age 80, and its one silviculture, P, is our assumption.',
    fieldCheck:
      'On 102 pure Valladolid plots at site index 16, its volume is 1.10 times the inventory’s and its increment 1.03 times (0.85 at 14.5, and 1.31 at 18). Its basal area grows the same on any site, its regenerated crop is denser than the stands of the plains, and resin is left out.',
    thinBy: (share: string) => `Maritime pine is thinned from below, by ${share} of its basal area.`,
  }),
  () => ({
    title: 'Pino negral',
    model: 'Modelo de pino negral incorporado',
    settings: {
      thinFromAge: figure('Claras desde los', 'años'),
      thinUntilAge: figure('Claras hasta los', 'años'),
      thinOverBasalArea: figure('Se aclara si supera', 'm²/ha'),
      thinnedShare: figure('Área basimétrica que quita una clara', '%'),
      mostBasalArea: figure('No crece por encima de', 'm²/ha'),
      unmeasuredBasalArea: figure('Área basimétrica si no se midió', 'm²/ha'),
      regenerationCostHa: figure('Cerramiento, a los 0 años', '€/ha'),
      tendingCostHa: figure('Clareo, a los 10 años', '€/ha'),
    },
    sources:
      'El pino negral crece con las ecuaciones de Bravo-Oviedo, del Río y Montero 2004 para masas mediterráneas, tomadas del código del simulador SIMANFOR y no del artículo. Su índice de sitio es la altura dominante a los 80 años, y su única selvicultura, P, es un supuesto nuestro.',
    fieldCheck:
      'En 102 parcelas puras de Valladolid con índice de sitio 16, su volumen es 1,10 veces el del inventario y su crecimiento 1,03 veces (0,85 con 14,5 y 1,31 con 18). Su área basimétrica crece igual en cualquier calidad, su masa regenerada es más densa que las de la llanura, y no se cuenta la resina.',
    thinBy: (share: string) => `El pino negral se aclara por lo bajo, quitando el ${share} de su área basimétrica.`,
  }),
);
