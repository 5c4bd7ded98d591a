/* tslint:disable */
/* eslint-disable */

/** A network as `readSnapshot` found it, to be handed back unchanged. */
export interface PackedSnapshot { head: string; directions: Float64Array }



/** A number of payments, or of days. */
export type Period = number | `${number}d`;



/** A plan on any network. */
export interface Solved extends Funds { accepted: Uint8Array; summary: Omit<Plan, "channels" | "accepted">; on_tree: boolean }



/** A way to run a network without foresight. Its methods must not be async. */
export interface Policy {
    /** The next period's channels and opening balances. It is called once more after the last payment. */
    fund(past: Past): Channel[];
    /** It is asked only about payments that have a route of open channels. */
    decide(payment: Arrival, route: Leg[]): Decision;
}



/** An early report has the conditions but not yet the ratios. */
export interface GuaranteeProgress { fraction: number; early: GuaranteeReport | undefined }



/** Channel c has the sides 2c and 2c + 1, and `ends` gives the party at each. Only a tree has a root, and there the first is the lower. */
export interface Network { ends: Uint32Array; root?: number }
/** A network, with a balance for each side and a flag for each channel. */
export interface Funds { network: Network; balances: Float64Array; open: Uint8Array }
/** Opening balances, and then what each payment or refill moved. Its lists count payments from the scenario's `first`. */
export interface RunRecord extends Funds {
    first: number;
    accepted: Uint8Array;
    /** What rejecting each payment costs. */
    fees: Float64Array;
    /** The route that each payment took whole or, if rejected, would have. Route 0 is empty, for one that was split or has none. */
    routes: Uint32Array;
    /** Route r leaves from `sides[starts[r]]`, and then from each side up to `starts[r + 1]`. */
    starts: Uint32Array;
    sides: Uint32Array;
    /** What moved just before a payment, in order: a refill, with its cost, or else a part of it, with a cost of NaN. */
    transfers: { payment: Uint32Array; route: Uint32Array; amount: Float64Array; cost: Float64Array };
    /**
     * Where payments searched for their routes: for each that did not fit, in order, a cut that stops it. That has so many
     * funded `channels`, whose paying `sides` are listed as a route is, up to 64. They hold `held` together or, if it may not split, at most that each.
     */
    blockages?: { payment: Uint32Array; channels: Uint32Array; sides: Uint32Array; held: Float64Array };
    cost: Cost;
    /** Whether the funds are paid for as time passes, and not at the start. */
    accrues?: boolean;
    /** What that has come to by each step, where each channel pays over its own use. */
    interest?: Float64Array;
}



/** Payment i goes from party from[i] to party to[i]. A party is an index into names. */
export interface Traffic { names: string[]; from: Uint32Array; to: Uint32Array; amount: Float64Array; fee?: Float64Array; time?: Float64Array }
export type Settings = Omit<Scenario, "transactions">;
/** A checked scenario. If its settings have a generator, that made the traffic: drop it and `parties` when editing payments. */
export interface Prepared { settings: Settings; traffic: Traffic }



/** The view comes from whoever wrote the link, so check each field before use. */
export interface Linked { prepared: Prepared; view: Record<string, unknown> }



export interface BacktestRun {
    terms: Terms;
    /** Those after the first, which is history only. */
    periods: PlayedPeriod[];
    cost: BacktestCost;
    next: Channel[];
}
/** Its network has the parties who were known by its end. Those who came during it are on closed channels. */
export interface PlayedPeriod extends RunRecord {
    cost: BacktestCost;
    start?: number;
    held_back: boolean;
    newcomers: Uint32Array;
    /** For each channel, whether it was opened or resized. */
    changed: Uint8Array;
    /** For each payment: 1 fits, 2 refilled, 3 no open route, 4 too little in a channel, 5 over the cap, 6 fits but declined. */
    reason: Uint8Array;
    /** From reason 4 on: the side with the least balance, and that balance or, for 5, the cap. */
    tightest: Uint32Array;
    limit: Float64Array;
}
export interface BacktestChart {
    terms: Terms;
    /** How many payments have passed at each mark of the lines. */
    at: Uint32Array;
    nothing: Float64Array;
    policies: { policy: BuiltIn; line: Float64Array; cost: BacktestCost }[];
    /** Known only where a period ends. */
    bound: { at: Uint32Array; line: Float64Array };
}



export interface Game {
    costs: Costs;
    costs_chosen: boolean;
    refill_rate?: number;
    refill_base?: number;
    /** Of the moves so far. */
    record: RunRecord & { cost: BacktestCost };
    next?: Turn;
}



export interface Opened { prepared: Prepared; notes: string[]; format: string }
/** What was understood of a file, with its scenario or else the reason that it was refused. */
export interface Inspection { preview: Preview; prepared: Prepared | undefined; error: string | undefined }



export interface Solution extends RunRecord {
    summary: Omit<Plan, "channels" | "accepted">;
    /** Whether the solvers for trees made it, as the paper's method, statements, backtests and the studies need. */
    on_tree: boolean;
    /** The page adds this to a mesh: the plan for the same scenario as a double star. */
    double_star?: { network: Network; total: number };
    /** Whether its network is a routing node's: a star whose centre only forwards. */
    node: boolean;
    /** The accepted share of each payment: in the paper's LP for method paper, else in the relaxation. Only on a tree. */
    shares: Float64Array;
    /** If a comparison was asked for: its own method, and then the others that are quick to price on its channels. */
    rivals: Rival[];
}
export interface SolveProgress { stage: Stage; fraction: number; solution: Solution | undefined }


/**
 * A case in which a condition fails: `volume` is less than `least_ratio` times `compared_with`.
 */
export interface Witness {
    /**
     * The subset S. It is empty for condition 1, which is about the whole cluster.
     */
    subset: string[];
    /**
     * The index, from 0, of the window's first payment.
     */
    first: number;
    /**
     * That of its last.
     */
    last: number;
    /**
     * By condition: the volume inside the cluster; between S and the rest of the cluster; from the rest to S.
     */
    volume: number;
    /**
     * By condition: the volume that enters or leaves the cluster; inside the cluster; from S to the rest.
     */
    compared_with: number;
    /**
     * By condition: 24√p; |S| / 4|C|; 1/3.
     */
    least_ratio: number;
}

/**
 * A channel, with its opening balances.
 */
export interface Channel {
    /**
     * One end: in a tree, the one farther from the root.
     */
    a: string;
    /**
     * The other end.
     */
    b: string;
    /**
     * What `a` locks.
     */
    balance_a: number;
    /**
     * What `b` locks.
     */
    balance_b: number;
}

/**
 * A class's answers, beside the best.
 */
export interface Marks {
    /**
     * What the students chose.
     */
    task: Task;
    /**
     * The cost of the best answer found. For task `live`, it is found with foresight.
     */
    best: number;
    /**
     * Whether it is proven that no answer costs less.
     */
    optimal: boolean;
    /**
     * Proven: no answer costs less than this.
     */
    bound: number;
    /**
     * Whether any price is invented, so that the costs are not money.
     */
    costs_chosen: boolean;
    /**
     * One for each answer, in order.
     */
    answers: Mark[];
}

/**
 * A cost and its parts.
 */
