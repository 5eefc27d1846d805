//! Replays vendors' real schema revisions, and compares each report of `diff` with the known
//! changes.

use std::{
    fs,
    path::{Path, PathBuf},
    process::Command,
};

use crate::{Error, files, public::Types, read, scratch, target, write};

/// For each vendor: its folder, the path of its invoice schema, and extra lines for its overlay.
const VENDORS: [(&str, &str, &str); 3] = [
    ("gobl", "bill/invoice.json", ""),
    ("fattureincloud", "schemas/IssuedDocument.yaml", "dialect = \"openapi-3.0\"\n"),
    ("xero", "xero_accounting.yaml#/components/schemas/Invoice", ""),
];

/// The listed changes that change nothing, by format, step and place. This `nullable` stood beside an
/// `enum` without null, where OpenAPI 3.0 gives it no effect.
const WITHOUT_EFFECT: [(&str, &str, &str); 1] =
    [("fattureincloud", "07", "enums/PaymentTermsType.yaml#")];

const MOST_BYTES: usize = 20_000;

/// The text in a `diff` report for an addition that changes a type because other fields shared that
/// type.
const SHARED_SHAPE: &str = "it shared a type with other places";

/// A row of `changes.tsv`.
struct Listed {
    step: String,
    kind: String,
    place: String,
    detail: String,
}

/// A git repository with a project that has one vendor's files.
pub struct Project {
    /// Its folder.
    pub root: PathBuf,
    format: &'static str,
}

#[derive(Default)]
struct Tally {
    listed: usize,
    rows: usize,
    largest: usize,
    additions: usize,
    faults: Vec<String>,
    shared_shapes: Vec<String>,
}

/// Replays each vendor that `folder` has, and says whether all passed.
pub fn run(folder: &Path) -> Result<bool, Error> {
    let mut passed = true;
    for (format, ..) in VENDORS {
        let Some(project) = Project::first(folder, format)? else {
            println!("history {format}: skipped, as there is no {}", folder.join(format).display());
            continue;
        };
        let (patches, mut listed) = (patches(&folder.join(format))?, listed(&folder.join(format))?);
        listed.retain(|change| !WITHOUT_EFFECT.contains(&(format, &change.step, &change.place)));
        let mut tally = Tally { listed: listed.len(), ..Tally::default() };
        for patch in &patches {
            let name = patch.file_name().unwrap_or_default().to_string_lossy();
            let step = name.split('-').next().unwrap_or_default();
            let step_changes: Vec<_> = listed.iter().filter(|change| change.step == step).collect();
            tally.replay(&project, patch, step, &step_changes)?;
        }
        if 2 * tally.rows > 3 * tally.listed {
            tally.faults.push("there are more than 1.5 rows for each listed change".to_owned());
        }
        println!(
            "history {format}: {} revisions; {} listed changes in {} rows; the largest report has {} bytes; \
             {} of {} revisions that only add optional members keep every name and type",
            patches.len(),
            tally.listed,
            tally.rows,
            tally.largest,
            tally.additions - tally.shared_shapes.len(),
            tally.additions
        );
        tally.shared_shapes.iter().chain(&tally.faults).for_each(|line| println!("  {line}"));
        passed &= tally.faults.is_empty();
    }
    Ok(passed)
}

/// A vendor's patches, in order.
pub fn patches(folder: &Path) -> Result<Vec<PathBuf>, Error> {
    Ok(files(folder)?
        .into_iter()
        .filter(|path| path.extension().is_some_and(|extension| extension == "patch"))
        .collect())
}

fn listed(folder: &Path) -> Result<Vec<Listed>, Error> {
    let path = folder.join("changes.tsv");
    let row = |line: &str| match <[String; 4]>::try_from(Vec::from_iter(
        line.split('\t').map(str::to_owned),
    )) {
        Ok([step, kind, place, detail]) => Ok(Listed { step, kind, place, detail }),
        Err(_) => {
            Err(Error::Input(path.clone(), format!("this row does not have four cells: {line}")))
        }
    };
    read(&path)?.lines().skip(1).map(row).collect()
}

impl Project {
    /// The project with a vendor's first revision, generated and committed, if `folder` has the vendor.
    pub fn first(folder: &Path, name: &str) -> Result<Option<Self>, Error> {
        let first = folder.join(name).join("first");
        let Some((format, invoice, overlay)) =
            VENDORS.into_iter().find(|vendor| vendor.0 == name && first.is_dir())
        else {
            return Ok(None);
        };
        let project =
            Self { root: target().join("scratch").join(format!("history-{format}")), format };
        // If there was no earlier run, there is nothing to remove.
        let _ = fs::remove_dir_all(&project.root);
        let schemas = project.root.join("schemas").join(format);
        for path in files(&first)? {
            write(
                &schemas.join("vendor").join(path.strip_prefix(&first).unwrap_or(&path)),
                &read(&path)?,
            )?;
        }
        write(
            &schemas.join("invoice.schema.json"),
            &format!("{{\"$ref\": \"vendor/{invoice}\"}}"),
        )?;
        write(&schemas.join("overlay.toml"), &format!("version = 2\n{overlay}"))?;
        project.git(&["init", "--quiet"])?;
        project.commit()?;
        Ok(Some(project))
    }

