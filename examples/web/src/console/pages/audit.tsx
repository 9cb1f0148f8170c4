import { Badge, Loaded } from "../../ui/status.tsx";
import { admin } from "../client.ts";
import { Page, Table, usePaging, When } from "../layout.tsx";

export function Audit() {
  const { query, buttons } = usePaging();
  return (
    <Page title="Audit log" about="Every change that an admin made.">
      <Loaded from={admin.useAuditLog({ query })}>
        {({ entries, next_cursor }) => (
          <>
            <Table
              label="Changes"
              rows={entries}
              empty="Nothing has been changed yet."
              columns={{
                When: ({ created_at }) => <When at={created_at} />,
                Who: ({ actor }) => <bdi>{actor}</bdi>,
                Method: ({ method }) => <Badge tone={method === "DELETE" ? "bad" : ""}>{method}</Badge>,
                What: ({ path }) => <code>{path.replace(/^.*?\/orgs\/[^/]+\//, "")}</code>,
              }}
            />
            {buttons(next_cursor)}
          </>
        )}
      </Loaded>
    </Page>
  );
}
