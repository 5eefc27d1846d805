//! How a rule is stated, and how a set of them is run.

use std::collections::HashMap;

use crate::{
    Severity,
    facts::Facts,
    number::Number,
    tree::{Element, Kind, TestFlags},
};

/// The message for something that is repeated.
pub(crate) const ONCE: &str = "{} may stand only once here.";

type Guard = dyn for<'a> Fn(Element<'a>, &Facts<'a>) -> bool + Send + Sync;
/// Nothing if the rule holds; else what is wrong.
type Test = dyn for<'a> Fn(Element<'a>, &Facts<'a>) -> Option<Fault> + Send + Sync;

/// What is wrong in one place.
#[derive(Default)]
pub(crate) struct Fault {
    /// In which `{}` stands for the term's name.
    pub message: String,
    /// A term and the value with which the rule would hold.
    pub explained_by: Option<(&'static str, Number)>,
}

impl From<String> for Fault {
    fn from(message: String) -> Self {
        Self { message, explained_by: None }
    }
}

pub(crate) struct Rule {
    pub id: String,
    pub severity: Severity,
    /// The path to what it is about, from where it is judged; or else that term's id.
    pub about: String,
    test: Box<Test>,
}

impl Rule {
    fn fault_at<'a>(&self, node: Element<'a>, facts: &Facts<'a>) -> Option<Fault> {
        let tree = facts.tree;
        tree.flags.set(TestFlags::default());
        let fault = (self.test)(node, facts);
        match tree.flags.get() {
            // The rule that requires the value speaks. In XML both do, as they do officially.
            TestFlags { is_incomplete: true, .. } if tree.is_of_terms => None,
            TestFlags { is_ambiguous: true, .. } => fault.or(Some(ONCE.to_owned().into())),
            _ => fault,
        }
    }
}

/// A place in an invoice, and the rules that are judged wherever it occurs.
pub(crate) struct RuleContext {
    /// The alternatives, each with whether it starts at the root, and its steps from the last.
    paths: Vec<(bool, Vec<String>)>,
    guards: Vec<Box<Guard>>,
    is_syntax: bool,
    pub rules: Vec<Rule>,
}

/// How far a stated amount may be from the calculated one.
#[derive(Clone, Copy)]
pub(crate) enum Tolerance {
    Exact,
    UnderOne,
    TwoCents,
}

impl Tolerance {
    pub fn allows(self, stated: Number, expected: Number) -> bool {
        match (self, (stated - expected).abs()) {
            (Self::Exact, difference) => difference == Number::ZERO,
            (Self::UnderOne, difference) => difference < Number::ONE,
            (Self::TwoCents, difference) => difference <= Number::cents_of(2),
        }
    }
}

/// That a term is not what a formula gives.
pub(crate) fn miscalculated(formula: &str, expected: Number) -> Fault {
    format!("{{}} must be {formula}, which is {expected}.").into()
}

impl RuleContext {
    /// Judges the rules here only where a test passes, as well as those given before.
    pub fn when(
        &mut self,
        guard: impl for<'a> Fn(Element<'a>, &Facts<'a>) -> bool + Send + Sync + 'static,
    ) -> &mut Self {
        self.guards.push(Box::new(guard));
        self
    }

    /// Adds a rule whose test says what is wrong.
    pub fn judge(
        &mut self,
        id: &str,
        about: &str,
        test: impl for<'a> Fn(Element<'a>, &Facts<'a>) -> Option<Fault> + Send + Sync + 'static,
    ) -> &mut Self {
        self.rules.push(Rule {
            id: id.to_owned(),
            severity: Severity::Error,
            about: about.to_owned(),
            test: Box::new(test),
        });
        self
    }

    /// Adds a rule that must hold.
    pub fn rule(
        &mut self,
        id: &str,
        about: &str,
        message: &str,
        holds: impl for<'a> Fn(Element<'a>, &Facts<'a>) -> bool + Send + Sync + 'static,
    ) -> &mut Self {
        let message = message.to_owned();
        self.judge(id, about, move |node, facts| {
            (!holds(node, facts)).then(|| message.clone().into())
        })
    }

    /// Makes the last rule a warning.
    pub fn warning(&mut self) -> &mut Self {
        self.rules.last_mut().into_iter().for_each(|rule| rule.severity = Severity::Warning);
        self
    }

    /// There is something at a path.
    pub fn present(&mut self, id: &str, path: &str) -> &mut Self {
        let owned_path = path.to_owned();
        self.rule(id, path, "{} is required.", move |node, _| node.has(&owned_path))
    }

    /// There is a text at a path.
    pub fn filled(&mut self, id: &str, path: &str) -> &mut Self {
        let owned_path = path.to_owned();
        self.rule(id, path, "{} is required.", move |node, _| !node.text(&owned_path).is_empty())
    }

    /// There is at most one thing at a path.
    pub fn single(&mut self, id: &str, path: &str) -> &mut Self {
        let owned_path = path.to_owned();
        self.rule(id, path, ONCE, move |node, _| node.all(&owned_path).len() <= 1)
    }

