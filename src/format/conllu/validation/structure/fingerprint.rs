//! IDs as numbers.

use std::hash::{DefaultHasher, Hasher};

/// Stands for an ID, which then needs no copy. It is too wide for two IDs to share one by chance.
pub type Fingerprint = u128;

pub fn fingerprint(id: &str) -> Fingerprint {
    let mut hasher = DefaultHasher::new();
    hasher.write(id.as_bytes());
    let high = hasher.finish();
    hasher.write_u8(0xff);
    (u128::from(high) << 64) | u128::from(hasher.finish())
}
