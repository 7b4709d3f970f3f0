import { bilingual } from './language';

export const PRICE_SETTINGS = ['timberPrice', 'thinningPrice', 'conePrice', 'discountRate'] as const;
export type PriceSetting = (typeof PRICE_SETTINGS)[number];

/** The ranges are from press reports. They are guidance, and each is given with its place and years. */
export const priceTexts = bilingual(
  () => ({
    guidance: {
      timberPrice:
        'Standing timber in Valladolid’s public forests sold for 17 to 22 €/t in 2016 and 2017 (press reports).',
      thinningPrice: 'We know of no published range. Thin logs fetch less than those of a final cut.',
      conePrice:
        'On the tree in Valladolid’s public forests: 0.25 to 0.77 €/kg in four seasons from 2010/11 to 2018/19. In Portugal, less picking: 0.80 €/kg in 2021/22 (UNAC; press reports).',
      discountRate: 'Use the real rate that your owner or forest authority asks for.',
    },
    bySize: 'Timber price by size',
    atDiameter: (cm: string) => `at a dg of ${cm}\u00a0cm`,
    cheapCones:
      'Cones are still at our default 0.08 €/kg, far below the market’s 0.25 to 0.80 €/kg, so the plan undervalues them.',
  }),
  () => ({
    guidance: {
      timberPrice:
        'La madera en pie de los montes públicos de Valladolid se vendió de 17 a 22 €/t en 2016 y 2017 (según la prensa).',
      thinningPrice: 'No conocemos cifras publicadas. La madera delgada vale menos que la de una corta final.',
      conePrice:
        'En el árbol, en los montes públicos de Valladolid: de 0,25 a 0,77 €/kg en cuatro campañas entre 2010/11 y 2018/19. En Portugal, descontada la recogida: 0,80 €/kg en 2021/22 (UNAC; según la prensa).',
      discountRate: 'Use la tasa real que pida la propiedad o la administración forestal.',
    },
    bySize: 'Precio de la madera por tamaño',
    atDiameter: (cm: string) => `con un dg de ${cm}\u00a0cm`,
    cheapCones:
      'La piña sigue a nuestros 0,08 €/kg, muy por debajo de los 0,25 a 0,80 €/kg del mercado, así que el plan la infravalora.',
  }),
);
