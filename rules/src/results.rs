//! Prints, compares and stores findings, verdicts and the gate's results.

use std::{cmp::Ordering, fmt};

use termwise_runtime::{
    Decimal,
    registry::Portion,
    stored_fields, stored_words,
    strict::{
        serde::{Deserialize, Deserializer, Serialize, Serializer, ser::SerializeMap},
        stored,
    },
};

use crate::{
    Finding, Located, Profile, Severity, Verdict,
    gate::{Assessment, Change, Denied, Deny, Refusal, Warning},
};

stored_words!(Severity { "error" => Error, "warning" => Warning, });
stored_words!(Profile { "en16931" => En16931, "peppol" => Peppol, "xrechnung" => XRechnung, });

stored_words!(Deny {
    "material" => Material,
    "lost" => Lost,
    "assumed" => Assumed,
    "invalid" => Invalid,
});

stored_fields!(compared Finding { rule, severity, term, path, value, message, explained_by });
stored_fields!(Located { finding, source, position });
stored_fields!(Verdict { profile, findings, skipped, unchecked_specification });
stored_fields!(Assessment { from, profile, unchecked_specification, report, findings, warnings });
stored_fields!(Change { kind, impact, subject, accept, entries });
stored_fields!(Denied { changes, broken, unexplained, assessment });

/// A warning is less than an error.
impl Ord for Severity {
    fn cmp(&self, other: &Self) -> Ordering {
        (*self == Self::Error).cmp(&(*other == Self::Error))
    }
}

impl PartialOrd for Severity {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl<'de> Deserialize<'de> for Finding {
    fn deserialize<D: Deserializer<'de>>(input: D) -> Result<Self, D::Error> {
        stored::read(input, |members| {
            let explained_by = match members.get::<Option<(String, Decimal)>>("explained_by")? {
                Some((term, value)) => Some((stored::term_id(&term)?, value)),
                None => None,
            };
            Ok(Self {
                rule: members.get("rule")?,
                severity: members.get("severity")?,
                term: members.term()?,
                path: members.get("path")?,
                value: members.get("value")?,
                message: members.get("message")?,
                explained_by,
                portion: Portion::default(),
                caused_by: None,
            })
        })
    }
}

impl<'de> Deserialize<'de> for Located {
    fn deserialize<D: Deserializer<'de>>(input: D) -> Result<Self, D::Error> {
        stored::read(input, |members| {
            Ok(Self {
                finding: members.get("finding")?,
                source: members.get("source")?,
                position: members.get("position")?,
            })
        })
    }
}

impl<'de> Deserialize<'de> for Verdict {
    fn deserialize<D: Deserializer<'de>>(input: D) -> Result<Self, D::Error> {
        stored::read(input, |members| {
            Ok(Self {
                profile: members.get("profile")?,
                findings: members.get("findings")?,
                skipped: members.get("skipped")?,
                unchecked_specification: members.get("unchecked_specification")?,
            })
        })
    }
}

/// It serializes as its message.
impl Serialize for Warning {
    fn serialize<S: Serializer>(&self, out: S) -> Result<S::Ok, S::Error> {
        out.collect_str(self)
    }
}

/// It serializes as an object with one member: `options` or `input` with the message, `document`
/// with the error, or `denied`.
impl Serialize for Refusal {
    fn serialize<S: Serializer>(&self, out: S) -> Result<S::Ok, S::Error> {
        let mut map = out.serialize_map(Some(1))?;
        match self {
            Self::Options(error) => map.serialize_entry("options", &error.to_string())?,
            Self::Input(error) => map.serialize_entry("input", &error.to_string())?,
            Self::Document(error) => map.serialize_entry("document", error)?,
            Self::Denied(denied) => map.serialize_entry("denied", &**denied)?,
        }
        map.end()
    }
}

/// Writes a finding on one line, at `path`.
fn write_finding(f: &mut fmt::Formatter<'_>, finding: &Finding, path: &str) -> fmt::Result {
    write!(f, "{} [{}]", finding.severity, finding.rule)?;
    if !path.is_empty() {
        write!(f, " at {path}")?;
    }
    write!(f, ": {}", finding.message)
}

/// One line, such as `error [BR-02] at /BT-1: the message`.
impl fmt::Display for Finding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write_finding(f, self, &self.path)
    }
}

/// As the finding, with its line, its column and its path in the document.
impl fmt::Display for Located {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "line {}, column {}: ", self.position.0, self.position.1)?;
        write_finding(f, &self.finding, &self.source)
    }
}

/// The line that says by which rules an invoice was judged.
fn heading(profile: Profile, findings: usize, unchecked: Option<&str>) -> String {
    let remark = unchecked.map(|name| format!("; the rules of {name} were not applied"));
    format!("{findings} finding(s) by the profile {profile}{}", remark.unwrap_or_default())
}

/// A line with the profile, and then one for each finding and each skipped value.
impl fmt::Display for Verdict {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let unchecked = self.unchecked_specification.as_deref();
        f.write_str(&heading(self.profile, self.findings.len(), unchecked))?;
        self.findings.iter().try_for_each(|located| write!(f, "\n{located}"))?;
        self.skipped.entries().iter().try_for_each(|entry| write!(f, "\n{entry}"))
    }
}

/// A line with the profile, and then one for each finding, warning and entry of the report.
impl fmt::Display for Assessment {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let unchecked = self.unchecked_specification.as_deref();
        f.write_str(&heading(self.profile, self.findings.len(), unchecked))?;
        self.findings.iter().try_for_each(|finding| write!(f, "\n{finding}"))?;
        self.warnings.iter().try_for_each(|warning| write!(f, "\nwarning: {warning}"))?;
        self.report.entries().iter().try_for_each(|entry| write!(f, "\n{entry}"))
    }
}
