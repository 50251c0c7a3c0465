// Templates that break what the fast engine assumes: that equal markup means equal pixels, anywhere on a page.
import { writeFile } from 'node:fs/promises';
import { beforeAll, expect, it } from 'vitest';
import { makeRecording } from '../../testing/numbered-recording.ts';
import { difference } from '../../testing/read-video.ts';
import { scratch } from '../../testing/scratch.ts';
import { testRenderer } from '../../testing/test-renderer.ts';
import { renderPlan } from '../render-plan.ts';

const at = scratch();
const { compareEngines } = testRenderer(at());
const size = { width: 360, height: 360 };
beforeAll(() => makeRecording(at('bars.mp4'), 'smptehdbars=s=360x360:r=24:d=1,gblur=2', null));

async function clipIn(name: string, code: string, more = '') {
  await writeFile(
    at(`${name}.tsx`),
    `import { useEffect, useRef } from 'react';
     import { defineTemplate } from 'reelwright/template';
     export default defineTemplate({ Captions: ({ frame }) => { ${code} }, ${more} });`,
  );
  const captions = [{ text: ' Word', startMs: 0, endMs: 250 }];
  return { source: 'bars.mp4', segments: [{ startMs: 0, endMs: 250 }], captions, template: `${name}.tsx` };
}

const ODD = {
  canvas: `
    const canvas = useRef(null);
    useEffect(() => {
      const context = canvas.current.getContext('2d');
      context.clearRect(0, 0, 700, 150);
      context.fillStyle = 'orange';
      context.fillRect(frame * 100, 0, 150, 150);
    }, [frame]);
    return <canvas ref={canvas} width={700} height={150} />;`,
  'viewport-units': `return <div style={{ width: 20 + frame * 20 + 'vw', height: '40vh', background: 'orange' }} />;`,
  'repeated-svg-ids': `
    return (
      <svg width={700} height={150}>
        <linearGradient id="paint"><stop stopColor={'hsl(' + frame * 60 + ' 100% 50%)'} /></linearGradient>
        <rect width={700} height={150} fill="url(#paint)" />
      </svg>
    );`,
  'style-sheet': `
    return (
      <div className="box" style={{ height: 150 }}>
        <style>{'.box { background: hsl(' + frame * 60 + ' 100% 50%) }'}</style>
      </div>
    );`,
};

it.each(Object.entries(ODD))('draws a template with %s alike in both engines', async (name, code) => {
  const { frames, mean, worst } = await compareEngines(
    await clipIn(name, code),
    { aspect: ['360x360'] },
    size,
  );
  expect(difference(frames[0], frames[3]).worst).toBeGreaterThan(60);
  expect(mean).toBeLessThan(2.5);
  expect(worst).toBeLessThan(20);
});

it('lets a template restyle the hook, the lower third and the progress bar', async () => {
  const block = (color: string) =>
    `() => <div style={{ width: 300, height: 100, background: '${color}' }} />`;
  const clip = await clipIn(
    'restyled',
    'return null;',
    `Hook: ${block('#ff8000')}, LowerThird: ${block('#8000ff')}, ProgressBar: ${block('#00ff80')}`,
  );
  const { frames, worst } = await compareEngines(
    { ...clip, hook: { text: 'Hook' }, lowerThirds: [{ name: 'Name', clipAtMs: 0 }], progressBar: {} },
    { aspect: ['360x360'] },
    size,
  );
  const { data } = frames[2];
  const count = (color: number[]) =>
    data.filter(
      (_, index) => index % 3 === 0 && color.every((value, at) => Math.abs(data[index + at] - value) < 30),
    ).length;
  expect(count([255, 128, 0])).toBeGreaterThan(2500);
  expect(count([128, 0, 255])).toBeGreaterThan(2500);
  expect(count([0, 255, 128])).toBeGreaterThan(100);
  expect(worst).toBeLessThan(20);
});

it('falls back to the remotion engine for backdrop-filter, and says why', async () => {
  const clip = await clipIn(
    'frosted',
    `return <div style={{ height: 150, backdropFilter: 'invert(1)' }} />;`,
  );
  const warnings: string[] = [];
  const render = (engine: 'auto' | 'fast') =>
    renderPlan(
      { version: 1, clips: [{ id: engine, ...clip }] },
      { baseDir: at(), out: at(), aspect: ['360x360'], engine, onWarning: (text) => warnings.push(text) },
    );
  expect((await render('auto')).clips[0].files[0].engine).toBe('remotion');
  expect(warnings.join()).toContain('The template "frosted.tsx" uses backdrop-filter');
  expect((await render('fast')).failures[0].message).toMatch(/backdrop-filter[^]*options.engine: "auto"/);
});
