//! Random draws that never change: SplitMix64, seeded by FNV-1a.
//!
//! Stored assignments depend on every line here. All arithmetic is on fixed-width integers, so
//! that wasm32 draws what a 64-bit machine does.

use super::Recipe;

pub struct Dice(u64);

impl Dice {
    /// The kind and difficulty join the seed, so that one seed gives unrelated questions.
    pub fn new(recipe: &Recipe) -> Self {
        let bytes = (recipe.kind.bytes())
            .chain([recipe.difficulty as u8])
            .chain(recipe.seed.bytes());
        Self(bytes.fold(0xcbf2_9ce4_8422_2325, |hash, byte| {
            (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3)
        }))
    }

    fn next(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        mixed ^ (mixed >> 31)
    }

    /// From 0 up to, but not including, `bound`.
    pub fn below(&mut self, bound: usize) -> usize {
        (self.next() % bound as u64) as usize
    }

    /// Both ends included.
    pub fn between(&mut self, (least, most): (usize, usize)) -> usize {
        least + self.below(most - least + 1)
    }

    pub fn one_in(&mut self, odds: usize) -> bool {
        self.below(odds) == 0
    }

    pub fn pick<'a, T>(&mut self, items: &'a [T]) -> &'a T {
        &items[self.below(items.len())]
    }

    pub fn shuffle<T>(&mut self, items: &mut [T]) {
        for last in (1..items.len()).rev() {
            items.swap(last, self.below(last + 1));
        }
    }
}

#[test]
fn draws_the_published_splitmix64_sequence() {
    let mut dice = Dice(1234567);
    let drawn = [dice.next(), dice.next()];
    assert_eq!(drawn, [6457827717110365317, 3203168211198807973]);
}
