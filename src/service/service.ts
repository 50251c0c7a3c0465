import type { Backend } from './open-backend.ts';
import type { ServiceSettings } from './settings.ts';
import type { Storage } from './storage/storage.ts';

/** What the API works with. */
export type Service = Backend & { storage: Storage; settings: ServiceSettings };
