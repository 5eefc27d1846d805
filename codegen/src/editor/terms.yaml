# The JSON Schema of mappings/terms.toml. mod.rs explains `$is`, `$keys` and `$words`.
title: The term model of termwise

$keys:
  version: { $is: version, description: "The version of this file's language." }
  terms: { type: object, additionalProperties: { $is: term }, description: "The terms and groups of EN 16931, by their ids." }
  extensions:
    description: "The project's own terms, from XT-1000 on, and groups, from XG-1000 on. They hold values that EN 16931 lacks."
    type: object
    propertyNames: { pattern: "^X[TG]-[1-9][0-9]{3,4}$" }
    additionalProperties: { $is: extension }
  derivations: { type: object, additionalProperties: true, description: "For a term, how it is calculated where a target needs it and the invoice lacks it." }
  unit-prices:
    description: "For a format that has no base quantity, the prices that are divided by it."
    $keys:
      base: { $is: texts, description: "The term of the base quantity." }
      prices: { $is: texts, description: "The terms of the prices that are for that quantity." }

definitions:
  term:
    required: [name, cardinality]
    $keys:
      <<: &shared
        name: { type: string, description: "Its name in messages." }
        parent: { type: string, description: "The id of the group that it stands in. Without it, that is the invoice itself." }
        cardinality: { type: string, enum: ["0..1", "1..1", "0..n", "1..n"], description: "How often it stands in its group. Only whether it repeats shapes the model." }
        type:
          description: "The type of its value. A group has none."
          type: string
          enum: [text, code, identifier, reference, scheme-identifier, binary, date, amount, price, quantity, percentage, flag]
        field: { type: string, description: "The Rust field's name. Without it, that is made from `name`." }
        impact: { $is: impact, description: "The impact of losing its value." }
      essential: { type: boolean, description: "A conversion fails rather than drop it." }
  extension:
    required: [name]
    $keys:
      <<: *shared
      same-as: { $is: texts, description: "The terms that it may repeat. Losing a repetition has no impact." }
      unless: { $is: values, description: "The values that say nothing, such as `0`. Losing one has no impact." }
