import type { RegisterFaultDetails } from '../forest/register-faults';
import { bilingual, quoted, type Wording } from './language';

export const registerFaultTexts = bilingual<Wording<RegisterFaultDetails>>(
  (v) => ({
    layerNeeded: ({ layers }) =>
      `The file has the layers ${v.list(layers.map((name) => quoted(v, name)))}. Say which one holds the stands.`,
    uncalculated: () =>
      'This is a formula that was saved without its result. Open the workbook in Excel or LibreOffice and save it again, or type the value.',
    noPolygon: () =>
      'This feature has no polygon to measure its area from. Draw it in the GIS, give its area, or leave it out.',
    sharedArea: () => 'One merged cell gives the area of several stands. Give each stand its own area.',
    speciesUnknown: ({ name }) => `It is not clear whether ${quoted(v, name)} is stone pine. Say whether it is.`,
    notDiameterClass: () =>
      'This header gives no diameter class. Put the class in it, in centimetres, as in “CD 25” or “20-25”.',
    ageClassWidthNeeded: ({ text }) => `${quoted(v, text)} is an age class. Say how many years a class spans.`,
    futureYear: ({ year, startYear }) =>
      `The year ${year} is after the plan’s first year, ${startYear}. Give the age, or the year of planting.`,
    unknownStand: ({ stand }) => `There is no stand ${quoted(v, stand)}. Check its id.`,
    idOfLeftOut: ({ stand }) =>
      `${quoted(v, stand)} is the id of land that is left out. Bring that in, or choose another id.`,
    siteNeeded: ({ count }) =>
      `Stands with a dominant height, but neither an age nor a site: ${v.number(count)}. Give one site index for them, and their ages follow from their heights.`,
    nothingToPlan: () =>
      'All the land is left out, so there is nothing to plan. Stone pine and maritime pine have built-in models; for other species, load a yield table.',
  }),
  (v) => ({
    layerNeeded: ({ layers }) =>
      `El archivo tiene las capas ${v.list(layers.map((name) => quoted(v, name)))}. Indique cuál contiene los rodales.`,
    uncalculated: () =>
      'Es una fórmula guardada sin su resultado. Abra el libro en Excel o LibreOffice y vuelva a guardarlo, o escriba el valor.',
    noPolygon: () =>
      'Este elemento no tiene polígono en el que medir su superficie. Dibújelo en el SIG, indique su superficie o déjelo fuera.',
    sharedArea: () => 'Una celda combinada da la superficie de varios rodales. Indique la de cada uno.',
    speciesUnknown: ({ name }) => `No está claro si ${quoted(v, name)} es pino piñonero. Indique si lo es.`,
    notDiameterClass: () =>
      'Esta cabecera no indica una clase diamétrica. Escríbala en centímetros, como en «CD 25» o «20-25».',
    ageClassWidthNeeded: ({ text }) =>
      `${quoted(v, text)} es una clase de edad. Indique cuántos años abarca una clase.`,
    futureYear: ({ year, startYear }) =>
      `El año ${year} es posterior al primero del plan, ${startYear}. Indique la edad o el año de plantación.`,
    unknownStand: ({ stand }) => `No existe el rodal ${quoted(v, stand)}. Revise su código.`,
    idOfLeftOut: ({ stand }) =>
      `${quoted(v, stand)} es el código de un terreno que está fuera del plan. Inclúyalo o elija otro código.`,
    siteNeeded: ({ count }) =>
      `Rodales con altura dominante, pero sin edad ni calidad: ${v.number(count)}. Indique un índice de sitio para todos, y su edad se deducirá de su altura.`,
    nothingToPlan: () =>
      'Todo el terreno queda fuera, así que no hay nada que planificar. El pino piñonero y el negral tienen modelos incorporados; para otras especies, cargue una tabla de producción.',
  }),
);