export interface BacktestCost {
    /**
     * Of opening and resizing channels.
     */
    channels: number;
    /**
     * Of locking their funds.
     */
    capacity: number;
    /**
     * Of refilling them.
     */
    refills: number;
    /**
     * Of the rejected payments.
     */
    rejection: number;
    /**
     * The sum of the four.
     */
    total: number;
}

/**
 * A cost and its parts.
 */
export interface Cost {
    /**
     * Of opening the channels.
     */
    channels: number;
    /**
     * Of locking their funds.
     */
    capacity: number;
    /**
     * Of the rejected payments.
     */
    rejection: number;
    /**
     * The sum of the three.
     */
    total: number;
}

/**
 * A decision made by hand. It states the outcome, so it keeps its meaning when the plan changes.
 */
export interface Flip {
    /**
     * The payment's index, from 0.
     */
    payment: number;
    /**
     * Whether it is accepted.
     */
    accept: boolean;
}

/**
 * A distribution of amounts.
 */
export type Amounts = "equal" | "uniform" | "lognormal" | "pareto";

/**
 * A distribution of capacities.
 */
export type Capacities = "equal" | "random";

/**
 * A family of networks.
 */
export type Shape = "ring" | "grid" | "small-world" | "power-law";

/**
 * A payment as a policy sees it.
 */
export interface Arrival {
    /**
     * Who pays.
     */
    from: string;
    /**
     * Who is paid.
     */
    to: string;
    /**
     * How much.
     */
    amount: number;
    /**
     * What rejecting it loses.
     */
    fee: number;
    /**
     * In Unix seconds.
     */
    time?: number;
}

/**
 * A payment that does not fit, and the cut that stops it.
 */
export interface Shortage {
    /**
     * Its index, from 0.
     */
    payment: number;
    /**
     * The payer, and those whom it can still reach once it has sent all that it can.
     */
    parties: string[];
    /**
     * The open channels from those parties, at end `a`, to the rest, with their balances as the payment comes.
     */
    channels: Channel[];
    /**
     * What those parties hold in them, which is less than the payment's amount.
     */
    held: number;
}

/**
 * A payment, or a part of one, on its way.
 */
export interface Route {
    /**
     * The parties, from the payer to the payee.
     */
    path: string[];
    /**
     * How much takes it.
     */
    amount: number;
}

/**
 * A plan made on the earlier half of the payments, tried on the later half from its opening balances.
 */
export interface HeldOut {
    /**
     * The index of the first later payment.
     */
    from: number;
    /**
     * The later half, first come, first served, on the earlier half's channels and funds.
     */
    first_come: Outcome;
    /**
     * The later half on the same channels, funded and decided by the same method with foresight.
     */
    foresight: Outcome;
}

/**
 * A policy that comes with doublestar.
 */
export type BuiltIn = "fitted" | "last-plan" | "cap";

/**
 * A question about the scenario, which the page asks in place of showing the plan. Solving ignores it.
 */
export interface Exercise {
    /**
     * What the student chooses.
     */
    task: Task;
    /**
     * The question, as plain text. By default the task is described.
     */
    prompt?: string;
    /**
     * For task `live` on loops: whether a payment may be split, as it may by default.
     */
    routing?: Routing;
}

/**
 * A way to accept a payment.
 */
export interface Routed {
    /**
     * What is first sent round loops. Each ends where it starts.
     */
    rebalances?: Route[];
    routes: Route[];
}

/**
 * Algorithm 1 at one payment.
 */
export interface PaperStep {
    payment: number;
    /**
     * The party at which the payment turns from going up to going down.
     */
    node: number;
    /**
     * The pair in that node's star, the paying side first. Each is the node or one of its children.
     */
    pair: [number, number];
    /**
     * What the LP accepts.
     */
    lp_share: number;
    /**
     * What is rounded: the LP's share after transport.
     */
    share: number;
    /**
     * The paper's M for this pair.
     */
    capacity: number;
    /**
     * A side is short when its reserve is below this.
     */
    threshold: number;
    /**
     * The pair's reserves as the payment arrives, the paying side first.
     */
    before: [number, number];
    /**
     * The same once the rule has fired and any payments have been undone.
     */
    after: [number, number];
    rule: Rule;
    /**
     * Payments taken off the heap and rejected because this one took the reserve below zero. It may be among them.
     */
    undone: number[];
    /**
     * The payment at which this one was taken off the heap and rejected.
     */
    undone_at?: number;
}

/**
 * Channels with opening balances that carry every payment. A payment may split over routes.
 */
export interface FundedNetwork {
    /**
     * Every channel, funded or not. In a graph that is not a tree, neither end is special.
     */
    channels: Channel[];
    /**
     * The sum of all balances.
     */
    funds: number;
    /**
     * No smaller sum carries the payments on these channels.
     */
    lower_bound: number;
    /**
     * Whether `funds` is within a millionth of `lower_bound`. It is not where the work ran out first.
     */
    optimal: boolean;
    /**
     * Of opening the channels and locking the funds.
     */
    cost: Cost;
}

/**
 * For how long a channel pays interest on its funds.
 */
export type InterestOver = "period" | "use";

/**
 * Funds moved from one end of a channel to the other.
 */
export interface Refill {
    /**
     * It happens just before the payment with this index in the scenario.
     */
    payment: number;
    /**
     * The end that gives.
     */
    from: string;
    /**
     * The end that gets.
     */
    to: string;
    /**
     * How much.
     */
    amount: number;
}

/**
 * How a payment finds its way.
 */
export type Routing = "single" | "split";

/**
 * How a policy did on a scenario's payments, seeing only the past.
 */
export interface Backtest extends Terms {
    /**
     * Those after the first, which is history only.
     */
    periods: BacktestPeriod[];
    /**
     * Of all those periods.
     */
    cost: BacktestCost;
    /**
     * The cost of opening nothing.
     */
    reject_all: number;
    /**
     * Proven: no run under these rules costs less, even with foresight.
     */
    bound: number;
    /**
     * The channels and funds that the policy would choose after the last payment.
     */
    next: Channel[];
}

/**
 * How many nodes have a degree in some range.
 */
export interface DegreeBin {
    /**
     * The lowest degree in the range.
     */
    least: number;
    /**
     * The highest.
     */
    most: number;
    /**
     * How many nodes.
     */
    nodes: number;
}

/**
 * How one method does on the solution's tree.
 */
export interface Rival {
    method: Method;
    cost: Cost;
    rejected: number;
    paper?: PaperFacts;
}

/**
 * How the paper's method does on the scenario. A ratio is absent where it would divide by zero.
 */
export interface Ratios {
    /**
     * The funds it provisions, top-up included, over those of the paper's LP.
     */
    capacity?: number;
    /**
     * The most that this may be on a star: 1 + (p − 1)√3.
     */
    capacity_on_a_star: number;
    /**
     * Its rejection cost over that of the paper's LP.
     */
    rejection?: number;
    /**
     * The most that this may be on a star: 1 + √3.
     */
    rejection_on_a_star: number;
    /**
     * Its total cost with the funds it provisions, over the lower bound for any network.
     */
    provisioned?: number;
    /**
     * The same with only the funds that its decisions need.
     */
    replayed?: number;
}

/**
 * How to decide which payments to reject.
 */
