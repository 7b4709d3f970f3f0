import { bilingual } from '../../../messages/language';

export const pinTexts = bilingual(
  () => ({
    pinTitle: 'Pin this plan',
    pinName: 'Name',
    pinNameTaken: 'That name is taken. Choose another.',
    pinIt: 'Pin',
    pinned: (name: string) => `“${name}” is pinned.`,
    seePins: 'Compare',
  }),
  () => ({
    pinTitle: 'Fijar este plan',
    pinName: 'Nombre',
    pinNameTaken: 'Ese nombre ya está en uso. Elija otro.',
    pinIt: 'Fijar',
    pinned: (name: string) => `Se ha fijado «${name}».`,
    seePins: 'Comparar',
  }),
);
