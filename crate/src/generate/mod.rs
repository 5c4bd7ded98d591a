//! Seeded traffic: a planted partition, with clusters within clusters if asked.
//!
//! Links hold only the settings, so what this gives for them must never change.

mod network;
#[cfg(test)]
mod tests;

use crate::model::{Amounts, Generator, ScenarioError, TrafficBuilder};
use crate::random::{Random, running_totals};
pub(crate) use network::generate_network;

const NAMES: &str = "Ana Ben Cai Dev Eva Fay Gus Hal Ida Jon Kim Leo Mia Ned Oli Pia Quy Raj Sam Tia Uma Val Wen Xia \
                     Yan Zoe Ari Bea Cem Dua Eli Flo Gil Hui Ivo Jas Kai Lou Max Nia Oto Paz Ren Sol Tom Ute Vic Wim";
const LOGNORMAL_DEVIATION: f64 = 0.8;
const PARETO_SHAPE: f64 = 1.5;

/// Adds the parties, cluster by cluster, and their payments. The settings must have been checked.
pub(crate) fn generate_into(builder: &mut TrafficBuilder, settings: &Generator) -> Result<(), ScenarioError> {
    let parties = names(settings.parties()).iter().map(|name| builder.party(name)).collect::<Result<Vec<_>, _>>()?;
    let mut source = Source::new(settings);
    for _ in 0..settings.payments {
        let (from, to) = source.pair();
        builder.record(parties[from], parties[to], source.amount(), None, None)?;
    }
    Ok(())
}

fn names(count: usize) -> Vec<String> {
    let short: Vec<String> = NAMES.split(' ').take(count).map(String::from).collect();
    if short.len() == count { short } else { (1..=count).map(|number| format!("p{number}")).collect() }
}

struct Source<'a> {
    settings: &'a Generator,
    random: Random,
    /// Running totals of how active each member of a cluster is.
    activity: Vec<f64>,
}

impl<'a> Source<'a> {
    fn new(settings: &'a Generator) -> Self {
        let activity = (1..=settings.cluster_size).map(|rank| libm::pow(rank as f64, -settings.skew));
        Self { settings, random: Random::new(settings.seed), activity: running_totals(activity.collect()) }
    }

    fn pair(&mut self) -> (usize, usize) {
        let size = self.settings.cluster_size;
        let home = self.random.below(self.settings.parties() / size);
        let away = self.destination(home);
        // A cluster's first member is its shop.
        let (payer, payee) = if self.random.chance(self.settings.one_way) {
            (self.member_other_than(Some(0)), 0)
        } else {
            let payer = self.member_other_than(None);
            (payer, self.member_other_than((home == away).then_some(payer)))
        };
        (home * size + payer, away * size + payee)
    }

    fn destination(&mut self, home: usize) -> usize {
        let &Generator { clusters, depth, crossing, .. } = self.settings;
        let levels = (0..depth).take_while(|_| clusters > 1 && self.random.chance(crossing)).count();
        if levels == 0 {
            return home;
        }
        // Anywhere in the enclosing group, but outside the subgroup that was left.
        let left = clusters.pow(levels as u32 - 1);
        let group = left * clusters;
        let start = home / group * group;
        start + (home / left * left + left + self.random.below(group - left)) % group
    }

    fn member_other_than(&mut self, excluded: Option<usize>) -> usize {
        loop {
            let member = self.random.weighted(&self.activity);
            if Some(member) != excluded {
                return member;
            }
        }
    }

    fn amount(&mut self) -> f64 {
        let draw = self.random.unit();
        let multiple = match self.settings.amounts {
            Amounts::Equal => return self.settings.mean_amount,
            Amounts::Uniform => 2.0 * draw,
            Amounts::Lognormal => {
                let angle = std::f64::consts::TAU * self.random.unit();
                let normal = (-2.0 * libm::log(draw)).sqrt() * libm::cos(angle);
                libm::exp(LOGNORMAL_DEVIATION * (normal - LOGNORMAL_DEVIATION / 2.0))
            }
            Amounts::Pareto => (1.0 - 1.0 / PARETO_SHAPE) * libm::pow(draw, -1.0 / PARETO_SHAPE),
        };
        in_round_steps(multiple * self.settings.mean_amount, self.settings.mean_amount)
    }
}

/// Rounds to the place of the mean's second digit, so that amounts are easy to read and add.
fn in_round_steps(amount: f64, mean: f64) -> f64 {
    let place = libm::log10(mean).floor() - 1.0;
    let power = libm::pow(10.0, place.abs());
    if place < 0.0 { (amount * power).round().max(1.0) / power } else { (amount / power).round().max(1.0) * power }
}
