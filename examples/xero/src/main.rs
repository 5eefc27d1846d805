//! termwise's command line, with this project's formats.

fn main() -> std::process::ExitCode {
    termwise::run(termwise_generated::formats::FORMATS)
}
