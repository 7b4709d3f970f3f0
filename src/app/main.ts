// In the order in which the first plan needs them: the solver, the project, and the screens.
import { foreground } from './state/foreground';
import './styles/index.css';

foreground.warmUp();
const [opening, showing] = [import('./state/start'), import('./shell/show')];
(await opening).start();
(await showing).show();