    fn git(&self, arguments: &[&str]) -> Result<(), Error> {
        let settings = "-c user.name=Test -c user.email=test@example.com -c commit.gpgsign=false -c core.autocrlf=false";
        scratch::output(
            Command::new("git").current_dir(&self.root).args(settings.split(' ')).args(arguments),
        )
        .map(drop)
    }

    /// Brings the vendor's files to their next revision.
    pub fn apply(&self, patch: &Path) -> Result<(), Error> {
        self.git(&[
            "apply",
            &format!("--directory=schemas/{}/vendor", self.format),
            &patch.to_string_lossy(),
        ])
    }

    fn commit(&self) -> Result<(), Error> {
        termwise_codegen::regen(&self.root)?;
        self.git(&["add", "--all"])?;
        self.git(&["commit", "--quiet", "--allow-empty", "--message", "The next revision"])
    }

    fn types(&self) -> Result<Types, Error> {
        let path = self.root.join(format!("generated/src/{}/types.rs", self.format));
        Types::parse(&read(&path)?).map_err(|error| Error::Input(path, error.to_string()))
    }
}

impl Tally {
    fn replay(
        &mut self,
        project: &Project,
        patch: &Path,
        step: &str,
        listed: &[&Listed],
    ) -> Result<(), Error> {
        let before = project.types()?;
        project.apply(patch)?;
        let diff = termwise_codegen::diff(&project.root, "HEAD")?;
        project.commit()?;
        let (report, lost) = (diff.to_string(), before.lost_in(&project.types()?));
        write(&project.root.with_extension("reports").join(format!("{step}.md")), &report)?;
        let rows: Vec<_> = report.lines().filter(|line| line.starts_with("| `")).collect();
        self.rows += rows.len();
        self.largest = self.largest.max(report.len());
        let mut faults = Vec::new();
        for change in listed.iter().filter(|change| !rows.iter().any(|row| change.is_in(row))) {
            faults
                .push(format!("no row for {} {} {:.60}", change.kind, change.place, change.detail));
        }
        if report.len() > MOST_BYTES {
            faults.push("the report is too long".to_owned());
        }
        faults.extend(
            lost.iter()
                .filter(|_| !diff.breaks_rust())
                .map(|line| format!("called compatible, but {line}")),
        );
        if !listed.is_empty() && listed.iter().all(|change| change.kind == "added") {
            self.additions += 1;
            let mut breaking = rows.iter().filter(|row| row.contains("**breaking**")).peekable();
            match (breaking.peek().is_some(), breaking.all(|row| row.contains(SHARED_SHAPE))) {
                (false, _) => {}
                (true, true) => self
                    .shared_shapes
                    .push(format!("{step}: one use of a shared shape grew: {}", lost.join("; "))),
                (true, false) => {
                    faults.push("it only adds optional members, and is called breaking".to_owned())
                }
            }
        }
        self.faults.extend(faults.into_iter().map(|fault| format!("{step}: {fault}")));
        Ok(())
    }
}

impl Listed {
    /// Whether a row of the report describes this change: its kind, and its member or its values.
    fn is_in(&self, row: &str) -> bool {
        let last = self.place.trim_end_matches(['#', '[', ']']).trim_end_matches(".yaml");
        let last = last.rsplit(['.', '/']).next().unwrap_or_default();
        let has_member = |word: &str| {
            let is_named = [format!("{}`", self.detail), format!("{}[]`", self.detail)]
                .iter()
                .any(|spelling| row.contains(spelling));
            is_named && (row.contains(word) || row.contains("renamed to"))
        };
        match self.kind.as_str() {
            "added" | "removed" => has_member(&self.kind),
            "optional" | "required" => has_member(&format!("made {}", self.kind)),
            "nullable" => row.contains("nullable") && row.contains(last),
            "enum" | "oneOf" | "anyOf" if self.detail.starts_with('+') => {
                // Each value stands as '"value"'. The list may be cut off within the last.
                let mut values =
                    self.detail.split("'\"").skip(1).filter_map(|piece| piece.split_once("\"'"));
                values.all(|(value, _)| {
                    row.contains(&format!("`{}`", if value.is_empty() { "\"\"" } else { value }))
                })
            }
            "enum" | "oneOf" | "anyOf" => row.contains(last) && row.contains("added `"),
            keyword => row.contains(last) && row.contains(keyword),
        }
    }
}
