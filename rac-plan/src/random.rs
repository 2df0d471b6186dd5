//! Seeded choices, the same on every platform.

/// Marsaglia's xorshift generator, with Vigna's final multiplication.
#[derive(Clone, Debug)]
pub(crate) struct Random(u64);

impl Random {
    pub fn new(seed: u64) -> Self {
        Self(seed.wrapping_add(1).wrapping_mul(0x9e37_79b9_7f4a_7c15) | 1)
    }

    pub fn bits(&mut self) -> u32 {
        self.0 ^= self.0 >> 12;
        self.0 ^= self.0 << 25;
        self.0 ^= self.0 >> 27;
        (self.0.wrapping_mul(0x2545_f491_4f6c_dd1d) >> 32) as u32
    }

    /// A number in `0..bound`.
    pub fn below(&mut self, bound: usize) -> usize {
        ((u64::from(self.bits()) * bound as u64) >> 32) as usize
    }

    /// Nearly exponential with mean 1: the bits of a float are close to its binary logarithm.
    pub fn exponential(&mut self) -> f32 {
        let drop = 4_294_967_296_f32.to_bits() - ((self.bits() | 1) as f32).to_bits();
        drop as f32 * (std::f32::consts::LN_2 / (1 << 23) as f32)
    }
}
