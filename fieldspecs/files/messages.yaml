# Places
byte:
  en: "byte {number}"
  fr: "octet {number}"
line:
  en: "line {number}"
  fr: "ligne {number}"
row:
  en: "row {number}"
  fr: "ligne {number}"
inPart:
  en: "{part}, {place}"
  fr: "{part}, {place}"

# A whole file is refused
notMarc:
  en: "This file holds no MARC records. Vedette reads ISO 2709, MARCXML, MARC-in-JSON, MarcEdit text, Aleph sequential, MARC text, SKOS, and spreadsheets with a heading column such as 150$a."
  fr: "Ce fichier ne contient aucune notice MARC. Vedette lit les fichiers ISO 2709, MARCXML, MARC-in-JSON, MarcEdit et Aleph séquentiel, le texte MARC, SKOS et les tableaux qui ont une colonne de vedettes, par exemple 150$a."
emptyFile:
  en: "This file is empty."
  fr: "Ce fichier est vide."
noRecordsInXml:
  en: "This XML or HTML file holds no MARC records."
  fr: "Ce fichier XML ou HTML ne contient aucune notice MARC."
noRecordsInJson:
  en: "This JSON file holds no MARC-in-JSON records."
  fr: "Ce fichier JSON ne contient aucune notice MARC-in-JSON."
noRecordsInArchive:
  en: "This archive holds no file of MARC records."
  fr: "Cette archive ne contient aucun fichier de notices MARC."
notThatSerialisation:
  en: "This file holds no records in {serialisation}. Let the type of file be detected, or choose another."
  fr: "Ce fichier ne contient aucune notice de type « {serialisation} ». Laissez Vedette détecter le type de fichier, ou choisissez-en un autre."
oldWorkbook:
  en: "This is an old Office file, or one with a password. Save it as .xlsx or CSV, without a password."
  fr: "Ce fichier Office est dans un ancien format ou protégé par un mot de passe. Enregistrez-le en .xlsx ou en CSV, sans mot de passe."
otherWorkbook:
  en: "This is an OpenDocument file. Save it as .xlsx or CSV."
  fr: "Ce fichier est au format OpenDocument. Enregistrez-le en .xlsx ou en CSV."
unknownName:
  en: "“{name}” is not one of: {known}."
  fr: "« {name} » ne fait pas partie des valeurs possibles : {known}."
entities:
  en: "This file declares XML entities, which are never resolved. Export it again without them."
  fr: "Ce fichier déclare des entités XML, qui ne sont jamais résolues. Exportez-le de nouveau sans elles."
damagedArchive:
  en: "This compressed file is damaged or cut short. Fetch it again."
  fr: "Ce fichier compressé est endommagé ou tronqué. Récupérez-le de nouveau."
damagedWorkbook:
  en: "This workbook is damaged. Open it in a spreadsheet program and save it again."
  fr: "Ce classeur est endommagé. Ouvrez-le dans un tableur et enregistrez-le de nouveau."
damagedText:
  en: "This file is not valid {encoding}, or is cut short. Choose another encoding, or export it again."
  fr: "Ce fichier n’est pas en {encoding} valide, ou il est tronqué. Choisissez un autre codage, ou exportez-le de nouveau."
unknownEncoding:
  en: "“{name}” is not a known character encoding. Try a name such as utf-8, marc-8, windows-1250 or iso-8859-15."
  fr: "« {name} » n’est pas un codage de caractères connu. Essayez un nom comme utf-8, marc-8, windows-1250 ou iso-8859-15."
ambiguousEncoding:
  en: "The encoding of this file is unclear: it reads “{one}” in {first}, and “{other}” in {second}. Choose its encoding, or save it as UTF-8."
  fr: "Le codage de ce fichier est incertain : on y lit « {one} » en {first} et « {other} » en {second}. Choisissez son codage, ou enregistrez-le en UTF-8."
