import { pendingDelays, renderFailure } from '../remotion-internals.ts';

/** Lets React run the updates that effects asked for. A timer would add 4 ms to every frame. */
function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    channel.port1.onmessage = () => resolve();
    channel.port2.postMessage(null);
  });
}

const channel = new MessageChannel();

/** Waits until what was rendered is ready to be looked at: effects have run, and nothing delays the render. */
export async function settle(): Promise<void> {
  await nextTask();
  while (!renderFailure() && pendingDelays().length > 0) {
    await new Promise((resolve) => setTimeout(resolve, 1));
    await nextTask();
  }
  if (renderFailure()) throw new Error(renderFailure());
  if (document.fonts.status === 'loading') await document.fonts.ready;
}
