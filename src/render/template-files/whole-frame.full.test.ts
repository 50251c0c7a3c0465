import { writeFile } from 'node:fs/promises';
import { beforeAll, expect, it } from 'vitest';
import { makeRecording } from '../../testing/numbered-recording.ts';
import { difference, readFrames, type Frame } from '../../testing/read-video.ts';
import { scratch } from '../../testing/scratch.ts';
import { testRenderer } from '../../testing/test-renderer.ts';
import { renderPlan } from '../render-plan.ts';

const at = scratch();
const { render, compareEngines } = testRenderer(at());
const size = { width: 360, height: 360 };
const options = { aspect: ['360x360' as const], quality: 'high' as const };
beforeAll(async () => {
  await makeRecording(at('bars.mp4'), 'smptehdbars=s=640x360:r=24:d=1,gblur=2', null);
  await makeRecording(
    at('sides.mp4'),
    'color=red:s=640x360:r=24:d=1,drawbox=320:0:320:360:blue:fill,format=rgb24,scale=out_color_matrix=bt709,format=yuv420p',
    null,
  );
});

async function clipIn(name: string, parts: string, more = {}) {
  await writeFile(
    at(`${name}.tsx`),
    `import { AbsoluteFill } from 'remotion';
     import { defineTemplate, Footage } from 'reelwright/template';
     export default defineTemplate({ ${parts} });`,
  );
  const captions = [{ text: ' Word', startMs: 0, endMs: 250 }];
  return {
    source: 'bars.mp4',
    segments: [{ startMs: 0, endMs: 250 }],
    captions,
    template: `${name}.tsx`,
    ...more,
  };
}

const onOrange = (children: string) =>
  `Frame: ({ frame, clip }) => <AbsoluteFill style={{ background: '#ff5500' }}>${children}</AbsoluteFill>,`;
const BOX = "position: 'absolute', left: 180, top: 180, width: 600, height: 600";
const expectColor = (frame: Frame, [x, y]: number[], color: number[]) =>
  frame.at(x, y).forEach((value, channel) => expect(Math.abs(value - color[channel])).toBeLessThan(16));

it('frames the subject for the box, with the ground around it, text in its area and an end card', async () => {
  const clip = await clipIn(
    'card',
    `${onOrange(`<Footage style={{ ${BOX}, borderRadius: 150 }} />`)}
     areas: () => ({ captions: { x: 0, y: 900, width: 1080, height: 180 } }),
     Captions: () => <div style={{ height: 100, background: '#00ff00' }} />,
     EndCard: ({ card }) => <AbsoluteFill style={{ background: card.text }} />`,
    {
      source: 'sides.mp4',
      // A square box takes the camera that was planned for 1:1, whatever the frame's own shape.
      crop: [{ atMs: 0, x: 0 }],
      aspects: { '1:1': { crop: [{ atMs: 0, x: 1 }] } },
      overlays: [{ type: 'card', text: 'white', clipAtMs: -80 }],
    },
  );
  const frames = await readFrames(await render(clip, { aspect: ['360x640'] }), { width: 360, height: 640 });
  expectColor(frames[0], [160, 160], [0, 0, 255]);
  expectColor(frames[0], [64, 64], [255, 85, 0]);
  expectColor(frames[0], [180, 330], [0, 255, 0]);
  expectColor(frames[5], [160, 160], [255, 255, 255]);
});

it.each([
  [
    'moves, turns, fades and is masked, under a clock',
    `<Footage style={{ ${BOX}, opacity: 0.85, maskImage: 'radial-gradient(#000 55%, transparent 75%)',
       transform: \`translateX(\${Math.min(3, frame) * 41}px) rotate(\${Math.min(3, frame) * 5}deg) scale(\${1 + Math.min(3, frame) / 9})\` }} />
     <h1 style={{ position: 'absolute', top: 930, background: '#0008' }}>{frame}</h1>`,
  ],
  [
    'grows, under frosted glass',
    `<Footage style={{ ${BOX}, width: 420 + frame * 60 }} />
     <div style={{ position: 'absolute', left: 240, top: 300, width: 300, height: 300, borderRadius: 60,
       background: '#fff3', backdropFilter: 'blur(24px)' }} />`,
  ],
])('draws footage that %s alike in both engines', async (name, children) => {
  const { frames, mean, worst } = await compareEngines(
    await clipIn(name.slice(0, 5), onOrange(children)),
    options,
    size,
  );
  expect(difference(frames[0], frames[5]).worst).toBeGreaterThan(60);
  expect(mean).toBeLessThan(2.5);
  expect(worst).toBeLessThan(20);
});