mixedEncodings:
  en: "This file mixes encodings: “{text}” is in UTF-8, and other lines are not. Choose the encoding UTF-8 to have those listed, or export it again."
  fr: "Ce fichier mêle plusieurs codages : « {text} » est en UTF-8, contrairement à d’autres lignes. Choisissez le codage UTF-8 pour en obtenir la liste, ou exportez-le de nouveau."
lockedArchive:
  en: "{part} has a password, or is compressed by a method other than Deflate. Unpack the archive first."
  fr: "Le fichier {part} est protégé par un mot de passe ou compressé selon une autre méthode que Deflate. Décompressez d’abord l’archive."
fileTooLarge:
  en: "This file is larger than the limit of {limit} GB. Split it."
  fr: "Ce fichier dépasse la limite de {limit} Go. Scindez-le."
unpackedTooLarge:
  en: "Unpacked, this file is larger than the limit of {limit} GB. Split it."
  fr: "Une fois décompressé, ce fichier dépasse la limite de {limit} Go. Scindez-le."
packedTooTightly:
  en: "This file unpacks to more than {limit} times its size, which is the limit. If it does hold records, unpack it first."
  fr: "Une fois décompressé, ce fichier dépasse la limite de {limit} fois sa taille. S’il contient bien des notices, décompressez-le d’abord."
nestedTooDeep:
  en: "This file has archives within archives more than {limit} deep. Unpack it first."
  fr: "Ce fichier contient des archives imbriquées sur plus de {limit} niveaux. Décompressez-le d’abord."
recordTooLarge:
  en: "Reading stopped at {place}: no record ends within {limit} MB, which is the limit for one record."
  fr: "Lecture interrompue ({place}) : aucune fin de notice après {limit} Mo, la taille maximale d’une notice."
workbookTooLarge:
  en: "This workbook holds more than {limit} MB of text. Save it as CSV, which has no such limit."
  fr: "Ce classeur contient plus de {limit} Mo de texte. Enregistrez-le en CSV, un format qui n’a pas cette limite."
tooManyParts:
  en: "It has more fields and subfields than the limit of 50,000."
  fr: "Elle dépasse la limite de 50 000 zones et sous-zones."
tooManyOpenQuotes:
  en: "Reading stopped at {place}: too many quotation marks are never closed. Export the file again."
  fr: "Lecture interrompue ({place}) : trop de guillemets ne sont jamais fermés. Exportez de nouveau le fichier."
tooManyStyles:
  en: "This workbook has more styles, names or sheets than the limit. Save it as CSV, which has none of them."
  fr: "Ce classeur dépasse la limite de styles, de noms ou de feuilles. Enregistrez-le en CSV, un format qui n’en a pas."
rowTooLarge:
  en: "A row or a cell of this workbook is past the limit of {limit} MB, or has too many parts. Shorten it."
  fr: "Une ligne ou une cellule de ce classeur dépasse la limite de {limit} Mo ou compte trop d’éléments. Raccourcissez-la."
tooManyFiles:
  en: "The list of files in this archive is longer than the limit of {limit} MB. Make several archives."
  fr: "La liste des fichiers de cette archive dépasse la limite de {limit} Mo. Faites plusieurs archives."
noHeadingColumn:
  en: "No column of this table holds the heading. Its columns are: {seen}. Add or rename one after the heading’s field, such as {marc21} in MARC 21, or start from the model file."
  fr: "Aucune colonne de ce tableau ne contient la vedette. Ses colonnes sont : {seen}. Donnez à une colonne le nom de la zone de la vedette, par exemple {marc21} en MARC 21, ou partez du fichier modèle."

# One record cannot be read
unreadableRecord:
  en: "The record at {place} cannot be read. {reason}"
  fr: "Notice illisible ({place}). {reason}"
undecodable:
  en: "Byte {byte} (hexadecimal), after “{before}”, means nothing in {encoding}. Correct it, or choose another encoding."
  fr: "L’octet {byte} (hexadécimal), après « {before} », n’a pas de sens en {encoding}. Corrigez-le, ou choisissez un autre codage."
