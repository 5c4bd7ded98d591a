// A policy of one's own. Try it with: doublestar backtest INPUT --policy examples/policy.mjs

/** @type {import("doublestar").Policy} */
export default {
  // Keep what is open, which is free. Give each end of a new channel three of the last period's mean payments.
  fund({ payments, tree, prices }) {
    this.prices = prices;
    const funds = (3 * payments.reduce((sum, { amount }) => sum + amount, 0)) / Math.max(payments.length, 1);
    return tree.map((channel) =>
      channel.balance_a + channel.balance_b > 0 ? channel : { ...channel, balance_a: funds, balance_b: funds },
    );
  },

  // Accept what fits. Otherwise move what is lacking, if the channels are large enough and the fee covers it.
  decide({ amount, fee }, route) {
    const lacking = route.map(({ balance }) => Math.max(amount - balance, 0));
    if (lacking.every((lack) => lack === 0)) return "accept";
    const { refill_rate = Infinity, refill_base } = this.prices;
    const price = lacking.reduce((sum, lack) => sum + (lack > 0 ? refill_rate * lack + refill_base : 0), 0);
    return price < fee && route.every(({ capacity }) => amount <= capacity) ? { refill: lacking } : "reject";
  },
};
