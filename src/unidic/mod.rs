//! What the Japanese formats share with the Japanese analyses: UniDic's tags, kana, particles and
//! inflection.

pub mod closed_class;
pub mod inflection;
pub mod kana;
mod particle;
mod tags;

pub use particle::Particle;
pub use tags::class;