export type Method = "best" | "paper" | "exact" | "accept-all" | "reject-all";

/**
 * How to read a file of channels. Whatever is left out is found from the file.
 */
export interface NetworkOptions {
    /**
     * The name of a workbook's sheet.
     */
    sheet?: string | undefined;
    /**
     * The character encoding of a text file, such as `windows-1251`.
     */
    encoding?: string | undefined;
    /**
     * The decimal mark of funds.
     */
    decimal?: DecimalMark | undefined;
    /**
     * For gossip, the moment whose network to take, as in [`LightningOptions::at`].
     */
    at?: string | undefined;
}

/**
 * How to read a table. Whatever is left out is found from the file.
 *
 * A column is given by its heading or by its number, counted from 1.
 */
export interface ReadOptions {
    /**
     * The name of a workbook's sheet.
     */
    sheet?: string | undefined;
    /**
     * The character encoding of a text file, such as `windows-1251` or `shift_jis`.
     */
    encoding?: string | undefined;
    /**
     * The column of payers.
     */
    from?: string | undefined;
    /**
     * The column of payees.
     */
    to?: string | undefined;
    /**
     * The column of amounts.
     */
    amount?: string | undefined;
    /**
     * The column of times to order by, or `none` to keep the file's order and no times.
     */
    time?: string | undefined;
    /**
     * The column of the fee that each payment earns, or `none`. Only a node's forwards have one by default.
     */
    fee?: string | undefined;
    /**
     * Takes the rows for one node's forwards, from channel to channel.
     */
    hub?: boolean;
    /**
     * For forwards: a peer's channels are one party. Peers are told apart by key, or else by alias.
     */
    by_peer?: boolean;
    /**
     * The column that names each row's asset, or `none`.
     */
    asset_column?: string | undefined;
    /**
     * The asset to keep. By default it is the one with the most payments.
     */
    asset?: string | undefined;
    /**
     * Amounts count a token's smallest unit, and are shown divided by ten to this power.
     */
    decimals?: number | undefined;
    /**
     * Keeps only payments among this many parties, those with the most payments.
     */
    busiest?: number | undefined;
    /**
     * Keeps payments from this date, or this value of the time column, on.
     */
    since?: string | undefined;
    /**
     * Keeps payments up to and including this date, or this value of the time column.
     */
    until?: string | undefined;
    /**
     * Keeps failed payments too, where they name both ends.
     */
    failed?: boolean;
    /**
     * Rows of these types, such as `charge,refund`, go from their payee to their payer; or `none`.
     */
    reverse?: string | undefined;
    /**
     * Drops an amount's sign, since the row's parties give its direction.
     */
    unsigned?: boolean;
    /**
     * The decimal mark of amounts.
     */
    decimal?: DecimalMark | undefined;
    /**
     * How to read a date such as 01/02/2024.
     */
    dates?: DateOrder | undefined;
}

/**
 * How to study a network. The default is the paper's amount, at the newest moment.
 */
export interface LightningOptions {
    /**
     * For gossip, the moment to study: `2023-09-24` (midnight UTC), `2023-09-24T12:00Z` or Unix seconds.
     */
    at?: string | undefined;
    /**
     * The payment that channels are priced for, in millisatoshis; 100 by default.
     */
    amount?: number | undefined;
}

/**
 * One channel of a payment's route, which runs from payer to payee.
 */
export interface Leg {
    /**
     * The end that the payment leaves.
     */
    from: string;
    /**
     * The end that it reaches.
     */
    to: string;
    /**
     * What `from` holds.
     */
    balance: number;
    /**
     * What both ends hold together.
     */
    capacity: number;
}

/**
 * One channel's part in a plan.
 */
export interface ChannelAccount {
    /**
     * The end farther from the root.
     */
    a: string;
    /**
     * The end nearer the root.
     */
    b: string;
    /**
     * Whether the plan opens it.
     */
    open: boolean;
    /**
     * How many payments have it on their route.
     */
    payments: number;
    /**
     * How many of those are accepted.
     */
    accepted: number;
    /**
     * The amounts of the accepted ones.
     */
    volume: number;
    /**
     * Its share of their fees. A fee is split evenly along its route, so that the shares add up.
     */
    fees: number;
    /**
     * What `a` locks.
     */
    funds_a: number;
    /**
     * What `b` locks.
     */
    funds_b: number;
    /**
     * Its fees for each unit locked and each year that it pays for. Absent without times or funds.
     */
    yield?: number;
    /**
     * Present unless it is open.
     */
    left_out?: LeftOut;
    /**
     * Whatever the plan, if every payment is accepted.
     */
    carried: Carried;
}

/**
 * One channel's part in a reversal.
 */
export interface Bottleneck {
    channel: number;
    /**
     * The change in its funds.
     */
    funds: number;
    /**
     * The end that the reversal leaves with less.
     */
    drained: number;
    /**
     * The most that this end would then lack, with the funds as they are.
     */
    short: number;
    /**
     * The first payment at which it would be that low.
     */
    at: number;
}

/**
 * One cluster: an inner node of the tree, with its leaves.
 */
export interface ClusterReport {
    /**
     * The inner node.
     */
    middle: string;
    /**
     * How many parties, the inner node included.
     */
    size: number;
    /**
     * The volume of payments within it.
     */
    inside: number;
    /**
     * The volume of payments that enter or leave it.
     */
    crossing: number;
    /**
     * Over all its payments together.
     */
    whole: Findings;
    /**
     * A window is any run of its payments with at least this volume: its size times the largest payment.
     */
    window_volume: number;
    /**
     * Over all windows. Absent where its payments are too few to fill one.
     */
    windows?: Findings;
}

/**
 * One payment.
 */
export interface Transaction {
    /**
     * Who pays.
     */
    from: string;
    /**
     * Who is paid.
     */
    to: string;
    /**
     * How much; above zero.
     */
    amount: number;
    /**
     * What rejecting it loses. Either every payment has one or none has.
     */
    fee?: number;
    /**
     * In Unix seconds, and no earlier than the payment before. Either every payment has one or none has.
     */
    time?: number;
}

/**
 * One period of a backtest.
 */
export interface BacktestPeriod {
    /**
     * The index of its first payment in the scenario.
     */
    first: number;
    /**
     * When a period of days starts, in Unix seconds.
     */
    start?: number;
    /**
     * Those that are open, with their opening balances.
     */
    channels: Channel[];
    /**
     * Whether the default policy funded nothing, because its own record said that it would lose.
     */
    held_back: boolean;
    /**
     * One decision for each of the period's payments.
     */
    accepted: boolean[];
    /**
     * In order.
     */
    refills: Refill[];
    /**
     * What the period cost.
     */
    cost: BacktestCost;
    /**
     * The cost of opening nothing.
     */
    reject_all: number;
    /**
     * No run costs less in this period. It leaves out the price of channels, which the whole's bound counts.
     */
    bound: number;
}

/**
 * One row of the paper's table.
 */
export interface UserCluster {
    /**
     * How many users it has.
     */
    size: number;
    /**
     * The volume of pairs within it.
     */
    inside: number;
    /**
     * The volume of pairs with one user in it.
     */
    between: number;
    /**
     * `inside` over `between`; absent where `between` is 0.
     */
    ratio?: number;
    /**
     * Whether the ratio reaches 24√p.
     */
    strong: boolean;
    /**
     * The alias of the hub that most of its users have a channel to.
     */
    hub?: string;
}

