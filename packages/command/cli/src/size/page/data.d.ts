// What the command hands to the page, as JSON.

interface SizeNode {
  kind: 'project' | 'app' | 'shell' | 'chunk' | 'package' | 'folder' | 'module' | 'value';
  name: string;
  /** For a box inside that of its parent, such as `Home` for `Page.Home`. */
  label: string;
  gzipped: number;
  minified: number;
  /** Of its colour, in degrees. Without one, it has its parent's. */
  hue?: number;
  /** The largest first. */
  children: SizeNode[];
}

interface SizeAdvice {
  title: string;
  gains: { module: string; size: number }[];
  sentences: string[];
  line: string;
}

interface SizePage {
  root: SizeNode;
  summary: string;
  advice: SizeAdvice[];
}
