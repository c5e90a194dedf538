/// The self-information −log₂ p, in bits.
pub fn information(probability: f64) -> f64 {
    // Subtracting from 0 keeps a certain event at 0 and not −0.
    0.0 - probability.log2()
}

/// The entropy, in bits, of probabilities that sum to 1.
///
/// ```
/// assert_eq!(bitgrove::source::entropy(&[0.5, 0.25, 0.25, 0.0]), 1.5);
/// ```
pub fn entropy(probabilities: &[f64]) -> f64 {
    let possible = probabilities.iter().filter(|&&p| p > 0.0);
    possible.fold(0.0, |sum, &p| sum + p * information(p))
}

/// What it is worth to know a toss in advance, to someone who bets 1 on it at even money.
///
/// Knowing wins 1 for sure. Backing the likelier side wins |2p − 1| on average.
///
/// ```
/// assert_eq!(bitgrove::source::toss_worth(0.5), 1.0);
/// assert_eq!(bitgrove::source::toss_worth(0.75), 0.5);
/// ```
pub fn toss_worth(heads: f64) -> f64 {
    2.0 * heads.min(1.0 - heads)
}