/**
 * Parties are indices, and `change` is what this step alone does to the cost.
 */
export type Hint = { kind: "flip"; payment: number; accept: boolean; change: number } | { kind: "swap"; open: [number, number]; close: [number, number]; change: number } | { kind: "funds"; party: number; peer: number; more: boolean } | { kind: "move"; payment: number };

/**
 * Proven lower bounds on [`Cost::total`].
 */
export interface Bounds {
    /**
     * For any decisions on the plan's channels, with its funds if those are given. Unless the plan is `connected`,
     * it holds on any part of its network too.
     */
    this_topology: number;
    /**
     * For any decisions and funds on any network over the parties: a connected one, if the plan is `connected`.
     */
    any_topology: number;
}

/**
 * Settings for a seeded network over a scenario's parties, taken in their order.
 *
 * The defaults, and the channels that any settings give, are frozen for format version 1.
 */
export interface NetworkGenerator {
    /**
     * How the parties are joined.
     */
    shape: Shape;
    /**
     * In a small world or a power law: half as many as a party has channels, on average. It is 2 by default.
     */
    links?: number;
    /**
     * The mean capacity, of which each end holds half. Without it, the funds are left to the solver.
     */
    capacity?: number;
    /**
     * How capacities are spread. They are equal by default.
     */
    capacities?: Capacities;
    /**
     * The same seed gives the same network on every machine. It is 1 by default.
     */
    seed?: number;
}

/**
 * Settings for seeded traffic among clustered parties: a planted partition.
 *
 * The defaults, and the payments that any settings give, are frozen for format version 1.
 */
export interface Generator {
    /**
     * The same seed gives the same payments on every machine.
     */
    seed?: number;
    /**
     * How many payments to make.
     */
    payments?: number;
    /**
     * How many clusters there are at each level.
     */
    clusters?: number;
    /**
     * How many parties each innermost cluster has.
     */
    cluster_size?: number;
    /**
     * Levels of clusters: 2 gives divisions made of teams.
     */
    depth?: number;
    /**
     * The share of payments that leave their cluster, and of those, the next level, and so on.
     */
    crossing?: number;
    /**
     * How amounts are spread.
     */
    amounts?: Amounts;
    /**
     * The mean amount.
     */
    mean_amount?: number;
    /**
     * The share of payments that go from a customer to a cluster's shop.
     */
    one_way?: number;
    /**
     * How unevenly active a cluster's parties are: the exponent of Zipf's law, 0 for evenly.
     */
    skew?: number;
}

/**
 * Some payments in a row.
 */
export interface Stretch {
    /**
     * How many payments have come by its end.
     */
    until: number;
    /**
     * The share of its own that fitted.
     */
    rate: number;
    /**
     * The share of all so far.
     */
    so_far: number;
}

/**
 * The algorithm `Transport` along one path.
 */
export interface Transport {
    /**
     * The middle node of the cluster.
     */
    node: number;
    /**
     * The first and last payment of the window.
     */
    window: [number, number];
    /**
     * The member with reserves to spare.
     */
    from: number;
    /**
     * The member who lacks them.
     */
    to: number;
    amount: number;
    /**
     * Each payment on the path, and whether its accepted part was raised by `amount` or lowered.
     */
    via: [number, boolean][];
}

/**
 * The best plan that was found for one rate.
 */
export interface RatePoint {
    interest: number;
    left: number;
    channels: number;
    funds: number;
    /**
     * See `Account`. What is left falls by so much for each unit of the rate.
     */
    fund_years: number;
}

/**
 * The channels to open, the funds to lock in each and the payments to reject.
 */
export interface Plan {
    /**
     * The method that decided.
     */
    method: Method;
    /**
     * The prices that the plan was made under.
     */
    costs: Costs;
    /**
     * Whether any of those is invented: scaled to the payments, since the scenario left it out.
     */
    costs_chosen: boolean;
    /**
     * Whether rejecting a payment loses its own fee, in place of `fee_rate` and `fee_base`.
     */
    own_fees: boolean;
    /**
     * The yearly rate that the price of capital comes from, if it comes from one.
     */
    interest?: number;
    /**
     * For how long a channel pays that rate. `costs.capital` is what the whole period comes to.
     */
    interest_over?: InterestOver;
    /**
     * Whether every channel had to be opened, as given funds always are.
     */
    connected: boolean;
    /**
     * The channels to open. Unless they are given, they join all parties if the plan is `connected`.
     */
    channels: Channel[];
    /**
     * One decision for each payment, in order.
     */
    accepted: boolean[];
    /**
     * What the plan costs.
     */
    cost: Cost;
    /**
     * What no plan can beat.
     */
    bounds: Bounds;
    /**
     * Whether it is proven that no plan on these channels is cheaper.
     */
    optimal: boolean;
    /**
     * Whether it meets its bound only as far as rounding shows, since the small payments are lost beside the large.
     * It is then not `optimal`.
     */
    blurred?: boolean;
    /**
     * For method `paper`: what its analysis speaks of.
     */
    paper?: PaperFacts;
}

/**
 * The cheapest play found by one who knows all the payments.
 */
export interface Foresight {
    play: Play;
    cost: BacktestCost;
    /**
     * No play costs less.
     */
    bound: number;
    optimal: boolean;
}

/**
 * The clustering conditions on a scenario's tree.
 */
export interface Conditions {
    /**
     * The worst of all clusters' verdicts, over the whole sequence and over windows.
     */
    verdict: Verdict;
    /**
     * 24√p.
     */
    needed: number;
    /**
     * The least strength of any cluster. Absent where nothing crosses.
     */
    strength?: number;
    /**
     * How many payments were counted.
     */
    payments: number;
    /**
     * In the order of their inner nodes among the parties.
     */
    clusters: ClusterReport[];
}

/**
 * The columns in use, counted from 0.
 */
export interface Columns {
    from: number | undefined;
    to: number | undefined;
    amount: number | undefined;
    time: number | undefined;
    fee: number | undefined;
    asset_column: number | undefined;
}

/**
 * The cost of a plan's funding when payments are accepted first come, first served.
 */
export interface Hindsight {
    /**
     * On the payments that the plan was made for.
     */
    same_traffic: Outcome;
    /**
     * On later payments. It needs at least two.
     */
    held_out?: HeldOut;
}

/**
 * The funds that a player chose, and the moves made so far.
 */
export interface Play {
    funds: Channel[];
    moves: Move[];
}

/**
 * The outcome for one condition.
 */
export interface Finding {
    /**
     * What is known.
     */
    verdict: Verdict;
    /**
     * Present where it fails.
     */
    witness?: Witness;
}

/**
 * The outcomes for one cluster, over the whole sequence or over all windows.
 */
export interface Findings {
    /**
     * The t reached: inside volume over crossing volume, in the worst window. Absent where nothing crosses.
     */
    strength?: number;
    /**
     * Condition 1: the volume inside is at least 24√p times the volume that crosses.
     */
    closed: Finding;
    /**
     * Condition 2: each subset of up to half the cluster trades enough with the rest.
     */
    mixed: Finding;
    /**
     * Condition 3: each subset is paid at least a third of what it pays the rest.
     */
    balanced: Finding;
}

