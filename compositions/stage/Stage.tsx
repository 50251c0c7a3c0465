import { useEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import { createPortal, flushSync } from 'react-dom';
import { Freeze, Sequence } from 'remotion';
import { frameSize, type Aspect } from '../../src/clip/geometry/aspect.ts';
import { buildScene } from '../../src/clip/scene.ts';
import type { Template } from '../../templates/template.ts';
import { stackLayers } from '../stack-layers.tsx';
import type { Layer } from '../layers/layer.ts';
import { LayerBox } from '../layers/LayerBox.tsx';
import { SoundTap, Unmuted, type PlayingSound } from '../remotion-internals.ts';
import { useFonts } from '../use-fonts.ts';
import { FootageView } from '../../templates/parts/footage-context.ts';
import { FootageStandIn, STAND_IN } from './FootageStandIn.tsx';
import { showGlassMask } from './glass.ts';
import { listen } from './listen.ts';
import type { Sheet, StageProps } from './protocol.ts';
import { createScanner } from './scanner.ts';
import { settle } from './settle.ts';
import { trackFootage } from './track-footage.ts';

type Props = StageProps & { templates?: Template[] };

/** The fast engine's page. It has no footage: it finds a clip's layer states and lays them out as sprite sheets. */
export function Stage(props: Props): ReactNode {
  return <Session key={props.session} {...props} />;
}

function Session({ session, clip, aspects, footage, templates }: Props): ReactNode {
  const [stacks] = useState(
    () =>
      new Map(aspects.map((aspect) => [aspect, stackLayers(buildScene(clip, aspect, footage), templates)])),
  );
  const fontsLoaded = useFonts(
    [...stacks.values()].flatMap((stack) => stack.fonts),
    [...stacks.values()].map((stack) => stack.characters).join(''),
  );
  const [shown, setShown] = useState<{ sheet: Sheet; mount: number } | null>(null);
  const [playing] = useState(() => new Map<string, PlayingSound>());
  const root = useRef<HTMLDivElement>(null);

  useEffect(() => {
    if (!fontsLoaded) return;
    let mount = 0;
    let unmask: (() => void) | undefined;
    const show = async (sheet: Sheet, { afresh = false, isSeen = true } = {}): Promise<void> => {
      if (afresh) mount++;
      unmask?.();
      // The browser would go on painting frames all through a scan, which needs only their layout.
      root.current!.style.opacity = isSeen ? '' : '0';
      root.current!.style.setProperty(STAND_IN, sheet.footage ?? '');
      flushSync(() => setShown({ sheet, mount }));
      await settle();
      unmask = sheet.isGlassMask ? showGlassMask(root.current!) : undefined;
    };
    const showOne = async (
      aspect: Aspect,
      layer: number,
      frame: number,
      afresh = false,
    ): Promise<HTMLElement> => {
      await show(
        { aspect, layer, cell: frameSize(aspect), cells: [{ frame, x: 0, y: 0 }] },
        { afresh, isSeen: false },
      );
      return root.current!.querySelector<HTMLElement>('[data-cell] > div')!;
    };
    const scan = createScanner(showOne);
    window.reelwrightStage = {
      session,
      show,
      scan: (aspect, range) => scan(aspect, stacks.get(aspect)!.layers, range),
      listen: (aspect) =>
        listen(stacks.get(aspect)!.layers, async (layer, frame) => {
          await showOne(aspect, layer, frame);
          return [...playing.values()];
        }),
      async track(aspect) {
        const { layers } = stacks.get(aspect)!;
        const index = layers.findIndex(({ isFrame }) => isFrame);
        return index < 0 ? null : trackFootage(layers[index]!, (frame) => showOne(aspect, index, frame));
      },
    };
  }, [fontsLoaded, session, stacks, playing]);

  const cells = useMemo(
    () =>
      shown && (
        <Cells
          key={`${shown.sheet.aspect} ${shown.sheet.layer} ${shown.mount}`}
          sheet={shown.sheet}
          layer={stacks.get(shown.sheet.aspect)!.layers[shown.sheet.layer]!}
          language={clip.language}
        />
      ),
    [shown, stacks, clip.language],
  );
  // Outside Remotion's container, which would cut a sheet off at the composition's size.
  return createPortal(
    <div ref={root}>
      <FootageView value={FootageStandIn}>
        <SoundTap playing={playing}>{cells}</SoundTap>
      </FootageView>
    </div>,
    document.body,
  );
}

function Cells({ sheet, layer, language }: { sheet: Sheet; layer: Layer; language?: string }): ReactNode {
  const { cell, cells } = sheet;
  return (
    <Sequence layout="none" {...frameSize(sheet.aspect)}>
      {cells.map(({ frame, x, y }, index) => (
        <div
          key={index}
          data-cell
          style={{
            position: 'absolute',
            left: 0,
            top: index * cell.height,
            ...cell,
            contain: 'strict',
          }}
        >
          <LayerBox layer={layer} at={{ x: -x, y: -y }} language={language}>
            <Freeze frame={frame}>
              <Unmuted>{layer.content}</Unmuted>
            </Freeze>
          </LayerBox>
        </div>
      ))}
    </Sequence>
  );
}
