import type { OddityDetails } from '../forest/register-faults';
import { bilingual, quoted, type Voice, type Wording } from './language';

function figuresOf(
  voice: Voice,
  { treesHa, dgCm, basalAreaM2Ha }: OddityDetails['oddInventory'],
  trees: string,
): string {
  const figures = [
    treesHa !== null && `${voice.number(treesHa, 0)} ${trees}/ha`,
    dgCm !== null && `dg ${voice.number(dgCm, 1)} cm`,
    basalAreaM2Ha !== null && `${voice.number(basalAreaM2Ha, 1)} m²/ha`,
  ];
  return figures.filter(Boolean).join(', ');
}

const FINDINGS = {
  en: {
    impossible:
      'is more than a forest can hold, and the growth model takes fewer trees. The count may be for the whole stand, or the diameter in mm.',
    largeTrees:
      'is outside the growth model’s range: the trees are too large. They may be a few old ones left standing.',
    thickForAge: 'has trees too thick for its age. The age may be that of young growth under older trees.',
    thinForAge: 'has trees too thin for its age. The diameter may be in another unit, or the age too high.',
    sparse:
      'is outside the growth model’s range: the trees are too few. It may be open ground, or mostly another species.',
    crowded: 'is outside the growth model’s range: it is too dense. Saplings or other species may have been counted.',
  },
  es: {
    impossible:
      'es más de lo que cabe en un monte, y el modelo de crecimiento toma menos pies. Puede que los pies sean los de todo el rodal o que el diámetro esté en mm.',
    largeTrees:
      'queda fuera del rango del modelo de crecimiento: los árboles son demasiado grandes. Pueden ser unos pocos extracortables.',
    thickForAge:
      'tiene árboles demasiado gruesos para su edad. Puede que la edad sea la del regenerado bajo árboles más viejos.',
    thinForAge:
      'tiene árboles demasiado finos para su edad. Puede que el diámetro esté en otra unidad o que la edad sea excesiva.',
    sparse:
      'queda fuera del rango del modelo de crecimiento: hay muy pocos árboles. Puede ser un raso o, sobre todo, otra especie.',
    crowded:
      'queda fuera del rango del modelo de crecimiento: es demasiado denso. Puede que se hayan contado pies menores u otras especies.',
  },
};