/**
 * The paper's analysis of one scenario.
 */
export interface GuaranteeReport {
    /**
     * What applies.
     */
    guarantee: Guarantee;
    /**
     * The paper's p.
     */
    parties: number;
    /**
     * Which payments the conditions counted.
     */
    counted: Counted;
    /**
     * The clustering conditions, cluster by cluster.
     */
    conditions: Conditions;
    /**
     * What was seen.
     */
    ratios: Ratios;
}

/**
 * The part of a run that concerns some consecutive payments. Payments and parties are indices.
 */
export interface PaperTrace {
    /**
     * The share from which the LP accepts a payment strongly.
     */
    strong_share: number;
    /**
     * One for each payment asked for, in order.
     */
    steps: PaperStep[];
    /**
     * Those whose window overlaps the payments asked for.
     */
    transports: Transport[];
}

/**
 * The payment that waits for a move.
 */
export interface Turn {
    payment: number;
    fee: number;
    /**
     * The possible ones.
     */
    moves: Move[];
    route: TurnLeg[];
    refill_cost?: number;
    /**
     * On loops, the ways to accept it. There, `route` is empty and `moves` has only the rejection.
     */
    offers?: Offer[];
}

/**
 * The prices of a period.
 */
export interface Prices {
    /**
     * Of opening or resizing one channel.
     */
    channel: number;
    /**
     * Of locking one unit for a whole period. With interest and periods by count, it is an estimate from the past.
     */
    capital: number;
    /**
     * Of each unit refilled. Without it there are no refills.
     */
    refill_rate?: number;
    /**
     * Of each refill.
     */
    refill_base: number;
}

/**
 * The prices that a plan was made under.
 */
export interface Costs {
    /**
     * Of opening one channel: the paper's k.
     */
    channel: number;
    /**
     * Of locking one unit for the whole period. The paper fixes it at 1.
     */
    capital: number;
    /**
     * Of each unit rejected: the paper's f. Under own fees it is only their mean rate, and prices nothing.
     */
    fee_rate: number;
    /**
     * Of each payment rejected: the paper's m.
     */
    fee_base: number;
}

/**
 * The prices that a scenario sets. Those left out are scaled to its payments.
 *
 * Payments that have their own fees are priced by those, unless `fee_rate` or `fee_base` is set. Nothing is scaled
 * then: a channel is free by default, and capital costs 1% a year where there are times.
 */
export interface CostSettings {
    /**
     * See [`Costs::channel`].
     */
    channel?: number;
    /**
     * See [`Costs::capital`].
     */
    capital?: number;
    /**
     * The yearly cost of locking one unit, in place of `capital`. It needs payments with times.
     */
    interest?: number;
    /**
     * For how long a channel pays that interest. By default it is the whole period.
     */
    interest_over?: InterestOver;
    /**
     * See [`Costs::fee_rate`].
     */
    fee_rate?: number;
    /**
     * See [`Costs::fee_base`].
     */
    fee_base?: number;
    /**
     * In a backtest: of each unit moved from one end of a channel to the other. Without it there are no refills.
     */
    refill_rate?: number;
    /**
     * In a backtest: of each such move.
     */
    refill_base?: number;
    /**
     * Marks prices that were scaled to the payments and then fixed, so that they are not taken for money.
     */
    invented?: boolean;
}

/**
 * The quantities in the paper's theorems, all in units of cost.
 */
export interface PaperFacts {
    /**
     * The capacity in the solution of the paper's LP.
     */
    lp_capacity: number;
    /**
     * The rejection cost in that solution.
     */
    lp_rejection: number;
    /**
     * The LP's capacity and all reserves.
     */
    provisioned: number;
    /**
     * Drift beyond the cluster reserves, which transport could not move.
     */
    top_up: number;
}

/**
 * The result of some decisions.
 */
export interface Account {
    /**
     * How many channels are opened.
     */
    channels: number;
    /**
     * How many payments are accepted.
     */
    payments: number;
    /**
     * Their amounts.
     */
    volume: number;
    /**
     * Their fees: what rejecting them would have lost.
     */
    fees: number;
    /**
     * Locked in all channels, at both ends.
     */
    funds: number;
    /**
     * The part at the ends farther from the root.
     */
    funds_a: number;
    /**
     * The part at the ends nearer the root.
     */
    funds_b: number;
    /**
     * Each channel's funds times the years that it pays for them, added up. Absent without times.
     */
    fund_years?: number;
    /**
     * The cost of opening the channels.
     */
    opening: number;
    /**
     * The cost of locking the funds.
     */
    locking: number;
    /**
     * The fees less those two costs.
     */
    left: number;
    /**
     * The yearly rate at which nothing would be left. Absent without times or funds, or if it loses even at 0.
     */
    break_even?: number;
}

/**
 * The step that a study is about to take.
 */
export type LightningStage = "pairing" | "clustering";

/**
 * The volume between two clusters.
 */
export interface ClusterLink {
    /**
     * The index of one.
     */
    a: number;
    /**
     * The index of the other.
     */
    b: number;
    /**
     * Of the pairs with a user in each.
     */
    volume: number;
}

/**
 * Three networks for the same payments, all of which are accepted.
 */
export interface NetworkComparison {
    /**
     * The prices that they were funded under.
     */
    costs: Costs;
    /**
     * A channel between every two parties. No network locks less.
     */
    complete: FundedNetwork;
    /**
     * It locks at most twice as much.
     */
    star: FundedNetwork;
    /**
     * It locks at most four times as much.
     */
    double_star: FundedNetwork;
    /**
     * The cost of a channel at which the complete graph and the star cost the same; absent where they are one graph.
     */
    break_even?: number;
}

/**
 * What a backtest ran under.
 */
export interface Terms {
    /**
     * The length of a period.
     */
    period: Period;
    /**
     * The prices. `capital` is for the whole scenario, and each period pays its share.
     */
    costs: Costs;
    /**
     * Whether any of those is invented: scaled to the first period, since the scenario left it out.
     */
    costs_chosen: boolean;
    /**
     * Whether rejecting a payment loses its own fee.
     */
    own_fees: boolean;
    /**
     * The yearly rate that the price of capital comes from, if it comes from one.
     */
    interest?: number;
    /**
     * Of each unit refilled. Without it there are no refills.
     */
    refill_rate?: number;
    /**
     * Of each refill.
     */
    refill_base?: number;
    /**
     * Whether only the channels of the scenario's own tree may be opened. If not, any that form no cycle may.
     */
    given_tree: boolean;
}

/**
 * What a channel carries if every payment is accepted. In and out are as seen from end `b`, which is a routing node's.
 */
