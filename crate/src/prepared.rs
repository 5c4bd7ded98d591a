//! A scenario made ready for work: checked, with its payments generated and its parties numbered.

use crate::generate::generate_into;
use crate::model::{
    Costs, Generator, Given, InterestOver, Priced, Problem, Scenario, ScenarioError, Topology, Traffic, TrafficBuilder,
    Tree,
};

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Prepared {
    /// Holds no `transactions`. If it has a `generator`, that made `traffic`; if not, it holds no `parties` either.
    pub settings: Scenario,
    pub traffic: Traffic,
}

impl Prepared {
    pub fn new(mut settings: Scenario) -> Result<Self, ScenarioError> {
        settings.check_settings()?;
        let mut builder = TrafficBuilder::default();
        for name in &settings.parties {
            builder.party(name)?;
        }
        let transactions = std::mem::take(&mut settings.transactions);
        match &settings.generator {
            Some(_) if !transactions.is_empty() => {
                return Err(ScenarioError::Malformed(
                    "it has both \"generator\" and \"transactions\"; keep one".into(),
                ));
            }
            Some(generator) => generate_into(&mut builder, generator)?,
            None => settings.parties.clear(),
        }
        for payment in transactions {
            builder.pay(&payment)?;
        }
        for name in settings.topology.pairs().into_iter().flatten().flatten().chain(settings.topology.root()) {
            builder.party(name)?;
        }
        Self::from_parts(settings, builder.finish())
    }

    pub fn from_parts(settings: Scenario, traffic: Traffic) -> Result<Self, ScenarioError> {
        settings.check_settings()?;
        traffic.check()?;
        settings.costs.check_against(&traffic)?;
        let count = traffic.payments.len();
        if let Some(flip) = settings.flips.iter().find(|flip| flip.payment >= count) {
            let expected = format!("about the {count} payments, counted from 0, but one is about {}", flip.payment);
            return Err(ScenarioError::Setting { name: "flips", expected });
        }
        let prepared = Self { settings, traffic };
        prepared.centre()?;
        prepared.check_topology()?;
        Ok(prepared)
    }

    fn check_topology(&self) -> Result<(), ScenarioError> {
        let (topology, names) = (&self.settings.topology, &self.traffic.names);
        if let Topology::Generated(generator) = topology {
            return generator.check(names.len());
        }
        let (Some(given), root) = (Given::listed(topology, names)?, self.root()?) else { return Ok(()) };
        if let Some(root) = root.filter(|_| given.balances.is_none())
            && let Some(apart) = given.network.reach(root, &|_| true).iter().position(Option::is_none)
        {
            let fault = format!("no channels connect \"{}\" to the root \"{}\"", names[apart], names[root]);
            return Err(ScenarioError::NotATree(fault));
        }
        if given.beyond_trees().is_none() { given.tree(root).map(drop) } else { Ok(()) }
    }

    /// The channels that the scenario lists.
    pub fn listed(&self) -> Option<Given> {
        Given::listed(&self.settings.topology, &self.traffic.names).ok().flatten()
    }

    /// Why the solvers for trees cannot take it, in words that follow "this scenario has".
    pub fn beyond_trees(&self) -> Option<&'static str> {
        match self.settings.topology {
            Topology::Mesh => Some("topology mesh"),
            Topology::Generated(_) => Some("a generated network"),
            _ => self.listed()?.beyond_trees(),
        }
    }

    /// Refuses `what`, unless the solvers for trees can take the scenario.
    pub fn require_tree(&self, what: &'static str) -> Result<(), ScenarioError> {
        self.beyond_trees().map_or(Ok(()), |has| Err(ScenarioError::TreesOnly { what, has }))
    }

    /// Only on a tree is it known beforehand which channels a payment uses.
    pub fn require_one_price(&self) -> Result<(), ScenarioError> {
        self.use_times().map_or(Ok(()), |_| self.require_tree("costs.interest_over \"use\", unlike \"period\","))
    }

    /// The tree that the scenario lists, if it lists one.
    pub fn listed_tree(&self) -> Result<Option<Tree>, ScenarioError> {
        let root = self.root()?.or(self.centre()?);
        self.listed().filter(|given| given.beyond_trees().is_none()).map(|given| given.tree(root)).transpose()
    }

    pub fn costs(&self) -> Costs {
        self.settings.costs.resolve(&self.traffic, self.settings.connected)
    }

    pub fn interest(&self) -> Option<f64> {
        self.settings.costs.interest_on(&self.traffic)
    }

    pub fn interest_over(&self) -> Option<InterestOver> {
        self.settings.costs.interest_time(&self.traffic)
    }

    /// See [`Problem::use_times`].
    pub fn use_times(&self) -> Option<&[f64]> {
        self.traffic.times.as_deref().filter(|_| self.interest_over() == Some(InterestOver::Use))
    }

    pub fn priced(&self) -> Priced<'_> {
        Priced { payments: &self.traffic.payments, costs: self.costs(), use_times: self.use_times() }
    }

    pub fn on<'a>(&'a self, tree: &'a Tree) -> Problem<'a> {
        self.priced().on(tree)
    }

    pub fn effort(&self) -> f64 {
        self.settings.effort.unwrap_or(1.0)
    }

    pub fn centre(&self) -> Result<Option<usize>, ScenarioError> {
        self.party("centre", self.settings.centre.as_deref())
    }

    pub fn root(&self) -> Result<Option<usize>, ScenarioError> {
        self.party("topology", self.settings.topology.root())
    }

    /// The number of the party that a setting names, if it names one.
    fn party(&self, setting: &'static str, name: Option<&str>) -> Result<Option<usize>, ScenarioError> {
        let number = |party: &str| {
            let found = self.traffic.names.iter().position(|name| name == party);
            found.ok_or_else(|| ScenarioError::UnknownParty { setting, party: party.into() })
        };
        name.map(number).transpose()
    }

    /// The scenario that is prepared as this again. Generated payments stay as their settings.
    pub fn to_scenario(&self) -> Scenario {
        if self.settings.generator.is_some() { self.settings.clone() } else { self.spelt_out() }
    }

    /// The same scenario with every payment listed.
    pub fn spelt_out(&self) -> Scenario {
        Scenario {
            generator: None,
            parties: self.traffic.names_to_list().to_vec(),
            transactions: self.traffic.transactions(),
            ..self.settings.clone()
        }
    }
}

/// Makes a scenario that lists the payments which these settings give.
///
/// ```
/// let mut settings = doublestar::Generator::default();
/// settings.payments = 50;
/// assert_eq!(doublestar::generate(&settings)?.transactions.len(), 50);
/// # Ok::<(), doublestar::ScenarioError>(())
/// ```
pub fn generate(settings: &Generator) -> Result<Scenario, ScenarioError> {
    Ok(Prepared::new(Scenario { generator: Some(settings.clone()), ..Scenario::default() })?.spelt_out())
}
