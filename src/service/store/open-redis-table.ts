import { setTimeout as sleep } from 'node:timers/promises';
import type { Redis } from 'ioredis';
import { redisUnavailable } from './connect-redis.ts';
import type { Table, TableSpec } from './table.ts';

/**
 * Replaces a row if it is still as it was read. KEYS: the row, the indexes that it leaves, those that it enters.
 * ARGV: the old text, the new (empty for none), how many it leaves, and a position for each index.
 */
const SWAP = `
if (redis.call('GET', KEYS[1]) or '') ~= ARGV[1] then return 0 end
if ARGV[2] == '' then redis.call('DEL', KEYS[1]) else redis.call('SET', KEYS[1], ARGV[2]) end
for i = 2, #KEYS do
  if i - 1 <= tonumber(ARGV[3]) then redis.call('ZREM', KEYS[i], ARGV[i + 2])
  else redis.call('ZADD', KEYS[i], 0, ARGV[i + 2]) end
end
return 1`;

/** Workers that finish the same job's clips together wait a random time up to this, more after each clash. */
const CLASH_WAIT_MS = 10;

/** A key for each row and a sorted set for each index, shared by any number of processes. */
export function openRedisTable<Row>(redis: Redis, { name, positionsOf }: TableSpec<Row>): Table<Row> {
  const rowKey = (id: string): string => `reelwright:${name}:${id}`;
  const indexKey = (index: string): string => `reelwright:${name}-index:${index}`;
  const read = (id: string): Promise<string | null> => redis.get(rowKey(id)).catch(redisUnavailable);
  const parse = (text: string | null): Row | undefined => (text === null ? undefined : JSON.parse(text));
  const entriesOf = (row: Row | undefined): [string, string][] =>
    Object.entries((row && positionsOf?.(row)) ?? {});

  return {
    get: async (id) => parse(await read(id)),
    async update(id, change) {
      for (let clashes = 1; ; clashes++) {
        const text = await read(id);
        const old = parse(text);
        const row = change(old);
        if (row === old) return row;
        const left = entriesOf(old);
        const entries = [...left, ...entriesOf(row)];
        const keys = [rowKey(id), ...entries.map(([index]) => indexKey(index))];
        const values = [
          text ?? '',
          row ? JSON.stringify(row) : '',
          left.length,
          ...entries.map(([, at]) => at),
        ];
        if (await redis.eval(SWAP, keys.length, ...keys, ...values).catch(redisUnavailable)) return row;
        await sleep(Math.random() * CLASH_WAIT_MS * clashes);
      }
    },
    list: (index, { before, limit }) =>
      redis
        .zrevrangebylex(indexKey(index), before === undefined ? '+' : `(${before}`, '-', 'LIMIT', 0, limit)
        .catch(redisUnavailable),
    count: (index) => redis.zcard(indexKey(index)).catch(redisUnavailable),
  };
}
