fn main() -> std::process::ExitCode {
    ikari::run()
}
