# The JSON Schema of an overlay. mod.rs explains `$is`, `$keys` and `$words`.
title: An overlay of termwise

$keys:
  version: { $is: version, description: "Version 2 gives better names and shapes. Version 1 keeps those that programs may already rely on." }
  dialect:
    description: "The dialect of the schema files that name none."
    type: string
    enum: [draft-04, draft-06, draft-07, "2019-09", "2020-12", swagger-2.0, openapi-3.0, openapi-3.1]
  directions: { type: object, additionalProperties: { $is: direction }, description: "For a document's name, whether it is a request or a response." }
  nullable-always: { $is: reason, description: "Why `nullable` takes null whatever stands beside it, in any dialect." }
  required-on-writing: { $is: reason, description: "Why `required` is enforced only on writing." }
  names: { $is: names, description: "Rust names for types, each with the path of one place where the type stands." }
  former-names: { $is: names, description: "Names that types had, each with the name that it has now. They are kept as deprecated aliases." }
  field-names: { $is: names, description: "For a field's path, its Rust name." }
  variant-names: { type: object, additionalProperties: { $is: names }, description: "For the path of an enum or a union, Rust names for its values or variants." }
  repair: { $is: repairs, description: "Replaces, adds or removes one keyword of a vendor's schema." }
  waive: { $is: waivers, description: "Keeps one keyword of a vendor's schema from being enforced." }
  hints: { $is: names, description: "For a JSON pointer, what is said of a refused document that has a value there." }
  xml:
    description: "Makes the format XML."
    required: [roots]
    $keys:
      roots: { type: object, additionalProperties: { $is: element }, description: "For each document's name, its root element." }
      prefixes: { $is: names, description: "For each prefix that the schemas' members have, its namespace." }
      wrappers: { $is: elements, description: "The elements that may stand around a document, such as a transport envelope." }

definitions:
  names: { type: object, additionalProperties: { type: string } }
  direction:
    $words:
      request: "The document is sent to the vendor, so a `readOnly` member is not required."
      response: "The document comes from the vendor, so a `writeOnly` member is not required."

  waiver: &waiver
    required: [document, at, keyword, reason]
    $keys: &place
      document: { type: string, description: "A document's name, or the path of a file within the format's folder." }
      at: { type: string, description: "The JSON pointer of the schema that has the keyword." }
      keyword: { type: string, description: "The keyword, such as `pattern`." }
      reason: { type: string, description: "Why the vendor's schema is not taken as it is. The generated module's docs show it." }
  waivers: { <<: *waiver, type: [object, array], items: { $is: waiver } }

  repair: &repair
    <<: *waiver
    $keys:
      <<: *place
      from: { $is: json, description: "The value that the keyword has in the vendor's file. Without it, the repair adds the keyword." }
      to: { $is: json, description: "The value that the keyword gets. Without it, the repair removes the keyword." }
      from-json: { type: string, description: "As `from`, but as JSON text, for a value that has a null." }
      to-json: { type: string, description: "As `to`, but as JSON text, for a value that has a null." }
  repairs: { <<: *repair, type: [object, array], items: { $is: repair } }
  json: { type: [string, number, boolean, array, object], additionalProperties: true }

  element: &element
    required: [element, namespace]
    $keys:
      element: { type: string, description: "The element's name, without a prefix." }
      namespace: { type: string, description: "The element's namespace." }
  elements: { <<: *element, type: [object, array], items: { $is: element } }
