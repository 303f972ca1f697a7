# What can be wrong with a profile, and the labels of the elements that it leaves unnamed.
refused:
  en: "The profile has mistakes:"
  fr: "Le profil contient des erreurs :"
previous_stays:
  en: "{path} is not in force; the previous profile still is. {mistakes}"
  fr: "{path} n’est pas en vigueur ; le profil précédent le reste. {mistakes}"
at_line:
  en: "Line {line}: {message}"
  fr: "Ligne {line} : {message}"
under_key:
  en: "{key}: {message}"
  fr: "{key} : {message}"
too_big:
  en: "A profile may not be larger than {limit} kB."
  fr: "Un profil ne peut pas dépasser {limit} ko."
too_deep:
  en: "The values are nested too deeply."
  fr: "Les valeurs sont trop profondément imbriquées."
not_text:
  en: "The file is not text in UTF-8. Save it again with that encoding."
  fr: "Le fichier n’est pas du texte en UTF-8. Enregistrez-le de nouveau avec ce codage."
unreadable:
  en: "The file cannot be read ({reason})."
  fr: "Le fichier ne peut pas être lu ({reason})."
second_document:
  en: "A profile is one YAML document. Remove this --- line."
  fr: "Un profil est un seul document YAML. Supprimez cette ligne ---."
alias:
  en: "Aliases (*name) are not allowed. Write the value out, or put it in quotes if it begins with an asterisk."
  fr: "Les alias (*nom) ne sont pas permis. Écrivez la valeur en entier, ou mettez-la entre guillemets droits si elle commence par un astérisque."
control_character:
  en: "This line holds an invisible control character. Type it again."
  fr: "Cette ligne contient un caractère de contrôle invisible. Saisissez-la de nouveau."
duplicate:
  en: "“{key}” is already given on line {first}."
  fr: "« {key} » figure déjà à la ligne {first}."
syntax_tab:
  en: "This line holds a tab. Use spaces instead."
  fr: "Cette ligne contient une tabulation. Utilisez plutôt des espaces."
syntax_escape:
  en: "Between double quotes, a backslash starts an escape. Use single quotes, or double the backslash."
  fr: "Entre guillemets doubles, la barre oblique inverse est un caractère d’échappement. Utilisez des guillemets simples, ou doublez la barre."
syntax_open_quote:
  en: "A quotation mark opened here is never closed."
  fr: "Un guillemet ouvert ici n’est jamais fermé."
syntax_open_bracket:
  en: "A bracket or brace opened here is not closed, or a value inside it needs quotes."
  fr: "Un crochet ou une accolade s’ouvre ici sans se fermer, ou une valeur à l’intérieur doit être mise entre guillemets droits."
syntax_no_colon:
  en: "A key must be followed by a colon and a space."
  fr: "Une clé doit être suivie d’un deux-points et d’une espace."
syntax_colon:
  en: "A colon is out of place. Check the indentation and the colon of the line above, or put the text in quotes."
  fr: "Un deux-points est mal placé. Vérifiez le retrait et le deux-points de la ligne précédente, ou mettez le texte entre guillemets droits."
syntax_indent:
  en: "This line does not fit with those above it. Check its indentation and its quotes."
  fr: "Cette ligne ne peut pas faire suite aux précédentes. Vérifiez son retrait et ses guillemets."
syntax_quote:
  en: "A key or value begins with a character that YAML reserves. Put it in quotes."
  fr: "Une clé ou une valeur commence par un caractère réservé en YAML. Mettez-la entre guillemets droits."
expected_mapping:
  en: "Expected lines of the form “key: value”."
  fr: "Il faut ici des lignes de la forme « clé: valeur »."
expected_text:
  en: "Expected a text. Put it in quotes if it begins with #, [ or a brace."
  fr: "Il faut ici un texte. Mettez-le entre guillemets droits s’il commence par #, [ ou une accolade."
expected_languages:
  en: "Expected one text for both languages, or the keys en and fr."
  fr: "Il faut ici un texte pour les deux langues, ou les clés en et fr."
expected_flag:
  en: "Expected true or false."
  fr: "Il faut ici true ou false."
expected_number:
  en: "Expected a whole number from 1 to 9999."
  fr: "Il faut ici un nombre entier de 1 à 9999."
expected_character:
  en: "“{value}” is not a single character."
  fr: "« {value} » doit compter un seul caractère."
missing_key:
  en: "The key {key} is missing."
  fr: "Il manque la clé {key}."
did_you_mean:
  en: "Did you mean {choice}?"
  fr: "Vouliez-vous dire {choice} ?"
choices:
  en: "Choose from: {choices}."
  fr: "Choix possibles : {choices}."
unknown_key:
  en: "This key is not known here. {hint}"
  fr: "Cette clé est inconnue à cet endroit. {hint}"
unknown_value:
  en: "“{value}” is not allowed here. {hint}"
  fr: "« {value} » n’est pas permis ici. {hint}"
unknown_format:
  en: "There is no format “{value}”. {hint}"
  fr: "Le format « {value} » n’existe pas. {hint}"
unknown_extension:
  en: "This format has no extension “{value}”. {hint}"
  fr: "Ce format n’a pas d’extension « {value} ». {hint}"
unknown_codelist:
  en: "There is no code list “{value}”. {hint}"
  fr: "La liste de codes « {value} » n’existe pas. {hint}"
unknown_rule:
  en: "There is no rule “{value}”. {hint}"
  fr: "La règle « {value} » n’existe pas. {hint}"
