//! A table's rows as lines of text, with everything that has an effect, and without their reasons.

use crate::table::{
    Assumption, CreditBySign, Demand, Doubt, Form, Join, Judgement, Loss, Outside, Role, Row, Rule,
    Source, Subject, Test, Unit, When,
};

fn valued(key: &str, value: Option<impl std::fmt::Debug>) -> Option<String> {
    value.map(|value| format!("{key} = {value:?}"))
}

fn listed<T: std::fmt::Debug>(key: &str, values: &[T]) -> Option<String> {
    valued(key, Some(values).filter(|values| !values.is_empty()))
}

fn joined(parts: impl IntoIterator<Item = Option<String>>) -> String {
    parts.into_iter().flatten().collect::<Vec<_>>().join(", ")
}

pub(super) fn when(prefix: &str, When(tests): &When) -> Option<String> {
    let test = |Test { term, part, among, negated }: &Test| {
        let subject = Subject { term: *term, part: *part };
        Some(format!(
            "{prefix}{} {subject} = {}",
            if *negated { "unless" } else { "when" },
            among.join("|")
        ))
    };
    (!tests.is_empty()).then(|| joined(tests.iter().map(test)))
}

/// The options of a row of `[terms]` in braces, or nothing if it has none.
pub(super) fn options(row: &Row) -> String {
    // The path, the joined paths and the rows of the parts each have claims of their own.
    let Row {
        path: _,
        span: _,
        options: _,
        parts: _,
        codes,
        column,
        transform,
        form,
        date_form,
        join,
        negate,
        sum,
        never_sums,
        impact,
        unconfirmed,
        default,
        is_default_written_only,
        once,
        required,
        write,
        otherwise,
        again,
        copy,
        echo,
        leftover,
        when_absent,
        takes,
        takes_not,
        read_only,
        when: condition,
        write_when,
        beside,
        fixed_parts,
    } = row;
    let flags = [
        ("negate", *negate),
        ("sum", *sum),
        ("sum = false", *never_sums),
        ("unconfirmed", unconfirmed.is_some()),
        ("once", *once),
        ("required", *required),
        ("not written", !write),
        ("otherwise", *otherwise),
        ("again", *again),
        ("copy", *copy),
        ("echo", *echo),
        ("leftover", *leftover),
        ("read-only", read_only.is_some()),
    ];
    let form = form
        .as_ref()
        .map(|Form { around, own }| format!("form = piece {} of {:?}", own + 1, around.join("*")));
    let join = join.as_ref().map(|Join { paths: _, separator, lengths, whole }| {
        joined([
            valued("separator", Some(separator)),
            listed("lengths", lengths),
            valued("whole", *whole),
        ])
    });
    let values = [
        valued("codes", codes.as_ref()),
        column.map(|column| format!("by its {}", column.key())),
        transform.map(|transform| format!("transform = {}", transform.name())),
        form,
        valued("date-form", date_form.as_ref()),
        join,
        impact.map(|impact| format!("impact = {impact}")),
        valued(
            if *is_default_written_only { "write-default" } else { "default" },
            default.as_ref(),
        ),
        valued("when-absent", when_absent.as_ref()),
        listed("takes", takes),
        listed("takes-not", takes_not),
        when("", condition),
        when("write-", write_when),
        valued("beside", *beside),
    ];
    let fixed = fixed_parts.iter().map(|(part, code)| valued(part, Some(code)));
    let flags = flags.map(|(name, is_set)| is_set.then(|| name.to_owned()));
    match joined(values.into_iter().chain(fixed).chain(flags)) {
        none if none.is_empty() => none,
        options => format!(" {{ {options} }}"),
    }
}

/// What a field without a term is. One that is only lost, or that a filter tests, has no line here:
/// its impact and its filter have theirs.
pub(super) fn role(role: &Role) -> Option<String> {
    match role {
        Role::Constant { value, unconfirmed } => Some(joined([
            Some(format!("constant {value:?}")),
            unconfirmed.as_ref().map(|_| "unconfirmed".to_owned()),
        ])),
        Role::Restated(term, unit) => {
            Some(joined([Some(format!("restates {term}")), transform(*unit)]))
        }
        Role::Implied { function, from, confirmed, unit } => Some(joined([
            Some(format!("implied by {} of {from:?}", function.name)),
            listed("confirmed", confirmed),
            transform(*unit),
        ])),
        Role::Envelope(row) => Some(format!("envelope ({})", row.default)),
        Role::Unmapped(loss, _) => refusal(loss),
        Role::Matched(_) => None,
    }
}

fn transform(unit: Unit) -> Option<String> {
    (unit == Unit::Minor).then(|| "transform = minor-units".to_owned())
}

pub(super) fn refusal(Loss { reason: _, refused_unless }: &Loss) -> Option<String> {
    refused_unless
        .as_ref()
        .map(|harmless| joined([Some("refused".to_owned()), listed("unless", harmless)]))
}

pub(super) fn judgement(Judgement { impact, same_as, unless }: &Judgement) -> Vec<String> {
    let impact = impact.map(|impact| format!("impact = {impact}"));
    [impact, listed("same-as", same_as), listed("unless", unless)].into_iter().flatten().collect()
}

pub(super) fn outside(
    Outside { names: _, reason: _, judgement: own, restates, span: _ }: &Outside,
) -> String {
    joined(
        [Some("lost".to_owned()), valued("restates", *restates)]
            .into_iter()
            .chain(judgement(own).into_iter().map(Some)),
    )
}

pub(super) fn assumption(row: &Assumption) -> String {
    let Assumption { term: _, part: _, source, when: condition, reason: _, span: _ } = row;
    let source = match source {
        Source::Value(value) => format!("{value:?}"),
        Source::Term(term) => format!("the value of {term}"),
    };
    joined([Some(source), when("", condition)])
}

pub(super) fn doubt(
    Doubt { term: _, when: condition, reason: _, impact, span: _ }: &Doubt,
) -> String {
    joined([
        Some("in doubt".to_owned()),
        when("", condition),
        impact.map(|own| format!("impact = {own}")),
    ])
}

pub(super) fn credit_by_sign(section: &CreditBySign) -> String {
    let CreditBySign { total, kind, quantity, prices, turns_prices } = section;
    let turned = if *turns_prices { format!("{prices:?}") } else { quantity.to_string() };
    format!("{kind} by the sign of {total}, turning {turned}")
}

pub(super) fn rule(
    Rule { id: _, subjects, fields, demand, when: condition, is_warning, source: _, span: _ }: &Rule,
) -> String {
    let demand = match demand {
        Demand::Present => "required".to_owned(),
        Demand::Absent => "forbidden".to_owned(),
        Demand::Codes(codes) => format!("codes = {codes:?}"),
        Demand::Length(least, usize::MAX) => format!("at least {least} characters"),
        Demand::Length(least, most) => format!("{least} to {most} characters"),
        Demand::Form(forms) => format!("form = {:?}", forms.any_of),
        Demand::Unique => "unique".to_owned(),
        Demand::InSome(codes) => format!("some with codes = {codes:?}"),
    };
    joined([
        Some(format!("{subjects:?}: {demand}")),
        listed("or-field", fields),
        is_warning.then(|| "warning".to_owned()),
        when("", condition),
    ])
}