cutShort:
  en: "It ends before its last field."
  fr: "Elle s’interrompt avant sa dernière zone."
noLeader:
  en: "It does not start with a leader."
  fr: "Elle ne commence pas par un guide (label)."
badDirectory:
  en: "Its directory does not match its fields."
  fr: "Son répertoire ne correspond pas à ses zones."
badTag:
  en: "The tag “{tag}” must have three characters."
  fr: "L’étiquette « {tag} » doit compter trois caractères."
badIndicator:
  en: "In field {tag}, the indicator “{indicator}” must be one character."
  fr: "Dans la zone {tag}, l’indicateur « {indicator} » doit compter un seul caractère."
badCode:
  en: "In field {tag}, the subfield code “{code}” must be one character."
  fr: "Dans la zone {tag}, le code de sous-zone « {code} » doit compter un seul caractère."
malformedXml:
  en: "Its XML is not well formed at line {line}: look for a bare & or <, a tag left open, or an entity."
  fr: "Son XML est mal formé à la ligne {line} : cherchez un & ou un < isolé, une balise non fermée ou une entité."
xmlControl:
  en: "Line {line} holds the control character {code}, which XML forbids."
  fr: "La ligne {line} contient le caractère de contrôle {code}, interdit en XML."
xmlCutShort:
  en: "The file ends before </{root}>, so records may be missing."
  fr: "Le fichier s’interrompt avant </{root}> : il manque peut-être des notices."
unexpectedElement:
  en: "The element <{name}> has no place there."
  fr: "L’élément <{name}> n’y a pas sa place."
looseText:
  en: "Field {tag} has text outside any subfield."
  fr: "La zone {tag} contient du texte hors de toute sous-zone."
thirdIndicator:
  en: "Field {tag} has more than two indicators."
  fr: "La zone {tag} a plus de deux indicateurs."
malformedJson:
  en: "Its JSON is not well formed at line {line}, or is nested too deeply."
  fr: "Son JSON est mal formé à la ligne {line}, ou trop profondément imbriqué."
jsonCutShort:
  en: "The file ends before its closing bracket, so records may be missing."
  fr: "Le fichier s’interrompt avant son crochet fermant : il manque peut-être des notices."
jsonRecord:
  en: "A MARC-in-JSON record is an object with “leader” and a list of “fields”."
  fr: "Une notice MARC-in-JSON est un objet qui comporte « leader » et une liste « fields »."
jsonField:
  en: "Field {tag} must be a string, or an object with a list of “subfields”."
  fr: "La zone {tag} doit être une chaîne, ou un objet qui comporte une liste « subfields »."
jsonList:
  en: "Each item of “{where}” must be an object."
  fr: "Chaque élément de « {where} » doit être un objet."
jsonString:
  en: "“{where}” must be a string of valid Unicode characters."
  fr: "« {where} » doit être une chaîne de caractères Unicode valides."
jsonRepeatedKey:
  en: "An object has the same key twice. Give each field and subfield an object of its own."
  fr: "Un objet comporte deux fois la même clé. Placez chaque zone et chaque sous-zone dans son propre objet."
badLine:
  en: "Line {line} is not a field: “{text}”."
  fr: "La ligne {line} n’est pas une zone : « {text} »."
noFields:
  en: "It has no fields."
  fr: "Elle ne comporte aucune zone."
openQuote:
  en: "A quotation mark opens a cell and is never closed."
  fr: "Un guillemet ouvre une cellule et n’est jamais refermé."
extraCells:
  en: "It has more cells than the header has columns: “{text}”. Put quotation marks around text that holds the separator."
  fr: "Elle compte plus de cellules que l’en-tête n’a de colonnes : « {text} ». Mettez entre guillemets le texte qui contient le séparateur."
