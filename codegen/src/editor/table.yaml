# The JSON Schema of a mapping table. mod.rs explains `$is`, `$keys` and `$words`, and terms.rs adds
# the definitions `terms`, `term-names`, `term-id` and `subject`, which is a term or a part of one.
title: A mapping table of termwise

definitions:
  # The sections that stand at the top, and under [only.<document>].
  sections:
    $keys: &sections
      terms: { $is: terms, description: "Where each term stands in the format. One row serves both reading and writing." }
      constants: { type: object, additionalProperties: { $is: constant }, description: "Fields that always have the same value, by their paths." }
      restated: { $is: restated, description: "For a term, the paths of fields that repeat it. A value that disagrees refuses the document." }
      implied: { type: object, additionalProperties: { $is: implied }, description: "Fields whose value follows from terms, by their paths." }
      envelope: { type: object, additionalProperties: { $is: envelope }, description: "Fields that the format needs and that are no part of the invoice, by their paths." }
      unmapped: { type: object, additionalProperties: { $is: unmapped-rows }, description: "Fields that hold no term, by their paths, each with the reason. Their values are reported as lost." }
      outside: { type: object, additionalProperties: { $is: outside-rows }, description: "The impact of elements and members that the schema does not name, by paths that may have `*` and `**`." }
      refused: { type: object, additionalProperties: { $is: refused }, description: "Fields in which a value refuses the document, by their paths, each with the reason." }
      assumed: { $is: assumed, description: "The value that reading gives a term which the document lacks." }
      doubts: { $is: doubts, description: "Cases in which a term's value is reported as assumed, on reading and on writing." }
      variants: { type: object, additionalProperties: { $is: variant }, description: "For the path of a union's variant, the codes of one term that it stands for." }
      merged: { type: object, additionalProperties: { $is: merged }, description: "Lists whose items are read together as if they were one, by their paths." }

  # A row of [terms].
  row: &row
    type: [string, object]
    $keys: &options
      path: { type: string, description: "The field's path. One that starts with a dot goes on from the nearest group around the term." }
      codes: { type: string, description: "The name of a code table in mappings/codes/, which translates the format's words to the standard's codes." }
      transform: { $is: transform, description: "How the field's value is changed into the term's, and back." }
      form: { type: string, description: "The text around the term, which is `{}`, as in `{}%`. A `*` is another term's piece." }
      date-form: { type: string, description: "How the field spells a date, as in `DD.MM.YYYY`." }
      negate: { type: boolean, description: "Turns the number's sign, in both directions." }
      sum: { type: boolean, description: "Adds up the values of a list, or in a later row adds its field to the term. The sum is written as one value." }
      join: { type: array, items: { type: string }, description: "The paths of several fields that together give the term, in place of `path`." }
      separator: { type: string, description: "The text between the joined fields. Writing cuts the term where it last stands." }
      lengths: { type: [integer, array], items: { type: integer }, description: "The length of each joined piece but the last, by which writing cuts the term." }
      whole: { type: string, description: "The joined path that is given the whole term on writing." }
      default: { $is: value, description: "The value that is read where the field is absent, and written where the term is. It is reported as assumed." }
      write-default: { $is: value, description: "The value that is written where the term is absent. Reading does not supply it." }
      when-absent: { type: string, description: "The term's value where the field's object is there and the field is not. Writing that value leaves the field out." }
      when: { $is: condition, description: "The field holds the term only while each of these terms has one of its listed values." }
      unless: { $is: condition, description: "The field holds the term only while none of these terms has one of its listed values." }
      write-when: { $is: condition, description: "As `when`, but tested only on writing." }
      write-unless: { $is: condition, description: "As `unless`, but tested only on writing." }
      beside: { $is: term-ids, description: "The field holds the term only if this other term was found elsewhere." }
      takes: { $is: texts, description: "The patterns of the values that this row writes, such as `{iban}`." }
      takes-not: { $is: texts, description: "The patterns of the values that this row does not write." }
      write: { type: boolean, description: "This fallback is written too." }
      otherwise: { type: boolean, description: "This fallback is written if no earlier row could take the value." }
      again: { type: boolean, description: "This fallback is written too, and that repetition is reported as derived." }
      once: { type: boolean, description: "The term is written only in the first occurrence that has it." }
      required: { type: boolean, description: "The object around the field is not written without it, though the schema allows that." }
      read-only: { $is: reason, description: "Why the term is read from this field and never written to it." }
      copy: { type: boolean, description: "The field is another term's, and gives this term its value too. This term is not written." }
      echo: { type: boolean, description: "The field is written, and never read as the term. A value that differs from the term's is lost." }
      leftover: { type: boolean, description: "The term takes only what the field's other row has no use for." }
      unconfirmed: { type: string, description: "Why this reading is a guess. Each value is then reported as assumed." }
      impact: { $is: impact, description: "The impact of a value that reading loses from this field, in place of the term's class." }
  rows: { <<: *row, type: [string, object, array], items: { $is: row } }

  identifier-row: &identifier-row
    type: [string, object]
    $keys:
      <<: *options
      scheme: { $is: part, description: "Where the identifier's scheme stands: a member beside the value, a path, or a row." }
      version: { $is: part, description: "Where the scheme's version stands: a member beside the value, a path, or a row." }
  identifier-rows: { <<: *identifier-row, type: [string, object, array], items: { $is: identifier-row } }

  attachment-row: &attachment-row
    type: [string, object]
    $keys:
      <<: *options
      mimeCode: { $is: part, description: "Where the file's MIME code stands: a member beside the value, a path, or a row." }
      filename: { $is: part, description: "Where the file's name stands: a member beside the value, a path, or a row." }
  attachment-rows: { <<: *attachment-row, type: [string, object, array], items: { $is: attachment-row } }

  part:
    type: [string, object]
    $keys:
      <<: *options
      value: { type: string, description: "The part's value, where no field holds it and the place itself says it. It takes no other key." }

  group-row: &group-row
    type: [string, object]
    $keys:
      path: { type: string, description: "The path of the group's object, or of the list that holds its occurrences, as in `lines[]`." }
  group-rows: { <<: *group-row, type: [string, object, array], items: { $is: group-row } }

  transform:
    $words:
      date: "Reads the day of a date or a time, and writes the bare date."
      date-time: "Reads the day of a date or a time, and writes its midnight in UTC."
      date-noon: "Reads the day of a date or a time, and writes its noon in UTC."
      unix-seconds: "The field counts seconds from 1970. Reads the day in UTC, and writes its midnight."
      unix-milliseconds: "The field counts milliseconds from 1970. Reads the day in UTC, and writes its midnight."
      fraction: "The field has a percentage as a fraction: 0.105 is 10.5."
      cents: "The field has an amount in hundredths: 1250 is 12.50."
      minor-units: &minor-units "The field has an amount in its currency's minor unit, such as cents of a euro or whole yen."
      lower-case: "The field has a code in lower case, such as the currency `eur`."
      integer: "The field has a code as a whole number."
      hash-prefix: "The term is the code before another term's text, as in `#AAI#text`."
      colon-prefix: "The term is the code before another term's text, as in `0088:text`."
      country-prefix: "The term is the first two letters of another term's text, where they also stay."

  # The rows for fields that hold no term.
  constant:
    type: [string, number, boolean, object]
    required: [value]
    $keys:
      value: { $is: value, description: "The value that is written. Reading reports any other as lost." }
      unconfirmed: { type: string, description: "Why this value is a guess." }
      impact: { $is: impact, description: "The impact of reading another value. Without it, that is material." }

  restated-row: &restated-row
    type: [string, object]
    required: [path]
    $keys:
      path: { type: string, description: "The path of the field that repeats the term." }
      transform: &unit { $is: unit, description: "The unit of the field's amount, if it is not the term's." }
  restated-rows: { <<: *restated-row, type: [string, object, array], items: { $is: restated-row } }
  unit: { $words: { minor-units: *minor-units } }

  implied:
    required: [by]
    $keys:
      by: { $is: function, description: "The function that gives the field's value." }
      from: { $is: texts, description: "The terms that the function takes. `BT-84 | BT-91` is whichever of the two is there." }
      confirmed: { $is: texts, description: "The results that the format is known to take. Any other is reported as assumed." }
      impact: { $is: impact, description: "The impact of reading a value that is not the implied one, in place of the terms' class." }
      transform: *unit
  function:
    $words:
      position: "The item's position in its list, from 1."
      copy: "One term's value."
      sum: "The sum of two terms."
      product: "The product of two terms."
      tax-amount: "An amount times a rate, to two decimals."
      vat-scheme: "`FI:VAT` for a number that starts with `FI`."
      account-scheme: "`IBAN` or `BBAN`, by the form of the account's number."
      checked-account-scheme: "As `account-scheme`, but nothing for an IBAN whose length or check digits are wrong."

  envelope:
    anyOf:
      - $is: envelope-default
      - required: [default]
        $keys:
          default: { $is: envelope-default, description: "What the command line writes without `--fill`." }
          impact: { $is: impact, description: "The impact of a value that reading loses. It needs a `reason`, and without it there is no impact." }
          reason: { type: string, description: "The reason that the report gives for a value that reading loses." }
  envelope-default:
    $words:
      uuid: "A new UUID."
      now: "The current time."
      tool-name: "The program's name."
      tool-version: "The program's version."
      required: "Nothing: writing fails without a value."
      optional: "Nothing: the field is left out."
      repeated: "The field is in a list, and each `--fill` adds an item."

  unmapped-row: &unmapped-row
    type: [string, object]
    required: [reason]
    $keys:
      <<: &loss
        reason: { type: string, description: "Why no term holds the value. The report shows it." }
        impact: { $is: impact, description: "The impact of losing the value." }
        same-as: { $is: term-ids, description: "Losing a value has no impact if one of these terms or groups has it too." }
        unless: { $is: values, description: "The patterns of the values that have no impact, such as `0`." }
      type: { type: string, description: "The field's JSON type, if it is no string, as in `number` or `string or null`." }
      fields: { $is: texts, description: "The fields of this object that the row is for, as in `name` or `rate: number`." }
      digest: { type: string, description: "Sets aside every field within that has no other row. `regen` prints it, and it changes with those fields." }
  unmapped-rows: { <<: *unmapped-row, type: [string, object, array], items: { $is: unmapped-row } }

  outside-row: &outside-row
    required: [reason]
    $keys:
      <<: *loss
      fields: { $is: texts, description: "The paths within this one that the row is for." }
      restates: { $is: term-id, description: "The term that the value must repeat, or else the document is refused. It stands in place of an impact." }
  outside-rows: { <<: *outside-row, type: [object, array], items: { $is: outside-row } }

  refused:
    type: [string, object]
    required: [reason]
    $keys:
      reason: { type: string, description: "Why a document with a value here cannot be converted." }
      unless: { $is: values, description: "The values that do not refuse the document, such as `0`." }

  merged:
    $keys:
      last-with: { type: string, description: "The items that have this member are read after the others." }

  # The tables whose keys are terms.
  variant: &by-term { type: object, allOf: [{ $is: term-names }], propertyNames: { $is: term-id }, additionalProperties: { $is: texts } }
  restated: { <<: *by-term, additionalProperties: { $is: restated-rows } }
  doubts: { <<: *by-term, additionalProperties: { $is: doubt-rows } }
  assumed: { <<: *by-term, propertyNames: { $is: subject }, additionalProperties: { $is: assumed-rows } }
  condition: { <<: *by-term, propertyNames: { $is: subject }, additionalProperties: { $is: patterns } }
  absent:
    <<: *by-term
    propertyNames: { anyOf: [{ $is: term-id }, { const: rest }] }
    properties:
      rest: { $is: reason, description: "Why the format has no place for any term that has no row." }
    additionalProperties: { $is: reason }

  # TOML reads the unquoted key `BT-49.scheme` as a table within `BT-49`.
  patterns: { type: [string, number, boolean, array, object], items: { $is: value }, additionalProperties: { $is: values } }

  assumed-row: &assumed-row
    type: [string, number, boolean, object]
    $keys:
      value: { $is: value, description: "The value that the term is given." }
      from: { $is: term-ids, description: "The term whose value it is given, in place of `value`." }
      when: &when { $is: condition, description: "The row holds only while each of these terms has one of its listed values." }
      unless: &unless { $is: condition, description: "The row holds only while none of these terms has one of its listed values." }
      reason: { type: string, description: "Why the value can be assumed. The report shows it." }
  assumed-rows: { <<: *assumed-row, type: [string, number, boolean, object, array], items: { $is: assumed-row } }

  doubt-row: &doubt-row
    required: [reason]
    $keys:
      reason: { type: string, description: "What is unconfirmed about the value. The report shows it." }
      when: *when
      unless: *unless
      impact: { $is: impact, description: "With `material`, the doubt stops the gate as a loss does." }
  doubt-rows: { <<: *doubt-row, type: [object, array], items: { $is: doubt-row } }

  # A row of [rules].
  rule:
    required: [source]
    $keys:
      required: { $is: subjects, description: "The term, group or part that must be there." }
      forbidden: { $is: subjects, description: "The terms, groups or parts that must be absent." }
      one-of: { $is: subjects, description: "The terms of which at least one must be there." }
      term: { $is: subjects, description: "The terms whose values must each fit `codes`, `form` or the lengths." }
      unique: { $is: subjects, description: "The term that must have another text in each occurrence of its list." }
      some: { $is: subjects, description: "The term that must have one of `codes` in at least one occurrence of its list." }
      codes: { $is: values, description: "The patterns of the values that are allowed. `*` takes any." }
      min-length: { type: integer, minimum: 0, description: "The fewest characters that the value may have." }
      max-length: { type: integer, minimum: 0, description: "The most characters that the value may have." }
      form: { $is: texts, description: "Kinds of value, such as `{valid-iban}`, or regular expressions. One must fit the whole value." }
      description: { type: string, description: "The form in words, which follow \"must be\" in the finding." }
      example: { type: string, description: "A value that has the form. The finding shows it." }
      scheme: { $is: texts, description: "Only an identifier with one of these schemes is judged." }
      or-field: { $is: texts, description: "The paths of fields that hold no term, and will do in place of the required one." }
      when: *when
      unless: *unless
      warning: { type: boolean, description: "A breach is shown, and refuses nothing." }
      source: { $is: reason, description: "Where the operator states the rule. The finding shows it." }

  # A row of [documents].
  document:
    anyOf:
      - $is: direction
      - required: [direction]
        $keys:
          direction: { $is: direction, description: "Whether the document is only read, or written too." }
          when: { $is: condition, description: "This document is written while each of these terms has one of its listed values." }
          unless: { $is: condition, description: "This document is written while none of these terms has one of its listed values." }
          tolerates: { $is: texts, description: "The codes of another document's `when` that reading accepts in this one too." }
  direction:
    $words:
      read: "The document is only read."
      both: "The document is read and written."

  # In [credit-by-sign].
  negative:
    $words:
      quantity: "The line's quantity is negative."
      price: "The line's price is negative."

  term-ids: { anyOf: [{ $is: term-id }, { type: array, items: { $is: term-id } }] }
  subjects: { anyOf: [{ $is: subject }, { type: array, items: { $is: subject } }] }

