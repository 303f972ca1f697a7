# A short name for each problem code.

# Reading a file
unreadableRecord: {en: Unreadable record, fr: Notice illisible}
unsupportedFormat: {en: Unsupported format, fr: Format non pris en charge}
encodingMismatch: {en: Encoding other than declared, fr: Codage différent de celui annoncé}
encodingGuessed: {en: Encoding guessed, fr: Codage présumé}
encodingDoubtful: {en: Encoding in doubt, fr: Codage incertain}
wrongLength: {en: Wrong length in the file, fr: Longueur erronée dans le fichier}
missingIndicator: {en: Indicator missing in the file, fr: Indicateur absent du fichier}
missingCode: {en: Subfield code missing in the file, fr: Code de sous-zone absent du fichier}
strayDelimiter: {en: Stray delimiter, fr: Délimiteur en trop}
skippedFile: {en: File skipped, fr: Fichier ignoré}
skippedDeletion: {en: Deletion skipped, fr: Suppression ignorée}
skippedSheet: {en: Sheet skipped, fr: Feuille ignorée}
ignoredColumn: {en: Column ignored, fr: Colonne ignorée}
dateCell: {en: Cell turned into a date, fr: Cellule convertie en date}
totalRow: {en: Row that may be a total, fr: Ligne qui pourrait être un total}
ambiguousDelimiter: {en: Ambiguous delimiter, fr: Délimiteur ambigu}
keptAsText: {en: Sign kept as text, fr: Signe conservé comme texte}
ambiguousIndicators: {en: Ambiguous indicators, fr: Indicateurs ambigus}
joinedLine: {en: Line joined to the previous one, fr: Ligne rattachée à la précédente}
skippedLine: {en: Line skipped, fr: Ligne ignorée}
severalRecords: {en: Several records in the text, fr: Plusieurs notices dans le texte}

# Structure
invalidTag: {en: Invalid tag, fr: Étiquette invalide}
wrongFieldKind: {en: Control field and data field confused, fr: Confusion entre zone de contrôle et zone de données}
undefinedField: {en: Undefined field, fr: Zone non définie}
deprecatedField: {en: Obsolete field, fr: Zone périmée}
nonrepeatableField: {en: Non-repeatable field repeated, fr: Zone non répétable répétée}
missingField: {en: Mandatory field missing, fr: Zone obligatoire absente}
recommendedField: {en: Recommended field missing, fr: Zone recommandée absente}
emptyField: {en: Empty field, fr: Zone vide}
invalidIndicator: {en: Invalid indicator, fr: Indicateur invalide}
invalidSubfieldCode: {en: Invalid subfield code, fr: Code de sous-zone invalide}
undefinedSubfield: {en: Undefined subfield, fr: Sous-zone non définie}
deprecatedSubfield: {en: Obsolete subfield, fr: Sous-zone périmée}
nonrepeatableSubfield: {en: Non-repeatable subfield repeated, fr: Sous-zone non répétable répétée}
missingSubfield: {en: Mandatory subfield missing, fr: Sous-zone obligatoire absente}
recommendedSubfield: {en: Recommended subfield missing, fr: Sous-zone recommandée absente}
changedNumber: {en: Record number changed, fr: Numéro de notice modifié}
extensionElement: {en: Element of a national extension, fr: Élément d’une extension nationale}
emptySubfield: {en: Empty subfield, fr: Sous-zone vide}

# Coded values
patternMismatch: {en: Wrong length or form, fr: Longueur ou forme incorrecte}
undefinedCode: {en: Undefined code, fr: Code non défini}
deprecatedCode: {en: Obsolete code, fr: Code périmé}
blankPosition: {en: Position left blank, fr: Position laissée en blanc}
blankStandIn: {en: Sign in place of a blank, fr: Signe à la place d’un blanc}
unknownCode: {en: Unknown source or relator code, fr: Code de source ou de fonction inconnu}

# Characters
controlCharacter: {en: Control character, fr: Caractère de contrôle}
invisibleCharacter: {en: Invisible character, fr: Caractère invisible}
damagedCharacter: {en: Damaged character, fr: Caractère altéré}
strayBlank: {en: Stray space, fr: Espace en trop}