unknown_problem:
  en: "There is no problem code “{value}”. {hint}"
  fr: "Le code de problème « {value} » n’existe pas. {hint}"
unknown_placeholder:
  en: "Nothing fills the placeholder “{value}”. {hint}"
  fr: "Aucune valeur ne correspond à la variable « {value} ». {hint}"
bad_agency:
  en: "“{value}” is not an agency code. Use up to 40 letters, digits and hyphens, such as CaQMBN."
  fr: "« {value} » n’est pas un code d’organisme. Utilisez au plus 40 lettres, chiffres et traits d’union, comme CaQMBN."
bad_uri_prefix:
  en: "“{value}” is not the start of a URI. Write it as https://example.org/id/, without spaces."
  fr: "« {value} » n’est pas un début d’URI. Écrivez-le comme https://example.org/id/, sans espace."
bad_language:
  en: "“{value}” is not a MARC language code, such as fre or eng."
  fr: "« {value} » n’est pas un code de langue MARC, comme fre ou eng."
bad_country:
  en: "“{value}” is not an ISO 3166 country code, such as CA or FR."
  fr: "« {value} » n’est pas un code de pays ISO 3166, comme CA ou FR."
bad_tag:
  en: "“{value}” is not a tag. Write one tag of three characters, such as 090."
  fr: "« {value} » n’est pas une étiquette. Écrivez une seule étiquette de trois caractères, comme 090."
bad_subfield_code:
  en: "“{value}” is not a subfield code. Write one letter or digit."
  fr: "« {value} » n’est pas un code de sous-zone. Écrivez une seule lettre ou un seul chiffre."
bad_code:
  en: "“{value}” cannot be a code here. An indicator takes one letter or digit, # for a blank, or a range such as 1-9."
  fr: "« {value} » ne peut pas être un code ici. Un indicateur prend une seule lettre ou un seul chiffre, # pour un blanc, ou une plage comme 1-9."
bad_position:
  en: "“{value}” is not a position, such as 06 or 00-05."
  fr: "« {value} » n’est pas une position, comme 06 ou 00-05."
bad_place:
  en: "“{value}” is not a place, such as LDR/06 or /00."
  fr: "« {value} » n’est pas un emplacement, comme LDR/06 ou /00."
bad_pattern:
  en: "“{value}” is not a valid regular expression. It may not look ahead or behind, refer to a group, or repeat more than 1,000 times."
  fr: "« {value} » n’est pas une expression régulière valide. Les assertions avant ou arrière, les renvois à un groupe et les répétitions au-delà de 1 000 sont exclus."
large_pattern:
  en: "“{value}” needs more memory than the limit. Write + or * in place of its counted repeats."
  fr: "« {value} » demande plus de mémoire que la limite. Remplacez ses répétitions comptées par + ou *."
many_patterns:
  en: "The limit is {limit} different patterns for one format."
  fr: "La limite est de {limit} expressions régulières différentes par format."
bad_notation:
  en: "“{value}” is not the field in line notation, such as 090 ## $aText."
  fr: "« {value} » n’est pas la zone en notation linéaire, comme 090 ## $aTexte."
bad_template_name:
  en: "Name a template with up to 40 unaccented letters, digits, hyphens and underscores."
  fr: "Le nom d’un modèle compte au plus 40 caractères : lettres non accentuées, chiffres, traits d’union ou traits de soulignement."
template_leader:
  en: "Write “record: |”, then a field a line. The first line is LDR, a space and the 24 characters of the leader."
  fr: "Écrivez « record: | », puis une zone par ligne. La première ligne comprend LDR, une espace et les 24 caractères du guide (label)."
always_public:
  en: "A heading, a variant, a link or a record number cannot be hidden from the public, and an 880 follows its own field."
  fr: "Une vedette, un renvoi, un lien ou un numéro de notice ne peut pas être caché au public, et une zone 880 suit la zone qu’elle double."
no_subfields:
  en: "A field that the format does not define needs at least one entry under subfields."
  fr: "Une zone que le format ne définit pas doit avoir au moins une entrée sous subfields."
no_indicator_codes:
  en: "An indicator needs at least one entry under codes. Write a blank as \"#\", in quotes."
  fr: "Un indicateur doit avoir au moins une entrée sous codes. Écrivez le blanc \"#\", entre guillemets droits."
overlap:
  en: "Positions {first} and {second} overlap."
  fr: "Les positions {first} et {second} se chevauchent."
beyond_length:
  en: "The positions or min_length go beyond the length, which is {length}."
  fr: "Les positions ou min_length dépassent la longueur, qui est de {length}."
uneven_position:
  en: "The width of position {position} is not a multiple of each."
  fr: "La largeur de la position {position} n’est pas un multiple de each."
code_width:
  en: "The code “{value}” does not fit position {position}, whose codes have a length of {width}."
  fr: "Le code « {value} » ne convient pas à la position {position}, dont les codes ont une longueur de {width}."
undefined_indicator:
  en: "Undefined"
  fr: "Non défini"
local_field:
  en: "Local field {tag}"
  fr: "Zone locale {tag}"
local_indicator:
  en: "Indicator {number}"
  fr: "Indicateur {number}"
local_subfield:
  en: "Local subfield ${code}"
  fr: "Sous-zone locale ${code}"
local_position:
  en: "Position {span}"
  fr: "Position {span}"
many_mistakes:
  en: "Reading stopped here. Correct these mistakes to see any others."
  fr: "La lecture s’arrête ici. Corrigez ces erreurs pour voir les éventuelles suivantes."