export interface Carried {
    /**
     * How many payments.
     */
    payments: number;
    /**
     * The amounts that come from `a` to `b`.
     */
    volume_in: number;
    /**
     * The amounts that go from `b` to `a`.
     */
    volume_out: number;
    /**
     * How far the balance of `b` rises in all. Below 0, the channel drains.
     */
    net: number;
    /**
     * Its share of their fees. A fee is split evenly along its route, so that the shares add up.
     */
    fees: number;
    /**
     * The least that `a` must start with.
     */
    funds_a: number;
    /**
     * The least that `b` must start with.
     */
    funds_b: number;
    /**
     * The time of its first payment, in Unix seconds.
     */
    first?: number;
    /**
     * The time of its last.
     */
    last?: number;
    /**
     * Its own time, as [`InterestOver::Use`](crate::InterestOver::Use) counts that.
     */
    years?: number;
    /**
     * Its fees for each unit of both ends' funds and each of those years.
     */
    yield?: number;
}

/**
 * What a policy does with a payment.
 */
export type Decision = "accept" | "reject" | { refill: number[] };

/**
 * What a policy is told before a period.
 */
export interface Past {
    /**
     * All those of the period that has just ended. A policy that wants earlier ones keeps them.
     */
    payments: Arrival[];
    /**
     * A tree over the parties seen so far, with the balances that were left: both 0 in a channel that is not open.
     */
    tree: Channel[];
    /**
     * The channels that are open, with the balances that were left. Starting one like this is free.
     */
    open: Channel[];
    /**
     * What things will cost.
     */
    prices: Prices;
}

/**
 * What an unopened channel would come to if it carried all of its payments.
 */
export interface LeftOut {
    /**
     * What those figures show.
     */
    reason: LeftOutReason;
    /**
     * The whole fees of those payments.
     */
    fees: number;
    /**
     * What this channel alone would lock.
     */
    funds: number;
    /**
     * Of opening it and locking that.
     */
    cost: number;
}

/**
 * What came of each payment, without foresight.
 */
export interface FirstCome {
    /**
     * For each payment, whether it fitted.
     */
    accepted: boolean[];
    /**
     * For each payment: its routes, which can be followed in this order. One that is rejected has none.
     */
    routes: Route[][];
    /**
     * Of the channels, their funds and the rejected payments.
     */
    cost: Cost;
    /**
     * Whether any price is invented, so that the costs are not money.
     */
    costs_chosen: boolean;
    /**
     * Whether the funds are those of a plan, which knew these payments, since the scenario gives none.
     */
    planned: boolean;
    /**
     * The success rate over time, in at most 50 stretches of nearly equal numbers of payments.
     */
    success: Stretch[];
}

/**
 * What carrying every payment earned and cost, beside a plan. That is hindsight: the plan knows every payment.
 */
export interface Statement {
    /**
     * Whether the tree is a star whose centre neither pays nor is paid: a routing node, at end `b` of each channel.
     */
    node: boolean;
    /**
     * Whether any price is invented, so that the fees, the costs and the rates are not money.
     */
    costs_chosen: boolean;
    /**
     * From the first payment to the last, if they have times.
     */
    years?: number;
    /**
     * The yearly rate that prices the funds, if one does.
     */
    interest?: number;
    /**
     * For how long a channel pays that rate.
     */
    interest_over?: InterestOver;
    /**
     * The [`Carried::yearly_yield`] of all channels together.
     */
    yield?: number;
    /**
     * Under the plan's decisions.
     */
    plan: Account;
    /**
     * If every payment is accepted.
     */
    carry_all: Account;
    /**
     * Every channel of the tree, opened or not.
     */
    channels: ChannelAccount[];
}

/**
 * What changes if one decision is reversed, the others stay, and every channel is funded anew.
 */
export interface Reversal {
    /**
     * In the funds locked, over all channels.
     */
    funds: number;
    /**
     * In the cost of locking them.
     */
    capacity: number;
    /**
     * In the number of open channels.
     */
    opened: number;
    /**
     * In the cost of opening them.
     */
    channels: number;
    /**
     * In the cost of rejections.
     */
    rejection: number;
    /**
     * In the total cost.
     */
    total: number;
    /**
     * The channel whose funds fall most if `funds` is negative, and otherwise rise most. Absent if none changes.
     */
    bottleneck?: Bottleneck;
}

/**
 * What comes of reversing one decision of a plan, while the others stay.
 */
export interface Explanation {
    /**
     * The plan's decision.
     */
    accepted: boolean;
    /**
     * What the plan costs.
     */
    cost: Cost;
    /**
     * What it would cost with that decision reversed, and its channels funded anew. It is absent where that cannot
     * be done: given funds do not carry it, or no channels join the payment's parties.
     */
    reversed?: Cost;
    /**
     * The first payment that the plan's own funds would then not carry, if there is one.
     */
    shortage?: Shortage;
}

/**
 * What is known of a condition. Verdicts are ordered from the best to the worst.
 */
export type Verdict = "holds" | "no-violation-found" | "fails";

/**
 * What one answer costs, or else why it cannot be marked.
 */
export interface Mark {
    /**
     * The name in the link, or else the text beside it.
     */
    name?: string;
    /**
     * Its total cost.
     */
    cost?: number;
    /**
     * How far that is above [`Marks::best`]. It is 0 for an answer as good, and negative for a better one.
     */
    excess?: number;
    /**
     * Why it has no cost.
     */
    error?: string;
}

/**
 * What some payments came to.
 */
export interface Outcome {
    /**
     * Of the channels, their funds and the rejected payments.
     */
    cost: Cost;
    /**
     * How many were rejected.
     */
    rejected: number;
}

/**
 * What stands between the whole part of an amount and its fraction.
 */
export type DecimalMark = "point" | "comma";

/**
 * What the case study finds in one snapshot of the network.
 *
 * ```
 * use doublestar::{LightningStudy, Sampling};
 *
 * let study = LightningStudy::generated(); // or LightningStudy::read(&std::fs::read(path)?)?
 * assert!(study.modularity > 0.5);
 * let scenario = study.sample(&Sampling::default())?;
 * assert_eq!(scenario.transactions.len(), 300);
 * # Ok::<(), doublestar::LightningError>(())
 * ```
 */
export interface LightningStudy {
    /**
     * Where the network came from.
     */
    format: SnapshotFormat;
    /**
     * For gossip, the moment that was studied, in Unix seconds.
     */
    at?: number;
    /**
     * The payment that channels were priced for, in millisatoshis.
     */
    amount: number;
    /**
     * The enabled directions of channels, in the whole snapshot.
     */
    directions: number;
    /**
     * Those whose minimum or maximum rules out the amount; absent where the file states no minimum.
     * As in the paper, they are used all the same.
     */
    refusing?: number;
    /**
     * Nodes in the largest strongly connected component. All that follows is about these.
     */
    component: number;
    /**
     * Nodes with at most two neighbours.
     */
    users: number;
    /**
     * Pairs of users with a route that is direct or over one hub.
     */
    pairs: number;
    /**
     * The sum over pairs of 1 / (fee + 1), with the fee in millisatoshis.
     */
    volume: number;
    /**
     * Of the clustering.
     */
    modularity: number;
    /**
     * Users who are in no pair, and so in no cluster.
     */
    unpaired: number;
    /**
     * The ratio that the paper's first condition asks of a cluster: 24√p for p users.
     */
    needed: number;
    /**
     * How many clusters reach it.
     */
    strong: number;
    /**
     * How many users those clusters hold.
     */
    strong_users: number;
    /**
     * The largest first.
     */
    clusters: UserCluster[];
    /**
     * Up to 200 pairs of clusters, those with the most volume between them first.
     */
    links: ClusterLink[];
    /**
     * A histogram of the nodes' degrees.
     */
    degrees: DegreeBin[];
    /**
     * What was left out, in words.
     */
    notes: string[];
}

