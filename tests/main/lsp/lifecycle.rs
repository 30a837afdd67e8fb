//! How the server ends.

use serde_json::Value;

use crate::support::CAKE;
use crate::support::editor::Editor;

#[test]
fn exit_after_shutdown_is_a_success() {
    let mut server = Editor::open(CAKE).server;
    server.request("shutdown", Value::Null);
    server.notify("exit", Value::Null);
    assert_eq!(server.exit_code(), Some(0));
}

#[test]
fn exit_without_shutdown_is_a_failure() {
    let mut server = Editor::open(CAKE).server;
    server.notify("exit", Value::Null);
    assert_eq!(server.exit_code(), Some(1));
}

#[test]
fn the_server_does_not_outlive_its_editor() {
    let mut server = Editor::open(CAKE).server;
    server.close_input();
    assert_eq!(server.exit_code(), Some(1));
}
