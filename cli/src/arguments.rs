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

/// Converts and checks e-invoices, and says what was lost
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
  termwise convert --to basware --deny material,invalid --out-dir out/ inbox/")]
    Convert(Convert),
    /// Check invoices against their schema, and then against the business rules
    #[command(after_help = "\
Examples:
  termwise check invoice.json
  termwise check --profile peppol --json inbox/")]
    Check(Check),
    /// Show where each format holds a term, or which term a vendor's path holds
    #[command(after_help = "\
Examples:
  termwise explain BT-27
  termwise explain monetaryTotal.prepaidAmount")]
    Explain {
        /// A term's id or name, or a path or JSON pointer of a format
        query: String,
    },
    /// Print a completion script for a shell
    #[command(
        after_help = "Example:\n  termwise completions bash > ~/.local/share/bash-completion/completions/termwise"
    )]
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
}

#[derive(Args)]
pub struct Reading {
    /// The input's format [default: detected]
    #[arg(long, value_name = "FORMAT")]
    pub from: Option<String>,
    /// Skip unknown members, forbidden nulls and optional parts with unknown values, and report each
    #[arg(long)]
    lenient: bool,
    /// The encoding of input that has no byte-order mark, such as windows-1252 [default: UTF-8, or as XML declares]
    #[arg(long, value_name = "NAME", value_parser = encoding)]
    pub encoding: Option<String>,
    /// Refuse a larger input: bytes, or a number with KiB, MiB or GiB
    #[arg(long, value_name = "SIZE", default_value = "256MiB", value_parser = size)]
    pub max_size: u64,
    /// Files or folders; none, or `-`, is standard input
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
    /// Supply a term where it is absent (BT-9=2026-01-31), or set an envelope field (clientToken=…)
    #[arg(long, value_name = "KEY=VALUE", value_parser = fill)]
    pub fill: Vec<(String, String)>,
    /// Supply what is absent, such as the seller, from a JSON file of terms; --fill wins, then the first file
    #[arg(long, value_name = "FILE")]
    pub fill_from: Vec<PathBuf>,
    /// Refuse a conversion that loses or assumes a value, or whose result breaks a rule
    #[arg(long, value_name = "KINDS", value_delimiter = ',')]
    pub deny: Vec<Deny>,
    /// Exempt a term (BT-33), a group (BG-6) or a path of the source from every --deny
    #[arg(long, value_name = "WHAT")]
    pub accept: Vec<String>,
    /// Round amounts to two decimals, and keep the totals consistent
    #[arg(long)]
    pub round: bool,
    /// Judge the result by this profile, and supply its BT-23 and BT-24 where they are absent
    #[arg(long)]
    pub profile: Option<Profile>,
    /// List every entry of the report, also those that change nothing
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
    /// Check against the schema alone
    #[arg(long)]
    pub schema_only: bool,
    /// Check each invoice together with what a JSON file of terms supplies, such as the seller
    #[arg(long, value_name = "FILE", conflicts_with = "schema_only")]
    pub fill_from: Vec<PathBuf>,
    /// The business rules
    #[arg(long, default_value = "en16931")]
    pub profile: Profile,
    /// Print one JSON object for each file to standard output, each on a line
    #[arg(long)]
    pub json: bool,
    #[command(flatten)]
    pub reading: Reading,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Deny {
    /// A lost or doubtful value that changes what the invoice means
    Material,
    /// Any lost value
    Lost,
    /// A value that rests on a guess
    Assumed,
    /// A result that breaks a rule of the profile or the operator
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
    En16931,
    Peppol,
    Xrechnung,
    /// The one that BT-24 names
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