    /// An amount, if it is there, has at most two decimals.
    pub fn decimals(&mut self, id: &str, path: &'static str) -> &mut Self {
        let holds = move |amount: Element<'_>| {
            amount.raw().split_once('.').is_none_or(|(_, decimals)| decimals.len() <= 2)
        };
        self.rule(id, path, "{} may have at most two decimals.", move |node, _| {
            node.one(path).is_none_or(holds)
        })
    }

    /// A code, if it is there, is in a list.
    pub fn listed(
        &mut self,
        id: &str,
        path: &'static str,
        name: &str,
        list: &'static [&'static str],
    ) -> &mut Self {
        let message = format!(
            "{} must be a code of {name}.",
            if path.contains("ID") { "The scheme of {}" } else { "{}" }
        );
        self.rule(id, path, &message, move |node, _| {
            !node.any(path, |code| !list.contains(&code.text("")))
        })
    }

    /// The amount at a path is what a formula gives.
    pub fn equals(
        &mut self,
        id: &str,
        path: &'static str,
        (formula, tolerance): (&'static str, Tolerance),
        calculate: impl for<'a> Fn(Element<'a>, &Facts<'a>) -> Number + Send + Sync + 'static,
    ) -> &mut Self {
        self.judge(id, path, move |node, facts| {
            let expected = calculate(node, facts);
            (!tolerance.allows(node.amount(path), expected))
                .then(|| miscalculated(formula, expected))
        })
    }

    fn applies<'a>(&self, node: Element<'a>, facts: &Facts<'a>) -> bool {
        !(self.is_syntax && facts.tree.is_of_terms)
            && self.is_at(node)
            && self.guards.iter().all(|guard| guard(node, facts))
    }

    fn is_at(&self, node: Element<'_>) -> bool {
        self.paths.iter().any(|(is_anchored, steps)| {
            let mut around = node.ancestors();
            steps.iter().all(|step| {
                around.next().is_some_and(|ancestor| step == "*" || ancestor.key() == step)
            }) && !(*is_anchored && around.next().is_some())
        })
    }
}

/// A set of rules, while it is stated.
#[derive(Default)]
pub(crate) struct Rules {
    pub contexts: Vec<RuleContext>,
}

impl Rules {
    /// The elements at the end of a path, at any depth unless it starts with `/`. `/` is the root,
    /// `*` any element, and `|` stands between alternatives.
    pub fn at(&mut self, path: &str) -> &mut RuleContext {
        let steps = |path: &str| {
            path.rsplit('/').filter(|step| !step.is_empty()).map(str::to_owned).collect()
        };
        self.contexts.push_mut(RuleContext {
            paths: path.split('|').map(|path| (path.starts_with('/'), steps(path))).collect(),
            guards: Vec::new(),
            is_syntax: false,
            rules: Vec::new(),
        })
    }

    /// As [`Self::at`], for rules that only XML can break.
    pub fn in_xml(&mut self, path: &str) -> &mut RuleContext {
        let context = self.at(path);
        context.is_syntax = true;
        context
    }
}

/// A rule that is broken at a node.
pub(crate) struct Breach<'a> {
    pub rule: &'a Rule,
    pub node: Element<'a>,
    pub fault: Fault,
}

/// A set of rules, ready to be run.
pub(crate) struct RuleSet {
    contexts: Vec<RuleContext>,
    /// The places whose paths end in each name. The root's is empty.
    by_name: HashMap<String, Vec<usize>>,
}

impl RuleSet {
    pub fn new(Rules { contexts }: Rules) -> Self {
        let mut by_name = HashMap::<String, Vec<usize>>::new();
        for (index, context) in contexts.iter().enumerate() {
            for name in
                context.paths.iter().map(|(_, steps)| steps.first().map_or("", String::as_str))
            {
                let indices = by_name.entry(name.to_owned()).or_default();
                indices.extend((indices.last() != Some(&index)).then_some(index));
            }
        }
        Self { contexts, by_name }
    }

    pub fn run<'a>(&'a self, facts: &Facts<'a>) -> Vec<Breach<'a>> {
        let (tree, mut breaches) = (facts.tree, Vec::new());
        let named = |name| self.by_name.get(name).map_or(&[][..], Vec::as_slice);
        let everywhere = named("*");
        let by_key: Vec<_> = tree.names().map(named).collect();
        for node in tree.nodes().filter(|node| node.kind() != Kind::Attribute) {
            let candidates = if node.index != 0 && node.key().is_empty() {
                &[]
            } else {
                by_key[node.key_number()]
            };
            for context in candidates.iter().chain(everywhere).map(|index| &self.contexts[*index]) {
                if !context.applies(node, facts) {
                    continue;
                }
                for rule in &context.rules {
                    breaches.extend(rule.fault_at(node, facts).map(|fault| Breach {
                        rule,
                        node,
                        fault,
                    }));
                }
            }
        }
        breaches
    }
}
