## A library's profile, in YAML. Every line here is a comment, so this example changes nothing.
## To use a setting, remove the "# " before it and before the keys above it. Indent with spaces.

## The library's MARC organization code, written into each record that it creates or changes.
# agency: CaQMEX
## The language of cataloguing. Without it, a new record states none.
# language: eng
# country: CA
# default_format: marc21-authority

# formats:
#   marc21-authority:
##    The national extensions that the editor offers. All of them are always accepted.
#     extensions: [gnd]
#     fields:
##      A mandatory field, with a mandatory subfield.
#       670:
#         required: true
#         subfields:
#           b: {required: true}
##      A local field. Fields and subfields are repeatable unless you say otherwise.
#       090:
#         label: {en: Local call number, fr: Cote locale}
#         repeatable: false
#         subfields:
#           a: {label: {en: Call number, fr: Cote}, required: true, repeatable: false}
#           b: {label: {en: Branch, fr: Succursale}, codes: {c: Centre, n: {en: North, fr: Nord}}}
#           d: {label: Date, pattern: '[0-9]{4}'}
##    error, warning or off, for a problem code or for a code and a tag.
#     severities:
#       deprecatedField: error
#       undefinedSubfield 667: warning
##    The library's own starting points for a new record. A "#" in a record is a blank.
#     templates:
#       local_genre:
#         label: {en: Local genre/form term, fr: Terme local de genre / forme}
#         record: |
#           LDR 00000nz##a2200000n##4500
#           008 {yymmdd}nn|anznnbabn###########n#ana#####d
#           040 ## $a{agency}$b{language}$c{agency}$flocal
#           155 ## $a
#           670 ## $a$b
