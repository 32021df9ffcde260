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
