import * as Alert from "@radix-ui/react-alert-dialog";
import type { ReactNode } from "react";

interface Props {
  question: string;
  consequence: string;
  /** The verb on the button that goes ahead. */
  action: string;
  onConfirm(): unknown;
  /** The accessible name, where the button's text alone does not say what it acts on. */
  label?: string;
  children?: ReactNode;
}

/** A button for something that cannot be undone. It asks first. */
export function Confirm({ question, consequence, action, onConfirm, label, children = action }: Props) {
  return (
    <Alert.Root>
      <Alert.Trigger className="button compact danger" aria-label={label}>
        {children}
      </Alert.Trigger>
      <Alert.Portal>
        <div className="backdrop" />
        <Alert.Content aria-modal className="dialog confirm stack">
          <Alert.Title>{question}</Alert.Title>
          <Alert.Description className="muted">{consequence}</Alert.Description>
          <div className="row end">
            <Alert.Cancel className="button">Cancel</Alert.Cancel>
            <Alert.Action className="button primary danger" onClick={() => onConfirm()}>
              {action}
            </Alert.Action>
          </div>
        </Alert.Content>
      </Alert.Portal>
    </Alert.Root>
  );
}
