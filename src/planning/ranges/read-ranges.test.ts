import { readFileSync, writeFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { InputError } from '../../errors.ts';
import { formatTimecode } from '../../export/timecode.ts';
import { scratch } from '../../testing/scratch.ts';
import { readRanges, rowsFor } from './read-ranges.ts';
import { timeRanges, type Clock } from './time-ranges.ts';

const at = scratch();
const CLOCK = { name: 'talk.mp4', durationMs: 600_000, rate: { numerator: 25, denominator: 1 } };
const NTSC = { numerator: 30_000, denominator: 1001 };

async function read(content: string | Buffer, clock: Partial<Clock> = {}) {
  const warnings: string[] = [];
  const job = { onWarning: (message: string) => void warnings.push(message) };
  writeFileSync(at('clips.csv'), content);
  const rows = timeRanges(await readRanges(at('clips.csv'), job), { ...CLOCK, ...clock }, job);
  return { rows: rows.map(({ line: _, ...row }) => row), warnings: warnings.join('\n') };
}

it.each([
  ['a sheet', 'start,end,title\n1:23,1:58.4,Clouds\n'],
  ['decimal commas', 'This week;;\n;;\nTitle;Start (s);End (s)\r\nClouds;83;118,4\r\n'],
  ['lengths', 'Start time,Duration,Name\n83,35.4,Clouds\n'],
  ['milliseconds', 'startMs,endMs,title\n83000,118400,Clouds\n'],
  ['one column of ranges', 'Title,Range\nClouds,1:23 – 1:58.4\n'],
  ['a typed list', '1:23-1:58.4 Clouds\n'],
  ["Audacity's labels", '83.000000\t118.400000\tClouds\n\\\t100.0\t2000.0\n'],
  [
    "Audition's markers",
    'Name\tStart\tDuration\tTime Format\tType\tDescription\nClouds\t1:23.000\t0:35.400\tdecimal\tCue\t\n',
  ],
  ["Reaper's regions", '#,Name,Start,End,Length\nR1,Clouds,1:23.000,1:58.400,0:35.400\n'],
  [
    "Premiere's markers",
    Buffer.from(
      '\ufeffMarker Name\tDescription\tIn\tOut\tDuration\tMarker Type\t\r\nClouds\t\t00:01:23:00\t00:01:58:10\t00:00:35:10\tComment\t\r\n',
      'utf16le',
    ),
  ],
  [
    "Resolve's markers",
    'TITLE: Timeline 1\nFCM: NON-DROP FRAME\n\n001  001      V     C        01:01:23:00 01:01:23:01 01:01:23:00 01:01:23:01  \n |C:ResolveColorBlue |M:Clouds |D:885\n',
  ],
  ['minutes that a spreadsheet took for hours', 'start,end,title\n01:23:00,01:58:00,Clouds\n', 118_000],
])('reads %s', async (_, content, endMs = 118_400) => {
  expect((await read(content)).rows).toEqual([{ startMs: 83_000, endMs, title: 'Clouds' }]);
});

it('reads the first sheet of a workbook, with its times in any form', async () => {
  const { rows } = await read(readFileSync(new URL('../../testing/ranges/clips.xlsx', import.meta.url)));
  expect(rows).toEqual([
    { startMs: 83_000, endMs: 118_500, title: 'Café & clouds', hook: 'Why?' },
    { startMs: 130_000, endMs: 160_000, title: '1984' },
  ]);
});

it('finds a preset beside the sheet, and says what it passes over', async () => {
  const { rows, warnings } = await read('start,end,template,titel,hoook\n1,2,look.yaml,A,B\n5,5,,,\n');
  expect(rows).toEqual([{ startMs: 1000, endMs: 2000, template: at('look.yaml'), title: 'A' }]);
  expect(warnings).toMatch(/"hoook" is not used\. Did you mean "hook"\?[^]*line 3 marks a moment/);
});

it('gives each recording its own rows', async () => {
  writeFileSync(at('all.csv'), 'file,start,end\nEP1.mp4,1,2\nep2,3,4\nC:\\show\\ep1.mp4,5,6\n');
  const sheet = await readRanges(at('all.csv'), {});
  expect(rowsFor(sheet, 'in/ep1.mp4').map(({ start }) => start)).toEqual(['1', '5']);
  expect(rowsFor(sheet, 'ep2.wav').map(({ start }) => start)).toEqual(['3']);
});

it.each([
  ['title\nClouds\n', /no columns of start and end times/],
  ['start,end\n', /has no rows/],
  ['start,end\n1,2\nsoon,4\n', /line 3: "soon" is not a time/],
  ['start,end\n1:75,2:30\n', /line 2: "1:75" is not a time/],
  ['start,end\n83,35\n', /line 2: it ends at 35, before it starts at 83/],
  ['start,end\n1,700\n', /line 2: it ends at 00:11:40\.000, but talk\.mp4 ends at 00:10:00\.000/],
  ['start,end\n1,5,3,5\n', /line 2: the row has more cells than the header/],
  ['start,end,title\n1,2,"Open\n3,4,Next\n', /never closes/],
  ['in,out\n00:00:01:00,00:00:02:29\n', /more frames than a second.*\n.*options\.fps/],
  [`start,end\n${'1,2\n'.repeat(1001)}`, /the limit is 1000/],
])('refuses bad sheet %#', async (content, message) => {
  await expect(read(content)).rejects.toThrow(message);
});

it("counts timecode from the recording's own, to the frame", async () => {
  const frames = fc.integer({ min: 0, max: 8000 });
  const property = fc.asyncProperty(
    fc.nat(2_000_000),
    frames,
    frames,
    fc.boolean(),
    async (origin, from, length, dropFrame) => {
      const [timecode, start, end] = [0, from, from + length + 1].map((frame) =>
        formatTimecode(origin + frame, { rate: NTSC, dropFrame }),
      );
      const [row] = (await read(`In\tOut\n${start}\t${end}\n`, { rate: NTSC, timecode })).rows;
      expect([row.startMs, row.endMs].map((ms) => Math.round((ms * 30) / 1001))).toEqual([
        from,
        from + length + 1,
      ]);
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 50 });
});

it('gives ranges within the recording or a clear error, for any cells', async () => {
  const cell = fc.oneof(fc.string({ maxLength: 8 }), fc.stringMatching(/^[\d:;.,e-]{1,11}$/));
  const property = fc.asyncProperty(cell, cell, async (start, end) => {
    const result = await read(`start\tend\n${start}\t${end}\n`).catch((error: unknown) => error as Error);
    if (result instanceof Error) return void expect(result).toBeInstanceOf(InputError);
    for (const { startMs, endMs } of result.rows)
      expect(startMs >= 0 && startMs < endMs && endMs <= 600_500).toBe(true);
  });
  await fc.assert(property, { seed: 1, numRuns: 150 });
});