unevenValues:
  en: "The cell “{text}” repeats field {tag}, but “{other}” does not hold as many values. Give each cell of that field as many, between bars, even empty ones."
  fr: "La cellule « {text} » répète la zone {tag}, mais « {other} » ne compte pas autant de valeurs. Mettez-en autant dans chaque cellule de cette zone, entre des barres verticales, même si certaines sont vides."
oneValueOnly:
  en: "The cell “{text}” holds several values, but field {tag} takes one. Keep one, or start each subfield with $."
  fr: "La cellule « {text} » contient plusieurs valeurs, alors que la zone {tag} n’en prend qu’une. Gardez-en une seule, ou faites précéder chaque sous-zone de $."
errorCell:
  en: "Column {column} holds a spreadsheet error, or a formula that was never calculated: “{text}”."
  fr: "La colonne {column} contient une erreur du tableur, ou une formule jamais calculée : « {text} »."

# A record is read, with a warning
encodingMismatch:
  en: "The record declares {declared}, but its text is in {encoding} and was read as such. Check its accents."
  fr: "La notice annonce {declared}, mais son texte est en {encoding} et a été lu ainsi. Vérifiez ses accents."
encodingGuessed:
  en: "The record is not in UTF-8, and was read as {encoding}. Check its accents."
  fr: "La notice n’est pas en UTF-8 et a été lue en {encoding}. Vérifiez ses accents."
encodingDoubtful:
  en: "The record was read as {encoding}, as it declares, but it may be in another encoding. Check its accents."
  fr: "La notice a été lue en {encoding}, comme elle l’annonce, mais elle pourrait être dans un autre codage. Vérifiez ses accents."
wrongLength:
  en: "The lengths in the leader or directory are wrong, or a terminator is missing. The fields were found by their own terminators."
  fr: "Les longueurs du guide (label) ou du répertoire sont fausses, ou il manque un caractère de fin. Les zones ont été repérées par leur propre caractère de fin."
missingIndicator:
  en: "Field {tag} lacks an indicator, which was read as a blank."
  fr: "Il manque un indicateur à la zone {tag} ; il a été lu comme un blanc."
missingCode:
  en: "Field {tag} starts with text that has no subfield code, which was read as $a."
  fr: "La zone {tag} commence par du texte sans code de sous-zone, qui a été lu comme $a."
strayDelimiter:
  en: "Field {tag} has a subfield delimiter with no code and no text, which was left out."
  fr: "La zone {tag} contient un délimiteur de sous-zone sans code ni texte, qui a été ignoré."
skippedFile:
  en: "{part}, in the same archive, holds no MARC records and was left out."
  fr: "Le fichier {part}, dans la même archive, ne contient aucune notice MARC et a été ignoré."
skippedDeletion:
  en: "This OAI-PMH reply announces deletions with no MARC record, which were left out ({count}): {names}. Delete those records yourself."
  fr: "Cette réponse OAI-PMH annonce des suppressions sans notice MARC, qui ont été ignorées ({count}) : {names}. Supprimez ces notices vous-même."
skippedSheet:
  en: "The sheet “{part}” has no heading column and was left out."
  fr: "La feuille « {part} » n’a pas de colonne de vedettes et a été ignorée."
ignoredColumn:
  en: "The column “{column}” names no field, so “{text}” was left out. Name it after its subfield, such as 680$i."
  fr: "La colonne « {column} » ne désigne aucune zone : le texte « {text} » a été ignoré. Donnez-lui le nom de sa sous-zone, par exemple 680$i."
totalRow:
  en: "This row starts with “{text}”. Check that it is a term, and not the sum of the table."
  fr: "Cette ligne commence par « {text} ». Vérifiez qu’il s’agit d’un terme, et non du total du tableau."
dateCell:
  en: "The spreadsheet holds column {column} as a date, which was read as “{text}”. Check that it is what was typed."
  fr: "Le tableur traite la colonne {column} comme une date, lue ainsi : « {text} ». Vérifiez que c’est bien ce qui a été saisi."

