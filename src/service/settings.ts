import path from 'node:path';
import { z } from 'zod';
import { parseAllowedHost } from './guards/allowed-hosts.ts';

export const BYTES_PER_MB: number = 2 ** 20;

const amount = (byDefault: number, most: number): z.ZodDefault<z.ZodNumber> =>
  z.number().positive().max(most).default(byDefault);
const count = (byDefault: number, most: number): z.ZodDefault<z.ZodInt> =>
  z.int().min(1).max(most).default(byDefault);
/** Node's timers overflow after 24 days. */
const LONGEST_WAIT_SECONDS = 7 * 24 * 3600;

const allowHost = z
  .array(z.string().refine(parseAllowedHost, 'must be a host or host:port, such as media.internal:9000'))
  .default([]);
const redis = z.url({ protocol: /^rediss?$/, error: 'must be an address such as redis://localhost:6379' });
const allowModel = z.array(z.string().min(1)).default([]);
/** A folder of templates, presets and brand kits that clients may name. */
const styles = z
  .string()
  .min(1)
  .transform((folder) => path.resolve(folder))
  .optional();
const port = z.int().min(0).max(65_535);

const shared = {
  /** A folder for files and, without Redis, for jobs. */
  data: z.string().min(1).optional(),
  /** A bucket for files, in place of the folder. */
  storage: z
    .string()
    .regex(/^s3:\/\/[a-z\d][\w.-]*(\/[\w./-]*)?$/i, 'must be s3://BUCKET or s3://BUCKET/PREFIX')
    .optional(),
  host: z.string().min(1).default('127.0.0.1'),
  apiKey: z
    .string()
    .regex(/^[!-~]+$/, 'must be letters, digits and punctuation, with no spaces')
    .optional(),
  allowHost,
  styles,
  /** Two, so that one task's files move and its captions are drawn while the other encodes. */
  concurrency: count(2, 64),
  /** Seconds that running tasks get to finish after SIGTERM. */
  drain: z.number().min(0).max(LONGEST_WAIT_SECONDS).default(300),
  /** Seconds of silence after which a worker's tasks go to another. */
  lease: z.number().min(1).max(3600).default(20),
  logLevel: z.enum(['debug', 'info', 'warn', 'error', 'silent']).default('info'),
};

export const workerSettingsSchema = z.object({ ...shared, redis, port: port.optional() });

export const serviceSettingsSchema = z.object({
  ...shared,
  redis: redis.optional(),
  port: port.default(8787),
  /** False leaves the work to other processes. */
  worker: z.boolean().default(true),
  publicUrl: z
    .url({ protocol: /^https?$/, error: 'must be an address such as https://clips.example.com' })
    .optional(),
  webhookSecret: z.string().min(1).optional(),
  allowModel,
  /** Megabytes. */
  maxUpload: amount(20_480, 150_000),
  /** Seconds. */
  maxDuration: amount(12 * 3600, LONGEST_WAIT_SECONDS),
  /** Megabytes. */
  maxJson: amount(8, 128),
  maxQueue: count(1000, 1_000_000),
  /** Requests a minute from one address that change something. */
  rateLimit: count(600, 10_000_000),
  maxAttempts: count(7, 1000),
  /** Seconds. */
  taskTimeout: amount(6 * 3600, LONGEST_WAIT_SECONDS),
  /** Hours. */
  retention: amount(7 * 24, 1_000_000),
});

export const mcpSettingsSchema = z.object({
  /** Folders outside which nothing is read or written. With none, the user's own permissions are the limit. */
  root: z.array(z.string().min(1)).default([]),
  allowHost,
  allowModel,
  styles,
});

export type McpSettings = z.output<typeof mcpSettingsSchema>;
export type WorkerSettings = z.output<typeof workerSettingsSchema>;
export type ServiceSettings = z.output<typeof serviceSettingsSchema>;
