//! Reads an entry of a table's `[terms]` into `Row`s: a path, and the options for reading and
//! writing it.

use termwise_runtime::Impact;

use super::{tax_codes::Column, when::When};
use crate::{
    model::{Model, TermId},
    toml_file::{Item, Span},
};

/// Each transform's name.
const TRANSFORMS: [(&str, Transform); 13] = [
    ("date", Transform::Date),
    ("date-time", Transform::DateTime),
    ("date-noon", Transform::DateNoon),
    ("unix-seconds", Transform::UnixSeconds),
    ("unix-milliseconds", Transform::UnixMilliseconds),
    ("fraction", Transform::Fraction),
    ("cents", Transform::Cents),
    ("minor-units", Transform::MinorUnits),
    ("integer", Transform::Integer),
    ("lower-case", Transform::LowerCase),
    ("hash-prefix", Transform::Prefix("Hash")),
    ("colon-prefix", Transform::Prefix("Colon")),
    ("country-prefix", Transform::Prefix("Country")),
];

const OPTIONS: &str = "path codes transform unconfirmed default write-default once required write when unless \
    write-when write-unless beside form date-form negate join separator lengths whole copy read-only echo takes takes-not otherwise again sum impact \
    leftover when-absent";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Transform {
    Date,
    DateTime,
    DateNoon,
    UnixSeconds,
    UnixMilliseconds,
    Fraction,
    Cents,
    MinorUnits,
    Integer,
    LowerCase,
    /// The runtime's name for the kind of prefix.
    Prefix(&'static str),
}

impl Transform {
    /// Its name in a table.
    pub fn name(self) -> &'static str {
        TRANSFORMS.iter().find(|(_, known)| *known == self).map_or("", |(name, _)| name)
    }

    /// Whether writing gives a date a time of day, which is assumed.
    pub fn adds_time(self) -> bool {
        matches!(self, Self::DateTime | Self::DateNoon | Self::UnixSeconds | Self::UnixMilliseconds)
    }
}

/// The form of a field's text: what stands before, between and after its pieces, and which piece
/// is the term's. `"* - {}"` is `["", " - ", ""]` and 1.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Form {
    pub around: Vec<String>,
    pub own: usize,
}

