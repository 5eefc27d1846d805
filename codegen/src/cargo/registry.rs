//! Finds the names that cargo's configuration gives to registries.

use std::{
    collections::BTreeMap,
    env,
    path::{Path, PathBuf},
};

use toml_edit::Item;

use super::read_toml;

/// The name of the registry with this index, for cargo when it runs in `folder`.
pub(crate) fn name_of(index: &str, folder: &Path) -> Option<String> {
    // Cargo takes these endings for the same address.
    let plain = |url: &str| url.trim_end_matches('/').trim_end_matches(".git").to_owned();
    configured(folder).into_iter().find(|(_, url)| plain(url) == plain(index)).map(|(name, _)| name)
}

/// Whether cargo knows a registry of this name when it runs in `folder`.
pub(crate) fn is_configured(name: &str, folder: &Path) -> bool {
    configured(folder).keys().any(|known| variable(known) == variable(name))
}

/// The index of each registry, by name. A variable wins over the files, and a nearer file over another.
fn configured(folder: &Path) -> BTreeMap<String, String> {
    let home = env::var_os("CARGO_HOME")
        .map(PathBuf::from)
        .or_else(|| Some(env::home_dir()?.join(".cargo")));
    let mut all = BTreeMap::<String, String>::new();
    for settings in folder.ancestors().map(|above| above.join(".cargo")).chain(home) {
        let file = read_toml(&settings.join("config"))
            .or_else(|| read_toml(&settings.join("config.toml")))
            .unwrap_or_default();
        let Some(registries) = file.get("registries").and_then(Item::as_table_like) else {
            continue;
        };
        for (name, registry) in registries.iter() {
            if let Some(index) = registry.get("index").and_then(Item::as_str) {
                all.entry(name.to_owned()).or_insert_with(|| index.to_owned());
            }
        }
    }
    for (key, index) in env::vars_os() {
        let (Some(key), Some(index)) = (key.to_str(), index.to_str()) else { continue };
        let name =
            key.strip_prefix("CARGO_REGISTRIES_").and_then(|rest| rest.strip_suffix("_INDEX"));
        if let Some(name) = name {
            let in_file = all.keys().find(|known| variable(known) == key).cloned();
            let name = in_file.unwrap_or_else(|| name.to_lowercase().replace('_', "-"));
            all.insert(name, index.to_owned());
        }
    }
    all
}

/// The environment variable that has a registry's index.
fn variable(name: &str) -> String {
    format!("CARGO_REGISTRIES_{}_INDEX", name.to_uppercase().replace('-', "_"))
}
