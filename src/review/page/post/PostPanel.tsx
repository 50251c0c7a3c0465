import type { ReactNode } from 'react';
import type { ClipProps } from '../../../clip/schema/plan-schema.ts';
import { POST_PLATFORM_NAMES, POST_PLATFORMS } from '../../../clip/schema/post-platforms.ts';
import { postText } from '../../../render/post/post-text.ts';
import { Button } from '../controls/Button.tsx';
import { CommitInput } from '../controls/CommitInput.tsx';
import { LongTextField, TextField } from '../controls/fields.tsx';
import { notify, notifyError } from '../state/editor.ts';
import { useOpenClip } from '../state/open-clip.tsx';

const parseTags = (text: string): string[] =>
  text
    .split(/[\s,#]+/)
    .filter(Boolean)
    .map((tag) => `#${tag}`);

/** The text that goes out with the clip. */
export function PostPanel(): ReactNode {
  const { clip, edit } = useOpenClip();
  const { title = '', description = '', hashtags = [], posts, platform } = clip;
  const change = (changes: Partial<ClipProps>, gesture?: string): void =>
    edit((now) => ({ ...now, ...changes }), gesture);
  const copy = (): void =>
    void navigator.clipboard.writeText(postText(clip)).then(() => notify('The post is copied.'), notifyError);
  return (
    <div className="panel-body">
      <section>
        <h3>
          The text to post
          <Button tone="quiet" onClick={copy}>
            Copy
          </Button>
        </h3>
        <TextField
          label="Title"
          value={title}
          onChange={(text) => change({ title: text || undefined }, 'title')}
        />
        <LongTextField
          label="Description"
          value={description}
          onChange={(text) => change({ description: text || undefined }, 'description')}
        />
        <label className="field">
          <span>Hashtags</span>
          <CommitInput
            label="Hashtags"
            text={hashtags.join(' ')}
            parse={parseTags}
            onCommit={(tags) => change({ hashtags: tags.length > 0 ? tags : undefined })}
          />
        </label>
      </section>
      <section>
        <details open={posts !== undefined}>
          <summary>For one platform</summary>
          {(platform ? [platform] : POST_PLATFORM_NAMES).map((name) => (
            <LongTextField
              key={name}
              label={POST_PLATFORMS[name].title}
              longest={POST_PLATFORMS[name].longest}
              value={posts?.[name] ?? ''}
              onChange={(text) => change({ posts: { ...posts, [name]: text } }, name)}
            />
          ))}
        </details>
      </section>
    </div>
  );
}
