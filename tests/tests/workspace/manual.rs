//! Checks the links between the manual's pages, and the excerpts of files in the README.
//!
//! `.ci/manual` and `.ci/outside` run the pages' commands, and doctests run their Rust code.

use std::{
    collections::{BTreeMap, BTreeSet},
    fs,
    path::{Path, PathBuf},
};

use pulldown_cmark::{CodeBlockKind, Event, Options, Parser, Tag, TagEnd};

#[derive(Default)]
struct Page {
    anchors: BTreeSet<String>,
    links: Vec<String>,
    /// Each fenced block, with its language.
    blocks: Vec<(String, String)>,
}

impl Page {
    fn parse(markdown: &str) -> Self {
        let (mut page, mut text, mut language) = (Self::default(), String::new(), String::new());
        for event in Parser::new_ext(markdown, Options::ENABLE_TABLES) {
            match event {
                Event::Start(Tag::Link { dest_url, .. }) => page.links.push(dest_url.into_string()),
                Event::Start(Tag::Heading { .. }) => text.clear(),
                Event::Start(Tag::CodeBlock(kind)) => {
                    text.clear();
                    language = match kind {
                        CodeBlockKind::Fenced(name) => name.into_string(),
                        CodeBlockKind::Indented => String::new(),
                    };
                }
                Event::Text(piece) | Event::Code(piece) => text += &piece,
                Event::End(TagEnd::Heading(_)) => _ = page.anchors.insert(anchor(&text)),
                Event::End(TagEnd::CodeBlock) => page.blocks.push((language.clone(), text.clone())),
                _ => {}
            }
        }
        page
    }
}

/// The anchor that GitHub gives a heading.
fn anchor(heading: &str) -> String {
    let is_kept = |letter: &char| letter.is_alphanumeric() || " -_".contains(*letter);
    heading.chars().filter(is_kept).collect::<String>().to_lowercase().replace(' ', "-")
}

fn real(path: &Path) -> Option<PathBuf> {
    fs::canonicalize(path).ok()
}

fn pages() -> BTreeMap<PathBuf, Page> {
    let root = xtask::root();
    let mut paths = xtask::files(&root.join("docs")).unwrap();
    paths.extend([root.join("README.md"), root.join("CONTRIBUTING.md")]);
    let examples = fs::read_dir(root.join("examples")).unwrap();
    paths.extend(examples.map(|example| example.unwrap().path().join("README.md")));
    let read = |path: PathBuf| Some((real(&path)?, Page::parse(&xtask::read(&path).unwrap())));
    paths.into_iter().filter_map(read).collect()
}

/// The file that a link on the page `from` leads to, if that file and the link's heading exist.
fn follow(pages: &BTreeMap<PathBuf, Page>, from: &Path, link: &str) -> Option<PathBuf> {
    let (file, anchor) = link.split_once('#').unwrap_or((link, ""));
    let target = if file.is_empty() { from.to_owned() } else { real(&from.parent()?.join(file))? };
    (anchor.is_empty() || pages.get(&target)?.anchors.contains(anchor)).then_some(target)
}

#[test]
fn each_link_leads_to_a_file_and_a_heading() {
    let pages = pages();
    let (mut count, mut broken) = (0, Vec::new());
    for (path, page) in &pages {
        for link in page.links.iter().filter(|link| !link.starts_with("https://")) {
            count += 1;
            if follow(&pages, path, link).is_none() {
                broken.push(format!("{}: {link}", path.display()));
            }
        }
    }
    assert!(broken.is_empty(), "these links lead nowhere:\n{}", broken.join("\n"));
    assert!(count > 200, "only {count} links were found");

    let readme = real(&xtask::root().join("README.md")).unwrap();
    assert_eq!(follow(&pages, &readme, "docs/glossary.md#no-such-word"), None);
    assert_eq!(follow(&pages, &readme, "docs/no-such-page.md"), None);
}

#[test]
fn the_readme_links_to_each_page_of_the_manual() {
    let (pages, root) = (pages(), real(&xtask::root()).unwrap());
    let readme = root.join("README.md");
    let linked: BTreeSet<_> =
        pages[&readme].links.iter().filter_map(|link| follow(&pages, &readme, link)).collect();
    let is_forgotten =
        |path: &&PathBuf| path.starts_with(root.join("docs")) && !linked.contains(*path);
    assert_eq!(Vec::from_iter(pages.keys().filter(is_forgotten)), [&readme; 0]);
}

/// An excerpt starts with a comment that names a file. Its other lines must be in that file, in order.
#[test]
fn the_readme_quotes_the_schema_the_table_and_the_generated_code_as_they_are() {
    let readme = Page::parse(&xtask::read(&xtask::root().join("README.md")).unwrap());
    let quoting = ["jsonc", "toml", "rust,ignore"];
    let blocks = readme.blocks.iter().filter(|(language, _)| quoting.contains(&language.as_str()));
    let excerpts: Vec<_> = blocks.flat_map(|(_, text)| text.split("\n\n")).collect();
    assert_eq!(excerpts.len(), 5);
    for excerpt in excerpts {
        let mut lines = excerpt.lines().map(str::trim);
        let path = lines.next().unwrap().trim_start_matches(['/', '#', ' ']);
        let file = xtask::read(&xtask::root().join(path)).unwrap();
        let mut rest = file.lines().map(str::trim);
        for line in lines {
            assert!(rest.any(|own| own == line), "{path} does not have the README's line `{line}`");
        }
    }
}
