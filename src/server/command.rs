//! The names of the server's commands.

#[derive(Debug, Clone, Copy, PartialEq, strum::EnumString, strum::VariantNames, strum::Display)]
pub enum Command {
    #[strum(serialize = "ikari.nextUndecided")]
    Next,
    #[strum(serialize = "ikari.previousUndecided")]
    Previous,
    #[strum(serialize = "ikari.mostDoubtful")]
    MostDoubtful,
    #[strum(serialize = "ikari.queue")]
    Queue,
    #[strum(serialize = "ikari.accept")]
    Accept,
    #[strum(serialize = "ikari.reject")]
    Reject,
    #[strum(serialize = "ikari.clear")]
    Clear,
    #[strum(serialize = "ikari.rewrite")]
    Rewrite,
    #[strum(serialize = "ikari.arcs")]
    Arcs,
    #[strum(serialize = "ikari.tree")]
    Tree,
}
