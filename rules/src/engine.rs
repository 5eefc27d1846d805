//! The rule engine.
//!
//! [`Rules`] is the builder with which rules are declared. [`RuleSet`] runs them on a tree, and
//! returns a [`Breach`] for each failure.

use std::{collections::HashMap, sync::Arc};

use crate::{
    Severity,
    facts::Facts,
    number::Number,
    tree::{Element, Kind, TestFlags},
};

/// The message for something that is repeated.
pub(crate) const ONCE: &str = "{} may stand only once here.";

type Guard = dyn for<'a> Fn(Element<'a>, &Facts<'a>) -> bool + Send + Sync;
/// A rule's test. It returns `None` if the rule holds.
type Test = dyn for<'a> Fn(Element<'a>, &Facts<'a>) -> Option<Fault> + Send + Sync;

/// Describes why a rule failed at one element.
#[derive(Default)]
pub(crate) struct Fault {
    /// The message. `{}` in it is replaced by the term's name.
    pub message: String,
    /// A term and the value with which the rule would hold.
    pub explained_by: Option<(&'static str, Number)>,
}

impl Fault {
    /// Rewords a demand on a value, such as "{} must be zero.", for a value that is missing.
    fn of_missing(self) -> Self {
        let message = if self.message.starts_with("{} must not ") {
            "{} is missing, so it cannot meet this rule.".to_owned()
        } else if let Some(demand) = self.message.strip_prefix("{} must ") {
            format!("{{}} is missing. It must {demand}")
        } else if let Some((case, demand)) = self.message.split_once(", {} must ") {
            format!("{{}} is missing. {case}, it must {demand}")
        } else {
            return self;
        };
        Self { message, ..self }
    }
}

impl From<String> for Fault {
    fn from(message: String) -> Self {
        Self { message, explained_by: None }
    }
}

pub(crate) struct Rule {
    pub id: String,
    pub severity: Severity,
    /// What a finding points to: a path relative to the rule's context, or a term's id such as
    /// `BT-31`.
    pub about: String,
    test: Arc<Test>,
}

impl Rule {
    fn fault_at<'a>(&self, node: Element<'a>, facts: &Facts<'a>) -> Option<Fault> {
        let tree = facts.tree;
        tree.flags.set(TestFlags::default());
        let fault = (self.test)(node, facts);
        match tree.flags.get() {
            // Skipped for terms, because the presence rule reports the missing value. For XML both
            // rules are reported, as the official validator does.
            TestFlags { is_incomplete: true, .. } if tree.is_of_terms => None,
            TestFlags { is_ambiguous: true, .. } => fault.or(Some(ONCE.to_owned().into())),
            _ => fault.map(|fault| if self.lacks_value(node) { fault.of_missing() } else { fault }),
        }
    }

    /// Whether there is nothing at the path that the rule is about.
    fn lacks_value(&self, node: Element<'_>) -> bool {
        let is_term = self.about.starts_with("BT-") || self.about.starts_with("BG-");
        !is_term && !node.follow(&self.about).1.is_empty()
    }
}

/// A path pattern and the rules that run on each element that matches it, like a rule's `context`
/// in Schematron.
pub(crate) struct RuleContext {
    /// The alternative paths. Each has whether it starts at the root, and its steps in reverse
    /// order.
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

/// Builds the fault for an amount that differs from the result of its formula.
pub(crate) fn miscalculated(formula: &str, expected: Number) -> Fault {
    let outcome = match expected.0 {
        Some(number) => format!("which is {number}"),
        None => "but a value that this needs is missing or unusable".to_owned(),
    };
    format!("{{}} must be {formula}, {outcome}.").into()
}

impl RuleContext {
    /// Adds a condition. The rules of this context run only on elements that meet all of its
    /// conditions.
    pub fn when(
        &mut self,
        guard: impl for<'a> Fn(Element<'a>, &Facts<'a>) -> bool + Send + Sync + 'static,
    ) -> &mut Self {
        self.guards.push(Box::new(guard));
        self
    }

    /// Adds a rule whose test builds its own message.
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
            test: Arc::new(test),
        });
        self
    }

    /// Adds a rule that reports `message` if `holds` returns false.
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

    /// Requires an element or attribute at a path.
    pub fn present(&mut self, id: &str, path: &str) -> &mut Self {
        let owned_path = path.to_owned();
        self.rule(id, path, "{} is required.", move |node, _| node.has(&owned_path))
    }

    /// Requires text that is not blank at a path.
    pub fn filled(&mut self, id: &str, path: &str) -> &mut Self {
        let owned_path = path.to_owned();
        self.rule(id, path, "{} is required.", move |node, _| !node.text(&owned_path).is_empty())
    }

    /// Allows at most one element or attribute at a path.
    pub fn single(&mut self, id: &str, path: &str) -> &mut Self {
        let owned_path = path.to_owned();
        self.rule(id, path, ONCE, move |node, _| node.all(&owned_path).len() <= 1)
    }

    /// Requires that an amount, if present, has at most two decimals.
    pub fn decimals(&mut self, id: &str, path: &'static str) -> &mut Self {
        let holds = move |amount: Element<'_>| {
            amount.raw().split_once('.').is_none_or(|(_, decimals)| decimals.len() <= 2)
        };
        self.rule(id, path, "{} may have at most two decimals.", move |node, _| {
            node.one(path).is_none_or(holds)
        })
    }

    /// Requires that a code, if present, is in a list.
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

    /// Requires that the amount at a path equals the result of `calculate`, within a tolerance.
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

/// The builder of a [`RuleSet`].
#[derive(Default)]
pub(crate) struct Rules {
    pub contexts: Vec<RuleContext>,
}

impl Rules {
    /// Starts a context for the elements that match a path. The path matches at any depth, unless
    /// it starts with `/`. `/` alone is the root, `*` is any element, and `|` separates
    /// alternatives.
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

    /// Makes a rule pass in the documents for which `is_off` holds.
    pub fn suspend(&mut self, id: &str, is_off: fn(&Facts<'_>) -> bool) {
        let all = self.contexts.iter_mut().flat_map(|context| &mut context.rules);
        for rule in all.filter(|rule| rule.id == id) {
            let test = Arc::clone(&rule.test);
            rule.test =
                Arc::new(move |node, facts| if is_off(facts) { None } else { test(node, facts) });
        }
    }

    /// In the documents for which `applies` holds, replaces a rule on a code list with the rule
    /// `wider_id`, which also accepts `codes`.
    pub fn widen(
        &mut self,
        id: &str,
        wider_id: &str,
        applies: fn(&Facts<'_>) -> bool,
        codes: &'static [&'static str],
    ) {
        for context in &mut self.contexts {
            let Some(rule) = context.rules.iter().find(|rule| rule.id == id) else { continue };
            let (test, path) = (Arc::clone(&rule.test), rule.about.clone());
            context.judge(wider_id, &path.clone(), move |node, facts| {
                let is_judged =
                    applies(facts) && !node.any(&path, |code| codes.contains(&code.text("")));
                is_judged.then(|| test(node, facts)).flatten()
            });
        }
        self.suspend(id, applies);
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
    /// The indices of the contexts, by the last name in their path. The root has the empty name.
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
