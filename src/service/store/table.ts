/** Where a row stands in each index that holds it. Positions sort as text, and end in a slash and the row's id. */
export type Positions = Record<string, string>;

export type TableSpec<Row> = { name: string; positionsOf?: (row: Row) => Positions };

/** Returns the row to keep: the one it was given to change nothing, or undefined to have none. It may run again. */
export type Change<Row> = (row: Row | undefined) => Row | undefined;

export type Page = { before?: string; limit: number };

/** Rows of JSON that outlast the process. */
export type Table<Row> = {
  get: (id: string) => Promise<Row | undefined>;
  /** Creates, changes or removes a row and its positions, in one step. Returns the row as it now is. */
  update: (id: string, change: Change<Row>) => Promise<Row | undefined>;
  /** Positions, the last first. */
  list: (index: string, page: Page) => Promise<string[]>;
  count: (index: string) => Promise<number>;
};

export const positionAt = (time: string, id: string): string => `${time}/${id}`;
export const idAt = (position: string): string => position.slice(position.lastIndexOf('/') + 1);

const PAGE_ROWS = 200;

/** Every row of an index that stands before a position, the last first. Rows may be removed along the way. */
export async function* rowsOf<Row>(table: Table<Row>, index: string, before?: string): AsyncGenerator<Row> {
  let positions: string[];
  do {
    positions = await table.list(index, { before, limit: PAGE_ROWS });
    for (const position of positions) {
      const row = await table.get(idAt(position));
      if (row) yield row;
    }
    before = positions.at(-1);
  } while (positions.length === PAGE_ROWS);
}