export const oddityTexts = bilingual<Wording<OddityDetails>>(
  (v) => ({
    oddInventory: (odd) =>
      `Stand ${quoted(v, odd.stand)} (${figuresOf(v, odd, 'trees')}, age ${odd.age}) ${FINDINGS.en[odd.finding]}`,
    siteHeld: ({ stand, siteIndexM, heldM, age, heightM }) =>
      `Stand ${quoted(v, stand)} has a site index of ${v.number(siteIndexM, 1)} m, outside the growth model’s range, and is grown at ${heldM} m. ` +
      (heightM === null
        ? 'Check it for a slip, or load a yield table.'
        : `That comes from a height of ${v.number(heightM, 1)} m at age ${age}; the age is the likelier to be wrong.`),
    oddHeight: ({ stand, heightM, age, expectedM }) =>
      `Stand ${quoted(v, stand)} is ${v.number(heightM, 1)} m tall, where its site gives ${v.number(expectedM, 1)} m at age ${age}. The site or the age may be wrong.`,
    oddVolume: ({ stand, volumeM3Ha, modelledM3Ha }) =>
      `Stand ${quoted(v, stand)} has ${v.number(volumeM3Ha, 1)} m³/ha, where its trees give ${v.number(modelledM3Ha, 1)} in the model. The measured volume is used; it may be for the whole stand, or include other species.`,
    volumeIgnored: ({ stand }) =>
      `Stand ${quoted(v, stand)} is under 20 years old, so its measured volume is not used.`,
    oddAge: ({ stand, age }) =>
      `Stand ${quoted(v, stand)} is ${v.number(age)} years old. That may be a year, or a slip.`,
    oddArea: ({ stand, areaHa, usualHa }) =>
      `Stand ${quoted(v, stand)} has ${v.number(areaHa, 4)} ha, where ${v.number(usualHa, 1)} ha is usual. It may be a total, be in another unit, or have a misplaced decimal mark.`,
    areaOffPolygon: ({ stand, areaHa, measuredHa }) =>
      `Stand ${quoted(v, stand)} has ${v.number(areaHa, 1)} ha, but its polygon covers ${v.number(measuredHa, 1)} ha. It may have another stand’s polygon, or an area that is out of date.`,
    samePolygon: ({ stand, twin }) =>
      `Stands ${quoted(v, twin)} and ${quoted(v, stand)} have the same polygon, so that land is planned twice. One may be a copy.`,
    grownAsStonePine: ({ stand, species }) =>
      `Stand ${quoted(v, stand)} is ${quoted(v, species)}, but is grown as stone pine, cones and all. Leave it out, or load a yield table.`,
  }),
  (v) => ({
    oddInventory: (odd) =>
      `El rodal ${quoted(v, odd.stand)} (${figuresOf(v, odd, 'pies')}, ${odd.age} años) ${FINDINGS.es[odd.finding]}`,
    siteHeld: ({ stand, siteIndexM, heldM, age, heightM }) =>
      `El rodal ${quoted(v, stand)} tiene un índice de sitio de ${v.number(siteIndexM, 1)} m, fuera del rango del modelo, y crece con ${heldM} m. ` +
      (heightM === null
        ? 'Compruebe que no es una errata o cargue una tabla de producción.'
        : `Sale de una altura de ${v.number(heightM, 1)} m a los ${age} años; lo más probable es que falle la edad.`),
    oddHeight: ({ stand, heightM, age, expectedM }) =>
      `El rodal ${quoted(v, stand)} mide ${v.number(heightM, 1)} m, y su calidad da ${v.number(expectedM, 1)} m a los ${age} años. Puede fallar la calidad o la edad.`,
    oddVolume: ({ stand, volumeM3Ha, modelledM3Ha }) =>
      `El rodal ${quoted(v, stand)} tiene ${v.number(volumeM3Ha, 1)} m³/ha, y sus árboles dan ${v.number(modelledM3Ha, 1)} en el modelo. Se usa el volumen medido; puede ser el de todo el rodal o incluir otras especies.`,
    volumeIgnored: ({ stand }) =>
      `El rodal ${quoted(v, stand)} tiene menos de 20 años, así que no se usa su volumen medido.`,
    oddAge: ({ stand, age }) =>
      `El rodal ${quoted(v, stand)} tiene ${v.number(age)} años. Puede ser un año del calendario o una errata.`,
    oddArea: ({ stand, areaHa, usualHa }) =>
      `El rodal ${quoted(v, stand)} tiene ${v.number(areaHa, 4)} ha, y lo habitual son ${v.number(usualHa, 1)} ha. Puede ser un total, estar en otra unidad o tener mal puesta la coma.`,
    areaOffPolygon: ({ stand, areaHa, measuredHa }) =>
      `El rodal ${quoted(v, stand)} tiene ${v.number(areaHa, 1)} ha, pero su polígono cubre ${v.number(measuredHa, 1)} ha. Puede llevar el polígono de otro rodal o una superficie desfasada.`,
    samePolygon: ({ stand, twin }) =>
      `Los rodales ${quoted(v, twin)} y ${quoted(v, stand)} tienen el mismo polígono, así que ese terreno se planifica dos veces. Uno puede ser una copia.`,
    grownAsStonePine: ({ stand, species }) =>
      `El rodal ${quoted(v, stand)} es de ${quoted(v, species)}, pero crece como pino piñonero, con piña incluida. Déjelo fuera o cargue una tabla de producción.`,
  }),
);
