//! A document's public methods `into_terms` and `from_terms`, which call the functions for its root.

use std::collections::BTreeSet;

use super::{
    Envelope, Mapper, conditions::runtime_test, derivations, position::Position, reader, terms::id,
    writer,
};
use crate::{
    identifier,
    model::{Derivation, TermId},
    plan::{Node, Plan},
    rust::{
        Block, Expr, Function, Home, Part, Path, Pattern, Statement, Type, Variable, branches,
        closure, texts, var,
    },
    table::Doubt,
};

/// The mapping methods of one document.
pub(crate) struct DocumentMapper {
    /// It takes `self` too.
    pub into_terms: Function,
    /// The static with the impacts of the document's fields.
    pub impacts: Expr,
    pub writing: Option<Writing>,
}

/// What a document has if its table maps it in both directions.
pub(crate) struct Writing {
    pub envelope: Envelope,
    pub from_terms: Function,
    /// The closure that says which invoices are written as this document.
    pub accepts: Expr,
    /// The closure that writes one, with an envelope from the command line's fills.
    pub write: Expr,
}

/// The name of the static in `read/impacts.rs` with a document's fields.
pub(crate) fn impacts_name(document: &str) -> String {
    identifier::snake(document).to_uppercase()
}

/// `Result<(value, Report), Error>`
fn with_report(value: Type) -> Option<Type> {
    let [report, error] = ["Report", "Error"].map(|name| Type::new(Home::InScope, ["crate", name]));
    Some(Path::prelude("Result").with([Type::Tuple(vec![value, report]), error]).into())
}

/// The variable as a pattern, with `mut` if `body` borrows it mutably.
fn declared(variable: Variable, body: &Block) -> Pattern {
    let is_mutated = Part::of_block(body)
        .iter()
        .any(|part| matches!(part, Part::Mutated(other) if **other == variable));
    if is_mutated { Pattern::Mutable(variable) } else { Pattern::if_used(variable, body) }
}

fn let_mutable(name: &str, value: Expr) -> Statement {
    Statement::Let(Pattern::Mutable(Variable::named(name)), value)
}

