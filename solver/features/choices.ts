/** How many of a visit's cheapest routes are kept: 4-regret looks furthest. */
const KEPT = 4;
/** What a route that does not exist costs, in bases. A visit with few routes thus has the most regret. */
const NO_ROUTE = 1000;

/** Where a visit could go, in sum. */
export class Choices {
  routes = 0;
  places = 0;
  /** The least price on each of its cheapest routes, rising. */
  private readonly prices = new Float64Array(KEPT).fill(Infinity);

  clear(): void {
    this.routes = this.places = 0;
    for (let i = 0; i < KEPT; i++) this.prices[i] = Infinity;
  }

  /** Counts `copies` routes that each have so many places, the cheapest at `price`. */
  add(price: number, places: number, copies: number): void {
    const { prices } = this;
    this.routes += copies;
    this.places += places * copies;
    for (; copies > 0 && price < prices[KEPT - 1]; copies--) {
      let i = KEPT - 1;
      for (; i > 0 && prices[i - 1] > price; i--) prices[i] = prices[i - 1];
      prices[i] = price;
    }
  }

  /** Whether a route at this price is, or would be, among those kept. */
  keeps(price: number): boolean {
    return price <= this.prices[KEPT - 1];
  }

  /** Section 6.3: the mean of what the next cheapest routes, up to the `depth`th, cost more than the cheapest. */
  regret(depth: number, base: number): number {
    const { prices } = this;
    let sum = 0;
    for (let i = 1; i < depth; i++) sum += Math.min(prices[i], NO_ROUTE * base) - prices[0];
    return sum / (depth - 1);
  }
}
