import * as Dialog from "@radix-ui/react-dialog";
import { X } from "lucide-react";
import { type ReactNode, useState } from "react";

/** A modal panel: from the bottom on a phone, and from the side on a wide screen. Render it to open it. */
export function Sheet({ title, onClose, children }: { title: string; onClose(): void; children: ReactNode }) {
  const [opener] = useState(() => document.activeElement as HTMLElement | null);
  return (
    <Dialog.Root open onOpenChange={onClose}>
      <Dialog.Portal>
        {/* Radix's own overlay adds a style element, which the page's security policy forbids. */}
        <div className="backdrop" />
        <Dialog.Content
          aria-modal
          className="dialog sheet"
          aria-describedby={undefined}
          onCloseAutoFocus={() => opener?.focus()}
        >
          <header>
            <Dialog.Title className="grow">
              <bdi>{title}</bdi>
            </Dialog.Title>
            <Dialog.Close className="button quiet icon" aria-label="Close">
              <X />
            </Dialog.Close>
          </header>
          {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll it. */}
          <div className="stack" tabIndex={0}>
            {children}
          </div>
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
