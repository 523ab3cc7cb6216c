//! The command line of fks.

fn main() -> std::process::ExitCode {
    fks_gen::internal::main()
}
