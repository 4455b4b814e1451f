import type { ComponentChildren, JSX } from "preact";
import { Downloads } from "../files/downloads";
import { Card } from "./card";
import { DataTable, type TableProps } from "./data-table";

interface Props extends TableProps {
  readonly note?: string;
  readonly half?: boolean;
  /** Goes below the table. */
  readonly children?: ComponentChildren;
}

export function TableCard({ note, half, children, ...table }: Props): JSX.Element {
  const tools = <Downloads title={table.title} columns={() => table.columns} />;
  return (
    <Card title={table.title} note={note} half={half} tools={tools}>
      <DataTable {...table} />
      {children}
    </Card>
  );
}
