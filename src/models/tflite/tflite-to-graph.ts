import { Graph, type Attributes, type Value } from '../onnx/graph.ts';
import type { LiteModel, LiteOperator, LiteTensor } from './read-tflite.ts';

/** TensorFlow Lite's numbers for the operators that MediaPipe's face and selfie models use. */
const OP = {
  add: 0,
  averagePool: 1,
  conv: 3,
  depthwiseConv: 4,
  depthToSpace: 5,
  dequantize: 6,
  logistic: 14,
  maxPool: 17,
  mul: 18,
  relu: 19,
  reshape: 22,
  resizeBilinear: 23,
  pad: 34,
  prelu: 54,
  hardSwish: 117,
  densify: 124,
};
/** Convolutions and pools begin their options alike. */
const WINDOW = { padding: 0, strideX: 1, strideY: 2, poolWidth: 3, poolHeight: 4 };
/** Which option of an operator names the activation that follows it. In these models that is ReLU or none. */
const ACTIVATION: Record<number | string, number> = { [OP.add]: 0, [OP.conv]: 3, [OP.depthwiseConv]: 4 };
const RELU = 1;

/** TensorFlow Lite has a picture's channels last, and ONNX has them first. */
const CHANNELS_FIRST = [0, 3, 1, 2];
const CHANNELS_LAST = [0, 2, 3, 1];

/** The same network for ONNX Runtime. Its `input`, and its outputs `0`, `1`…, keep their layout. */
export function tfliteToGraph({ input, outputs, operators }: LiteModel): Graph {
  const graph = new Graph();
  const transpose = (x: Value, perm: number[]): Value => graph.op('Transpose', [x], { perm });
  const values = new Map([[input, transpose(graph.input('input', 'float32', input.shape), CHANNELS_FIRST)]]);
  const asInModel = (tensor: LiteTensor): Value =>
    tensor.shape.length === 4 ? transpose(values.get(tensor)!, CHANNELS_LAST) : values.get(tensor)!;
  /** Weights reach their operator through others that unpack them, which reading them does as well. */
  const packed = new Map<LiteTensor, LiteTensor>();
  const read = (tensor: LiteTensor): Float32Array =>
    packed.has(tensor) ? read(packed.get(tensor)!) : tensor.read();
  const constant = (tensor: LiteTensor, shape = tensor.shape): Value =>
    graph.constant('float32', shape, () => read(tensor));

  function convert({ code, inputs, output, options }: LiteOperator): Value {
    const [first, second, third] = inputs as [LiteTensor, LiteTensor, LiteTensor];
    const x = values.get(first)!;
    const filters = (perm: number[]): Value[] => [x, transpose(constant(second), perm), constant(third)];
    const pair = (down: number, across: number): number[] => [
      options!.integer(down),
      options!.integer(across),
    ];
    const window = (): Attributes => ({
      // With pads given, even of zero, ONNX Runtime folds a Pad into the convolution after it.
      ...(options!.byte(WINDOW.padding) ? { pads: [0, 0, 0, 0] } : { auto_pad: 'SAME_UPPER' }),
      strides: pair(WINDOW.strideY, WINDOW.strideX),
    });
    const pool = (): Attributes => ({ ...window(), kernel_shape: pair(WINDOW.poolHeight, WINDOW.poolWidth) });
    const growth = output.shape[1]! / first.shape[1]!;
    switch (code) {
      case OP.conv:
        return graph.op('Conv', filters(CHANNELS_FIRST), window());
      case OP.depthwiseConv:
        return graph.op('Conv', filters([3, 0, 1, 2]), { ...window(), group: first.shape[3]! });
      case 'Convolution2DTransposeBias':
        return graph.op('ConvTranspose', filters([3, 0, 1, 2]), { strides: [growth, growth] });
      case OP.averagePool:
        return graph.op('AveragePool', [x], pool());
      case OP.maxPool:
        return graph.op('MaxPool', [x], pool());
      case OP.add:
        return graph.op('Add', [x, values.get(second)!]);
      case OP.mul:
        return graph.op('Mul', [x, values.get(second)!]);
      case OP.relu:
        return graph.op('Relu', [x]);
      case OP.prelu:
        return graph.op('PRelu', [x, constant(second, [first.shape[3]!, 1, 1])]);
      case OP.logistic:
        return graph.op('Sigmoid', [x]);
      case OP.hardSwish:
        return graph.op('HardSwish', [x]);
      case OP.depthToSpace:
        return graph.op('DepthToSpace', [x], { blocksize: growth });
      case OP.reshape:
        return graph.op('Reshape', [asInModel(first), graph.integers(...output.shape)]);
      case OP.resizeBilinear: {
        const scales = graph.constant('float32', [4], () => Float32Array.of(1, 1, growth, growth));
        return graph.op('Resize', [x, '', scales], { mode: 'linear' });
      }
      case OP.pad: {
        const margins = read(second);
        const pads = [0, 1].flatMap((side) => CHANNELS_FIRST.map((axis) => margins[2 * axis + side]!));
        return graph.op('Pad', [x, graph.integers(...pads)]);
      }
      default:
        throw new Error(`it uses TensorFlow Lite's operator ${code}, which is not converted.`);
    }
  }

  for (const operator of operators) {
    const { code, inputs, output, options } = operator;
    if (code === OP.dequantize || code === OP.densify) packed.set(output, inputs[0]!);
    else {
      const isRectified = code in ACTIVATION && options?.byte(ACTIVATION[code]!) === RELU;
      values.set(output, isRectified ? graph.op('Relu', [convert(operator)]) : convert(operator));
    }
  }
  outputs.forEach((tensor, index) => graph.output(String(index), asInModel(tensor)));
  return graph;
}
