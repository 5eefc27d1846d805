//! The items that are written by hand. Add a line here for each that is made public.

use std::{
    borrow::Cow,
    path::{Path, PathBuf},
};

use termwise_codegen::{Change, ChangeKind, Diagnostics, Diff, Outcome};
use termwise_generated::{terms::Invoice, *};
use termwise_rules::{
    Finding, Located, Profile, Severity, Verdict,
    gate::{self, Assessment, Converted, Denied, Deny, InputError, Options, OptionsError, Refusal},
};

type Own = Format<Invoice>;
type Fills = [(String, String)];
type Generating<T> = Result<T, termwise_codegen::Error>;

const _: [fn(&Path) -> Generating<Outcome>; 2] = [termwise_codegen::regen, termwise_codegen::check];
const _: fn(&Path, &str) -> Generating<Diff> = termwise_codegen::diff;
const _: fn(&Path, &str) -> Generating<PathBuf> = termwise_codegen::new_table;
const _: fn(&Diff) -> bool = Diff::is_breaking;
const _: () = {
    use termwise_codegen::project::{self, Files, Origin, Upgrade};
    const _: fn(&Path, &Origin, &Files) -> Generating<()> = project::init;
    const _: fn(&Path, &str, &Files) -> Generating<()> = project::add_shipped;
    const _: fn(&Path, &str) -> Generating<bool> = project::refer_to_shipped;
    const _: fn() -> Files = project::shipped_files;
    const _: fn(&Path) -> Generating<Upgrade> = project::upgrade;
    field!(Upgrade.regenerated: Outcome);
    field!(Upgrade.is_complete: bool);
};
const _: fn(&Diagnostics) -> bool = Diagnostics::is_empty;
const _: [ChangeKind; 3] = [ChangeKind::Missing, ChangeKind::Stale, ChangeKind::Orphaned];
field!(Outcome.changes: Vec<Change>);
field!(Outcome.warnings: Diagnostics);
field!(Change.path: String);
field!(Change.kind: ChangeKind);

const _: fn(termwise::Formats<Invoice>) -> std::process::ExitCode = termwise::run;
const _: fn(termwise::Formats<Invoice>, &Path) -> Result<(), termwise::samples::Error> =
    termwise::samples::check;

const _: [fn(&Invoice, Profile) -> Vec<Finding>; 2] =
    [termwise_rules::check, termwise_rules::check_model];
const _: [fn(&Own, Invoice, Profile) -> Vec<Finding>; 2] =
    [termwise_rules::check_in, termwise_rules::check_model_in];
const _: fn(&Own, &str, ReadOptions, Option<Profile>) -> Result<Verdict, Error> =
    termwise_rules::check_document;
