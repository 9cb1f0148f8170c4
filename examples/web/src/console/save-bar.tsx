import { Confirm } from "../ui/confirm.tsx";

interface Props {
  draft: { isDirty: boolean; discard(): void };
  published: boolean;
  saving?: boolean;
  onSave(published: boolean): void;
}

/** The buttons of a document that is either a draft or published. */
export const SaveBar = ({ draft, published, saving, onSave }: Props) => (
  <div className="row save-bar">
    {!published && (
      <button type="button" className="button primary" disabled={saving} onClick={() => onSave(true)}>
        Publish
      </button>
    )}
    <button
      type="button"
      className={published ? "button primary" : "button"}
      disabled={saving || !draft.isDirty}
      onClick={() => onSave(published)}
    >
      {published ? "Save for everyone" : "Save draft"}
    </button>
    <span className="small muted grow" role="status">
      {draft.isDirty ? "Unsaved edits" : "Saved"}
    </span>
    {draft.isDirty && (
      <Confirm
        action="Discard edits"
        question="Discard your edits?"
        consequence="The last saved version comes back."
        onConfirm={draft.discard}
      />
    )}
    {published && (
      <Confirm
        action="Unpublish"
        question="Make this a draft again?"
        consequence="Translators lose it from their next message."
        onConfirm={() => onSave(false)}
      />
    )}
  </div>
);
