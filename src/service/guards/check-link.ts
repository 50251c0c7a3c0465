import { fieldPath } from '../../clip/schema/validate.ts';
import { messageOf } from '../../errors.ts';
import { isLink } from '../../media/download/download-media.ts';
import { Refusal, refuseField } from '../faults.ts';
import { checkAddress } from './guarded-fetch.ts';

/** Refuses a path, and a link that is plainly private. What a name or a redirect leads to is checked on connecting. */
export function checkLink(link: string, path: PropertyKey[], allowHosts: string[]): void {
  if (!isLink(link) || !URL.canParse(link)) {
    throw refuseField(
      path,
      'is neither the id of an upload nor an http or https link, and a job cannot name a path.\nPost the file to /v1/uploads, and give its id.',
    );
  }
  try {
    checkAddress(new URL(link), allowHosts);
  } catch (error) {
    const field = fieldPath(path);
    throw new Refusal(`${field}: ${messageOf(error)}`, { field });
  }
}
