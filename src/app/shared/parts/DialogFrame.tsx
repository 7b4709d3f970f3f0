import type { ReactNode } from 'react';
import { Dialog, Heading, Modal, ModalOverlay } from 'react-aria-components';
import { closeDialog } from '../../state/view';
import { CloseButton } from './layout';

interface DialogFrameProps {
  readonly title: string;
  readonly wide?: boolean;
  readonly footer?: ReactNode;
  readonly children: ReactNode;
}

export function DialogFrame({ title, wide, footer, children }: DialogFrameProps) {
  return (
    <ModalOverlay className="overlay" isOpen isDismissable={!wide} onOpenChange={closeDialog}>
      <Modal className={wide ? 'modal wide' : 'modal'}>
        <Dialog className="dialog">
          <div className="dialog-head">
            <Heading slot="title" level={2}>
              {title}
            </Heading>
            <CloseButton onClick={closeDialog} />
          </div>
          <div className="dialog-body">{children}</div>
          {footer && <div className="dialog-foot">{footer}</div>}
        </Dialog>
      </Modal>
    </ModalOverlay>
  );
}
