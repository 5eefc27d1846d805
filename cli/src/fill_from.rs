//! Reads the `terms` files of `--fill-from`.

use std::path::{Path, PathBuf};

use termwise_rules::gate::{self, Reading};
use termwise_runtime::{Problem, mapping::parse_terms, model::Model};

use crate::{Formats, failure::Failure, input::Input};

/// The text of a file, which is in the `terms` format. One that cannot be read is wrong usage.
pub fn read<M: Model>(formats: Formats<M>, path: &Path) -> Result<String, Failure> {
    let usage = |cause: String| Failure::Usage(format!("--fill-from {}: {cause}", path.display()));
    let reading = Reading { from: Some("terms".to_owned()), ..Reading::default() };
    let input = Input { path: Some(path.to_owned()), relative: PathBuf::new(), other_files: 0 };
    let bytes = input.bytes(reading.max_size).map_err(|failure| usage(failure.to_string()))?;
    let opened =
        gate::open(formats, &bytes, &reading).map_err(|refusal| usage(refusal.to_string()))?;
    let text = opened.text.into_owned();
    parse_terms::<M>(&text).map_err(|error| {
        let problems: Vec<_> = error.problems().iter().map(Problem::to_string).collect();
        usage(problems.join("; "))
    })?;
    Ok(text)
}
