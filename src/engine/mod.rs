//! What the server and the command line share: a project, its blocks, and the work on whole files.

mod block;
pub mod check;
pub mod convert;
mod input;
mod interrupt;
mod languages;
mod located;
mod project;
pub mod record;
pub mod repair;
mod replacement;
pub mod report;
pub mod rewrite;
mod rules;
pub mod settings;
mod severities;
mod stream;

pub use block::{Analysed, Block, guarded};
pub use input::Input;
pub use languages::Language;
pub use located::Located;
pub use project::{Problem, Project};
pub use replacement::Replacement;
pub use rules::rules;
pub use settings::Settings;
pub use severities::Severities;
pub use stream::each_block;
