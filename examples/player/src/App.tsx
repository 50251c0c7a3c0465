import { useMemo, useState, type ReactNode } from 'react';
import { ClipPlayer, type Aspect, type ClipProps } from 'reelwright/browser';
import underline from './underline.tsx';

const OWN_TEMPLATES = [underline];

export function App({ clip }: { clip: ClipProps }): ReactNode {
  const [aspect, setAspect] = useState<Aspect>('9:16');
  const [template, setTemplate] = useState('pop');
  const [accentColor, setAccentColor] = useState('#ffe01b');
  const styled = useMemo(
    () => ({ ...clip, template, templateOptions: { accentColor } }),
    [clip, template, accentColor],
  );
  // As wide as the page, unless that would make it taller than the window.
  const width = `min(100%, 80svh * ${aspect.replace(':', ' / ')})`;

  return (
    <main>
      <form>
        <label>
          Aspect{' '}
          <select value={aspect} onChange={({ target }) => setAspect(target.value as Aspect)}>
            {['9:16', '4:5', '1:1', '16:9'].map((each) => (
              <option key={each}>{each}</option>
            ))}
          </select>
        </label>
        <label>
          Template{' '}
          <select value={template} onChange={({ target }) => setTemplate(target.value)}>
            {['pop', 'karaoke', 'clean', 'underline'].map((each) => (
              <option key={each}>{each}</option>
            ))}
          </select>
        </label>
        <label>
          Accent{' '}
          <input type="color" value={accentColor} onChange={({ target }) => setAccentColor(target.value)} />
        </label>
      </form>
      <ClipPlayer clip={styled} aspect={aspect} templates={OWN_TEMPLATES} style={{ width }} loop />
    </main>
  );
}
