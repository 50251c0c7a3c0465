import { textOfRuns, type Draft, type ReadContext, type Reading, type Run } from '../../reading/draft.ts';
import { descendants, parseXml, textIn, type XmlElement } from '../../reading/parse-xml.ts';
import { quote } from '../../reading/read-context.ts';
import { ttmlTime } from './ttml-time.ts';

type Attributes = XmlElement['attributes'];
/** What an element hands down: its time, and the attributes in force. */
type Scope = { startMs: number; endMs?: number; timed: boolean; attributes: Attributes };

const INHERITED = ['fontStyle', 'fontWeight', 'textDecoration', 'agent', 'region', 'space'];

export function readTtml(text: string, context: ReadContext): Reading {
  const root = parseXml(text, context);
  const time = ttmlTime(root);
  const byId = (name: string): Map<string | undefined, XmlElement> =>
    new Map(descendants(root, name).map((element) => [element.attributes.id, element]));
  const [styles, agents, regions] = [byId('style'), byId('agent'), byId('region')];

  const resolved = new Map<XmlElement, Attributes>();
  function styleOf(element: XmlElement, depth = 0): Attributes {
    if (resolved.has(element) || depth > 8) return resolved.get(element) ?? {};
    const named = (element.attributes.style?.split(/\s+/, 16) ?? []).flatMap((id) => styles.get(id) ?? []);
    const { fontStyle, fontWeight, textDecoration, ruby, displayAlign, origin }: Attributes = Object.assign(
      {},
      ...named.map((style) => styleOf(style, depth + 1)),
      element.attributes,
    );
    const own = Object.fromEntries(
      Object.entries({ fontStyle, fontWeight, textDecoration, ruby, displayAlign, origin }).filter(
        ([, value]) => value,
      ),
    );
    if (depth > 0) resolved.set(element, own);
    return own;
  }

  function enter(element: XmlElement, parent: Scope, fromMs = parent.startMs): Scope {
    const { begin, end, dur } = element.attributes;
    const startMs = fromMs + (begin === undefined ? 0 : time(begin));
    const endMs =
      end === undefined ? (dur === undefined ? parent.endMs : startMs + time(dur)) : fromMs + time(end);
    const own = { ...element.attributes, ...styleOf(element) };
    const attributes = Object.fromEntries(INHERITED.map((key) => [key, own[key] ?? parent.attributes[key]]));
    return { startMs, endMs, timed: parent.timed || (begin ?? end ?? dur) !== undefined, attributes };
  }

  function runsIn(element: XmlElement, scope: Scope): Run[] {
    const { fontStyle, fontWeight, textDecoration, agent, space } = scope.attributes;
    const flags = {
      i: fontStyle === 'italic' || fontStyle === 'oblique',
      b: fontWeight === 'bold',
      u: textDecoration === 'underline',
    };
    const style = {
      styles: (['i', 'b', 'u'] as const).filter((key) => flags[key]),
      speaker: agent && (textIn(agents.get(agent) ?? '').trim() || agent),
    };
    return element.children.flatMap((child): Run[] => {
      if (typeof child === 'string')
        return [{ ...style, text: space === 'preserve' ? child : child.replace(/[ \t\n]+/g, ' ') }];
      if (child.name === 'br') return [{ text: '\n' }, ...runsIn(child, scope)];
      if (child.name === 'metadata' || /^(?:text|delimiter)/.test(styleOf(child).ruby ?? '')) return [];
      const inner = enter(child, scope);
      const runs = runsIn(child, inner);
      if (child.attributes.begin === undefined) return runs;
      return [
        { text: '', startMs: inner.startMs },
        ...runs,
        ...(inner.endMs === undefined ? [] : [{ text: '', endMs: inner.endMs }]),
      ];
    });
  }

  function draftOf(element: XmlElement, scope: Scope): Draft[] {
    const { place } = element;
    const runs = runsIn(element, scope);
    const [starts, ends] = [runs.flatMap((run) => run.startMs ?? []), runs.flatMap((run) => run.endMs ?? [])];
    if (
      [scope.startMs, scope.endMs ?? 0, ...starts, ...ends].some(Number.isNaN) ||
      (!scope.timed && starts.length === 0)
    ) {
      if (textOfRuns(runs).trim())
        context.broken(place, `${quote(textOfRuns(runs))} has no times that can be read`);
      return [];
    }
    const ownTimes = element.attributes.begin !== undefined || starts.length === 0;
    const startMs = ownTimes ? scope.startMs : starts.reduce((a, b) => Math.min(a, b));
    const endMs = ownTimes || ends.length === 0 ? scope.endMs : ends.reduce((a, b) => Math.max(a, b));
    const region = regions.get(scope.attributes.region);
    const { displayAlign, origin = '' } = region ? styleOf(region) : {};
    const top = displayAlign === 'before' && /\s[12]?\d(?:\.\d+)?%/.test(origin);
    const byWord = ownTimes || new Set(starts).size > 1;
    return [
      {
        startMs,
        endMs,
        top,
        place,
        runs: byWord ? stampRuns(runs, startMs, endMs) : runs.filter((run) => run.text),
      },
    ];
  }

  function draftsIn(element: XmlElement, scope: Scope): Draft[] {
    let fromMs = scope.startMs;
    return element.children.flatMap((child) => {
      if (typeof child === 'string' || !['body', 'div', 'p'].includes(child.name)) return [];
      const inner = enter(child, scope, fromMs);
      const drafts = child.name === 'p' ? draftOf(child, inner) : draftsIn(child, inner);
      if (element.attributes.timeContainer === 'seq') fromMs = inner.endMs ?? drafts.at(-1)?.endMs ?? fromMs;
      return drafts;
    });
  }

  return {
    drafts: draftsIn(root, enter(root, { startMs: 0, timed: false, attributes: {} })),
    language: root.attributes.lang,
  };
}

/** A span's end counts as its words' end only where it leaves the screen before the next one comes. */
function stampRuns(runs: Run[], startMs: number, endMs = Infinity): Run[] {
  // Lyrics files give spans the document's time, though the standard counts from the paragraph's start.
  const absolute =
    runs.some((run) => (run.startMs ?? 0) >= endMs) &&
    runs.every((run) => (run.startMs ?? Infinity) >= 2 * startMs);
  const offset = absolute ? startMs : 0;
  let nextMs = endMs;
  const stamped = runs.toReversed().flatMap((run): Run[] => {
    const ms = run.startMs ?? run.endMs;
    if (ms === undefined) return [run];
    const isOpenEnd = run.startMs === undefined && (ms === endMs || ms - offset > nextMs);
    return isOpenEnd ? [] : [{ text: '', startMs: (nextMs = ms - offset) }];
  });
  return stamped.reverse();
}
