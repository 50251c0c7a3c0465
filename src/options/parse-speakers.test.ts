import { expect, it } from 'vitest';
import { parseSpeakers } from './parse-speakers.ts';

it('reads names and titles, which may hold commas and colons', () => {
  expect(parseSpeakers('A=Host:Editor in chief, B = Guest:Author, Tides: A History,C=Caller,')).toEqual({
    A: { name: 'Host', title: 'Editor in chief' },
    B: { name: 'Guest', title: 'Author, Tides: A History' },
    C: { name: 'Caller' },
  });
});

it.each([
  ['Host', 'LABEL=Name'],
  ['A=:Editor', 'LABEL=Name'],
  ['A=Host,A=Guest', 'names A twice'],
])('refuses %j', (text, message) => expect(() => parseSpeakers(text)).toThrow(message));

it('takes a sample or a saved voice in place of a label', () => {
  expect(parseSpeakers('Host=C:\\show\\host.WAV:Editor,Guest=voices/Guest.json,C=Caller')).toEqual({
    Host: { name: 'Host', title: 'Editor', voice: 'C:\\show\\host.WAV' },
    Guest: { name: 'Guest', voice: 'voices/Guest.json' },
    C: { name: 'Caller' },
  });
});
