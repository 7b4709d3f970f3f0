import { bilingual } from '../../../messages/language';

export const jobTexts = bilingual(
  (v) => ({
    title: (years: string) => `Work programme, ${years}`,
    liftCap: 'Lift the cap',
    release: 'Release the job',
    moreSetbacks: (count: number) => `${v.number(count)} more of your choices are not kept.`,
    partOf: (ha: string) => `of ${ha}`,
    total: 'Total',
  }),
  (v) => ({
    title: (years: string) => `Programa de trabajos, ${years}`,
    liftCap: 'Quitar el tope',
    release: 'Soltar el trabajo',
    moreSetbacks: (count: number) => `No se cumplen otras ${v.number(count)} de sus decisiones.`,
    partOf: (ha: string) => `de ${ha}`,
    total: 'Suma',
  }),
);