# Pasted text
ambiguousDelimiter:
  en: "Line {line}: “{text}” was read as the start of subfield ${code}. Check that it is not part of the text."
  fr: "Ligne {line} : « {text} » a été lu comme le début de la sous-zone ${code}. Vérifiez que cela ne fait pas partie du texte."
keptAsText:
  en: "Line {line}: “{text}” was kept as text. Check that it does not start a subfield."
  fr: "Ligne {line} : « {text} » a été conservé comme texte. Vérifiez que ce n’est pas le début d’une sous-zone."
ambiguousIndicators:
  en: "Line {line}: the indicators of field {tag} were read as {indicators}. Check them."
  fr: "Ligne {line} : les indicateurs de la zone {tag} ont été lus ainsi : {indicators}. Vérifiez-les."
joinedLine:
  en: "Line {line} has no tag, and was joined to field {tag} above it."
  fr: "La ligne {line} n’a pas d’étiquette et a été rattachée à la zone {tag} qui la précède."
skippedLine:
  en: "Line {line} is not a field and was left out: “{text}”."
  fr: "La ligne {line} n’est pas une zone et a été ignorée : « {text} »."
severalRecords:
  en: "Line {line} starts another record. Only the first was read."
  fr: "Une autre notice commence à la ligne {line}. Seule la première a été lue."

# One record cannot be written
fieldTooLong:
  en: "Field {tag} is {length} bytes long, and ISO 2709 allows 9,999. Shorten it, or export as MARCXML."
  fr: "La zone {tag} compte {length} octets, alors que l’ISO 2709 en permet 9 999. Raccourcissez-la, ou exportez en MARCXML."
recordTooLong:
  en: "The record is {length} bytes long, and ISO 2709 allows 99,999. Export it as MARCXML."
  fr: "La notice compte {length} octets, alors que l’ISO 2709 en permet 99 999. Exportez-la en MARCXML."
cellTooLong:
  en: "Field {tag} is {length} characters long, and a spreadsheet cell holds 32,767. Export it as MARCXML."
  fr: "La zone {tag} compte {length} caractères, alors qu’une cellule de tableur en contient au plus 32 767. Exportez-la en MARCXML."
forbiddenCharacter:
  en: "{where} holds the character {code}, which {output} cannot carry. Remove it."
  fr: "{where} contient le caractère {code}, impossible à écrire en {output}. Supprimez-le."
badLeader:
  en: "ISO 2709 needs a leader of exactly 24 ASCII characters."
  fr: "L’ISO 2709 exige un guide (label) d’exactement 24 caractères ASCII."
notAscii:
  en: "In field {tag}, the tag, indicators and subfield codes must be ASCII characters to be written as ISO 2709."
  fr: "Dans la zone {tag}, l’étiquette, les indicateurs et les codes de sous-zone doivent être des caractères ASCII pour être écrits en ISO 2709."
wrongKindOfField:
  en: "Field {tag} would be read back as another kind of field: only tags 001 to 009 are control fields, without subfields."
  fr: "La zone {tag} serait relue comme une zone d’un autre type : seules les étiquettes 001 à 009 sont des zones de contrôle, sans sous-zones."
unwritableCode:
  en: "Field {tag} has a tag, indicator or subfield code that {output} cannot carry."
  fr: "La zone {tag} a une étiquette, un indicateur ou un code de sous-zone impossible à écrire en {output}."

# The convert command
recordNote:
  en: "Record {number} ({place}): {message}"
  fr: "Notice {number} ({place}) : {message}"
notWritten:
  en: "Record {number} ({place}) was not written. {message}"
  fr: "La notice {number} ({place}) n’a pas été écrite. {message}"
moreNotes:
  en: "… and {count} more of the kind {code}."
  fr: "… et {count} de plus, de type {code}."
converted:
  en: "Records written: {written} of {read}."
  fr: "Notices écrites : {written} sur {read}."
