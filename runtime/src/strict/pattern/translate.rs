//! Rewrites a pattern for each engine, and refuses what only another dialect gives a meaning.

use std::{fmt::Write, ops::Range};

/// Why a pattern cannot be used.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PatternFault {
    /// The cause, in words.
    pub cause: String,
    /// The pattern as its author most likely meant it, where that is plain.
    pub repair: Option<String>,
}

pub(super) struct Translation {
    /// For ECMA-262's Unicode mode, which forbids needless escapes and lone braces.
    pub ecma: String,
    /// For the `regex` crate, unless the pattern needs backtracking.
    pub linear: Option<String>,
    pub ignores_case: bool,
}

/// ECMA-262's white space. The `regex` crate's `\s` is another set.
const SPACE: &str =
    r"\t-\r \x{a0}\x{1680}\x{2000}-\x{200a}\x{2028}\x{2029}\x{202f}\x{205f}\x{3000}\x{feff}";

/// The code points that no Rust string holds, and that the `regex` crate refuses.
const SURROGATES: Range<u32> = 0xd800..0xe000;

/// The empty class, for the `regex` crate.
const NOTHING: &str = "[a&&b]";

/// What Perl, Java, Python and POSIX write, and what ECMA-262 writes for it.
const FOREIGN: [(&str, &str); 11] = [
    (r"\A", "^"),
    (r"\z", "$"),
    (r"\Z", "$"),
    ("{,", "{0,"),
    ("[:digit:]", "0-9"),
    ("[:alpha:]", "A-Za-z"),
    ("[:alnum:]", "0-9A-Za-z"),
    ("[:upper:]", "A-Z"),
    ("[:lower:]", "a-z"),
    ("[:xdigit:]", "0-9A-Fa-f"),
    ("[:space:]", r"\s"),
];

/// One character or one set, as each engine writes it.
enum Piece {
    Character(u32),
    Set { ecma: String, linear: String },
}

struct Translator<'a> {
    rest: &'a str,
    ecma: String,
    linear: String,
    needs_backtracking: bool,
    /// A class held a `[`, which other dialects take for the start of a class within it.
    had_inner_bracket: bool,
}

pub(super) fn translate(pattern: &str) -> Result<Translation, PatternFault> {
    let literal = pattern.strip_prefix('/').and_then(|rest| rest.rsplit_once('/'));
    if let Some((inner, flags)) = literal.filter(|(inner, _)| inner.starts_with('^')) {
        return Err(PatternFault {
            cause: "it stands between slashes, so nothing can match it".to_owned(),
            repair: flags.is_empty().then(|| inner.to_owned()),
        });
    }
    // Every dialect that has this flag means the same by it.
    let (ignores_case, rest) =
        pattern.strip_prefix("(?i)").map_or((false, pattern), |rest| (true, rest));
    let mut translator = Translator {
        rest,
        ecma: String::new(),
        linear: String::from(if ignores_case { "(?i)" } else { "" }),
        needs_backtracking: false,
        had_inner_bracket: false,
    };
    if let Err(cause) = translator.all() {
        let mended = FOREIGN.iter().fold(pattern.to_owned(), |text, (a, b)| text.replace(a, b));
        let repair = Some(mended).filter(|mended| mended != pattern && translate(mended).is_ok());
        return Err(PatternFault { cause, repair });
    }
    let Translator { ecma, linear, needs_backtracking, .. } = translator;
    Ok(Translation { ecma, linear: (!needs_backtracking).then_some(linear), ignores_case })
}

impl<'a> Translator<'a> {
    fn next(&mut self) -> Option<char> {
        let mut characters = self.rest.chars();
        let next = characters.next();
        self.rest = characters.as_str();
        next
    }

    fn eat(&mut self, start: &str) -> bool {
        self.rest.strip_prefix(start).map(|rest| self.rest = rest).is_some()
    }