impl Mapper<'_> {
    /// `all` are the format's plans.
    pub(super) fn document(mut self, all: &[Plan]) -> DocumentMapper {
        let impacts =
            Path::new(Home::Format, ["read", "impacts", &impacts_name(&self.plan.used.document)]);
        let impacts = Expr::from(impacts).borrowed();
        let into_terms = self.reading_method(all, impacts.clone());
        let writing = self.plan.used.write.then(|| self.writing());
        DocumentMapper { into_terms, impacts, writing }
    }

    fn reading_method(&mut self, all: &[Plan], impacts: Expr) -> Function {
        let (r, invoice) = (var("r").borrowed_mut(), self.terms.invoice());
        let (read, scopes) = self.read_function(&self.plan.root, &Position::default());
        let scopes = scopes.into_iter().map(|scope| Expr::from(scope).borrowed_mut());
        let mut calls = vec![
            Expr::Function(read)
                .call([r.clone(), var("self")].into_iter().chain(scopes))
                .statement(),
        ];
        let complete = self.complete_function(all);
        calls.splice(..0, self.find_currencies(read, complete));
        if let Some(complete) = complete {
            calls.push(
                Expr::Function(complete).call([r, invoice.clone().borrowed_mut()]).statement(),
            );
        }
        calls.push(reader("finish", [invoice, impacts]).value());
        let empty = Expr::from(Path::new(Home::Crate, ["terms", "Invoice", "default"])).call([]);
        let new_reader = Expr::from(Path::new(Home::Mapping, ["Reader", "new"]))
            .call([texts(&self.table.placeholders)]);
        let start = vec![
            Statement::Let(declared(self.terms.variable(None), &calls), empty),
            let_mutable("r", new_reader),
        ];
        Function::new([], with_report(self.terms.scope_type(None)), [start, calls].concat())
    }

    fn writing(&mut self) -> Writing {
        let (invoice, envelope) = (self.terms.variable(None), Variable::named("envelope"));
        let body = self.writing_body();
        let parameters = vec![
            (declared(invoice.clone(), &body), self.terms.scope_type(None)),
            (declared(envelope, &body), Type::new(Home::InScope, ["Envelope"])),
        ];
        let accepts = self.terms.condition(&self.plan.used.when).unwrap_or(Expr::Bool(true));
        let written = Expr::from(Path::new(Home::InScope, ["Document", "from_terms"]))
            .call([self.terms.invoice(), var("envelope")])
            .method("map", [Path::new(Home::Runtime, ["registry", "output"]).into()]);
        let write = vec![self.envelope.of_fills().bound_to("envelope"), written.value()];
        Writing {
            envelope: self.envelope.clone(),
            from_terms: Function {
                parameters,
                result: with_report(Type::new(Home::InScope, ["Self"])),
                body,
            },
            accepts: closure([invoice.clone()], vec![accepts.value()]),
            write: closure([invoice, Variable::named("fills")], write),
        }
    }

    fn writing_body(&mut self) -> Block {
        let invoice = self.terms.invoice();
        let constructor = if self.shapes.is_xml { "for_xml" } else { "for_json" };
        let mut body = vec![let_mutable(
            "w",
            Expr::from(Path::new(Home::Mapping, ["Writer", constructor])).call([]),
        )];
        body.extend(self.note_currencies());
        for name in self.derivations_before_writing() {
            let arguments =
                [invoice.clone().borrowed_mut(), var("w").field("deriver").borrowed_mut()];
            body.push(derivations::path(&name).call(arguments).statement());
        }
        body.extend(self.plan.used.doubts.iter().map(|doubt| self.write_doubt(doubt)));
        let [before, after] = self.pricing_around_writing();
        body.extend([before, self.write_root(), after].concat());
        let supplied = self
            .plan
            .supply
            .supplied
            .iter()
            .map(|(term, part)| self.terms.slot(*term, *part).field("id"));
        let supplied: Vec<_> = supplied.collect();
        if !supplied.is_empty() {
            let into_terms = Path::new(Home::InScope, ["Self", "into_terms"]);
            let read = var("document").method("clone", []).method("map", [into_terms.into()]);
            body.push(Expr::Array(supplied).bound_to("supplied"));
            body.push(
                writer("read_back", [invoice.clone().borrowed(), read, var("supplied").borrowed()])
                    .statement(),
            );
        }
        let target = Expr::from(Path::new(Home::InScope, ["super", "TARGET"])).borrowed();
        body.push(writer("finish", [invoice, var("document"), target]).value());
        body
    }

    /// The statements that write the variable `document`.
    fn write_root(&mut self) -> Block {
        let (function, arguments) = self.write_function(&self.plan.root, &Position::default());
        let invoice = self.terms.variable(None);
        // Within `with_signs`, the writer and the invoice are references already.
        let call = |is_borrowed: bool| {
            let w = if is_borrowed { var("w") } else { var("w").borrowed_mut() };
            let argument = |variable: &Variable| match Expr::from(variable.clone()) {
                reference if is_borrowed && *variable == invoice => reference,
                value => value.borrowed(),
            };
            Expr::Function(function).call([w].into_iter().chain(arguments.iter().map(argument)))
        };
        let Some(credit) = &self.table.credit_by_sign else {
            return vec![call(false).bound_to("document")];
        };
        let codes = Expr::from(Path::new(Home::InScope, ["termwise_runtime", "CREDIT_NOTE_CODES"]))
            .borrowed();
        let is_credit = runtime_test(
            "matches",
            [id(credit.kind).method("of", [self.terms.invoice().borrowed()]), codes],
        );
        let signs = Expr::from(Path::new(Home::InScope, ["super", "SIGNS"])).borrowed();
        let write = closure([Variable::named("w"), invoice.clone()], vec![call(true).value()]);
        let write = self.write_with_signed_groups(write);
        let document = writer(
            "with_signs",
            [self.terms.invoice().borrowed_mut(), signs, var("is_credit"), write],
        );
        vec![is_credit.bound_to("is_credit"), document.bound_to("document")]
    }

    /// Reports a doubt. Conditions take the invoice by reference, so it is borrowed in a block.
    fn write_doubt(&self, doubt: &Doubt) -> Statement {
        let report = writer("doubt", self.doubt_arguments(doubt)).statement();
        let mut body = branches([(self.terms.condition(&doubt.when), vec![report])]);
        for repeated in self.model.repeats(doubt.term).into_iter().rev() {
            body = vec![
                writer("each", self.terms.for_occurrences(repeated, [Variable::named("w")], body))
                    .statement(),
            ];
        }
        body.insert(
            0,
            Statement::Let(
                Pattern::Variable(self.terms.variable(None)),
                self.terms.invoice().borrowed(),
            ),
        );
        Expr::Block(body).statement()
    }

    /// The names of the derivations to run: prices for one unit, if the format has no base quantity,
    /// and then the terms that the target needs or that the table asks for.
    fn derivations_before_writing(&self) -> Vec<String> {
        let model = self.model;
        let holds = |term: &TermId| self.plan.used.terms.contains_key(term);
        let prices = model
            .unit_prices
            .iter()
            .filter(|(base, _)| !holds(base))
            .flat_map(|(_, prices)| prices);
        let mut needed = BTreeSet::new();
        add_needed(&self.plan.root, true, &mut needed);
        needed.retain(|term| model.usual_derivation(*term).is_some());
        needed.extend(&self.table.derive);
        let taxes: Vec<_> = needed.iter().filter_map(|term| model.tax_in(*term)).collect();
        needed.extend(taxes);
        let mut needed = Vec::from_iter(needed);
        // A line's own amount comes first, as the breakdown sums it. Then come the groups.
        let is_line_amount = |term: &TermId| {
            model.on_demand.contains(term)
                && matches!(model.derivations[term], Derivation::Product { .. })
        };
        needed.sort_by_key(|term| (!is_line_amount(term), !term.is_group()));
        let needed = needed.into_iter().flat_map(|term| derivations::requested(model, term));
        prices.copied().filter(holds).map(derivations::per_unit_name).chain(needed).collect()
    }
}

/// Adds the terms without which a node cannot be written. A required field is needed if its object
/// is, or if the object holds other terms too.
fn add_needed(node: &Node, is_needed: bool, needed: &mut BTreeSet<TermId>) {
    let holders = node
        .members
        .iter()
        .filter(|member| member.branches.iter().any(|branch| branch.node.has_content()))
        .count();
    needed.extend(
        node.claims.iter().filter(|claim| is_needed && claim.row.write).map(|claim| claim.term),
    );
    for member in &node.members {
        let is_needed = member.is_needed() && (is_needed || holders > 1);
        for branch in &member.branches {
            needed.extend(
                branch.scope.filter(|_| is_needed && member.list.is_none_or(|(min, _)| min > 0)),
            );
            add_needed(&branch.node, is_needed || branch.scope.is_some(), needed);
        }
    }
}