workbookToTerminal:
  en: "A workbook cannot be shown in a terminal. Name a file with -o."
  fr: "Un classeur ne peut pas s’afficher dans un terminal. Indiquez un fichier avec -o."
notRead:
  en: "Record {number}: {message}"
  fr: "Notice {number} : {message}"
sameFile:
  en: "The output would replace the file being read. Name another file with -o."
  fr: "Le résultat remplacerait le fichier en cours de lecture. Indiquez un autre fichier avec -o."

# SKOS
concept:
  en: "concept {number}"
  fr: "concept {number}"
badRdf:
  en: "This file is not well-formed RDF, so none of it was read: {cause}"
  fr: "Ce fichier RDF est mal formé, et rien n’en a été lu : {cause}"
rdfTooDeep:
  en: "This RDF file is nested too deeply to be read."
  fr: "Ce fichier RDF a trop de niveaux d’imbrication pour être lu."
remoteContext:
  en: "This JSON-LD file takes its context from {address}, and Vedette fetches nothing that a file names. Put the context in the file, or export the vocabulary as Turtle or RDF/XML."
  fr: "Ce fichier JSON-LD tire son contexte de {address}, et Vedette ne va rien chercher hors du fichier. Incluez le contexte dans le fichier, ou exportez le vocabulaire en Turtle ou en RDF/XML."
skosTooLarge:
  en: "A SKOS file may be at most {limit} MB, unpacked. Export the vocabulary in parts, or as MARC."
  fr: "Un fichier SKOS ne peut dépasser {limit} Mo, une fois décompressé. Exportez le vocabulaire en plusieurs parties, ou en MARC."
tooManyStatements:
  en: "A SKOS file may hold at most {limit} statements. Export the vocabulary in parts, or as MARC."
  fr: "Un fichier SKOS ne peut contenir plus de {limit} triplets. Exportez le vocabulaire en plusieurs parties, ou en MARC."
literalTooLong:
  en: "The text that starts with “{start}” is longer than {limit} characters."
  fr: "Le texte qui commence par « {start} » dépasse {limit} caractères."
noConcepts:
  en: "This RDF file holds no SKOS concept that has a label, and no mapping."
  fr: "Ce fichier RDF ne contient ni concept SKOS pourvu d’un libellé, ni alignement."
nothingToMap:
  en: "This file only links concepts, and none of those that it maps is in the catalogue. Import their vocabulary first."
  fr: "Ce fichier ne fait que relier des concepts, et aucun de ceux qu’il aligne n’est dans le catalogue. Importez d’abord leur vocabulaire."
skosIsForImports:
  en: "This is an RDF file. To make records of a SKOS vocabulary, import it."
  fr: "Ce fichier est en RDF. Pour tirer des notices d’un vocabulaire SKOS, importez-le."
skosIsAuthority:
  en: "A SKOS vocabulary becomes authority records. Choose an authority format."
  fr: "Un vocabulaire SKOS donne des notices d’autorité. Choisissez un format d’autorités."
skosQuestions:
  en: "This is a SKOS vocabulary. {questions}"
  fr: "Ce fichier est un vocabulaire SKOS. {questions}"
askVocabulary:
  en: "Give the code of the vocabulary, such as local."
  fr: "Indiquez le code du vocabulaire, par exemple local."
askKind:
  en: "Say what kind of term it holds."
  fr: "Précisez le type de terme qu’il contient."
askLanguage:
  en: "Give the language of the labels that have none, such as “{label}”."
  fr: "Indiquez la langue des libellés qui n’en ont pas, comme « {label} »."
unknownKind:
  en: "“{name}” is not a kind of term that this file can give. The kinds are: {known}."
  fr: "« {name} » n’est pas un type de terme que ce fichier peut donner. Les types sont : {known}."
otherKind:
  en: "The heading column is for field {tag}, which is not that of the kind of term chosen: {kind}."
  fr: "La colonne des vedettes correspond à la zone {tag}, qui n’est pas celle du type de terme choisi : {kind}."
