import { expect, it } from 'vitest';
import { frameSize } from '../geometry/aspect.ts';
import { followSpeakers } from './follow-speakers.ts';
import type { Speaker } from '../schema/plan-schema.ts';

const faces = [0.25, 0.75].map((x, at) => ({ id: String(at + 1), x, y: 0.35, size: 0.2 }));
const written = [{ atMs: 0, x: 0.28, y: 0.5, speaker: 'A', faces }];
const follow = (speakers?: Speaker[]) =>
  followSpeakers(written, speakers, { width: 1920, height: 1080 }, frameSize('9:16'));

it('turns the camera to the face that a person has given the speaker', () => {
  expect(follow([{ id: 'A', face: '2' }])).toMatchObject([{ x: 0.75, faces: [{ id: '2' }, { id: '1' }] }]);
});

it.each([[undefined], [[{ id: 'A', face: '1' }]], [[{ id: 'A' }]], [[{ id: 'A', face: 'elsewhere' }]]])(
  'leaves the keyframe as written for the speakers %j',
  (speakers) => expect(follow(speakers)).toEqual(written),
);
