//! Evaluates the JSON Schema keywords for arrays, such as `contains` and `items`.

use super::{
    count,
    evaluate::{Evaluation, Outcome, Seen},
    items, shown,
};
use crate::{Json, Violation};

impl<'a> Evaluation<'a> {
    pub(super) fn array(&mut self, schema: &'a Json, present: &[Json], mut seen: Seen) -> Outcome {
        if let Some(wanted) = schema.get("contains") {
            let fits = |index: &usize| self.apply(wanted, &present[*index]).is_ok();
            let fitting: Vec<_> = (0..present.len()).filter(fits).collect();
            let (found, least) = (fitting.len(), count(schema.get("minContains")).unwrap_or(1));
            let missed = match count(schema.get("maxContains")) {
                Some(most) if found > most => Some(format!("at most {most}")),
                _ => (found < least).then(|| format!("at least {least}")),
            };
            if let Some(bound) = missed {
                return Err(Violation::new(format!(
                    "expected {bound} item(s) that fit `contains` {}, found {found}",
                    shown(wanted)
                )));
            }
            seen.extend(fitting);
        }
        let first = items(schema.get("prefixItems"));
        for (index, item) in present.iter().enumerate() {
            let unevaluated = schema.get("unevaluatedItems").filter(|_| !seen.contains(&index));
            if let Some(demand) = first.get(index).or(schema.get("items")).or(unevaluated) {
                self.apply(demand, item).map_err(|cause| cause.within(&index.to_string()))?;
                seen.insert(index);
            }
        }
        Ok(seen)
    }
}
