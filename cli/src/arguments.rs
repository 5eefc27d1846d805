//! Defines the command line's arguments, and turns them into the library's options.

use std::{path::PathBuf, sync::LazyLock};

use clap::{
    Args, CommandFactory, FromArgMatches, Parser, ValueEnum, builder::PossibleValuesParser,
};
use termwise_rules::gate::{self, Options};
use termwise_runtime::{Format, ReadOptions, model::Model};

use crate::{Formats, failure::Failure};

/// Builds the clap command, in which `--from` and `--to` take the names of these formats.
pub fn grammar<M: Model>(formats: Formats<M>) -> clap::Command {
    let offer = |command: clap::Command, flag: &str, is_offered: fn(&Format<M>) -> bool| {
        let names = formats.iter().filter(|format| is_offered(format)).map(|format| format.name());
        command.mut_arg(flag, |flag| flag.value_parser(PossibleValuesParser::new(names)))
    };
    static VERSION: LazyLock<String> = LazyLock::new(|| {
        let releases = termwise_rules::Profile::ALL
            .iter()
            .map(|profile| format!("\n{}: {}", profile.name(), profile.release()));
        env!("CARGO_PKG_VERSION").to_owned() + &releases.collect::<String>()
    });
    Command::command()
        .long_version(VERSION.as_str())
        .mut_subcommand("convert", |convert| {
            offer(offer(convert, "to", Format::can_write), "from", |_| true)
        })
        .mut_subcommand("check", |check| offer(check, "from", |_| true))
}

/// The command that the program's arguments give. On wrong usage, it exits.
pub fn parse<M: Model>(formats: Formats<M>) -> Command {
    Command::from_arg_matches(&grammar(formats).get_matches()).unwrap_or_else(|error| error.exit())
}

/// Finds a format by a name that clap has already accepted.
pub fn format<M: Model>(formats: Formats<M>, name: &str) -> Result<&'static Format<M>, Failure> {
    let found = formats.iter().copied().find(|format| format.name() == name);
    found.ok_or_else(|| Failure::Usage(format!("there is no format `{name}`")))
}

/// Converts and checks e-invoices, and reports what a conversion loses
#[derive(Parser)]
#[command(
    name = "termwise",
    version,
    after_help = "\
Examples:
  termwise convert --to ubl invoice.json
  termwise check --profile peppol invoice.xml
  termwise explain BT-27

Exit status: 0 done, 1 a document was refused, 2 wrong usage."
)]
pub enum Command {
    /// Convert invoices to another format
    #[command(after_help = "\
Examples:
  termwise convert --to ubl invoice.json > invoice.xml
  termwise convert --to maventa --fill BT-9=2026-01-31 --report report.json invoice.xml
  termwise convert --to basware --deny material,invalid --out-dir out/ inbox/

To run unattended, use `--deny material,invalid`, which the manual calls the gate. It writes
a result only if no material value is lost and no business rule is broken. A value is material
if its loss changes who pays whom, what, when or how.

A term is a business term of EN 16931, such as BT-9, the due date. See `termwise explain`.")]
    Convert(Convert),
    /// Check invoices against their schema, and then against the business rules
    #[command(after_help = "\
Examples:
  termwise check invoice.json
  termwise check --profile peppol --json inbox/")]
    Check(Check),
    /// Show which field of each format holds a business term, or which term a field holds
    #[command(after_help = "\
Examples:
  termwise explain BT-27
  termwise explain monetaryTotal.prepaidAmount")]
    Explain {
        /// A term's id or name, or a field's path or JSON pointer
        query: String,
    },
    /// Print a completion script for a shell
    #[command(
        after_help = "Example:\n  termwise completions bash > ~/.local/share/bash-completion/completions/termwise"
    )]
    Completions {
        /// The shell to write the script for
        shell: clap_complete::Shell,
    },
}

#[derive(Args)]
pub struct Reading {
    /// The input's format [default: detected]
    #[arg(long, value_name = "FORMAT")]
    pub from: Option<String>,
    /// Read JSON from a later version of the schema: skip and report unknown members, forbidden nulls, and optional parts with unknown values
    #[arg(long)]
    lenient: bool,
    /// The encoding of input that has no byte-order mark, such as windows-1252 [default: UTF-8, or as XML declares]
    #[arg(long, value_name = "NAME", value_parser = encoding)]
    pub encoding: Option<String>,
    /// Refuse an input that is larger than this. Give bytes, or a number with KiB, MiB or GiB
    #[arg(long, value_name = "SIZE", default_value = "256MiB", value_parser = size)]
    pub max_size: u64,
    /// The files or folders to read. Without any, or with `-`, standard input is read
    #[arg(value_name = "FILE")]
    pub files: Vec<PathBuf>,
}

impl Reading {
    pub fn for_gate(&self) -> gate::Reading {
        gate::Reading {
            from: self.from.clone(),
            encoding: self.encoding.clone(),
            max_size: self.max_size,
            options: if self.lenient { ReadOptions::lenient() } else { ReadOptions::default() },
        }
    }
}

