import { Controls } from '../../shared/controls/Controls';
import { GoalsAlongLambda } from './GoalsAlongLambda';
import { PayoffMatrix } from './PayoffMatrix';
import { Sensitivity } from './Sensitivity';

export default function TradeOffsScreen() {
  return (
    <div className="with-controls">
      <Controls />
      <div className="stack">
        <PayoffMatrix />
        <GoalsAlongLambda />
        <Sensitivity />
      </div>
    </div>
  );
}
