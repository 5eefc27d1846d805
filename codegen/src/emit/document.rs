//! A document's module: its root type, `into_terms`, `from_terms`, and its entry in the registry.

use std::collections::BTreeSet;

use quote::quote;

use super::{
    code::{Source, doc, plain},
    derivations,
    envelope::Envelope,
    layout,
    mapper::{
        self, Functions, Mapper, Reasons,
        access::{self, Access},
    },
};
use crate::{
    Error,
    analysis::{Analysis, Format},
    model::{Derivation, Model, TermId},
    plan::{Node, Plan},
    schema::Document,
    table::Table,
};

const RUNTIME: &str = "termwise_runtime";

/// What a format's documents share.
#[derive(Default)]
pub(super) struct Mappers {
    pub readers: Functions,
    pub writers: Functions,
    pub reasons: Reasons,
    /// The path of the function for the operator's rules, if it has any.
    pub rules: Option<String>,
}

pub(super) struct Module<'a> {
    pub analysis: &'a Analysis,
    pub format: &'a Format,
    pub document: &'a Document,
}

impl Module<'_> {
    pub fn emit(self, mappers: &mut Mappers) -> Result<String, Error> {
        let mut source = Source::new(&self.docs());
        let shapes = &self.format.schemas.shapes;
        source.text(format!(
            "pub use super::types::{{{} as Document, *}};",
            shapes.name(self.document.root)
        ));
        let xml = self.xml(&mut source);
        let Some(model) = &self.analysis.model else { return source.finish() };
        let (mut read, mut write, mut paths) = ("None", "None".to_owned(), "&[]".to_owned());
        let mut impacts = "termwise_runtime::impact::Fields::NONE".to_owned();
        let plan = self.format.plans.iter().find(|plan| plan.used.document == self.document.name);
        if let Some((plan, table)) = plan.zip(self.format.table.as_ref()) {
            let (envelope, codes) = (&Envelope::of(plan), &self.analysis.codes);
            let Mappers { readers, writers, reasons, rules } = mappers;
            let mut reader =
                Mapper { model, shapes, codes, table, plan, envelope, functions: readers, reasons };
            let mut methods = vec![reading(&mut reader, &self.format.plans)];
            *rules = reader.rules();
            source.import("super", "read");
            impacts = impacts_of(plan);
            read = "Some(|source| source.read(Document::into_terms))";
            if plan.used.write {
                source.import("super", "write");
                envelope.emit(shapes, &mut source);
                methods.push(writing(&mut Mapper { functions: writers, ..reader }));
                (write, paths) =
                    (registered_writer(model, plan, envelope), layout::texts(envelope.paths()));
            }
            let methods = format!(
                "impl Document {{\n{}\n}}",
                layout::indented(&methods.join("\n\n")).replace("\n    \n", "\n\n")
            );
            mapper::import_used(&format!("{methods} {write}"), "super", &mut source);
            source.text(methods);
        }
        // Only modules are imported: a type's name would hide the schema's type of that name.
        for (module, name) in [(RUNTIME, "registry"), (RUNTIME, "strict"), ("crate", "terms")] {
            source.import(module, name);
        }
        let fields = [
            format!("name: {:?},", self.document.name),
            "layout: <Document as strict::Strict>::layout,".to_owned(),
            format!("xml: {xml},"),
            "check: registry::parse_only::<Document>,".to_owned(),
            format!("read: {read},"),
            format!("write: {write},"),
            format!("envelope: {paths},"),
            format!("fields: &{impacts},"),
        ];
        source.text(
            layout::block(
                "pub(super) const KIND: registry::Kind<terms::Invoice> = registry::Kind",
                &fields,
            ) + ";",
        );
        source.finish()
    }

    fn docs(&self) -> String {
        let overlay = &self.format.schemas.overlay;
        let mut docs =
            format!("The `{}` document, from `{}`.", self.document.name, self.document.file);
        let is_own = |file: &str| {
            file == self.document.file
                || self.format.schemas.documents.iter().all(|other| other.file != file)
        };
        for (heading, amendments) in
            [("Repaired", &overlay.repairs), ("Waived, and so not enforced", &overlay.waivers)]
        {
            let own = amendments.iter().filter(|amendment| is_own(&amendment.file));
            let list: String = own
                .map(|a| {
                    format!("\n- {}", plain(&format!("{} at #{}: {}", a.keyword, a.at, a.reason)))
                })
                .collect();
            if !list.is_empty() {
                docs += &format!("\n\n# {heading}\n{list}");
            }
        }
        docs.extend(
            overlay
                .required_on_writing
                .as_ref()
                .map(|reason| format!("\n\n`required` binds only `from_terms`: {}", plain(reason))),
        );
        docs
    }

    /// The XML syntax and its methods, and the registry's reference to it.
    fn xml(&self, source: &mut Source) -> &'static str {
        let Some(xml) = &self.format.schemas.overlay.xml else { return "None" };
        let pair = |(a, b): &(String, String)| quote!((#a, #b));
        let (root, prefixes, wrappers) = (
            xml.roots.get(&self.document.name).map(pair),
            xml.prefixes.iter().map(pair),
            xml.wrappers.iter().map(pair),
        );
        source.import(RUNTIME, "xml");
        source.item(quote!(static SYNTAX: xml::Syntax = xml::Syntax { root: #root, prefixes: &[#(#prefixes),*], wrappers: &[#(#wrappers),*] };));
        let (from, to) = (
            doc("Reads XML. The report lists each value that the type has no place for."),
            doc("Writes indented XML."),
        );
        source.item(quote! {
            impl Document {
                #from
                pub fn from_xml(text: &str) -> Result<(Self, crate::Report), crate::Error> { xml::from_xml(text, &SYNTAX) }
                #to
                pub fn to_xml(&self) -> Result<String, crate::Error> { xml::to_xml(self, &SYNTAX) }
            }
        });
        "Some(&SYNTAX)"
    }
}

fn impacts_of(plan: &Plan) -> String {
    format!("read::impacts::{}", super::impacts::name(&plan.used.document))
}

fn reading(mapper: &mut Mapper<'_>, all: &[Plan]) -> String {
    let calls: Vec<_> =
        [mapper.read_document()].into_iter().chain(mapper.complete_document(all)).collect();
    let mutable = if calls.iter().any(|call| call.contains("&mut invoice")) { "mut " } else { "" };
    let start = [
        format!("let {mutable}invoice = terms::Invoice::default();"),
        format!("let mut r = Reader::new({});", layout::texts(&mapper.table.placeholders)),
    ];
    let head = "/// Moves each value to its business term. The report lists what has none, and what is assumed.\n\
        pub fn into_terms(self) -> Result<(terms::Invoice, crate::Report), crate::Error>";
    layout::block(
        head,
        &[&start[..], &calls, &[format!("r.finish(invoice, &{})", impacts_of(mapper.plan))]]
            .concat(),
    )
}

fn writing(mapper: &mut Mapper<'_>) -> String {
    let Mapper { model, plan, table, .. } = *mapper;
    let holds = |id: &TermId| plan.used.terms.contains_key(id);
    let prices =
        model.unit_prices.iter().filter(|(base, _)| !holds(base)).flat_map(|(_, prices)| prices);
    let needed = needed_derivations(model, plan, table)
        .into_iter()
        .flat_map(|id| derivations::requested(model, id));
    let steps: Vec<_> =
        prices.copied().filter(holds).map(derivations::per_unit_name).chain(needed).collect();
    let mut body = vec![format!(
        "let mut w = Writer::{}();",
        if mapper.shapes.is_xml { "for_xml" } else { "for_json" }
    )];
    body.extend(
        steps.iter().map(|step| format!("derivations::{step}(&mut invoice, &mut w.deriver);")),
    );
    body.extend(plan.used.doubts.iter().flat_map(|doubt| mapper.write_doubt(doubt)));
    match &table.credit_by_sign {
        Some(credit) => {
            body.push(format!(
                "let is_credit = matches({}.of(&invoice), &termwise_runtime::CREDIT_NOTE_CODES);",
                access::id(credit.kind)
            ));
            let open = "let document = w.with_signs(&mut invoice, &super::SIGNS, is_credit, ";
            body.push(
                layout::with_closure(open, "w, invoice", &[mapper.write_document("w", "invoice")])
                    + ";",
            );
        }
        None => {
            body.push(format!("let document = {};", mapper.write_document("&mut w", "&invoice")))
        }
    }
    let supplied: Vec<_> = plan
        .supply
        .supplied
        .iter()
        .map(|(term, part)| format!("{}.id", access::slot(model, *term, *part)))
        .collect();
    if !supplied.is_empty() {
        body.push(layout::filled("let supplied = [", &supplied, "];"));
        body.push(
            "w.read_back(&invoice, document.clone().map(Self::into_terms), &supplied);".to_owned(),
        );
    }
    body.push("w.finish(invoice, document, &super::TARGET)".to_owned());
    let mutable = if steps.is_empty() && table.credit_by_sign.is_none() { "" } else { "mut " };
    let envelope = if mapper.envelope.paths().is_empty() { "_envelope" } else { "envelope" };
    let head = format!(
        "/// Writes an invoice. The report lists what was lost, derived and assumed; the error, every missing term.\n\
        pub fn from_terms(\n    {mutable}invoice: terms::Invoice,\n    {envelope}: Envelope,\n) -> Result<(Self, crate::Report), crate::Error>"
    );
    layout::block(&head, &body)
}

/// Which invoices the registry writes as this document, and how.
fn registered_writer(model: &Model, plan: &Plan, envelope: &Envelope) -> String {
    let accepts = Access::new(model)
        .condition(&plan.used.when)
        .map_or("|_| true".to_owned(), |test| format!("|invoice| {test}"));
    let body = [
        format!("let envelope = {};", envelope.of_fills()),
        "Document::from_terms(invoice, envelope).map(registry::output)".to_owned(),
    ];
    let write = layout::block(
        if envelope.paths().is_empty() { "|invoice, _|" } else { "|invoice, fills|" },
        &body,
    );
    layout::filled(
        "Some((",
        &[accepts, write, "|output| output.read(Document::into_terms)".to_owned()],
        "))",
    )
}

/// The derivable terms that the target needs, or the table asks for: groups first.
fn needed_derivations(model: &Model, plan: &Plan, table: &Table) -> Vec<TermId> {
    /// A required field is needed if its object is, or if the object holds other terms too.
    fn collect(node: &Node, is_needed: bool, needed: &mut BTreeSet<TermId>) {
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
                    branch
                        .scope
                        .filter(|_| is_needed && member.list.is_none_or(|(min, _)| min > 0)),
                );
                collect(&branch.node, is_needed || branch.scope.is_some(), needed);
            }
        }
    }

    let mut needed = BTreeSet::new();
    collect(&plan.root, true, &mut needed);
    needed.retain(|id| model.usual_derivation(*id).is_some());
    needed.extend(&table.derive);
    let mut needed = Vec::from_iter(needed);
    // A line's own amount comes before the breakdown that sums it.
    needed.sort_by_key(|id| {
        (
            !(model.on_demand.contains(id)
                && matches!(model.derivations[id], Derivation::Product { .. })),
            !id.is_group(),
        )
    });
    needed
}
