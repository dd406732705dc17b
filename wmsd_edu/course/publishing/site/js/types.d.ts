// What the site's modules get from Python. `keys` in ../keys.py makes the keys.

/** For a question with options: what the marker said to each. */
interface ChoiceKey {
  replies: { right: boolean; html: string }[];
}

/** For a question with numbers. Each list of values has an entry for each box; null matches nothing. */
interface NumberKey {
  labels: string[];
  right: (number | null)[][];
  tolerance: number;
  mistakes: { message: string; values: (number | null)[] }[];
  close: { tolerance: number; message: string };
  otherwise: string;
}

type Verdict = "right" | "wrong" | "unread";

type SceneHost = HTMLElement & { show(data: SceneData): void };