$keys:
  <<: *sections
  version: { $is: version, description: "The version of the language. A new file has 2, and one that states none has 1." }
  placeholders: { $is: texts, description: "Texts that stand for no value, such as `NA`. They are reported as lost." }
  derive: { $is: term-ids, description: "The terms that writing derives where they are absent, though the schema does not require them." }
  derive-on-reading: { $is: term-ids, description: "The terms that are derived where a document that is read lacks them." }
  essential: { $is: term-ids, description: "The terms and groups that a conversion must not drop: it fails instead." }
  documents: { type: object, additionalProperties: { $is: document }, description: "The documents that the table maps, by the names of their schemas. A format with one schema needs none." }
  only: { type: object, additionalProperties: { $is: sections }, description: "For a document's name, sections that add or replace rows for that document alone." }
  absent: { $is: absent, description: "The terms and groups that the format has no place for, each with the reason that reports give." }
  rules: { type: object, additionalProperties: { $is: rule }, description: "The operator's own business rules, by the ids that their findings get." }
  credit-by-sign:
    description: "Says that a credit note is an invoice with negative amounts. Reading gives the type 381 and turns the signs."
    required: [total]
    $keys:
      total: { $is: term-id, description: "The total that is negative in a credit note, such as BT-115." }
      negative: { $is: negative, description: "What is negative in a credit note's line. Without it, that is the quantity." }
