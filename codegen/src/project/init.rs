//! The `init` command. Its input is a folder, and its output is a working project there, with the
//! term model and UBL. Within a cargo workspace, the project's packages become members.

use std::path::{Path, PathBuf};

use super::{
    Files, NewCrate, Origin,
    command_line::{CommandLine, Workflow},
    create,
    shipped::reference_to_ubl,
    site::Site,
    source::Source,
    undo::or_undo,
};
use crate::{Error, cargo::registry, emit, manifest};

/// The arguments of `init`.
#[derive(Debug, clap::Args)]
pub struct Init {
    /// The project's folder. If it is inside a cargo workspace, the project joins that workspace
    dir: PathBuf,
    /// Create only the generated crate, without a command line, tests or a CI workflow
    #[arg(long)]
    bare: bool,
    /// Take termwise's crates from this git repository [default: the source that this program was installed from]
    #[arg(long, value_name = "URL", conflicts_with_all = ["path", "registry"])]
    git: Option<String>,
    /// Take termwise's crates from this checkout, or from this folder of unpacked packages
    #[arg(long, value_name = "DIR", conflicts_with = "registry")]
    path: Option<PathBuf>,
    /// Take termwise's crates from the registry that has this name in cargo's configuration
    #[arg(long, value_name = "NAME")]
    registry: Option<String>,
}

impl Init {
    /// Makes the project in or below `folder`, and returns what to tell the user.
    pub fn run(self, folder: &Path, shipped: &Files) -> Result<String, Error> {
        let origin = match (self.git, self.path, self.registry) {
            (Some(url), _, _) => Origin::Git(url, None),
            (_, Some(path), _) => Origin::within(&path)?,
            (_, _, Some(name)) if name == "crates-io" => Origin::Registry,
            (_, _, Some(name)) => Origin::NamedRegistry(name),
            _ => Origin::of_this_program(),
        };
        make(&folder.join(self.dir), &origin, shipped, self.bare)
    }
}

/// Makes a project in `root`, and generates its crate. Of `shipped` it takes only termwise's
/// `Cargo.lock`, so that the project starts with the versions that were tested.
pub fn init(root: &Path, origin: &Origin, shipped: &Files) -> Result<(), Error> {
    make(root, origin, shipped, false).map(drop)
}

/// As [`init`], with the generated crate as the only package. Returns what to tell the user.
pub fn init_bare(root: &Path, origin: &Origin, shipped: &Files) -> Result<String, Error> {
    make(root, origin, shipped, true)
}

fn make(root: &Path, origin: &Origin, shipped: &Files, is_bare: bool) -> Result<String, Error> {
    if let Some(taken) = ["generated", "docs/coverage.md"]
        .iter()
        .map(|path| root.join(path))
        .find(|path| path.exists())
    {
        return Err(Error::Project(format!(
            "{} is there already; nothing was written",
            taken.display()
        )));
    }
    let site = Site::read(root)?;
    let mut files = reference_to_ubl(root);
    // Only the root of a workspace has a lock file, and one that is there is the user's.
    if !is_bare && site.workspace.is_none() {
        files.extend(shipped.get("Cargo.lock").map(|lock| ("Cargo.lock".to_owned(), lock.clone())));
    }
    let (source, mut notes) = choose_source(&site, origin)?;
    let package = site
        .package_expected_in(&site.generated())
        .unwrap_or_else(|| site.package_name("-generated"));
    let command_line = (!is_bare).then(|| CommandLine::new(&site));
    let folder = command_line.as_ref().map(CommandLine::folder);
    let new_crate = match &site.workspace {
        Some(workspace) => {
            NewCrate::member(&site, workspace, &package, Some(&source), folder.as_deref())?
        }
        None if is_bare => NewCrate::alone(&site, &package, Some(&source)),
        None => NewCrate::in_own_workspace(&site, &package, &source),
    };
    files.insert(manifest::FILE.to_owned(), new_crate.manifest.clone().into_bytes());
    if let Some(command_line) = &command_line {
        files.extend(command_line.files(&package, &source)?);
    }
    let workflow = command_line.as_ref().map(CommandLine::workflow);
    if let Some(Workflow { repository, path, .. }) = &workflow {
        notes += &format!("The workflow is {}.\n", repository.join(path).display());
    }
    write(&site.root, &files, workflow, &new_crate)?;
    Ok(format!(
        "Made the project. In its folder, add a shipped format with `termwise-codegen add FORMAT`,\n\
         or a vendor's schema with `termwise-codegen add FORMAT FILE`.\n{notes}{}",
        new_crate.advice.trim_end()
    ))
}

/// Where the project takes termwise from, and what the user must know about that.
fn choose_source(site: &Site, origin: &Origin) -> Result<(Source, String), Error> {
    if let Some(source) = site.source_in_use() {
        let note = format!(
            "The workspace depends on termwise already, so the project takes it from there and from no other source: {}.\n\
             Run `regen` with a generator of that release.\n",
            source.keys("termwise-runtime", site.top())
        );
        return Ok((source, note));
    }
    if let Origin::NamedRegistry(name) = origin
        && !registry::is_configured(name, site.top())
    {
        return Err(Error::Project(format!(
            "cargo's configuration has no registry `{name}`; nothing was written. \
             Give its `index` under [registries.{name}] in .cargo/config.toml"
        )));
    }
    Ok((Source::of(origin, site.top())?, String::new()))
}

/// Writes the files, joins the workspace and generates the crate: all of that, or nothing.
fn write(
    root: &Path,
    files: &Files,
    workflow: Option<Workflow>,
    new_crate: &NewCrate,
) -> Result<(), Error> {
    let names = files.keys().map(String::as_str).chain([emit::COVERAGE]);
    let mut paths: Vec<_> = names.map(|name| root.join(name)).collect();
    paths.extend(workflow.as_ref().map(|workflow| workflow.repository.join(&workflow.path)));
    or_undo(&paths, || {
        create(root, files)?;
        if let Some(Workflow { repository, path, text }) = workflow {
            create(&repository, &Files::from([(path, text.into_bytes())]))?;
        }
        new_crate.join(|| crate::regen(root).map(drop))
    })
}
