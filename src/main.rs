//! The `kmpviz` program.

fn main() -> std::process::ExitCode {
    kmpviz::run()
}
