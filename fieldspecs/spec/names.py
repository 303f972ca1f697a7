"""The names by which definitions and profiles call on the validator. Profiles hold them, so none may go."""

from pathlib import Path

from fieldspecs.text import Messages, Text

CODES: dict[str, Text] = Messages(Path(__file__).with_name("problems.yaml")).sentences
"""A short name for each problem code."""

CERTAIN_REPAIRS = (
    *("invalidIndicator", "emptyField", "emptySubfield", "patternMismatch", "undefinedCode", "deprecatedCode"),
    *("blankStandIn", "unknownCode", "controlCharacter", "invisibleCharacter", "strayBlank", "invalidDate"),
    *("invalidUri", "invalidControlNumber", "sourceWithoutIndicator", "subdivisionPunctuation", "storedDash"),
    *("openDateSpace", "initialsSpacing", "uncodedRelationship", "needlessControl", "recordKind", "referenceCoding"),
    *("tracingEvaluation", "nameDifferentiation", "linkageNotFirst", "entityType", "headingStatus"),
)
LIKELY_REPAIRS = ("invalidIndicator", "deprecatedCode", "patternMismatch", "missingField")
"""The codes of the problems for which the validator can have a repair of each sort."""

FIELD_RULES = (
    "source_follows_first_indicator",
    "source_follows_indicator",
    "subdivision_punctuation",
    "initials_spacing",
    "relationship_control",
    "standard_identifier",
)
SYNTAXES = (
    "timestamp",
    "yyyymmdd",
    "uri",
    "control_number",
    "linkage",
    "field_link",
    "provenance",
    "isni",
    "coded_date",
)
