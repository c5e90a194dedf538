//! The best code whose words keep within a length: Larmore and Hirschberg's package-merge.

use std::ops::Add;

use super::order::order_by;
use crate::Result;
use crate::error::bail;

/// The candidates for one level of the tree, lightest first.
pub(super) struct Row<W> {
    /// Each weight, and whether it is a package of two items from the row before.
    pub items: Vec<(W, bool)>,
    /// How many of the first items are taken.
    pub taken: usize,
}

/// Optimal lengths of at most `limit` bits. A weight of 0 gets length 0, and a lone symbol 1.
///
/// The sum of the weights, times `limit`, must fit in a `u64`.
///
/// ```
/// let lengths = bitgrove::code::limited_lengths(&[1, 1, 0, 2, 4, 8], 3)?;
/// assert_eq!(lengths, [3, 3, 0, 3, 3, 1]);
/// # Ok::<(), bitgrove::Error>(())
/// ```
pub fn limited_lengths(weights: &[u64], limit: u8) -> Result<Vec<u8>> {
    let mut order = order_by(weights.len(), &|a, b| weights[a].cmp(&weights[b]));
    order.retain(|&symbol| weights[symbol] > 0);
    check_limit(order.len(), limit.into())?;
    let sorted: Vec<u64> = order.iter().map(|&symbol| weights[symbol]).collect();
    let mut lengths = vec![0; weights.len()];
    for (symbol, length) in order
        .into_iter()
        .zip(package_merge(&sorted, limit.into()).0)
    {
        lengths[symbol] = length as u8;
    }
    Ok(lengths)
}

pub(super) fn check_limit(symbols: usize, limit: usize) -> Result<()> {
    let least = symbols.next_power_of_two().ilog2().max(1) as usize;
    if limit == 0 {
        bail!("A length limit of 0 is too small: every word needs at least 1 bit.");
    }
    if limit < least {
        bail!(
            "A length limit of {limit} is too small for {symbols} symbols: it leaves room for only \
             {} words. The limit must be at least {least}.",
            1usize << limit
        );
    }
    Ok(())
}

/// The length for each of the ascending weights, and the rows from the deepest level up.
pub(super) fn package_merge<W>(weights: &[W], limit: usize) -> (Vec<usize>, Vec<Row<W>>)
where
    W: Clone + Ord + for<'a> Add<&'a W, Output = W>,
{
    if weights.len() < 2 {
        return (vec![1; weights.len()], vec![]);
    }
    let mut rows: Vec<Row<W>> = Vec::new();
    for _ in 0..limit.min(weights.len() - 1) {
        // Package the row below in pairs, and merge the packages with the symbols.
        let below = rows.last().map_or(&[][..], |row| &row.items);
        let mut items = Vec::with_capacity(weights.len() + below.len() / 2);
        let mut symbols = weights.iter().peekable();
        for [(first, _), (second, _)] in below.as_chunks().0 {
            let package = first.clone() + second;
            while let Some(weight) = symbols.next_if(|&weight| *weight <= package) {
                items.push((weight.clone(), false));
            }
            items.push((package, true));
        }
        items.extend(symbols.map(|weight| (weight.clone(), false)));
        rows.push(Row { items, taken: 0 });
    }

    // Take the 2n − 2 lightest of the top row and unpack them. A symbol gains a bit each time.
    let mut lengths = vec![0; weights.len()];
    let mut taken = 2 * weights.len() - 2;
    for row in rows.iter_mut().rev() {
        row.taken = taken;
        let packages = row.items[..taken].iter().filter(|item| item.1).count();
        for length in &mut lengths[..taken - packages] {
            *length += 1;
        }
        taken = 2 * packages;
    }
    (lengths, rows)
}