/**
 * What the paper proves about its method on a scenario's tree.
 */
export type Guarantee = "linear" | "square-root" | "clustered" | "unconfirmed" | "unmet" | "too-deep" | "own-fees";

/**
 * What the student chooses in an [`Exercise`].
 */
export type Task = "decisions" | "channels" | "live";

/**
 * What to draw from a [`LightningStudy`].
 */
export interface Sampling {
    /**
     * Indices into the study's clusters. If there are none, the four largest.
     */
    clusters?: number[];
    /**
     * The most users to take from each.
     */
    users?: number;
    /**
     * How many payments to draw.
     */
    payments?: number;
    /**
     * The same seed gives the same sample.
     */
    seed?: number;
}

/**
 * Where a network came from.
 */
export type SnapshotFormat = "lnd" | "core-lightning" | "time-machine" | "generated" | "gossip-archive" | "gossip-store";

/**
 * Which channels to open, or how to find them.
 */
export type Topology = "star" | "double-star" | "hierarchy" | "auto" | "mesh" | NetworkGenerator
| { root?: string; channels: [string, string][] | [string, string, number, number][] };

/**
 * Which comes first in a date that ends with its year.
 */
export type DateOrder = "day-first" | "month-first";

/**
 * Which payments the clustering conditions count.
 */
export type Counted = "all" | "partly-accepted";

/**
 * Who pays whom, what things cost and how to plan. It mirrors the scenario file.
 */
export interface Scenario {
    /**
     * Where editors find the JSON Schema. It has no other effect.
     */
    $schema?: string;
    /**
     * The format's version.
     */
    version?: number;
    /**
     * A name to show.
     */
    title?: string;
    /**
     * Plain text to show with the scenario.
     */
    story?: string;
    /**
     * Makes the scenario an exercise.
     */
    exercise?: Exercise;
    /**
     * What amounts are counted in, such as `sat`.
     */
    unit?: string;
    /**
     * For showing amounts: they count units divided by ten to this power, as a token's raw amounts do.
     */
    decimals?: number;
    /**
     * Prices. Those left out are scaled to the payments.
     */
    costs?: CostSettings;
    /**
     * Which channels to open, or how to find them.
     */
    topology?: Topology;
    /**
     * Whether every channel is opened, or only those that an accepted payment crosses.
     * By default all are, unless the payments are priced by their own fees.
     */
    connected?: boolean;
    /**
     * The party at the root of a tree that is found. By default it is chosen.
     */
    centre?: string;
    /**
     * How many clusters to find, at each level. By default the traffic decides.
     */
    clusters?: number;
    /**
     * Levels of clusters in topology `hierarchy`; 2 by default.
     */
    depth?: number;
    /**
     * How to decide which payments to reject.
     */
    method?: Method;
    /**
     * How much work the searches do, as a multiple of the usual.
     */
    effort?: number;
    /**
     * Parties beyond those who pay or are paid, such as a dedicated hub.
     */
    parties?: string[];
    /**
     * Names to show for parties. Unlike the parties' own names, these may repeat.
     */
    labels?: Record<string, string>;
    /**
     * Decisions made by hand, which the page lays over the plan. Solving ignores them.
     */
    flips?: Flip[];
    /**
     * Makes the payments, in place of `transactions`.
     */
    generator?: Generator;
    /**
     * The payments, in order.
     */
    transactions?: Transaction[];
}

/**
 * Why a channel is not opened.
 */
export type LeftOutReason = "no-payments" | "no-fees" | "opening" | "funds" | "other-channels" | "rejected";

/**
 * Why a payment was accepted or rejected when it arrived.
 */
export type Rule = "whole" | "covered" | "weak" | "strong";

export interface AssetCount {
    /**
     * What the option `asset` takes.
     */
    id: string;
    name: string;
    payments: number;
}

export interface Checked {
    cost: number;
    best: number;
    optimal: boolean;
    /**
     * See `Mark`.
     */
    excess: number;
    /**
     * Absent where the answer is as good as the best.
     */
    hint?: Hint;
    solution: BestAnswer;
}

export interface ClassList {
    /**
     * Each is the text of a scenario file, or text with at most one link in it.
     */
    answers: string[];
    notes: string[];
}

export interface GameRival {
    rule: "first-come" | "cap" | "refill";
    cost: BacktestCost;
}

export interface GameScore {
    cost: BacktestCost;
    /**
     * The built-in ways of deciding, with the player's funds.
     */
    rivals: GameRival[];
    reject_all: number;
    foresight: Foresight;
}

export interface Offer {
    routed: Routed;
    cost: number;
}

export interface Preview {
    /**
     * The kind of file, in words.
     */
    format: string;
    notes: string[];
    /**
     * A workbook's sheets, and the one that was read.
     */
    sheets: string[];
    sheet: string | undefined;
    /**
     * The encoding that was guessed or chosen, if the text is not plainly Unicode.
     */
    encoding: string | undefined;
    /**
     * Empty unless the file is a table.
     */
    headings: string[];
    /**
     * The first few rows.
     */
    rows: string[][];
    columns: Columns;
    /**
     * The commonest assets, if there are several.
     */
    assets: AssetCount[];
    /**
     * The first and last time before filtering, as the options `since` and `until` take them.
     */
    period: [string, string] | undefined;
    /**
     * The types of row that the option `reverse` can take.
     */
    reversible: string[];
    /**
     * Whether any row is marked as failed.
     */
    has_failed: boolean;
    /**
     * Whether the file is a tool's list of forwards, which needs no option `hub`.
     */
    is_forwards: boolean;
    /**
     * Whether it is a plain table with a column headed as a fee, and so may be a node's forwards.
     */
    may_be_forwards: boolean;
    /**
     * Whether, with no column of fees, a forward's fee is what came in less what went out.
     */
    has_implied_fees: boolean;
}

export interface TurnLeg {
    side: number;
    capacity: number;
    lacks: number;
}

export type BestAnswer = { task: "decisions"; rejected: number[] } | { task: "channels"; topology: Topology } | { task: "live"; play: Play };

export type Move = "accept" | "reject" | "refill" | Routed;

export type Stage = "topology" | "bounds" | "deciding" | "comparing";


/**
 * Runs a policy over a scenario's payments, showing it only the past.
 */
export function backtest(prepared: Prepared, period: Period | undefined, policy: BuiltIn | Policy, report?: ((fraction: number) => void) | null): Backtest;

/**
 * The cost over time of each built-in policy, of opening nothing, and of the bound.
 */
export function backtestChart(prepared: Prepared, period: Period | undefined, report?: ((fraction: number) => void) | null): BacktestChart;

/**
 * The period that is taken when none is given, and the round ones that suit these payments.
 */
export function backtestPeriods(prepared: Prepared): { usual: Period; choices: Period[] };

/**
 * A built-in policy's run, payment by payment.
 */
export function backtestRun(prepared: Prepared, period: Period | undefined, policy: BuiltIn, report?: ((fraction: number) => void) | null): BacktestRun;

/**
 * Checks the answer in an exercise's flips or topology or, for task `live`, in `game`.
 */
