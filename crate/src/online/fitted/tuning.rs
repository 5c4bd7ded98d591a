//! The default policy's settings. Each bounds its time, or lowers its cost on some kind of traffic over several seeds.

pub(super) struct Tuning {
    pub forecast: Forecasting,
    pub search: Searching,
    /// The share of its tally that the policy carries from one period to the next.
    pub memory: f64,
    /// It bears a tally of losses up to this share of the last period's fees, since one bad period proves little.
    pub patience: f64,
}

pub(super) struct Forecasting {
    /// Only so many periods are remembered, which keeps the time linear in the payments.
    pub periods: f64,
    /// What a payment's weight is multiplied by in a period.
    pub fading: f64,
    /// A drawn payment is made larger or smaller by up to this share, so that funds are not cut to single amounts.
    pub blur: f64,
    /// At effort 1, about so many payments are drawn, in whole periods.
    pub draws: f64,
    /// The fewest and the most periods to draw.
    pub samples: (usize, usize),
    /// Long periods vary little, and get fewer samples where those would pass this many payments.
    pub most_draws: usize,
}

pub(super) struct Searching {
    /// How often every channel is fitted.
    pub sweeps: usize,
    /// The multiple of its price that a new channel must save in one period, where the traffic is wholly unsteady.
    /// Under steady traffic it will serve many periods.
    pub unsteady_opening: f64,
    /// The last unit of a balance is worth this share of the mean fee rate, or of the refill rate if that is lower.
    pub scarcity: f64,
    /// A gain counts less this many standard errors, so that no channel is funded for one lucky payment.
    pub doubt: f64,
    /// Wholly steady traffic removes this share of the doubt.
    pub trust: f64,
    /// The first capacity is the best of a ladder that comes down by this factor.
    pub rung: f64,
    /// Funds then move by these shares of the capacity.
    pub strides: [f64; 2],
    /// The shares of the spare capacity that a refill may move beyond what is lacking.
    pub extras: [f64; 6],
}

pub(super) const TUNING: Tuning = Tuning {
    forecast: Forecasting {
        periods: 6.0,
        fading: 0.6,
        blur: 0.3,
        draws: 16_000.0,
        samples: (4, 48),
        most_draws: 1_000_000,
    },
    search: Searching {
        sweeps: 3,
        unsteady_opening: 2.0,
        scarcity: 0.45,
        doubt: 0.8,
        trust: 0.6,
        rung: 0.55,
        strides: [0.3, 0.12],
        extras: [0.0, 0.15, 0.3, 0.5, 0.75, 1.0],
    },
    memory: 0.8,
    patience: 0.03,
};
