import { bilingual } from '../../../messages/language';

export const projectTexts = bilingual(
  (v) => ({
    download: 'Download',
    projects: 'Projects',
    name: 'Name of this project',
    nameNeeded: 'Give the project a name.',
    newFromFiles: 'New from a stand table…',
    openFile: 'Open a project file…',
    openExample: 'Open the example',
    openMixedExample: 'Open the mixed estate',
    inBrowser: 'Saved in this browser',
    inBrowserHelp:
      'Clearing the browser’s site data erases these. Save a project to a file to keep it safe, or to share it.',
    noneSaved: 'No projects are saved yet.',
    unlisted: 'The saved projects cannot be listed, because the browser’s storage is blocked.',
    standCount: (count: number) => (count === 1 ? '1 stand' : `${v.number(count)} stands`),
    open: 'Open',
    isOpen: 'Open now',
    delete: 'Delete',
    confirmDelete: (name: string) => `Delete “${name}” from this browser for good?`,
  }),
  (v) => ({
    download: 'Descargar',
    projects: 'Proyectos',
    name: 'Nombre de este proyecto',
    nameNeeded: 'Ponga un nombre al proyecto.',
    newFromFiles: 'Nuevo desde una tabla de rodales…',
    openFile: 'Abrir un archivo de proyecto…',
    openExample: 'Abrir el ejemplo',
    openMixedExample: 'Abrir la finca mixta',
    inBrowser: 'Guardados en este navegador',
    inBrowserHelp:
      'Borrar los datos del sitio en el navegador los elimina. Guarde un proyecto en un archivo para conservarlo o compartirlo.',
    noneSaved: 'Aún no hay proyectos guardados.',
    unlisted: 'No se pueden listar los proyectos guardados porque el almacenamiento del navegador está bloqueado.',
    standCount: (count: number) => (count === 1 ? '1 rodal' : `${v.number(count)} rodales`),
    open: 'Abrir',
    isOpen: 'Abierto',
    delete: 'Eliminar',
    confirmDelete: (name: string) => `¿Eliminar «${name}» de este navegador para siempre?`,
  }),
);
