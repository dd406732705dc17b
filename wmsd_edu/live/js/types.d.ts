// What the modules pass to each other. `Scene.data` in ../scene.py makes a SceneData.

type XY = [number, number];
type Aggregation = "I" | "A" | "R";

interface Criterion {
  name: string;
  /** The domain, in the table's units. */
  low: number;
  high: number;
  /** The ends of the prepared column. */
  worst: number;
  best: number;
  /** What the normalization multiplies the weight by. */
  effect: number;
  turn: "keep" | "subtract" | "invert";
  target: [number, number, number] | null;
}

interface Table {
  /** Where each alternative stands in the whole table, of which a large one sends only a part. */
  rows: number[];
  allRows: number;
  names: string[];
  criteria: Criterion[];
  squaredWeights: boolean;
  tieDecimals: number | null;
  endsFromData: boolean;
  /** The boundary under the first weights, if there are too many criteria to find it here. */
  outline: XY[] | null;
  regions: XY[][][];
}

interface Preset {
  label: string;
  weights: number[];
  values?: number[][];
  aggregation?: Aggregation;
}

interface Layout {
  views: string[];
  movable: boolean;
  presets: Preset[];
  leastEpsilon: number | null;
  unweighted: boolean;
  numbers: boolean;
  height: number;
}

/** All that can change while a figure is on the page. */
interface State {
  values: number[][];
  weights: number[];
  aggregation: Aggregation;
  chosen: number;
  /** As text, because JSON has no infinity. */
  epsilon: string;
  /** 0 is criteria space, 1 utility space, 2 weighted utility space and 3 the plane. From 2 to 3 the box folds. */
  stage: number;
  marks: string[];
  tools: string[];
  readouts: string[];
  named: number[];
}

interface SceneData {
  table: Table;
  layout: Layout;
  state: State;
}

/** The upper boundary of the plane. A level is WM as a part of mean(w). */
interface Boundary {
  points: XY[];
  /** False if it is only the semicircle above the true boundary. */
  known: boolean;
  height(level: number): number;
  /** The utilities of an alternative on the boundary, if one can be found. */
  highest(level: number): number[] | null;
}

interface Space {
  w: number[];
  m: number;
  s: number;
  pulls: number[];
  boundary: Boundary;
}

/** What follows from a state. Arrays have an entry for each alternative. */
interface Result extends Space {
  u: number[][];
  wm: number[];
  wsd: number[];
  scores: number[];
  ranks: number[];
  order: number[];
}

/** What a view may know of the figure, and do to it. */
interface Figure {
  /** Whether a drag or a key press is under way. */
  busy: boolean;
  table: Table;
  layout: Layout;
  state: State;
  result: Result;
  /** Where the named alternatives were before a button moved them, as parts of mean(w). */
  trails: Map<number, XY>;
  set(changes: Partial<State>): void;
  glide(changes: Partial<State>): void;
  move(utilities: number[], fine?: boolean): void;
  /** A drag or a key press has ended. */
  finish(): void;
  reset(): void;
  refuse(reason: string): void;
  redraw(): void;
}

interface View {
  element: HTMLElement;
  draw(): void;
}

/** From utilities to the screen, at one stage of the fold. */
interface Camera {
  place(u: number[], values?: number[]): XY;
  /** The place of a point of the plane. */
  inPlane(wm: number, wsd: number): XY;
  edges: XY[][];
  /** How far the diagonal has been laid flat. */
  laid: number;
  /** Pixels for one unit of the box. */
  zoom: number;
  /** What one unit to the right and one unit up are in the box. */
  right: number[];
  up: number[];
}
