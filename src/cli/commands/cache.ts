import type { Command } from 'commander';

const megabytes = (bytes: number): string => `${Math.ceil(bytes / 2 ** 20)} MB`;

export function addCacheCommand(program: Command): void {
  const cache = program
    .command('cache')
    .description('show what is cached, or clear it')
    .addHelpText('after', '\nExample:\n  reelwright cache')
    .action(async () => {
      const { cacheDir } = await import('../../files/cache-dir.ts');
      const { cacheLimitBytes, DOWNLOAD_FOLDERS, listCache } = await import('../../files/trim-cache.ts');
      const sizes = new Map<string, number>();
      for (const { folder, bytes } of await listCache()) sizes.set(folder, (sizes.get(folder) ?? 0) + bytes);
      console.log(cacheDir());
      for (const [folder, bytes] of sizes)
        console.log(`  ${folder.padEnd(10)} ${megabytes(bytes).padStart(9)}`);
      console.log(
        `The limit is ${megabytes(cacheLimitBytes())}, not counting ${DOWNLOAD_FOLDERS.join(' and ')}.`,
      );
    });
  cache
    .command('clear')
    .description('remove all that can be made again')
    .option('--downloads', 'remove downloaded models and tools too')
    .addHelpText('after', '\nExample:\n  reelwright cache clear')
    .action(async (flags: { downloads?: boolean }) => {
      const { clearCache } = await import('../../files/trim-cache.ts');
      console.log(`Freed ${megabytes(await clearCache(flags))}.`);
    });
}
