//! Laying a list of channels over a scenario's payments.

use std::collections::{HashMap, HashSet};

use super::{ChannelList, Held};
use crate::input::ReadError;
use crate::input::cell::{MSAT, SAT, converted, known_unit, party_name};
use crate::input::notes::{counted, quoted};
use crate::model::{Scenario, Topology};

impl ChannelList {
    /// The scenario with these channels in place of its own topology, and the notes on all of that.
    pub fn laid_over(
        mut self,
        mut scenario: Scenario,
        payers: &[[&str; 2]],
    ) -> Result<(Scenario, Vec<String>), ReadError> {
        // A scenario file's names have not been tidied as a table's have.
        let known: HashSet<&str> = payers.iter().flatten().copied().collect();
        let untidy = payers.iter().flatten().map(|&name| (party_name(name), name));
        let spelt: HashMap<_, &str> =
            untidy.filter(|(tidy, name)| tidy != name && !known.contains(&tidy[..])).collect();
        for name in self.channels.iter_mut().flat_map(|(ends, _)| ends) {
            // Our own exports put an apostrophe before a name that a spreadsheet would run.
            if name.strip_prefix('\'').is_some_and(|bare| known.contains(bare)) && !known.contains(&name[..]) {
                name.remove(0);
            }
            spelt.get(&name[..]).into_iter().for_each(|&own| own.clone_into(name));
        }
        let merged = self.merged();
        if merged.is_empty() {
            return Err(ReadError::Format("this file holds no channels".into()));
        }
        let parties: HashSet<&str> = merged.iter().flat_map(|(ends, _)| ends).map(String::as_str).collect();
        let mut strangers = payers.iter().filter_map(|ends| ends.iter().find(|name| !parties.contains(*name)));
        if let Some(first) = strangers.next() {
            let (count, first, example) = (1 + strangers.count(), quoted(first), quoted(&merged[0].0[0]));
            if count == payers.len() {
                let fault = format!(
                    "no payment has both its parties in this network: it lacks {first}, and has names such as {example}"
                );
                return Err(ReadError::Format(fault));
            }
            self.notes.push(format!(
                "The network lacks a party of {}, such as {first}. Those are rejected.",
                counted(count, "payment(s)")
            ));
        }
        for (name, label) in
            self.labels.drain().filter(|(name, label)| parties.contains(&name[..]) && !label.is_empty())
        {
            scenario.labels.entry(name).or_insert(label);
        }
        scenario.centre = scenario.centre.filter(|centre| parties.contains(&centre[..]));
        if scenario.generator.is_none() {
            scenario.parties.clear();
        }
        scenario.topology = if self.channels[0].1 == Held::Unknown {
            Topology::Channels { channels: merged.into_iter().map(|([a, b], _)| (a, b)).collect() }
        } else {
            let convert = self.conversion(&mut scenario)?;
            let channels = merged.into_iter().map(|([a, b], held)| (a, b, convert(held[0]), convert(held[1])));
            Topology::Funded { root: None, channels: channels.collect() }
        };
        Ok((scenario, self.notes))
    }

    /// One channel for each pair of parties, with what its ends hold.
    fn merged(&mut self) -> Vec<([String; 2], [f64; 2])> {
        let (mut merged, mut places) = (Vec::<([String; 2], [f64; 2])>::new(), HashMap::new());
        let mut circular = 0;
        for (ends @ [a, b], held) in &self.channels {
            if a == b {
                circular += 1;
                continue;
            }
            let place = *places.entry((a.min(b), a.max(b))).or_insert(merged.len());
            merged.extend((place == merged.len()).then(|| (ends.clone(), [0.0; 2])));
            let held = match *held {
                Held::Unknown => [0.0; 2],
                Held::Together(capacity) => [capacity / 2.0; 2],
                Held::Apart(held) => held,
            };
            let (known, sums) = &mut merged[place];
            (0..2).for_each(|end| sums[end ^ usize::from(known != ends)] += held[end]);
        }
        let halved = self.channels.iter().any(|(_, held)| matches!(held, Held::Together(_)));
        let repeats = self.channels.len() - circular - merged.len();
        let notes = [
            (circular > 0).then(|| format!("Dropped {} from a party to itself.", counted(circular, "channel(s)"))),
            (repeats > 0)
                .then(|| format!("Added {} to another between the same two parties.", counted(repeats, "channel(s)"))),
            halved.then(|| "The network gives capacities and no balances, so each end starts with half.".into()),
        ];
        self.notes.extend(notes.into_iter().flatten());
        merged
    }

    /// From the network's unit to what the scenario's amounts count.
    fn conversion(&mut self, scenario: &mut Scenario) -> Result<impl Fn(f64) -> f64 + use<>, ReadError> {
        let (mut units, mut scale) = (None, 1.0);
        if let Some(own) = self.unit.clone() {
            let has_payments = scenario.generator.is_some() || !scenario.transactions.is_empty();
            let unit = scenario.unit.get_or_insert_with(|| {
                let unit = if own == MSAT { SAT } else { &own };
                let note = format!(
                    "The payments name no unit, so they were taken to be in {unit}, as the network's funds are."
                );
                self.notes.extend(has_payments.then_some(note));
                unit.into()
            });
            let unit = known_unit(unit).unwrap_or(unit).to_owned();
            if converted(1.0, &own, &unit).is_none() {
                return Err(ReadError::Format(format!(
                    "the network's funds are in {own}, and the payments are in {unit}"
                )));
            }
            (units, scale) = (Some((own, unit)), libm::pow(10.0, scenario.decimals.unwrap_or(0).into()));
        }
        Ok(move |held: f64| scale * units.as_ref().and_then(|(own, unit)| converted(held, own, unit)).unwrap_or(held))
    }
}
