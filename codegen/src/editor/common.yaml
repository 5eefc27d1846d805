# The definitions that every schema gets. mod.rs explains `$is`, `$keys` and `$words`.
version: { type: integer, enum: [1, 2] }
texts: { type: [string, array], items: { type: string } }
value: { type: [string, number, boolean] }
values: { type: [string, number, boolean, array], items: { $is: value } }
# A reason is a text, or a table that has it.
reason: { type: [string, object], required: [reason], additionalProperties: { type: string } }
impact:
  $words:
    material: "The value says which document it is, who pays whom, what, when or how, or how it is taxed. Losing it stops the gate."
    detail: "The value is a part of the invoice, and is not material."
    none: "The value says nothing new."