remark:
  en: "{sentence} ({count}): {examples}"
  fr: "{sentence} ({count}) : {examples}"
conceptWithoutLabel:
  en: "Concepts that have no label make no record"
  fr: "Les concepts sans libellé ne donnent aucune notice"
conceptWithoutUri:
  en: "Concepts that have no full URI are loaded without one"
  fr: "Les concepts sans URI complet sont chargés sans URI"
contradictoryHierarchy:
  en: "Where a concept gives another as both broader and narrower, the narrower link is left out"
  fr: "Quand un concept en donne un autre à la fois comme générique et comme spécifique, le lien spécifique est écarté"
deprecatedConcept:
  en: "Deprecated concepts become deleted records"
  fr: "Les concepts obsolètes deviennent des notices supprimées"
labelInTwoRoles:
  en: "Labels that a concept has in two roles, such as preferred and alternative, keep the first"
  fr: "Les libellés qu’un concept a dans deux rôles, par exemple préféré et alternatif, gardent le premier"
linkAcrossLanguages:
  en: "Concepts that have no language in common are linked across languages"
  fr: "Les concepts sans langue commune sont liés d’une langue à l’autre"
linkLeavesFile:
  en: "{name} links that leave the file are kept by their URI alone"
  fr: "Les liens {name} qui sortent du fichier sont conservés par leur seul URI"
linkToItself:
  en: "Links from a concept to itself are left out"
  fr: "Les liens d’un concept vers lui-même sont écartés"
linkWithoutConcept:
  en: "Links to or from something that the file does not describe are left out"
  fr: "Les liens dont une extrémité n’est pas décrite dans le fichier sont écartés"
mappedOtherwise:
  en: "Mappings that a record already has with another degree are left out"
  fr: "Les alignements qu’une notice a déjà, à un autre degré, sont écartés"
mappingOfNothing:
  en: "Mappings between concepts that are not in the catalogue are left out"
  fr: "Les alignements entre des concepts absents du catalogue sont écartés"
noLabelInOurLanguages:
  en: "Concepts with no preferred label in the library’s languages take their heading from another"
  fr: "Les concepts sans libellé préféré dans les langues de la bibliothèque prennent leur vedette dans une autre langue"
noPreferredLabel:
  en: "Concepts with no preferred label take another label as their heading"
  fr: "Les concepts sans libellé préféré prennent un autre libellé pour vedette"
notAConcept:
  en: "What the file says of things other than its concepts, such as a scheme or a collection, is left out"
  fr: "Ce que le fichier dit d’autre chose que de ses concepts, comme un schéma ou une collection, est écarté"
oneWayHierarchy:
  en: "Broader or narrower links that only one of the two concepts states are kept"
  fr: "Les liens hiérarchiques qu’un seul des deux concepts indique sont conservés"
propertyLeftOut:
  en: "{name} is left out of these concepts’ records"
  fr: "La propriété {name} est écartée des notices de ces concepts"
labelSubdivided:
  en: "Labels with two hyphens are cut there into general subdivisions ($x)"
  fr: "Les libellés qui contiennent deux traits d’union y sont coupés en subdivisions générales ($x)"
termNotInFile:
  en: "Terms that an earlier file gave this vocabulary, and that this one lacks, stay as they are"
  fr: "Les termes qu’un fichier précédent a apportés à ce vocabulaire, et qui manquent dans celui-ci, restent tels quels"
recordLeftBehind:
  en: "Concepts that no longer have a label in the language of one of their records leave that record as it is"
  fr: "Les concepts qui n’ont plus de libellé dans la langue d’une de leurs notices laissent cette notice telle quelle"
severalPreferredLabels:
  en: "Of several preferred labels in one language, only the first stays preferred"
  fr: "De plusieurs libellés préférés dans une même langue, seul le premier le reste"