    fn until(&mut self, end: char) -> Result<&'a str, String> {
        let (inside, rest) = self.rest.split_once(end).ok_or(format!("a `{end}` is missing"))?;
        self.rest = rest;
        Ok(inside)
    }

    fn push(&mut self, ecma: &str, linear: &str) {
        self.ecma.push_str(ecma);
        self.linear.push_str(linear);
    }

    fn push_piece(&mut self, piece: Piece) {
        match piece {
            Piece::Set { ecma, linear } => self.push(&ecma, &linear),
            Piece::Character(code) if SURROGATES.contains(&code) => {
                self.push(&format!(r"\u{{{code:x}}}"), NOTHING);
            }
            Piece::Character(code) => {
                // Writing to a string cannot fail.
                let _ = write!(self.ecma, r"\u{{{code:x}}}");
                let _ = write!(self.linear, r"\x{{{code:x}}}");
            }
        }
    }

    /// A range within a class. The linear engine gets it without the surrogates at its ends.
    fn push_range(&mut self, first: u32, last: u32) {
        let ecma = format!(r"\u{{{first:x}}}-\u{{{last:x}}}");
        let first = if SURROGATES.contains(&first) { SURROGATES.end } else { first };
        let last = if SURROGATES.contains(&last) { SURROGATES.start - 1 } else { last };
        let linear = format!(r"\x{{{first:x}}}-\x{{{last:x}}}");
        self.push(&ecma, if first <= last { linear.as_str() } else { NOTHING });
    }

    fn all(&mut self) -> Result<(), String> {
        while let Some(character) = self.next() {
            match character {
                '\\' if self.eat("b") => self.push(r"\b", r"(?-u:\b)"),
                '\\' if self.eat("B") => self.push(r"\B", r"(?-u:\B)"),
                '\\' if self.rest.starts_with(|c| matches!(c, '1'..='9' | 'k')) => {
                    self.back_reference()?;
                }
                '\\' => self.escape().map(|piece| self.push_piece(piece))?,
                '[' => self.class()?,
                '(' => self.group()?,
                '{' => self.brace()?,
                '.' => self.push(".", r"[^\n\r\x{2028}\x{2029}]"),
                ']' if self.had_inner_bracket => {
                    return Err("ECMA-262 has no class within a class".to_owned());
                }
                '^' | '$' | '|' | ')' | '*' | '+' | '?' => {
                    self.push(&character.to_string(), &character.to_string());
                }
                other => self.push_piece(Piece::Character(other.into())),
            }
        }
        Ok(())
    }

    fn back_reference(&mut self) -> Result<(), String> {
        self.needs_backtracking = true;
        let reference = if self.rest.starts_with('k') {
            format!("{}>", self.until('>')?)
        } else {
            let end = self.rest.find(|c: char| !c.is_ascii_digit()).unwrap_or(self.rest.len());
            let (digits, rest) = self.rest.split_at(end);
            self.rest = rest;
            digits.to_owned()
        };
        self.push(&format!(r"\{reference}"), "");
        Ok(())
    }

    fn group(&mut self) -> Result<(), String> {
        if let Some(start) = ["?=", "?!", "?<=", "?<!"].into_iter().find(|start| self.eat(start)) {
            self.needs_backtracking = true;
            self.push(&format!("({start}"), "");
        } else if self.eat("?<") {
            let name = self.until('>')?;
            self.push(&format!("(?<{name}>"), "(?:");
        } else if self.eat("?") {
            let flags = self.until(':').ok().filter(|f| f.chars().all(|c| "ims-".contains(c)));
            let flags = flags.ok_or("ECMA-262 has no such group or flag after `(?`")?;
            self.needs_backtracking |= !flags.is_empty();
            self.push(&format!("(?{flags}:"), "(?:");
        } else {
            self.push("(", "(?:");
        }
        Ok(())
    }

    /// A count such as `{2,4}`, or else a brace that stands for itself.
    fn brace(&mut self) -> Result<(), String> {
        let is_digits = |text: &str| text.bytes().all(|byte| byte.is_ascii_digit());
        let inside = self.rest.split_once('}').map_or("", |(inside, _)| inside);
        let (least, most) = inside.split_once(',').unwrap_or((inside, ""));
        if inside.is_empty() || !is_digits(least.trim()) || !is_digits(most.trim()) {
            self.push_piece(Piece::Character('{'.into()));
        } else if least.is_empty() || inside.contains(' ') {
            return Err(format!("`{{{inside}}}` is a count in other dialects, and text in this"));
        } else {
            let count = format!("{{{}}}", self.until('}')?);
            self.push(&count, &count);
        }
        Ok(())
    }

    fn class(&mut self) -> Result<(), String> {
        if self.eat("]") {
            self.push("[]", NOTHING);
            return Ok(());
        }
        if self.eat("^]") {
            self.push("[^]", "(?s:.)");
            return Ok(());
        }
        let start = if self.eat("^") { "[^" } else { "[" };
        self.push(start, start);
        while !self.eat("]") {
            let first = self.class_piece()?;
            if self.rest.starts_with("-]") || !self.eat("-") {
                self.push_piece(first);
                continue;
            }
            match (first, self.class_piece()?) {
                (Piece::Character(first), Piece::Character(last)) => self.push_range(first, last),
                // Beside a set, as in `[\w-.]`, a dash stands for itself.
                (first, last) => {
                    self.push_piece(first);
                    self.push(r"\-", r"\-");
                    self.push_piece(last);
                }
            }
        }
        self.push("]", "]");
        Ok(())
    }

    fn class_piece(&mut self) -> Result<Piece, String> {
        match self.next().ok_or("a `]` is missing")? {
            '\\' if self.eat("b") => Ok(Piece::Character(8)),
            '\\' => self.escape(),
            '[' if self.rest.starts_with(':') && self.rest.contains(":]") => {
                Err("ECMA-262 has no POSIX classes such as `[:alpha:]`".to_owned())
            }
            other => {
                self.had_inner_bracket |= other == '[';
                Ok(Piece::Character(other.into()))
            }
        }
    }

    /// What follows a backslash, where it means the same within a class and outside.
    fn escape(&mut self) -> Result<Piece, String> {
        let letter = self.next().ok_or("it ends in a backslash")?;
        let set = |members: &str| {
            let not = if letter.is_ascii_uppercase() { "^" } else { "" };
            Ok(Piece::Set { ecma: format!(r"\{letter}"), linear: format!("[{not}{members}]") })
        };
        let code = match letter {
            'd' | 'D' => return set("0-9"),
            'w' | 'W' => return set("0-9A-Za-z_"),
            's' | 'S' => return set(SPACE),
            'p' | 'P' if self.eat("{") => {
                let property = format!(r"\{letter}{{{}}}", self.until('}')?);
                return Ok(Piece::Set { ecma: property.clone(), linear: property });
            }
            't' => 9,
            'n' => 10,
            'v' => 11,
            'f' => 12,
            'r' => 13,
            '0' if !self.rest.starts_with(|c: char| c.is_ascii_digit()) => 0,
            'c' if self.rest.starts_with(|c: char| c.is_ascii_alphabetic()) => {
                self.next().map_or(0, u32::from) % 32
            }
            'x' => self.hexadecimal(2)?,
            'u' => self.code_point()?,
            other if other.is_ascii_alphanumeric() => {
                return Err(format!(r"`\{other}` means nothing in ECMA-262"));
            }
            other => other.into(),
        };
        Ok(Piece::Character(code))
    }

    fn hexadecimal(&mut self, length: usize) -> Result<u32, String> {
        let digits = self.rest.split_at_checked(length);
        let code = digits.and_then(|(digits, _)| u32::from_str_radix(digits, 16).ok());
        self.rest = digits.map_or("", |(_, rest)| rest);
        code.ok_or(format!("an escape needs {length} hexadecimal digits"))
    }

    fn code_point(&mut self) -> Result<u32, String> {
        if self.eat("{") {
            return u32::from_str_radix(self.until('}')?, 16).map_err(|error| error.to_string());
        }
        let high = self.hexadecimal(4)?;
        let low = self.rest.strip_prefix(r"\u").and_then(|rest| rest.get(..4));
        match (high, low.and_then(|digits| u32::from_str_radix(digits, 16).ok())) {
            (0xd800..0xdc00, Some(low @ 0xdc00..0xe000)) => {
                self.rest = &self.rest[6..];
                Ok(0x10000 + ((high - 0xd800) << 10) + (low - 0xdc00))
            }
            _ => Ok(high),
        }
    }
}
