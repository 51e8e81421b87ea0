/**
 * Shares nodes among at most `parts` hands, none empty. A lower bound means a larger subtree, so they are dealt in
 * that order, there and back: the hand with the largest then gets the smallest of the next turn.
 */
export function dealOut<Node extends { bound: number }>(nodes: readonly Node[], parts: number): Node[][] {
  const hands = Array.from({ length: Math.min(parts, nodes.length) }, (): Node[] => []);
  for (const [rank, node] of nodes.toSorted((a, b) => a.bound - b.bound).entries()) {
    const seat = rank % (2 * hands.length);
    hands[Math.min(seat, 2 * hands.length - 1 - seat)].push(node);
  }
  return hands;
}
