//! The `cadc` command.

fn main() -> std::process::ExitCode {
    cadc::main()
}
