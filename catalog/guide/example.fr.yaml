## Le profil d’une bibliothèque, en YAML. Chaque ligne est ici un commentaire : cet exemple ne change donc rien.
## Pour utiliser un réglage, retirez le "# " qui le précède, ainsi que celui des clés dont il dépend.
## Le retrait se fait avec des espaces.

## Le code MARC de la bibliothèque, inscrit dans chaque notice qu’elle crée ou modifie.
# agency: CaQMEX
## La langue de catalogage. À défaut, une nouvelle notice n’en indique aucune.
# language: fre
# country: CA
# default_format: marc21-authority

# formats:
#   marc21-authority:
##    Les extensions nationales que propose l’éditeur. Les autres restent acceptées.
#     extensions: [gnd]
#     fields:
##      Une zone obligatoire, avec une sous-zone obligatoire.
#       670:
#         required: true
#         subfields:
#           b: {required: true}
##      Une zone locale. Les zones et les sous-zones sont répétables, sauf indication contraire.
#       090:
#         label: {en: Local call number, fr: Cote locale}
#         repeatable: false
#         subfields:
#           a: {label: {en: Call number, fr: Cote}, required: true, repeatable: false}
#           b: {label: {en: Branch, fr: Succursale}, codes: {c: Centre, n: {en: North, fr: Nord}}}
#           d: {label: Date, pattern: '[0-9]{4}'}
##    error, warning ou off, pour un code de problème ou pour un code et une étiquette.
#     severities:
#       deprecatedField: error
#       undefinedSubfield 667: warning
##    Les modèles de notice de la bibliothèque. Dans une notice, "#" représente un blanc.
#     templates:
#       local_genre:
#         label: {en: Local genre/form term, fr: Terme local de genre / forme}
#         record: |
#           LDR 00000nz##a2200000n##4500
#           008 {yymmdd}nn|anznnbabn###########n#ana#####d
#           040 ## $a{agency}$b{language}$c{agency}$flocal
#           155 ## $a
#           670 ## $a$b