it('dissolves and cuts away inside the box, alike in both engines', async () => {
  const clip = await clipIn('cutaway', onOrange(`<Footage style={{ ${BOX} }} />`), {
    segments: [
      { startMs: 0, endMs: 170 },
      { source: 'sides.mp4', startMs: 0, endMs: 170, crossfadeMs: 80 },
    ],
    captions: [],
    overlays: [{ type: 'broll', source: 'bars.mp4', clipAtMs: -40, entrance: 'none' }],
  });
  const { frames, worst } = await compareEngines(clip, options, size);
  expectColor(frames[4], [100, 100], [255, 0, 0]);
  expectColor(frames[5], [20, 20], [255, 85, 0]);
  expect(difference(frames[5], frames[0]).worst).toBeLessThan(20);
  expect(worst).toBeLessThan(20);
});

it('frosts the glass of a ::before on the fast engine', async () => {
  const glass = `<div className="glass"><style>{\`.glass { position: relative; height: 200px }
    .glass::before { content: ''; position: absolute; inset: 0; backdrop-filter: blur(40px) saturate(0) }\`}</style></div>`;
  const clip = await clipIn('glass', `Captions: () => ${glass}`, { source: 'sides.mp4' });
  const { frames, worst } = await compareEngines(clip, options, size);
  // Grey, half way between the red and the blue that it blurs.
  expectColor(frames[0], [180, 290], [36, 36, 36]);
  expect(worst).toBeLessThan(20);
});

async function renderAuto(clip: Awaited<ReturnType<typeof clipIn>>) {
  const warnings: string[] = [];
  const { clips } = await renderPlan(
    { version: 1, clips: [{ id: clip.template, ...clip }] },
    {
      ...options,
      baseDir: at(),
      out: at(),
      cover: false,
      contactSheet: false,
      onWarning: (text) => warnings.push(text),
    },
  );
  const [{ engine, path }] = clips[0].files;
  return { engine, warning: warnings.join(), frame: (await readFrames(path, size))[0] };
}

it('blends captions with the footage', async () => {
  const parts = `Captions: () => <div style={{ height: 200, background: '#fff', mixBlendMode: 'difference' }} />`;
  const { engine, frame } = await renderAuto(await clipIn('blend', parts, { source: 'sides.mp4' }));
  expect(engine).toBe('remotion');
  expectColor(frame, [120, 290], [0, 255, 255]);
});

it('finds by its pixels a difference that no markup shows, and falls back', async () => {
  const parts = `Captions: () => <div style={{ height: 200 }} ref={(host) => {
    if (host && !host.shadowRoot) host.attachShadow({ mode: 'open' }).innerHTML = '<div style="height: 200px; background: lime"></div>';
  }} />`;
  const { engine, warning, frame } = await renderAuto(await clipIn('shadow', parts));
  expect(engine).toBe('remotion');
  expect(warning).toContain('The template "shadow.tsx" looks different on the fast engine');
  expectColor(frame, [180, 290], [0, 255, 0]);
});

it('falls back for footage that is shown twice', async () => {
  const clip = await clipIn('twice', onOrange(`<Footage /><Footage style={{ ${BOX} }} />`), {
    source: 'sides.mp4',
  });
  const { engine, warning, frame } = await renderAuto(clip);
  expect([engine, warning]).toEqual(['remotion', expect.stringContaining('shows <Footage> more than once')]);
  expectColor(frame, [170, 100], [0, 0, 255]);
  expectColor(frame, [170, 20], [255, 0, 0]);
});
