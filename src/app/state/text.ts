import { bilingual } from '../../messages/language';

export const storageTexts = bilingual(
  () => ({
    exampleName: 'Example forest',
    mixedExampleName: 'Example mixed estate',
    copyName: (name: string) => `${name} (copy)`,
    openElsewhere: 'This project is open in another tab too. If both change it, the later change is saved as a copy.',
    savedAsCopy: (name: string) =>
      `Another tab has changed this project. Its version is untouched, and yours goes on as “${name}”.`,
    full: 'The browser’s storage is full, so your latest changes are not saved. Save the project to a file, then delete old projects.',
    blocked:
      'The browser does not let this page store anything, so your changes are not saved. Save the project to a file to keep them.',
    saveToFile: 'Save to a file',
    downloadAsStored: 'Download it as it is stored',
    leaveUnsaved: 'The open project could not be saved. Leave it anyway, and lose its latest changes?',
    notOpened: (name: string, reason: string) => `“${name}” was not opened, and nothing was changed. ${reason}`,
    updated: 'The app was replaced by a new version, and has reloaded. Your project is as you left it.',
    notAdopted: 'The programme could not be adopted. Nothing has changed; try again.',
  }),
  () => ({
    exampleName: 'Monte de ejemplo',
    mixedExampleName: 'Finca mixta de ejemplo',
    copyName: (name: string) => `${name} (copia)`,
    openElsewhere:
      'Este proyecto también está abierto en otra pestaña. Si ambas lo cambian, el último cambio se guarda como copia.',
    savedAsCopy: (name: string) =>
      `Otra pestaña ha cambiado este proyecto. Su versión queda intacta y la suya continúa como «${name}».`,
    full: 'El almacenamiento del navegador está lleno y sus últimos cambios no se han guardado. Guarde el proyecto en un archivo y elimine proyectos antiguos.',
    blocked:
      'El navegador no deja que esta página almacene nada y sus cambios no se guardan. Guarde el proyecto en un archivo para conservarlos.',
    saveToFile: 'Guardar en un archivo',
    downloadAsStored: 'Descargarlo tal como está',
    leaveUnsaved: 'El proyecto abierto no se ha podido guardar. ¿Salir de todos modos y perder sus últimos cambios?',
    notOpened: (name: string, reason: string) => `No se ha abierto «${name}» y nada ha cambiado. ${reason}`,
    updated: 'La aplicación se ha sustituido por una versión nueva y se ha recargado. Su proyecto sigue como lo dejó.',
    notAdopted: 'No se ha podido aprobar el programa. Nada ha cambiado; inténtelo de nuevo.',
  }),
);
