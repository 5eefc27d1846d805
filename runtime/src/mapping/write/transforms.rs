//! Converts a term's value to its field's form, such as a date to text or an amount to cents.

use super::{Given, Note, Writer};
use crate::{
    Basis, Date, Decimal, EntryKind, Impact, Integer, Json,
    mapping::{
        Codes, Form, Join, Plain, Prefix, codes::Translation, currency::currency_of,
        timestamp::TimeUnit,
    },
    model::{Id, Slot},
};

/// The times that are written where a format wants one and the term has none. At noon in UTC it
/// is the same day from Hawaii to Australia.
pub(in crate::mapping) const MIDNIGHT: &str = "T00:00:00Z";
pub(in crate::mapping) const NOON: &str = "T12:00:00Z";

impl Writer {
    /// The format's word for a code.
    fn word(&mut self, id: Id, code: String, codes: &Codes) -> Result<String, String> {
        match codes.encode(code.clone()) {
            Translation::Sure(word) => Ok(word),
            Translation::Assumed(word, reason) => {
                self.note(EntryKind::Assumed, id, word.clone(), reason);
                Ok(word)
            }
            Translation::Nearest(word) => {
                self.note(
                    EntryKind::Assumed,
                    id,
                    word.clone(),
                    format!("the nearest word for {code}"),
                );
                let reason = format!("the target has no word for this code, only `{word}`");
                self.note(EntryKind::Lost, id, code, reason);
                Ok(word)
            }
            Translation::Failed(cause) => Err(cause),
        }
    }

    /// A field that holds several terms, each of which `write` gives as text. It needs them all.
    pub fn form<const N: usize>(
        &mut self,
        first: impl Into<Id>,
        form: Form,
        write: impl FnOnce(&mut Self) -> [Option<String>; N],
    ) -> Given<'_, String> {
        let start = self.mark();
        let pieces = write(self).into_iter().collect::<Option<Vec<_>>>();
        let value = pieces.map(|pieces| {
            form.join(&pieces)
                .ok_or_else(|| format!("the values could not be separated again after they are joined in the form \"{}\"", form.shown()))
        });
        if value.is_none() {
            self.undo(start);
        }
        let absent = self.gaps.drain(start.gaps..).find_map(|gap| gap.spot).map(|spot| spot.id);
        Given { writer: self, id: absent.unwrap_or(first.into()), value, start }
    }
}

impl<'a> Given<'a, String> {
    /// Turns the standard's code into the format's word.
    pub fn codes(self, codes: &Codes) -> Self {
        let id = self.id;
        self.and_then(|writer, code| writer.word(id, code, codes))
    }

    /// Puts another term's code in front of the text. If `is_needed`, a missing or unsuitable code
    /// makes the value unusable.
    pub fn prefixed<S>(
        self,
        prefix: Prefix,
        slot: Slot<S, String>,
        scope: &S,
        codes: Option<&Codes>,
        is_needed: bool,
    ) -> Self {
        let id = self.id;
        self.and_then(|writer, text| {
            let word = |code: &String| match codes.map(|codes| codes.encode(code.trim().to_owned()))
            {
                None => Some(code.trim().to_owned()),
                Some(Translation::Sure(word)) => Some(word),
                Some(_) => None,
            };
            let (code, spot) = (slot.of(scope), slot.id.at(writer.indices));
            let unfit = "it does not have the form of the target's prefix";
            if let Some(joined) = code.and_then(word).and_then(|word| prefix.join(&word, &text)) {
                writer.placed.push(Note::Value(spot));
                return Ok(joined);
            }
            if is_needed {
                return Err(unfit.to_owned());
            }
            writer.reasons.insert(spot, unfit.to_owned());
            if let Some((start, rest)) = prefix.parts(&text) {
                let reason = format!(
                    "the text starts as if it had {}, and will be read that way",
                    slot.id.key()
                );
                writer.note(EntryKind::Assumed, slot.id, start.to_owned(), reason.clone());
                writer.note(EntryKind::Assumed, id, rest.to_owned(), reason);
            }
            Ok(text)
        })
    }

    /// Writes the text only if a part of its term has the code that this place stands for.
    pub fn fixed<S>(self, slot: Slot<S, String>, scope: &S, code: &'static str) -> Self {
        self.and_then(|writer, text| {
            let is_so = writer.variant(slot, scope, &[code]);
            is_so
                .then_some(text)
                .ok_or_else(|| format!("this place is only for {} {code}", slot.id.key()))
        })
    }

    /// Writes a code in lower case.
    pub fn lower_case(self) -> Self {
        self.and_then(|_, code| Ok(code.to_ascii_lowercase()))
    }

    /// Puts the text into a form of one piece, as `21` into `21%`.
    pub fn form(self, form: Form) -> Self {
        self.and_then(|_, text| form.join(&[text]).ok_or_else(|| "it is empty".to_owned()))
    }

    /// Takes the piece for one of the fields that are joined to give the term.
    pub fn piece(mut self, join: Join, number: usize) -> Self {
        let Some(Ok(text)) = &self.value else { return self };
        let Some(pieces) = join.cut(text) else {
            self.value = Some(Err("it cannot be split into the target's fields".to_owned()));
            return self;
        };
        let count = pieces.iter().flatten().count() as u8;
        let piece = pieces.get(number).copied().flatten().map(str::to_owned);
        let notes = self.writer.placed.split_off(self.start.placed);
        let spots = notes.into_iter().filter_map(Note::spot).filter(|_| piece.is_some());
        self.writer.placed.extend(spots.map(|spot| Note::Piece(spot, number as u8, count)));
        self.value = piece.map(Ok);
        self
    }

