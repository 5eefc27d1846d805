//! Adds members, dependencies and patches to a workspace's manifest, in memory. What is there stays
//! as it is, with its comments.

use std::{
    fs,
    path::{Path, PathBuf},
};

use toml_edit::{Array, Item, RawString, Table, TableLike, Value, value};

use super::{
    Workspace,
    folders::{is_build_folder, relative},
};
use crate::Error;

impl Workspace {
    /// Makes members of the `packages`. The `others` are folders that are no packages, and that are
    /// made now or by a later command.
    pub fn add_members(&mut self, packages: &[PathBuf], others: &[PathBuf]) -> Result<(), Error> {
        if !self.has_table() {
            // Cargo refuses to build a package within a workspace that neither lists nor excludes it.
            for folder in packages_within(self.root()) {
                self.add_to_list("exclude", &folder)?;
            }
        }
        // Cargo also refuses a workspace with a glob that matches a folder without a manifest.
        let is_package = |folder: &Path| {
            packages.iter().any(|package| package == folder) || folder.join("Cargo.toml").exists()
        };
        let folders = packages.iter().chain(others).flat_map(|new| new.ancestors());
        let matched: Vec<_> =
            folders.filter(|folder| !is_package(folder) && self.lists(folder)).collect();
        for folder in &matched {
            if !self.excludes(folder) {
                self.add_to_list("exclude", folder)?;
            }
        }
        for package in packages {
            if !self.lists(package) || self.excludes(package) {
                self.add_to_list("members", package)?;
            }
        }
        // `exclude` has no effect within a member that is listed by its name.
        match matched.into_iter().find(|folder| !self.excludes(folder)) {
            None => Ok(()),
            Some(folder) => Err(self.refusal(&format!(
                "a pattern of `workspace.members` would match {}, which is not a package, and cargo \
                 cannot exclude it. Choose a folder for the project that the pattern itself matches",
                relative(self.root(), folder)
            ))),
        }
    }

    /// Keeps a dependency by path from becoming a member, as cargo makes any within the root.
    pub fn keep_out(&mut self, folder: &Path) -> Result<(), Error> {
        if folder.starts_with(self.root()) && !self.lists(folder) && !self.excludes(folder) {
            self.add_to_list("exclude", folder)?;
        }
        Ok(())
    }

    /// Adds `key = { keys }` to a table of dependencies, unless it has an entry for `package` by that key.
    pub fn add_dependency(
        &mut self,
        table: [&str; 2],
        key: &str,
        package: &str,
        keys: &str,
    ) -> Result<(), Error> {
        if let Some(entry) = self.manifest.get(&[table[0], table[1], key]) {
            let found = entry.get("package").and_then(Item::as_str).unwrap_or(key);
            return match found == package {
                true => Ok(()),
                false => Err(self.refusal(&format!("`{key}` stands for {found}, not {package}"))),
            };
        }
        let entry = format!("{{ {keys} }}").parse::<Value>();
        let entry = entry.map_err(|error| Error::Internal(error.to_string()))?;
        let refusal = self.refusal(&format!("`{}` is not a table", table.join(".")));
        self.table(&table).ok_or(refusal)?.insert(key, Item::Value(entry));
        Ok(())
    }

    fn add_to_list(&mut self, key: &str, folder: &Path) -> Result<(), Error> {
        let entry = relative(self.root(), folder);
        let refusal = self.refusal(&format!("`workspace.{key}` is not a list"));
        let list = self.table(&["workspace"]).and_then(|table| {
            if !table.contains_key(key) {
                table.insert(key, value(Array::new()));
            }
            table.get_mut(key)?.as_array_mut()
        });
        push(list.ok_or(refusal)?, &entry);
        Ok(())
    }

    /// The table at a path of keys, which is made if it is missing.
    fn table(&mut self, keys: &[&str]) -> Option<&mut dyn TableLike> {
        let mut item = self.manifest.document.as_item_mut();
        for key in keys {
            let table = item.as_table_like_mut()?;
            if !table.contains_key(key) {
                // An implicit table gets a heading only once it has a value of its own.
                let mut new = Table::new();
                new.set_implicit(true);
                table.insert(key, Item::Table(new));
            }
            item = table.get_mut(key)?;
        }
        item.as_table_like_mut()
    }

    fn refusal(&self, cause: &str) -> Error {
        let file = self.manifest.file();
        Error::Project(format!("in {}, {cause}; nothing was written", file.display()))
    }
}

/// Appends to a list in the list's own layout. A comment after the last entry stays on that line.
fn push(list: &mut Array, entry: &str) {
    let text = |raw: Option<&RawString>| raw.and_then(RawString::as_str).unwrap_or("").to_owned();
    let (mut before_last, mut end) = (String::new(), text(Some(list.trailing())));
    let has_comma = list.trailing_comma();
    if let Some(last) = list.len().checked_sub(1).and_then(|index| list.get_mut(index)) {
        before_last = text(last.decor().prefix());
        if !has_comma {
            end = text(last.decor().suffix()) + end.as_str();
            last.decor_mut().set_suffix("");
        }
    }
    let indent = before_last.rsplit_once('\n').map(|(_, indent)| indent);
    let (prefix, trailing) = match (end.rsplit_once('\n'), indent) {
        (Some((comments, closing)), _) => {
            (format!("{comments}\n{}", indent.unwrap_or("    ")), format!("\n{closing}"))
        }
        (None, Some(indent)) => (format!("\n{indent}"), end.clone()),
        (None, None) if list.is_empty() => (String::new(), String::new()),
        (None, None) => (" ".to_owned(), end.clone()),
    };
    list.push_formatted(Value::from(entry).decorated(prefix, ""));
    list.set_trailing(trailing);
}

/// The outermost folders below `folder` that have a manifest.
fn packages_within(folder: &Path) -> Vec<PathBuf> {
    let mut found = Vec::new();
    for entry in fs::read_dir(folder).into_iter().flatten().flatten() {
        let path = entry.path();
        let is_folder = entry.file_type().is_ok_and(|kind| kind.is_dir());
        let is_hidden = entry.file_name().to_string_lossy().starts_with('.');
        if !is_folder || is_hidden || is_build_folder(&path) {
            continue;
        }
        if path.join("Cargo.toml").exists() {
            found.push(path);
        } else {
            found.extend(packages_within(&path));
        }
    }
    found.sort();
    found
}