/// Several fields that are joined to give one term.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Join {
    pub paths: Vec<String>,
    pub separator: String,
    /// The length of each piece but the last, if they are cut by that.
    pub lengths: Vec<usize>,
    /// The piece that is given the whole term on writing, if it cannot be cut.
    pub whole: Option<usize>,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Row {
    pub path: String,
    pub span: Span,
    /// The options that the table gives for this row, but for flags that are false.
    pub options: Vec<&'static str>,
    pub codes: Option<String>,
    /// The column of the code table that gives the term, if the row was made for a tax code.
    pub column: Option<Column>,
    pub transform: Option<Transform>,
    pub form: Option<Form>,
    pub date_form: Option<String>,
    pub join: Option<Join>,
    pub negate: bool,
    /// Whether several values of the field are added up.
    pub sum: bool,
    /// Whether `sum = false` keeps a list from being added up, as it is for some terms.
    pub never_sums: bool,
    /// The impact of a value that reading loses from the field, in place of the term's class.
    pub impact: Option<Impact>,
    pub unconfirmed: Option<String>,
    pub default: Option<String>,
    /// Whether the default is only written, in any version.
    pub is_default_written_only: bool,
    pub once: bool,
    pub required: bool,
    pub write: bool,
    /// Whether it is written where no earlier row could take the value.
    pub otherwise: bool,
    /// Whether it is written as a repetition, which is reported.
    pub again: bool,
    /// Whether the field is another term's, and gives this one its value too.
    pub copy: bool,
    /// Whether the field repeats the term for the envelope, and never gives it on reading.
    pub echo: bool,
    /// Whether the term takes only what the field's other row has no use for.
    pub leftover: bool,
    /// The term's value where the field's object lacks the field.
    pub when_absent: Option<String>,
    /// The patterns of the values that are written here, and of those that are not.
    pub takes: Vec<String>,
    pub takes_not: Vec<String>,
    /// Why the term is never written, if it is not.
    pub read_only: Option<String>,
    pub when: When,
    pub write_when: When,
    pub beside: Option<TermId>,
    pub parts: Vec<(&'static str, Row)>,
    /// The parts that the place itself states, each with its code.
    pub fixed_parts: Vec<(&'static str, String)>,
}

impl Row {
    /// Whether the row for one of this row's parts is written.
    pub fn writes_part(&self, part: &Self) -> bool {
        self.write && !part.copy && part.read_only.is_none()
    }
}

/// Reads a term's rows: the main row, and then its fallbacks.
pub(super) fn rows(item: &Item<'_>, id: TermId, model: &Model) -> Vec<Row> {
    let items = item.one_or_many();
    if items.is_empty() || (id.is_group() && items.len() > 1) {
        item.fault(
            item.span
                .error(format!("{id} needs a path, and a group takes no fallbacks"))
                .help(format!("write {id} = \"path\"")),
        );
    }
    let mut rows: Vec<_> = items
        .iter()
        .filter_map(|item| row(item, model, model[id].parts(), id.is_group()))
        .collect();
    if let Some(flag) = items.first().and_then(|first| first.get("write")).filter(Item::is_false) {
        let fault = flag.span.error("a term's first row is written, whatever `write` says");
        item.fault(fault.help("to keep it from being written, write read-only = \"why\""));
    }
    for (rank, row) in rows.iter_mut().enumerate() {
        row.write = (row.write || row.echo || rank == 0) && !row.copy && row.read_only.is_none();
        if rank > 0 && row.join.is_some() {
            item.fault(
                row.span
                    .error("joined fields cannot be a fallback")
                    .help("make this the term's first row"),
            );
        }
    }
    rows
}

fn row(item: &Item<'_>, model: &Model, parts: &[&'static str], is_group: bool) -> Option<Row> {
    let join = join(item);
    let path = match &join {
        Some(join) => join.paths.first()?.clone(),
        None => item.text_or("path")?,
    };
    let plain = Row { path, span: item.span.clone(), ..Row::default() };
    if !item.is_table() {
        return Some(plain);
    }
    let options: Vec<_> = OPTIONS.split_whitespace().collect();
    item.only_keys(&[if is_group { &options[..1] } else { &options }, parts].concat());
    let transform = item.optional_text("transform").and_then(|name| {
        let found = TRANSFORMS.iter().find(|(known, _)| *known == name);
        if found.is_none() {
            let fault = item.span.error(format!("unknown transform `{name}`"));
            item.fault(fault.nearest(&name, TRANSFORMS.map(|(name, _)| name)));
        }
        Some(found?.1)
    });
    let scalar = |key| item.get(key)?.scalar();
    let mut row = Row {
        codes: item.optional_text("codes"),
        transform,
        form: item.get("form").and_then(|row| form(&row)),
        date_form: item.get("date-form").and_then(|row| date_form(&row)),
        join,
        negate: item.flag("negate"),
        sum: item.flag("sum"),
        never_sums: item.get("sum").is_some_and(|flag| flag.is_false()),
        impact: item.impact(),
        options: options
            .into_iter()
            .filter(|key| item.get(key).is_some_and(|option| !option.is_false()))
            .collect(),
        unconfirmed: item.optional_text("unconfirmed"),
        default: scalar("default").or(scalar("write-default")),
        is_default_written_only: item.get("default").is_none(),
        once: item.flag("once"),
        required: item.flag("required"),
        write: ["write", "otherwise", "again"].into_iter().any(|key| item.flag(key)),
        again: item.flag("again"),
        otherwise: item.flag("otherwise"),
        copy: item.flag("copy"),
        echo: item.flag("echo"),
        leftover: item.flag("leftover"),
        when_absent: item.optional_text("when-absent"),
        takes: item.texts("takes"),
        takes_not: item.texts("takes-not"),
        read_only: item.get("read-only").and_then(|row| row.reason()),
        when: When::read(item, "", model),
        write_when: When::read(item, "write-", model),
        beside: beside(item, model),
        ..plain
    };
    for (part, part_item) in parts.iter().filter_map(|part| Some((*part, item.get(part)?))) {
        match part_item.get("value") {
            Some(value) => {
                part_item.only_keys(&["value"]);
                row.fixed_parts.extend(value.text().map(|code| (part, code)));
            }
            None => row
                .parts
                .extend(self::row(&part_item, model, &[], false).map(|part_row| (part, part_row))),
        }
    }
    // An identifier's value is not a code, but its scheme is.
    if let Some((_, scheme)) =
        row.parts.iter_mut().find(|(part, scheme)| *part == "scheme" && scheme.codes.is_none())
    {
        scheme.codes = row.codes.take();
    }
    Some(row)
}

fn beside(item: &Item<'_>, model: &Model) -> Option<TermId> {
    let terms = model.find_all(item, "beside");
    if terms.len() > 1 {
        let fault = item.span.error("`beside` takes one term");
        item.fault(fault.help("for the others, add a condition such as when = { BT-28 = \"*\" }"));
    }
    terms.first().copied()
}

fn form(row: &Item<'_>) -> Option<Form> {
    let text = row.text()?;
    let (before, after) =
        text.split_once("{}").filter(|(_, after)| !after.contains("{}")).or_else(|| {
            let fault = row.span.error("a form needs one `{}`, where the term stands");
            row.fault(fault.help("write \"{}%\", or \"{} - *\" where `*` is another term's piece"));
            None
        })?;
    let around: Vec<_> = before.split('*').chain(after.split('*')).map(str::to_owned).collect();
    if around[1..around.len() - 1].contains(&String::new()) {
        row.fault(
            row.span
                .error("two pieces of this form have nothing between them")
                .help("put their separator there"),
        );
    }
    Some(Form { around, own: before.matches('*').count() })
}

fn date_form(row: &Item<'_>) -> Option<String> {
    let text = row.text()?;
    if ["YYYY", "MM", "DD"].iter().any(|part| text.matches(part).count() != 1) {
        let fault = row.span.error("a date's form needs YYYY, MM and DD, once each");
        row.fault(fault.help("write \"DD.MM.YYYY\", or \"YYYYMMDD\""));
    }
    Some(text)
}

fn join(item: &Item<'_>) -> Option<Join> {
    let refuse = |message: &str, help: &str| item.fault(item.span.error(message).help(help));
    if item.get("join").is_none() {
        if ["separator", "lengths", "whole"].iter().any(|key| item.get(key).is_some()) {
            refuse(
                "`separator`, `lengths` and `whole` belong to `join`",
                "write join = [\"series\", \"code\"]",
            );
        }
        return None;
    }
    let (paths, whole) = (item.texts("join"), item.optional_text("whole"));
    let join = Join {
        separator: item.optional_text("separator").unwrap_or_default(),
        lengths: item.many("lengths").iter().filter_map(Item::count).collect(),
        whole: paths.iter().position(|path| Some(path) == whole.as_ref()),
        paths,
    };
    let can_be_cut = match join.lengths.len() {
        0 => join.whole.is_some() || !join.separator.is_empty(),
        count => count + 1 == join.paths.len(),
    };
    if !(2..=MAX_PIECES).contains(&join.paths.len()) || item.get("path").is_some() {
        refuse(
            &format!("`join` takes 2 to {MAX_PIECES} paths, in place of `path`"),
            "write join = [\"series\", \"code\"]",
        );
    } else if !can_be_cut || whole.is_some() != join.whole.is_some() {
        let help = "give a `separator`, the `lengths` of all pieces but the last, or the path that takes the `whole` term";
        refuse("the term could not be cut into these fields again", help);
    }
    Some(join)
}

/// How many fields can be joined.
pub(crate) const MAX_PIECES: usize = 8;