    /// Turns digits into an integer, unless that would change them.
    pub fn integer<const PLAIN: bool>(self) -> Given<'a, Integer<PLAIN>> {
        self.and_then(|_, text| {
            let integer =
                text.parse::<Integer<PLAIN>>().ok().filter(|_| !text.contains(['.', 'e', 'E']));
            integer.ok_or_else(|| "the target takes only an integer here".to_owned())
        })
    }

    /// Turns a code table's word `true` or `false` into a boolean.
    pub fn boolean(self) -> Given<'a, bool> {
        self.and_then(|_, word| {
            word.parse::<bool>().map_err(|_| "the target takes only true or false here".to_owned())
        })
    }

    /// Writes the text where the schema takes any value.
    pub fn text(self) -> Given<'a, Json> {
        self.and_then(|_, text| Ok(text.into()))
    }
}

impl<'a> Given<'a, bool> {
    /// Turns a flag into the format's word. Without a word for its value, the field is left out.
    pub fn codes(self, codes: &Codes) -> Given<'a, String> {
        let id = self.id;
        self.and_then(|writer, flag| writer.word(id, flag.to_string(), codes))
    }
}

impl<'a> Given<'a, Date> {
    /// Writes a date as text.
    pub fn date(self) -> Given<'a, String> {
        self.and_then(|_, date| Ok(date.to_string()))
    }

    /// Writes a date by a pattern such as `DD.MM.YYYY`.
    pub fn date_as(self, pattern: &'static str) -> Given<'a, String> {
        self.and_then(|_, date| Ok(date.to_pattern(pattern)))
    }

    /// Writes a date as its midnight in UTC, and reports that.
    pub fn date_time(self) -> Given<'a, String> {
        self.at_time(MIDNIGHT)
    }

    /// Writes a date as its noon in UTC, and reports that.
    pub fn date_noon(self) -> Given<'a, String> {
        self.at_time(NOON)
    }

    /// Writes a date as the seconds from 1970 to its midnight in UTC, and reports that.
    pub fn unix_seconds(self) -> Given<'a, Decimal> {
        self.with_time(|date| TimeUnit::Seconds.midnight(date))
    }

    /// As [`Self::unix_seconds`], in milliseconds.
    pub fn unix_milliseconds(self) -> Given<'a, Decimal> {
        self.with_time(|date| TimeUnit::Milliseconds.midnight(date))
    }

    fn at_time(self, time: &str) -> Given<'a, String> {
        self.with_time(|date| Some(format!("{date}{time}")))
    }

    /// Gives the date a time of day by `moment`, and reports that as assumed.
    fn with_time<T: Plain>(self, moment: impl FnOnce(Date) -> Option<T>) -> Given<'a, T> {
        let id = self.id;
        self.and_then(|writer, date| {
            let value = moment(date).ok_or_else(|| format!("{date} has no timestamp"))?;
            let reason = "the target wants a time, and the term has only the date";
            let entry =
                crate::Entry::at(EntryKind::Assumed, id.at(writer.indices), value.clone(), reason);
            writer.entries.push(entry.with_impact(Impact::None, Basis::Value));
            Ok(value)
        })
    }
}

impl<'a> Given<'a, Decimal> {
    /// Turns a number into the format's word. Numbers are compared by value.
    pub fn codes(self, codes: &Codes) -> Given<'a, String> {
        let id = self.id;
        self.and_then(|writer, number| writer.word(id, codes.spelling_of(number), codes))
    }

    /// Turns a percentage into a fraction.
    pub fn fraction(self) -> Self {
        self.shift(-2, "as a fraction it is past the limit of 28 digits")
    }

    /// Turns whole units into hundredths, such as cents. The currency must have hundredths.
    pub fn cents(self) -> Self {
        let in_cents = &mut self.writer.in_cents;
        if self.value.is_some()
            && in_cents.iter().all(|other| currency_of(other.id) != currency_of(self.id))
        {
            in_cents.push(self.id.at(self.writer.indices));
        }
        self.shift(2, "in hundredths it is past the limit of 28 digits")
    }

    fn shift(self, places: i64, cause: &str) -> Self {
        self.and_then(|_, number| number.shifted(places).ok_or_else(|| cause.to_owned()))
    }

    /// Negates the number.
    pub fn negate(self) -> Self {
        self.and_then(|_, number| Ok(-number))
    }

    /// Writes a number as text.
    pub fn number(self) -> Given<'a, String> {
        self.and_then(|_, number| Ok(number.to_string()))
    }

    /// Writes a number as an integer, unless it has a fraction.
    pub fn whole<const PLAIN: bool>(self) -> Given<'a, Integer<PLAIN>> {
        self.and_then(|_, number| {
            let integer = number
                .round(0)
                .filter(|whole| *whole == number)
                .and_then(|whole| whole.to_string().parse().ok());
            integer.ok_or_else(|| "the target takes only a whole number here".to_owned())
        })
    }
}
