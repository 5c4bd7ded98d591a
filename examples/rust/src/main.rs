use doublestar::{Scenario, Topology, Transaction};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let mut scenario = Scenario::default();
    scenario.topology = Topology::Star;
    scenario.costs.channel = Some(0.0);
    scenario.costs.fee_rate = Some(0.5);
    scenario.costs.fee_base = Some(2.0);
    scenario.transactions = vec![
        Transaction::new("Ana", "Ben", 10.0),
        Transaction::new("Ben", "Ana", 10.0),
        Transaction::new("Ana", "Ben", 80.0),
    ];

    let plan = doublestar::solve(&scenario)?;
    for channel in &plan.channels {
        println!("{} locks {} and {} locks {}", channel.a, channel.balance_a, channel.b, channel.balance_b);
    }
    println!("accepted {:?} at a cost of {}", plan.accepted, plan.cost.total);
    println!("http://127.0.0.1:8080/#{}", doublestar::to_link(&scenario)?);
    Ok(())
}
