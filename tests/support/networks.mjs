/**
 * The edge list of a square grid with seeded weights.
 * @param {number} side The number of nodes along each side.
 */
export function gridTown(side, { optionalShare = 0, onewayShare = 0 } = {}) {
  let state = 1;
  const random = () => (state = (state * 48271) % 2147483647) / 2147483647;
  const rows = ['from,to,weight,required,oneway'];
  /** @type {(from: number, to: number) => number} */
  const add = (from, to) => rows.push([from, to, 10 + Math.floor(90 * random()), +(random() >= optionalShare), +(random() < onewayShare)].join());
  for (let node = 0; node < side * side; node += 1) {
    if (node % side < side - 1) add(node, node + 1);
    if (node < side * (side - 1)) add(node, node + side);
  }
  return `${rows.join('\n')}\n`;
}
