import type { Settings } from '../forest/settings';
import { bilingual } from './language';

export type Provenance = 'paper' | 'ours' | 'yours' | 'records';

interface SettingText {
  readonly label: string;
  readonly unit: string;
  readonly help: string;
}

interface SettingTexts {
  readonly settings: Record<keyof Settings, SettingText>;
  readonly provenance: Record<Provenance, string>;
  readonly inventoryGoals: Record<Settings['inventoryGoal'], string>;
  readonly normalisations: Record<Settings['normalisation'], string>;
  readonly endValues: Record<Settings['endValue'], string>;
  readonly oneCut: string;
  readonly noLimit: string;
  readonly noChance: string;
  readonly none: string;
  readonly theIdeals: string;
}

const text = (label: string, unit: string, help: string): SettingText => ({ label, unit, help });

export const settingTexts = bilingual<SettingTexts>(
  () => ({
    settings: {
      periods: text('Periods', '', 'How many periods the plan covers.'),
      periodYears: text('Length of a period', 'years', 'Harvests are added up and evened out by period.'),
      cutYear: text(
        'Year of the final cuts',
        'years',
        'How far into its period a final cut happens. Empty means the middle.',
      ),
      minRotation: text('Shortest rotation', 'years', 'No crop has its final cut younger than this.'),
      maxRotation: text('Longest rotation', 'years', 'No crop grows older than this. Empty means no limit.'),
      graceYears: text(
        'Grace for old stands',
        'years',
        'A crop standing today may always wait this long, however old.',
      ),
      ageClasses: text(
        'Age classes',
        '',
        'The ideal forest ends with the same area in each. The last has no upper end.',
      ),
      ageClassYears: text('Width of an age class', 'years', 'Usually two periods.'),
      discountRate: text('Discount rate', '%', 'A real yearly rate, by which later income counts for less.'),
      timberPrice: text('Timber price', '€/m³', 'For final cuts, net of felling and hauling.'),
      thinningPrice: text('Thinning price', '€/m³', 'For timber from thinnings, net.'),
      conePrice: text('Cone price', '€/kg', 'For whole cones, net of picking.'),
      minHarvestArea: text('Minimum cut area', 'ha', 'No final cut is smaller, bar a whole stand.'),
      coneFloor: text('Cone floor', 'kg/year', 'The least cone crop in any year. 0 turns this off.'),
      coneFloorChance: text(
        'Chance to meet it',
        '%',
        'The paper puts the floor on the expected crop, which most real years fall short of.',
      ),
      coneFloorYears: text('As the mean of', 'years', ''),
      coneLevel: text('Level of the crop', '×', 'Multiplies every cone curve, your own tables included.'),
      coneSwing: text(
        'Swing of the crop',
        '×',
        'The standard deviation of the yearly crop over its mean. Five Valladolid forests had 0.73 to 1.59 in 1960–2016.',
      ),
      shelterwood: text(
        'Shelterwood',
        '',
        'The old trees come down in several entries, and bear cones over the new crop meanwhile.',
      ),
      endValue: text(
        'Value after the horizon',
        '',
        'Adds what the land and its crops will earn for ever, each stand under its best rotation. The floor and the rules do not reach that far.',
      ),
      co2PerM3: text(
        'CO₂ in the stock',
        't/m³',
        'Roots included; derived from Ruiz-Peinado et al. 2011 for ages over 60. Other methods give up to 75 % more. It changes no plan.',
      ),
      species: text(
        'Species',
        '',
        'A species may have rotations, prices and age classes of its own. What it leaves empty is the forest’s.',
      ),
      weights: text('Weights', '', 'How much each miss counts. 0 drops a goal.'),
      targets: text('Targets', '', 'Your own levels to aim for. Empty means the most that the scenario can give.'),
      inventoryGoal: text(
        'Stock goal',
        '',
        'Whether ending above today’s stock is a miss too. In a young forest it should not be.',
      ),
      normalisation: text(
        'Comparing goals',
        '',
        'How misses in €, m³, kg and ha are put on one scale (normalisation).',
      ),
      allocation: text(
        'Allocation',
        '',
        'How far one stand may be shared among prescriptions. Whole stands take longest to solve.',
      ),
      rules: text('Rules', '', 'Hard limits that every plan must keep.'),
      strictSlack: text('Slack in the strict model', '', 'How far each of the three equalities may be missed in all.'),
      gap: text('Accuracy', '%', 'Solving stops once no plan can be better by more than this (the gap).'),
      timeLimit: text('Time limit', 's', 'After this long, the best plan found so far is shown.'),
    },
    provenance: { paper: 'The paper’s', ours: 'Our assumption', yours: 'Yours', records: 'From your records' },
    inventoryGoals: { equal: 'The same as today', 'at-least': 'At least today’s' },
    normalisations: {
      target: 'As a share of the ideal',
      range: 'As a share of best to worst',
      none: 'In their own units',
    },
    endValues: { none: 'Not counted', perpetual: 'Counted for ever' },
    oneCut: 'none: one final cut',
    noLimit: 'no limit',
    noChance: 'none: the floor is on the expected crop',
    none: 'none',
    theIdeals: 'the ideals',
  }),
  () => ({
    settings: {
      periods: text('Periodos', '', 'Cuántos periodos abarca el plan.'),
      periodYears: text('Duración de un periodo', 'años', 'Las cortas se suman y se igualan por periodos.'),
      cutYear: text(
        'Año de las cortas finales',
        'años',
        'Cuánto ha avanzado el periodo al hacer una corta final. Vacío es la mitad.',
      ),
      minRotation: text('Turno mínimo', 'años', 'Ninguna masa tiene su corta final antes de esta edad.'),
      maxRotation: text('Turno máximo', 'años', 'Ninguna masa pasa de esta edad. Vacío es sin límite.'),
      graceYears: text(
        'Prórroga para rodales viejos',
        'años',
        'Una masa actual siempre puede esperar este tiempo, por vieja que sea.',
      ),
      ageClasses: text(
        'Clases de edad',
        '',
        'El monte ideal termina con igual superficie en cada una. La última es abierta.',
      ),
      ageClassYears: text('Amplitud de una clase de edad', 'años', 'Normalmente dos periodos.'),
      discountRate: text('Tasa de descuento', '%', 'Tasa real anual por la que los ingresos lejanos cuentan menos.'),
      timberPrice: text('Precio de la madera', '€/m³', 'En cortas finales, neto de apeo y saca.'),
      thinningPrice: text('Precio de las claras', '€/m³', 'Para la madera de claras, neto.'),
      conePrice: text('Precio de la piña', '€/kg', 'Para piña entera, neto de recogida.'),
      minHarvestArea: text('Superficie mínima de corta', 'ha', 'Ninguna corta es menor, salvo un rodal entero.'),
      coneFloor: text('Mínimo de piña', 'kg/año', 'La menor cosecha de piña en cualquier año. 0 lo desactiva.'),
      coneFloorChance: text(
        'Probabilidad',
        '%',
        'El artículo aplica el mínimo a la cosecha esperada, que la mayoría de los años no se alcanza.',
      ),
      coneFloorYears: text('Como media de', 'años', ''),
      coneLevel: text('Nivel de cosecha', '×', 'Multiplica todas las curvas de piña, también las de sus tablas.'),
      coneSwing: text(
        'Vecería',
        '×',
        'La desviación típica de la cosecha anual entre su media. Cinco montes de Valladolid dieron de 0,73 a 1,59 en 1960–2016.',
      ),
      shelterwood: text(
        'Aclareo sucesivo',
        '',
        'Los árboles viejos se apean en varias cortas, y entretanto dan piña sobre la nueva masa.',
      ),
      endValue: text(
        'Valor tras el horizonte',
        '',
        'Suma lo que el suelo y el vuelo rendirán a perpetuidad, cada rodal con su mejor turno. El mínimo de piña y las reglas no llegan tan lejos.',
      ),
      co2PerM3: text(
        'CO₂ en las existencias',
        't/m³',
        'Con raíces; deducido de Ruiz-Peinado et al. 2011 para más de 60 años. Otros métodos dan hasta un 75 % más. No cambia ningún plan.',
      ),
      species: text(
        'Especies',
        '',
        'Una especie puede tener turnos, precios y clases de edad propios. Lo que deje vacío es lo del monte.',
      ),
      weights: text('Pesos', '', 'Cuánto cuenta cada meta. 0 la descarta.'),
      targets: text('Niveles de aspiración', '', 'Sus propios niveles. Vacío es lo máximo que puede dar el escenario.'),
      inventoryGoal: text(
        'Meta de existencias',
        '',
        'Si terminar por encima de las existencias de hoy también es un desvío. En un monte joven no debería serlo.',
      ),
      normalisation: text(
        'Comparación de metas',
        '',
        'Cómo se llevan a una escala los desvíos en €, m³, kg y ha (normalización).',
      ),
      allocation: text(
        'Reparto',
        '',
        'Hasta dónde puede repartirse un rodal entre prescripciones. Con rodales enteros se tarda más.',
      ),
      rules: text('Reglas', '', 'Límites que todo plan debe cumplir.'),
      strictSlack: text(
        'Holgura del modelo estricto',
        '',
        'Cuánto puede incumplirse en total cada una de las tres igualdades.',
      ),
      gap: text('Precisión', '%', 'El cálculo termina cuando ningún plan puede ser mejor en más que esto.'),
      timeLimit: text('Tiempo límite', 's', 'Pasado este tiempo se muestra el mejor plan hallado.'),
    },
    provenance: { paper: 'Del artículo', ours: 'Supuesto nuestro', yours: 'Suyo', records: 'De sus registros' },
    inventoryGoals: { equal: 'Iguales a las de hoy', 'at-least': 'Al menos las de hoy' },
    normalisations: {
      target: 'En proporción al ideal',
      range: 'En proporción al rango',
      none: 'En sus propias unidades',
    },
    endValues: { none: 'No se cuenta', perpetual: 'Se cuenta a perpetuidad' },
    oneCut: 'no: una sola corta final',
    noLimit: 'sin límite',
    noChance: 'ninguna: el mínimo se aplica a la cosecha esperada',
    none: 'ninguna',
    theIdeals: 'los ideales',
  }),
);