# Syntaxes
invalidTimestamp: {en: Invalid date and time, fr: Date et heure invalides}
invalidDate: {en: Invalid date, fr: Date invalide}
invalidUri: {en: Invalid URI, fr: URI invalide}
invalidControlNumber: {en: Malformed control number, fr: Numéro de contrôle mal formé}
invalidLinkage: {en: Malformed linkage, fr: Liaison mal formée}
invalidFieldLink: {en: Malformed field link, fr: Liaison de zone mal formée}
invalidProvenance: {en: Malformed data provenance, fr: Provenance des données mal formée}
invalidIdentifier: {en: Malformed ISNI or ORCID, fr: ISNI ou ORCID mal formé}
invalidCheckDigit: {en: Wrong check digit, fr: Clé de contrôle erronée}

# Rules on one field
sourceWithoutIndicator: {en: Source without indicator 7, fr: Source sans indicateur 7}
subdivisionPunctuation: {en: Punctuation before a subdivision, fr: Ponctuation avant une subdivision}
storedDash: {en: Dash stored before a subdivision, fr: Tiret saisi avant une subdivision}
openDateSpace: {en: No space after an open date, fr: Espace manquante après une date ouverte}
initialsSpacing: {en: Space between initials, fr: Espace dans un sigle}
missingRelationship: {en: Relationship announced but not given, fr: Relation annoncée mais absente}
uncodedRelationship: {en: Relationship not announced in $w, fr: Relation non annoncée en $w}
needlessControl: {en: Needless control subfield, fr: Sous-zone de contrôle inutile}

# Rules across fields
recordKind: {en: Kind of record at odds with the heading, fr: Genre de notice incompatible avec la vedette}
missingReferenceNote: {en: Reference note missing, fr: Note de renvoi absente}
tracingInReference: {en: Tracing in a reference record, fr: Rappel de renvoi dans une notice de renvoi}
referenceCoding: {en: 008 unsuited to a reference record, fr: 008 inadaptée à une notice de renvoi}
tracingEvaluation: {en: 008/29 at odds with the tracings, fr: 008/29 incompatible avec les renvois}
nameDifferentiation: {en: 008/32 at odds with the heading, fr: 008/32 incompatible avec la vedette}
unnamedRules: {en: Cataloguing rules not named, fr: Règles de catalogage non précisées}
unnamedThesaurus: {en: Thesaurus not named, fr: Thésaurus non précisé}
unnamedAgency: {en: Cataloguing agency not named, fr: Organisme de catalogage non précisé}
deletionNote: {en: Deletion note in a live record, fr: Note de suppression dans une notice active}
successorCount: {en: Status at odds with the successors, fr: Statut incompatible avec les vedettes de remplacement}
linkageNotFirst: {en: Linkage not first in its field, fr: Liaison mal placée dans la zone}
unpairedLinkage: {en: Linkage without its partner, fr: Liaison sans zone associée}
reusedLinkage: {en: Linkage number used twice, fr: Numéro de liaison employé deux fois}
parallelHeading:
  en: Repeated heading that is not a parallel form
  fr: Vedette répétée qui n’est pas une forme parallèle
entityType: {en: Type of entity at odds with the heading, fr: Type d’entité incompatible avec la vedette}
headingStatus:
  en: Heading status at odds with the type of record
  fr: Statut de la vedette incompatible avec le type de notice

# Against the catalogue
headingConflict: {en: Heading conflict, fr: Conflit de vedettes}
duplicateNumber: {en: Control number already in use, fr: Numéro de contrôle déjà employé}
blindLink: {en: Link to no established heading, fr: Lien vers une vedette inexistante}
outdatedLink: {en: Link to a former or variant form, fr: Lien vers une forme ancienne ou rejetée}
broaderLoop: {en: Loop of broader terms, fr: Boucle de termes génériques}
mixedVocabularies: {en: Terms from different vocabularies, fr: Termes de vocabulaires différents}
mixedGroups: {en: Terms from different demographic groups, fr: Termes de groupes démographiques différents}
likelyRepair: {en: Likely repair applied, fr: Correction probable appliquée}
