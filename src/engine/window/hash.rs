//! Rabin-Karp's hash: a window, read as a number in some base, modulo another number.

use std::ops::RangeInclusive;

use crate::engine::Input;

const DIGIT_BASE: u32 = 10;
const USUAL_BASE: u32 = 256;
const USUAL_MODULUS: u32 = 101;

/// What the user has chosen. What is `None` has its default.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Hashing {
    pub base: Option<u32>,
    pub modulus: Option<u32>,
}

impl Hashing {
    /// For both numbers. A product of two such fits 64 bits.
    pub const RANGE: RangeInclusive<u32> = 1..=2_147_483_647;

    /// `given`, if it is in that range.
    pub fn number(given: u64) -> Option<u32> {
        u32::try_from(given).ok().filter(|number| Self::RANGE.contains(number))
    }
}

/// The hash for one input.
#[derive(Clone, Copy, Debug)]
pub struct Hasher {
    pub base: u64,
    pub modulus: u64,
    /// What the first symbol of a window is multiplied by: `base` to the power `m - 1`, modulo.
    pub top: u64,
    pub of_pattern: u64,
}

impl Hasher {
    pub(in crate::engine) fn new(input: &Input, hashing: Hashing) -> Self {
        let usual_base = if input.is_decimal() { DIGIT_BASE } else { USUAL_BASE };
        let base = u64::from(hashing.base.unwrap_or(usual_base));
        let modulus = u64::from(hashing.modulus.unwrap_or(USUAL_MODULUS));
        let top = (1..input.m()).fold(1 % modulus, |power, _| power * base % modulus);
        let hasher = Self { base, modulus, top, of_pattern: 0 };
        Self { of_pattern: hasher.of((0..input.m()).map(|j| input.pattern_value(j))), ..hasher }
    }

    /// The hash of a string that has one more symbol at its end.
    pub fn extended(self, hash: u64, value: u64) -> u64 {
        (hash * self.base + value) % self.modulus
    }

    pub fn of(self, values: impl Iterator<Item = u64>) -> u64 {
        values.fold(0, |hash, value| self.extended(hash, value))
    }

    /// The hash of the window that starts at `s`.
    pub fn of_window(self, input: &Input, s: usize) -> u64 {
        self.of((s..s + input.m()).map(|i| input.text_value(i)))
    }

    /// The hash of the next window, in constant time.
    pub(super) fn rolled(self, hash: u64, leaving: u64, entering: u64) -> u64 {
        let rest = hash + self.modulus - leaving * self.top % self.modulus;
        self.extended(rest, entering)
    }
}