#[derive(Args)]
pub struct Convert {
    /// The format to write
    #[arg(long, value_name = "FORMAT")]
    pub to: String,
    /// Supply a term that the input lacks (BT-9=2026-01-31), or set an envelope field, which is about sending the invoice (clientToken=…)
    #[arg(long, value_name = "KEY=VALUE", value_parser = fill)]
    pub fill: Vec<(String, String)>,
    /// Supply what the input lacks, such as the seller, from a file in the `terms` format. --fill takes precedence, and so does an earlier file over a later one
    #[arg(long, value_name = "FILE")]
    pub fill_from: Vec<PathBuf>,
    /// Write no document in these cases, separated by commas. `material,invalid` is the gate
    #[arg(long, value_name = "KINDS", value_delimiter = ',')]
    pub deny: Vec<Deny>,
    /// Let a term (BT-33), a group (BG-6) or a path of the input be lost or assumed despite --deny. A broken rule is excused only if its sole cause is that the target has no field for the accepted term
    #[arg(long, value_name = "WHAT")]
    pub accept: Vec<String>,
    /// Round amounts to two decimals, and keep the totals consistent
    #[arg(long)]
    pub round: bool,
    /// Check the result against this set of business rules, and supply the ids that declare it (BT-23 and BT-24) if they are absent
    #[arg(long)]
    pub profile: Option<Profile>,
    /// Print every entry of the report, including those that do not change the invoice's meaning
    #[arg(short, long)]
    pub verbose: bool,
    /// Write each lost, derived, assumed and filled value to FILE, as JSON
    #[arg(long, value_name = "FILE")]
    pub report: Option<PathBuf>,
    /// Write the document to FILE [default: standard output]
    #[arg(short, long, value_name = "FILE", conflicts_with = "out_dir")]
    pub output: Option<PathBuf>,
    /// Write each document into DIR, under its input's name
    #[arg(long, value_name = "DIR")]
    pub out_dir: Option<PathBuf>,
    #[command(flatten)]
    pub reading: Reading,
}

impl Convert {
    /// The options of the library's call, without the files of `--fill-from`.
    pub fn options(&self) -> Options {
        let mut options = Options::to(&self.to).deny(self.deny.iter().map(|deny| deny.for_gate()));
        options.reading = self.reading.for_gate();
        options = self.fill.iter().fold(options, |options, (key, value)| options.fill(key, value));
        options = self.accept.iter().fold(options, Options::accept);
        if self.round {
            options = options.round();
        }
        match self.profile.map(Profile::rules) {
            Some(Some(profile)) => options.profile(profile),
            Some(None) => options.profile_of_document(),
            None => options,
        }
    }
}

#[derive(Args)]
pub struct Check {
    /// Check only against the schema, and skip the business rules
    #[arg(long)]
    pub schema_only: bool,
    /// Before checking, supply what each invoice lacks, such as the seller, from a file in the `terms` format
    #[arg(long, value_name = "FILE", conflicts_with = "schema_only")]
    pub fill_from: Vec<PathBuf>,
    /// The set of business rules to check against
    #[arg(long, default_value = "en16931")]
    pub profile: Profile,
    /// Print each file's result to standard output, as one line of JSON
    #[arg(long)]
    pub json: bool,
    #[command(flatten)]
    pub reading: Reading,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Deny {
    /// Refuse if a lost value changes who pays whom, what, when or how. A guess is refused only if its table marks it as too risky
    Material,
    /// Refuse if any value is lost
    Lost,
    /// Refuse if any value is a guess, such as a default or an unconfirmed code
    Assumed,
    /// Refuse if the result breaks a business rule of the profile, or of the target format's operator
    Invalid,
}

impl Deny {
    fn for_gate(self) -> gate::Deny {
        match self {
            Self::Material => gate::Deny::Material,
            Self::Lost => gate::Deny::Lost,
            Self::Assumed => gate::Deny::Assumed,
            Self::Invalid => gate::Deny::Invalid,
        }
    }
}

#[derive(Clone, Copy, ValueEnum)]
pub enum Profile {
    /// Apply the rules of the European standard EN 16931
    En16931,
    /// Apply EN 16931, and Peppol BIS Billing 3 with its national rules
    Peppol,
    /// Apply EN 16931, and Germany's XRechnung
    Xrechnung,
    /// Apply the profile that the invoice names in BT-24, or else EN 16931
    Auto,
}

impl Profile {
    /// The profile to check against, or `None` for `auto`, where the document's BT-24 chooses it.
    pub fn rules(self) -> Option<termwise_rules::Profile> {
        match self {
            Self::En16931 => Some(termwise_rules::Profile::En16931),
            Self::Peppol => Some(termwise_rules::Profile::Peppol),
            Self::Xrechnung => Some(termwise_rules::Profile::XRechnung),
            Self::Auto => None,
        }
    }
}

fn encoding(label: &str) -> Result<String, &'static str> {
    gate::is_encoding(label)
        .then(|| label.to_owned())
        .ok_or("expected an encoding such as windows-1252, iso-8859-7 or utf-16le")
}

fn size(text: &str) -> Result<u64, &'static str> {
    let (number, unit) =
        text.split_at(text.find(|c: char| !c.is_ascii_digit()).unwrap_or(text.len()));
    let shift = match unit.trim().to_ascii_lowercase().as_str() {
        "" | "b" => Some(0),
        "k" | "kib" => Some(10),
        "m" | "mib" => Some(20),
        "g" | "gib" => Some(30),
        _ => None,
    };
    number
        .parse::<u64>()
        .ok()
        .zip(shift)
        .and_then(|(number, shift)| number.checked_mul(1 << shift))
        .ok_or("expected a size such as 512MiB")
}

fn fill(text: &str) -> Result<(String, String), &'static str> {
    let (key, value) = text.split_once('=').ok_or("expected KEY=VALUE, as in BT-9=2026-01-31")?;
    Ok((key.to_owned(), value.to_owned()))
}
