//! The `termwise` command, with the formats that termwise ships.

fn main() -> std::process::ExitCode {
    termwise::run(termwise_generated::formats::FORMATS)
}