const _: fn(&Invoice, &mut Report) = termwise_rules::weigh;
const _: fn(&Invoice) -> Profile = termwise_rules::profile_of;
const _: [Profile; 3] = [Profile::En16931, Profile::Peppol, Profile::XRechnung];
const _: [Severity; 2] = [Severity::Error, Severity::Warning];
field!(Finding.rule: String);
field!(Finding.severity: Severity);
field!(Finding.term: Option<&'static str>);
field!(Finding.path: String);
field!(Finding.value: Option<Json>);
field!(Finding.message: String);
field!(Located.finding: Finding);
field!(Located.source: String);
field!(Located.position: (usize, usize));
field!(Verdict.profile: Profile);
field!(Verdict.findings: Vec<Located>);
field!(Verdict.skipped: Report);

const _: fn() -> &'static [&'static Own] = || formats::FORMATS;
const _: &[Term] = terms::TERMS;
const _: fn(&str) -> Option<&'static Own> = formats::find;
const _: fn(&str) -> Result<&'static Own, Error> = formats::detect;
const _: [fn(&Own) -> &'static str; 2] = [Own::name, Own::extension];
const _: [fn(&Own) -> bool; 2] = [Own::can_read, Own::can_write];
const _: fn(&Own, &str) -> bool = Own::holds;
const _: fn(&Own, &str, ReadOptions) -> Result<Report, Error> = Own::check_schema;
const _: fn(&Own, &str, ReadOptions) -> Result<(Invoice, Report), Error> = Own::read;
const _: fn(&Own, &str, &[&str]) -> Vec<(usize, usize)> = Own::positions;
const _: fn(&Own, &Fills) -> Result<(), Error> = Own::check_fills;
const _: fn(&Own, Invoice, &Fills) -> Result<(Output, Report), Error> = Own::write;
const _: [fn(&Output) -> Result<Vec<u8>, Error>; 2] = [Output::to_indented, Output::to_compact];
const _: fn(&str, ReadOptions) -> Result<(Invoice, Report), Error> = from_json;
const _: fn() -> ReadOptions = ReadOptions::lenient;
field!(ReadOptions.lenient: bool);

const _: fn(&Report) -> &[Entry] = Report::entries;
const _: fn(&Report) -> bool = Report::is_empty;
const _: fn(Report, Report) -> Report = Report::then;
const _: fn(&Report, &str) -> Option<String> = Report::source_of;
const _: [EntryKind; 4] =
    [EntryKind::Lost, EntryKind::Derived, EntryKind::Assumed, EntryKind::Filled];
const _: [Impact; 3] = [Impact::None, Impact::Detail, Impact::Material];
field!(Entry.kind: EntryKind);
field!(Entry.impact: Impact);
field!(Entry.term: Option<&'static str>);
field!(Entry.path: Option<String>);
field!(Entry.value: Json);
field!(Entry.reason: Cow<'static, str>);
const _: fn(&Error) -> &[Problem] = Error::problems;
const _: [ProblemKind; 4] =
    [ProblemKind::Invalid, ProblemKind::Missing, ProblemKind::Unusable, ProblemKind::BadFill];
field!(Problem.kind: ProblemKind);
field!(Problem.term: Option<&'static str>);
field!(Problem.path: Option<String>);
field!(Problem.position: Option<(usize, usize)>);
field!(Problem.cause: String);
field!(Problem.fill: Option<String>);
field!(Problem.advice: Option<String>);
const _: fn(Term) -> [&'static str; 4] =
    |term| [term.id, term.name, term.cardinality, term.data_type];
field!(Term.parent: Option<&'static str>);

field!(Entry.basis: Basis);
const _: [Basis; 7] = [
    Basis::Row,
    Basis::Term,
    Basis::Constant,
    Basis::Value,
    Basis::Rule,
    Basis::Caution,
    Basis::Default,
];

const _: fn(&[&'static Own], &[u8], &Options) -> Result<Converted, Refusal> = gate::convert;
const _: fn() -> Result<(), OptionsError> = || {
    let options = Options::to("").from("").accept("").fill("", "").encoding("").max_size(0);
    let options = options.deny([Deny::Material, Deny::Lost, Deny::Assumed, Deny::Invalid]);
    options.round().lenient().profile(Profile::Peppol).profile_of_document().check(formats::FORMATS)
};
const _: fn(Options, String) -> Options = Options::fill_from;
const _: fn(&mut Invoice, &Invoice) -> Report = Invoice::fill_from;
const _: fn(&Invoice) -> Result<(Invoice, Report), Error> = Invoice::from_model;
const _: fn(&mut Invoice) -> Result<Report, Error> = Invoice::complete;
const _: fn(&[&'static Own], &Invoice, &Options) -> Result<Converted, Refusal> =
    gate::convert_invoice;
const _: fn(OptionsError, InputError, Error, Box<Denied>) -> [Refusal; 4] =
    |a, b, c, d| [Refusal::Options(a), Refusal::Input(b), Refusal::Document(c), Refusal::Denied(d)];
field!(Converted.bytes: Vec<u8>);
field!(Converted.assessment: Assessment);
field!(Assessment.from: &'static str);
field!(Assessment.profile: Profile);
field!(Assessment.unchecked_specification: Option<String>);
field!(Assessment.report: Report);
field!(Assessment.findings: Vec<Finding>);
field!(Assessment.warnings: Vec<gate::Warning>);
field!(Denied.changes: Vec<gate::Change>);
field!(Denied.broken: Vec<Finding>);
field!(Denied.unexplained: Vec<String>);
field!(Denied.assessment: Assessment);
const _: fn(gate::Change) -> (EntryKind, Impact, String, Option<String>, Vec<usize>) =
    |change| (change.kind, change.impact, change.subject, change.accept, change.entries);

const _: Decimal = Decimal::ZERO;
const _: fn(Decimal) -> u32 = Decimal::scale;
const _: [fn(Decimal, Decimal) -> Option<Decimal>; 3] =
    [Decimal::checked_add, Decimal::checked_sub, Decimal::checked_mul];
const _: fn(Decimal, u32) -> Option<Decimal> = Decimal::round;
const _: fn(Decimal, Decimal, u32) -> Option<Decimal> = Decimal::checked_div;
const _: fn(Vec<Decimal>) -> [Option<Decimal>; 2] = |all| [all.iter().sum(), all.into_iter().sum()];
const _: fn(Vec<Decimal>) -> [Decimal; 2] = |all| [all.iter().sum(), all.into_iter().sum()];
const _: (fn(Decimal) -> Decimal, fn(Decimal) -> bool) = (Decimal::abs, Decimal::is_zero);
const _: fn(u64, usize) -> [Decimal; 3] = |long, size| [long.into(), size.into(), 2.into()];
const _: fn(Decimal) -> Result<Integer, Violation> = Integer::try_from;
const _: (fn() -> Date, fn() -> DateTime) = (Date::today, DateTime::now);
const _: fn(u16, u8, u8) -> Result<Date, Violation> = Date::new;
const _: fn(Date) -> (u16, u8, u8) = |date| (date.year(), date.month(), date.day());
const _: fn(Integer) -> Option<i64> = Integer::to_i64;
const _: fn(PlainInteger) -> Decimal = Decimal::from;
const _: fn(&Number) -> (&str, Result<Decimal, Violation>) =
    |number| (number.as_str(), number.to_decimal());
const _: for<'a> fn(&'a Json, &str) -> Option<&'a Json> = Json::get;
const _: fn(&Json) -> Option<&str> = Json::as_str;
const _: fn(Vec<u8>) -> Result<List<u8, 1, 2>, Violation> = List::new;
const _: fn(&mut NonEmpty<u8>, u8) -> Result<(), Violation> = List::push;
const _: fn(NonEmpty<u8>) -> Vec<u8> = List::into_inner;
const _: fn(u8) -> NonEmpty<u8> = List::of;
const _: fn(&(DateTime, Email, Uri, Uuid)) -> [&str; 4] =
    |own| [own.0.as_str(), own.1.as_str(), own.2.as_str(), own.3.as_str()];
const _: fn(String) -> Identifier = |value| Identifier::from(value).scheme("").version("");
const _: fn(String) -> Attachment = |value| Attachment::from(value).mime_code("").filename("");
named!(Map<Never>);
// The traits that the public types have are named in `traits.rs`, and `ExactNumber` in `consumer.rs`.
const _: [fn(&termwise_codegen::Diff) -> bool; 4] = {
    use termwise_codegen::Diff;
    [Diff::breaks_rust, Diff::breaks_documents, Diff::changes_output, Diff::is_complete]
};
const _: fn(&termwise_codegen::Diff) -> String = termwise_codegen::Diff::to_json;
const _: fn(&Path) -> std::process::ExitCode = termwise_codegen::run_command_line;
