import { append, NONE } from './collections.js';

/** What a node of a graph says of itself: that it is a goal, or else which nodes come next. */
export type Onward<Node> = (node: Node) => 'goal' | readonly Node[];

/** Tests whether a goal can be reached from a node. However often it is asked, it looks at each node once. */
export function reaching<Node>(onward: Onward<Node>): (start: Node) => boolean {
  const known = new Map<Node, boolean>();
  const search = (start: Node): void => {
    const comesFrom = new Map<Node, Node[]>([[start, []]]);
    const leading = new Set<Node>();
    // Both loops also meet the entries that they add.
    for (const node of comesFrom.keys()) {
      const next = known.has(node) ? (known.get(node) ? 'goal' : NONE) : onward(node);
      if (next === 'goal') leading.add(node);
      else for (const other of next) append(comesFrom, other, node);
    }
    for (const node of leading) for (const earlier of comesFrom.get(node) ?? NONE) leading.add(earlier);
    for (const node of comesFrom.keys()) known.set(node, leading.has(node));
  };
  return (start: Node): boolean => {
    if (!known.has(start)) search(start);
    return known.get(start) === true;
  };
}

/**
 * Follows `next` from a node to the first that has none. However often it is asked, it passes each node once, so a node
 * that has a next one must keep it.
 */
export function skipping<Node>(next: (node: Node) => Node | undefined): (start: Node) => Node {
  const ends = new Map<Node, Node>();
  return (start: Node): Node => {
    // The loop also meets the nodes that it adds. Each is added once, so a cycle ends.
    const passed = new Set([start]);
    let end = start;
    for (end of passed) passed.add(ends.get(end) ?? next(end) ?? end);
    for (const node of passed) if (node !== end) ends.set(node, end);
    return end;
  };
}
