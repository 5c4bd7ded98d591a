//! A tree with funds in its channels, as a policy or a player chooses them.

use crate::model::tolerance::PRECISION;
use crate::model::{Balances, Channel, Network, Purse, Side, Tree, limits};

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Funded {
    pub tree: Tree,
    /// A channel without funds is closed.
    pub balances: Balances,
}

impl Funded {
    /// Funds channels that go by their parties' names. The fault completes a sentence about whoever chose them.
    pub fn named(tree: Tree, names: &[String], channels: &[Channel]) -> Result<Self, String> {
        let balances = balances_of(channels, names, ("tree", tree.ends().len()), &|a, b| tree.side(a, b))?;
        Ok(Self { tree, balances })
    }

    pub fn open_channels(&self, names: &[String]) -> Vec<Channel> {
        self.balances.funded(self.tree.network(), names)
    }

    /// These balances in another tree, which may have more parties. Channels that it lacks are closed.
    pub fn carried_to(&self, tree: &Tree) -> Self {
        let purse = |side: Side| Purse::new([side, side.opposite()].map(|side| self.balances.holds(side)));
        let balances = tree.ends().iter().map(|&[a, b]| self.tree.side(a, b).map(purse).unwrap_or_default());
        Self { tree: tree.clone(), balances: balances.collect() }
    }

    /// For each channel, whether it must be opened or resized to start like this after `left`.
    pub fn changes_from(&self, left: &Self) -> Vec<bool> {
        let changed = |(now, before): (&Purse, Purse)| {
            let differs = |end: usize| (now.holds(end) - before.holds(end)).abs() > PRECISION * now.capacity();
            now.capacity() > 0.0 && (0..2).any(differs)
        };
        self.balances.0.iter().zip(left.carried_to(&self.tree).balances.0).map(changed).collect()
    }
}

pub(super) fn numbered(names: &[String], channels: &[Channel]) -> Result<Network, String> {
    Network::named(names, channels.iter().map(|channel| [&channel.a[..], &channel.b]))
        .map_err(|name| format!("gave a channel to \"{name}\", who is not a known party"))
}

/// The balances of a `kind` of network with so many channels, in which `side` leads from one party to another.
pub(super) fn balances_of(
    channels: &[Channel],
    names: &[String],
    (kind, count): (&str, usize),
    side: &dyn Fn(usize, usize) -> Option<Side>,
) -> Result<Balances, String> {
    let mut funds = vec![None; count];
    for (&[a, b], channel) in numbered(names, channels)?.ends().iter().zip(channels) {
        let named = || format!("the channel between \"{}\" and \"{}\"", channel.a, channel.b);
        let side = side(a, b).ok_or_else(|| format!("funded {}, which is not in the scenario's {kind}", named()))?;
        let mut ends = [channel.balance_a, channel.balance_b];
        ends.rotate_left(side.end());
        if let Some(odd) = ends.iter().find(|balance| !(0.0..=limits::LARGEST_FUNDS).contains(balance)) {
            return Err(format!("put {odd:?} in {}; a balance is a finite number, and at least 0", named()));
        } else if funds[side.channel()].replace(Purse::new(ends)).is_some() {
            return Err(format!("funded {} twice", named()));
        }
    }
    Ok(funds.into_iter().map(Option::unwrap_or_default).collect())
}
