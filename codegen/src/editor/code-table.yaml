# The JSON Schema of a code table. mod.rs explains `$is`, `$keys` and `$words`.
title: A code table of termwise

$keys:
  version: { $is: version, description: "The version of the language. A new file has 2, and one that states none has 1." }
  keep-others: { type: boolean, description: "A value that has no row passes as it is, and is reported as assumed." }
  others-are-standard: { type: boolean, description: "A word that has no row is the standard's code already, and passes both ways with no report entry." }
  lose-others: { type: boolean, description: "A word that has no row is reported as lost, and does not refuse the document." }
  confirmed: { $is: rows, description: "The format's words, each with the standard's code. They hold both ways." }
  unconfirmed: { $is: rows, description: "Words whose codes are guesses. They hold both ways, and are reported as assumed." }
  aliases: { $is: rows, description: "Further words for a code. They are read, and reported as assumed. Only a tax code is ever written." }
  nearest: { $is: rows, description: "Words that are written for a list of codes that have none of their own. The code is lost, and the word assumed." }
  refused: { type: object, additionalProperties: { $is: texts }, description: "Words that refuse the document, each with the reason." }

definitions:
  rows: { type: object, additionalProperties: { $is: meanings } }

  # What a word stands for: a code, a number, a flag, or a tax code.
  meaning: &meaning
    type: [string, number, boolean, object]
    required: [category]
    $keys:
      category: { type: string, description: "The code of the VAT category that the word gives, such as `S`." }
      rate: { type: [number, string], description: "The VAT rate that the word gives, as a percentage." }
      reason: { type: string, description: "The exemption reason (BT-120) that the word gives. Only an exempt category has one." }
      reason-code: { type: string, description: "The code of the exemption reason (BT-121) that the word gives." }
  meanings: { <<: *meaning, type: [string, number, boolean, object, array], items: { $is: meaning } }