export function checkAnswer(prepared: Prepared, game: Play | undefined): Checked;

/**
 * Checks the clustering conditions and runs the paper's method, on a solution's tree or else on the scenario's.
 */
export function checkGuarantee(prepared: Prepared, network: Network | undefined, partly_accepted: boolean, report?: (progress: GuaranteeProgress) => void): GuaranteeReport;

/**
 * A scenario that meets all three clustering conditions.
 */
export function clusteredExample(): Scenario;

/**
 * Funds the complete graph, the star and the double star to accept every payment.
 */
export function compareNetworks(prepared: Prepared): NetworkComparison;

/**
 * What comes of reversing one decision of a plan.
 */
export function explain(prepared: Prepared, solved: Solved, payment: number): Explanation;

/**
 * Plays the payments with no foresight.
 */
export function firstCome(prepared: Prepared, routing: Routing): FirstCome;

/**
 * Funds any channels to accept every payment.
 */
export function fundNetwork(prepared: Prepared, channels: readonly (readonly [string, string])[]): FundedNetwork;

/**
 * What a plan's funding costs without foresight. It solves both halves of the payments anew.
 */
export function hindsight(prepared: Prepared, solved: Solved): Hindsight;

/**
 * Like `read`, but it also tells what it saw of a file that it refuses.
 */
export function inspect(bytes: Uint8Array | number[], options: ReadOptions): Inspection;

/**
 * The bounds of a plan, once the part `any-topology` is in.
 */
export function joinBounds(total: number, this_topology: number, any_topology: number): Bounds;

/**
 * Each answer is a link, perhaps after a name, or the text of a scenario file.
 */
export function mark(exercise: Prepared, answers: string[]): Marks;

/**
 * As much of a scenario as the LP on any graph takes, with at most so many of its busiest parties.
 */
export function networkExcerpt(prepared: Prepared, parties: number): Prepared;

/**
 * Takes a whole link, or the part that follows `#`.
 */
export function openLink(link: string): Linked;

/**
 * Rounds the `shares` of a solution by method `paper` again, and tells what it did at payments `from..to`.
 */
export function paperTrace(prepared: Prepared, network: Network, shares: Float64Array | number[], from: number, to: number): PaperTrace;

/**
 * Plans a scenario, and draws up the accounts of that plan.
 */
export function plannedStatement(prepared: Prepared): Solved & { statement: Statement };

/**
 * A game on a solution's network, after some moves.
 */
export function playGame(prepared: Prepared, network: Network, play: Play): Game;

/**
 * Plays the payments on some funds, and accepts each that is `wanted` and fits. The funds cost what they did.
 */
export function playOn(prepared: Prepared, funds: Funds & { cost?: Cost }, wanted: Uint8Array | number[], splits: boolean): RunRecord;

/**
 * Checks a scenario, generates its payments and numbers its parties.
 */
export function prepare(scenario: Scenario): Prepared;

/**
 * The best result that quick searches find on a solution's tree, at rates of interest around the scenario's.
 */
export function rateCurve(prepared: Prepared, network: Network, accepted: Uint8Array | number[], report?: ((fraction: number) => void) | null): RatePoint[];

/**
 * Reads a table of payments, a tool's export, a scenario file or a share link.
 */
export function read(bytes: Uint8Array | number[], options: ReadOptions): Opened;

/**
 * Splits pasted text, or a file, into answers.
 */
export function readClassList(bytes: Uint8Array | number[], options: ReadOptions): ClassList;

/**
 * Reads a file of channels, and gives the scenario with those as its topology.
 */
export function readNetwork(bytes: Uint8Array | number[], prepared: Prepared, options: NetworkOptions): Omit<Opened, "format">;

/**
 * Reads a file of any size. `pull` gives its next bytes, or nothing at its end; it throws to cancel.
 */
export function readSnapshot(pull: () => Uint8Array | undefined, options: LightningOptions): PackedSnapshot;

/**
 * A quick plan on an earlier solution's tree, which starts from its decisions.
 */
export function redraft(prepared: Prepared, network: Network, accepted: Uint8Array | number[], compare: boolean): Solution;

/**
 * For the benchmark: the relaxation on a solution's tree by one back end, as its bound and cost, less opening costs.
 */
export function relaxation(prepared: Prepared, network: Network, by_simplex: boolean): Float64Array;

/**
 * Funds and prices any decisions on a solution's tree.
 */
export function replay(prepared: Prepared, network: Network, accepted: Uint8Array | number[]): RunRecord;

/**
 * Like `replay`, on any network. A payment that is `wanted` but cannot be carried is rejected.
 */
export function replayOnLoops(prepared: Prepared, network: Network, wanted: Uint8Array | number[]): RunRecord;

/**
 * What reversing each of the decisions `from..to` would change, on a solution's tree.
 */
export function reversals(prepared: Prepared, network: Network, accepted: Uint8Array | number[], from: number, to: number): Reversal[];

/**
 * The same for a scenario. A large network takes as long to hand back and forth as to play.
 */
export function runScenario(scenario: Scenario, routing: Routing): FirstCome;

/**
 * Repeats a study, since exports hold no state, and draws payments from its clusters.
 */
export function sampleLightning(snapshot: PackedSnapshot | undefined, options: LightningOptions, sampling: Sampling, report?: (stage: LightningStage) => void): Scenario;

/**
 * A finished game, beside the built-in rules and foresight.
 */
export function scoreGame(prepared: Prepared, network: Network, play: Play): GameScore;

/**
 * Plans a scenario on a tree. With `compare`, it also prices every other method on the same tree.
 */
export function solve(prepared: Prepared, compare: boolean, report?: ((progress: SolveProgress) => void) | null): Solution;

/**
 * Plans a scenario, whatever its network.
 */
export function solveAny(prepared: Prepared, report?: ((progress: { fraction: number; solved: Solved | undefined }) => void) | null): Solved;

/**
 * Like `solve`, on any network.
 */
export function solveOnLoops(prepared: Prepared, compare: boolean, report?: ((progress: SolveProgress) => void) | null): Solution;

/**
 * One part of a solve: a `Solution` for `plan`, a number for `any-topology`, and `Rival[]` for `rivals`.
 * The last needs the plan's `network` if a search finds the tree.
 */
export function solvePart(prepared: Prepared, part: "plan" | "any-topology" | "rivals", network: Network | undefined, report?: ((progress: SolveProgress) => void) | null): Solution | number | Rival[];

/**
 * A panic is thrown as an error with its cause. That leaves running out of memory as the one bare trap.
 */
export function start(): void;

/**
 * The accounts of any decisions on a solution's tree.
 */
export function statement(prepared: Prepared, network: Network, accepted: Uint8Array | number[]): Statement;

/**
 * Studies a snapshot, or without one, the generated network.
 */
export function studyLightning(snapshot: PackedSnapshot | undefined, options: LightningOptions, report?: (stage: LightningStage) => void): LightningStudy;

/**
 * The scenario that is prepared as this again. With `spell_out`, generated payments are listed too.
 */
export function toScenario(prepared: Prepared, spell_out: boolean): Scenario;

/**
 * The part of a share link that follows `#`.
 */
export function writeLink(prepared: Prepared, view: object): string;

