//! Different assets are never added together.

use super::{Gathered, Selection};
use crate::input::ReadError;
use crate::input::cell::{known_unit, party_name};
use crate::input::notes::{counted, listed, quoted, shortened};
use crate::input::numbering::Numbering;
use crate::input::preview::AssetCount;

const OFFERED_ASSETS: usize = 100;

/// Keeps the rows of the chosen asset, or of the commonest, and gives its number.
pub(super) fn keep_one(selection: &mut Selection) -> Result<usize, ReadError> {
    let Selection { gathered: Gathered { rows, assets, .. }, roles, options, preview, .. } = selection;
    let assets = &assets.numbering;
    // People type the currency sign on some amounts and not on others.
    if let (None, [first, second]) = (roles.asset, &assets.names[..])
        && (first.is_empty() || second.is_empty())
    {
        let asset = usize::from(first.is_empty());
        rows.iter_mut().for_each(|row| row.asset = Some(asset as u32));
        preview.notes.push(format!("Took amounts without a unit to be in {}, like the others.", assets.names[asset]));
    }
    let mut counts = vec![0; assets.names.len()];
    for asset in rows.iter().filter_map(|row| row.asset) {
        counts[asset as usize] += 1;
    }
    let ranked = super::busiest::commonest(&counts);
    let name = |asset: usize| match (&*assets.labels[asset], &*assets.names[asset]) {
        ("", "") => "no named asset".to_owned(),
        ("", id) => shortened(id),
        (label, id) => format!("{label} ({})", shortened(id)),
    };
    if ranked.len() > 1 {
        let count =
            |&asset: &usize| AssetCount { id: assets.names[asset].clone(), name: name(asset), payments: counts[asset] };
        preview.assets = ranked.iter().take(OFFERED_ASSETS).map(count).collect();
    }
    let chosen = options.asset.as_ref().map_or(Ok(ranked[0]), |wanted| find(wanted, assets, &ranked))?;
    if ranked.len() > 1 {
        let (kept, others) = (counted(counts[chosen], "payment(s)"), counted(ranked.len() - 1, "other asset(s)"));
        let advice = if options.asset.is_some() { "" } else { " Another can be chosen (option `asset`)." };
        let left = rows.len() - counts[chosen];
        preview.notes.push(format!("Kept the {kept} in {} and left out {left} in {others}.{advice}", name(chosen)));
        rows.retain(|row| row.asset.is_none_or(|asset| asset as usize == chosen));
    }
    Ok(chosen)
}

/// By id, or else the commonest with that symbol.
fn find(wanted: &str, assets: &Numbering, ranked: &[usize]) -> Result<usize, ReadError> {
    let id = party_name(wanted);
    let id = known_unit(&id).unwrap_or(&id);
    let first = |matches: &dyn Fn(usize) -> bool| ranked.iter().copied().find(|&asset| matches(asset));
    let is_alike = |asset: usize| {
        [&assets.names[asset], &assets.labels[asset]].iter().any(|name| name.eq_ignore_ascii_case(wanted))
    };
    first(&|asset| assets.names[asset] == id).or_else(|| first(&is_alike)).ok_or_else(|| {
        let offer = match ranked {
            &[only] if assets.names[only].is_empty() => "names no assets".into(),
            _ => format!("has {}", listed(ranked.iter().map(|&asset| &*assets.names[asset]))),
        };
        ReadError::Option(format!("no payment is in the asset {}; the file {offer}", quoted(wanted)))
    })
}
