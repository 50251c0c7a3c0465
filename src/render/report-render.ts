import { messageOf } from '../errors.ts';
import { licenceKey } from './licence-key.ts';

/**
 * Counts one video against a Remotion licence, as `renderMedia` does for those that it makes. Nothing is sent unless
 * `REMOTION_LICENSE_KEY` is set, and a failure never costs the video.
 */
export async function reportRender(onWarning?: (message: string) => void): Promise<void> {
  const key = licenceKey();
  if (!key) return;
  try {
    const { registerUsageEvent } = await import('@remotion/licensing');
    const licenseKey = key === 'free-license' ? null : key;
    await registerUsageEvent({ licenseKey, event: 'cloud-render', host: null, succeeded: true });
  } catch (error) {
    onWarning?.(
      `A render could not be reported to Remotion (${messageOf(error)}). Check REMOTION_LICENSE_KEY and the connection.`,
    );
  }
}
