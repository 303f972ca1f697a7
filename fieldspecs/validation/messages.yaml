# A problem's key is its code, then a variant if it has several sentences. Each follows its place: "755: …".

# Parts of sentences
placed: {en: '{place}: {sentence}', fr: '{place} : {sentence}'}
numbered: {en: '{tag} (no. {number})', fr: '{tag} (nº {number})'}
quoted: {en: '“{text}”', fr: '« {text} »'}
either: {en: '{others} or {last}', fr: '{others} ou {last}'}
ind1: {en: first indicator, fr: premier indicateur}
ind2: {en: second indicator, fr: second indicateur}
after: {en: 'after {text}', fr: 'après {text}'}
first: {en: at the start, fr: au début}

# Repairs, worded to fit on a button
repair.write: {en: 'Change to {value}', fr: 'Remplacer par {value}'}
repair.blank: {en: Change to a blank, fr: Remplacer par un blanc}
repair.length: {en: Adjust the final blanks, fr: Ajuster les blancs de la fin}
repair.removeField: {en: Remove the field, fr: Supprimer la zone}
repair.removeSubfield: {en: Remove the subfield, fr: Supprimer la sous-zone}
repair.removeCharacters: {en: Remove the invisible characters, fr: Retirer les caractères invisibles}
repair.removeBlanks: {en: Remove the extra spaces, fr: Retirer les espaces en trop}
repair.removeDash: {en: Remove the dash, fr: Retirer le tiret}
repair.removeMark: {en: Remove the punctuation, fr: Retirer la ponctuation}
repair.addSpace: {en: Add the space, fr: Ajouter l’espace}
repair.sourceIndicator: {en: Set the indicator to 7, fr: Mettre l’indicateur à 7}
repair.swap: {en: Swap the indicators, fr: Intervertir les indicateurs}
repair.relationship: {en: Code $w with r, fr: Coder r en $w}
repair.edtf: {en: Add $2 edtf, fr: Ajouter $2 edtf}
repair.moveFirst: {en: Move to the start of the field, fr: Placer en tête de la zone}
likely.indicator: {en: 'Indicator {number}: {value} ({meaning})', fr: 'Indicateur {number} : {value} ({meaning})'}
likely.blank: {en: 'Indicator {number}: a blank', fr: 'Indicateur {number} : un blanc'}
likely.008: {en: 'Rebuilt as {value}', fr: 'Reconstituée ainsi : {value}'}
likelyRepair:
  en: '{tag}: a likely repair was applied. {repair}.'
  fr: '{tag} : une correction probable a été appliquée. {repair}.'

# Fields
invalidTag:
  en: '{value} is not a tag. A tag has three digits: correct it, or remove the field.'
  fr: '{value} n’est pas une étiquette. Une étiquette compte trois chiffres : corrigez-la ou supprimez la zone.'
wrongFieldKind.control:
  en: this is a control field, so it takes one value, with no indicators or subfields. Enter it again, or correct the tag.
  fr: une zone de contrôle contient une seule valeur, sans indicateurs ni sous-zones. Saisissez-la de nouveau ou corrigez l’étiquette.
wrongFieldKind.data:
  en: this field takes indicators and subfields, not a bare value. Put the text in a subfield, or correct the tag.
  fr: cette zone demande des indicateurs et des sous-zones. Placez le texte dans une sous-zone ou corrigez l’étiquette.
undefinedField:
  en: this field is not defined in {format}. Correct the tag, remove the field, or define it in the library’s profile.
  fr: cette zone n’est pas définie dans le format {format}. Corrigez l’étiquette, supprimez la zone ou définissez-la dans le profil de la bibliothèque.
deprecatedField:
  en: the field “{label}” is obsolete. Move its content to a current field.
  fr: la zone « {label} » est périmée. Reportez son contenu dans une zone en vigueur.
nonrepeatableField:
  en: the field “{label}” is not repeatable. Keep only one.
  fr: la zone « {label} » n’est pas répétable. N’en gardez qu’une.
nonrepeatableField.heading:
  en: a record has only one heading, and this one has it in {first}. Make this field a see reference (4XX), or remove it.
  fr: une notice n’a qu’une vedette, et celle-ci l’a déjà en {first}. Faites de cette zone un renvoi (4XX) ou supprimez-la.
nonrepeatableField.mainEntry:
  en: a record has only one main entry, and this one has it in {first}. Make this field an added entry (7XX), or remove it.
  fr: une notice n’a qu’une vedette principale, et celle-ci l’a déjà en {first}. Faites de cette zone une vedette secondaire (7XX) ou supprimez-la.
missingField:
  en: the mandatory field “{label}” is missing. Add it.
  fr: il manque la zone obligatoire « {label} ». Ajoutez-la.
missingField.heading: {en: the record has no heading. Add one., fr: il manque la vedette de la notice. Ajoutez-la.}
recommendedField:
  en: the field “{label}” is recommended. Add it if you can.
  fr: la zone « {label} » est recommandée. Ajoutez-la si possible.
emptyField: {en: the field is empty. Fill it in or remove it., fr: la zone est vide. Remplissez-la ou supprimez-la.}

# Indicators
invalidIndicator:
  en: the {which} ({label}) cannot be {value}. Choose {choices}.
  fr: le {which} ({label}) ne peut pas valoir {value}. Choisissez {choices}.
invalidIndicator.undefined:
  en: the {which} is undefined, but holds {value}. Leave it blank.
  fr: le {which} n’est pas défini, mais contient {value}. Laissez-le en blanc.
invalidIndicator.character:
  en: the {which} holds {value}. It must be one digit, one letter or a blank.
  fr: le {which} contient {value}. Il doit être un chiffre, une lettre ou un blanc.
deprecatedCode.indicator:
  en: the value {value} of the {which} is obsolete. Choose {choices}.
  fr: la valeur {value} du {which} est périmée. Choisissez {choices}.
blankStandIn.indicator:
  en: the {which} holds the sign {value}, which only stands for a blank. Use a real blank.
  fr: le {which} contient le signe {value}, qui ne fait que représenter un blanc. Mettez un vrai blanc.

# Subfields
invalidSubfieldCode:
  en: '{value} is not a subfield code. Use one lower-case letter or one digit.'
  fr: '{value} n’est pas un code de sous-zone. Employez une lettre minuscule ou un chiffre.'
undefinedSubfield:
  en: this subfield is not defined in the field “{label}”. Correct its code or remove it.
  fr: cette sous-zone n’est pas définie dans la zone « {label} ». Corrigez son code ou supprimez-la.
extensionElement.field:
  en: "this field is not in the standard, only in an extension that the library’s profile does not name: {extension}. Use a standard field, or ask an administrator to add the extension."
  fr: "cette zone n’est pas dans la norme, mais dans une extension que le profil de la bibliothèque ne nomme pas : {extension}. Employez une zone de la norme, ou demandez à un administrateur d’ajouter l’extension."
extensionElement.subfield:
  en: "this subfield is not in the standard, only in an extension that the library’s profile does not name: {extension}. Remove it, or ask an administrator to add the extension."
  fr: "cette sous-zone n’est pas dans la norme, mais dans une extension que le profil de la bibliothèque ne nomme pas : {extension}. Retirez-la, ou demandez à un administrateur d’ajouter l’extension."
extensionElement.indicator:
  en: "the indicator value {code} is not in the standard, only in an extension that the library’s profile does not name: {extension}. Choose another, or ask an administrator to add the extension."
  fr: "la valeur d’indicateur {code} n’est pas dans la norme, mais dans une extension que le profil de la bibliothèque ne nomme pas : {extension}. Choisissez-en une autre, ou demandez à un administrateur d’ajouter l’extension."
deprecatedSubfield:
  en: the subfield “{label}” is obsolete. Move its content to a current subfield, or remove it.
  fr: la sous-zone « {label} » est périmée. Reportez son contenu dans une sous-zone en vigueur ou supprimez-la.
nonrepeatableSubfield:
  en: the subfield “{label}” is not repeatable. Keep only one.
  fr: la sous-zone « {label} » n’est pas répétable. N’en gardez qu’une.
nonrepeatableSubfield.newField:
  en: the subfield “{label}” is not repeatable. Keep only one, and put the other in a field of its own.
  fr: la sous-zone « {label} » n’est pas répétable. N’en gardez qu’une et placez l’autre dans une nouvelle occurrence de la zone.
missingSubfield:
  en: the mandatory subfield ${code} ({label}) is missing. Add it.
  fr: il manque la sous-zone ${code} ({label}), qui est obligatoire. Ajoutez-la.
missingSubfield.source:
  en: subfield $2 ({label}) is missing, though the {which} is 7. Add it, or change the indicator.
  fr: il manque la sous-zone $2 ({label}), qu’annonce la valeur 7 du {which}. Ajoutez-la ou changez l’indicateur.
recommendedSubfield:
  en: subfield ${code} ({label}) is recommended. Add it if you can.
  fr: la sous-zone ${code} ({label}) est recommandée. Ajoutez-la si possible.
emptySubfield:
  en: the subfield “{label}” is empty. Fill it in or remove it.
  fr: la sous-zone « {label} » est vide. Remplissez-la ou supprimez-la.

# Coded values
patternMismatch:
  en: '{value} does not have the form that “{label}” takes ({pattern}). Correct it.'
  fr: '{value} n’a pas la forme attendue pour « {label} » ({pattern}). Corrigez la valeur.'
patternMismatch.position:
  en: '{value} does not have the form that “{label}” takes. Correct it.'
  fr: '{value} n’a pas la forme attendue pour « {label} ». Corrigez la valeur.'
patternMismatch.length:
  en: the length is {found} instead of {length}. Add or remove characters so that each code is in its position.
  fr: la longueur est de {found} au lieu de {length}. Ajoutez ou retirez des caractères pour que chaque code soit à sa position.
patternMismatch.range:
  en: the length is {found}, and must be from {shortest} to {length}. Add or remove characters so that each code is in its position.
  fr: la longueur est de {found} ; elle doit aller de {shortest} à {length}. Ajoutez ou retirez des caractères pour que chaque code soit à sa position.
undefinedCode:
  en: '{value} is not a code for “{label}”. Choose {choices}.'
  fr: le code {value} n’est pas défini pour « {label} ». Choisissez {choices}.
undefinedCode.inList:
  en: '{value} is not a code for “{label}”. Choose one from the list.'
  fr: le code {value} n’est pas défini pour « {label} ». Choisissez-en un dans la liste.
undefinedCode.undefinedPosition:
  en: this position is undefined, but holds {value}. Leave it blank.
  fr: cette position n’est pas définie, mais contient {value}. Laissez-la en blanc.
deprecatedCode:
  en: the code {value} for “{label}” is obsolete. Choose a current one.
  fr: le code {value} est périmé pour « {label} ». Choisissez un code en vigueur.
blankPosition: {en: '“{label}” is blank. Code it.', fr: 'la position « {label} » est en blanc. Codez-la.'}
blankStandIn:
  en: “{label}” holds {value}, where a sign stands for a blank. Use a real blank.
  fr: la position « {label} » contient {value}, où un signe tient lieu de blanc. Mettez un vrai blanc.
undefinedCode.unlisted:
  en: '{value} is not in the list of codes for “{label}”. Choose one from the list.'
  fr: '{value} ne figure pas dans la liste de codes pour « {label} ». Choisissez un code de la liste.'
unknownCode:
  en: '{value} is not a known code for “{label}”. Check its spelling; a new or local code may stay.'
  fr: '{value} n’est pas un code connu pour « {label} ». Vérifiez sa graphie ; un code récent ou local peut rester.'

# Characters
controlCharacter:
  en: there is a control character ({character}) {where}, which no MARC file can carry. Delete it, or type the text again.
  fr: un caractère de contrôle ({character}), qu’aucun fichier MARC ne peut contenir, se trouve {where}. Supprimez-le ou saisissez de nouveau le texte.
controlCharacter.leader:
  en: the character {character} cannot stand here. Replace it with a code or a blank.
  fr: le caractère {character} n’est pas permis ici. Remplacez-le par un code ou un blanc.
invisibleCharacter:
  en: there is an invisible character ({character}) {where}, which can defeat a search. Remove it.
  fr: un caractère invisible ({character}), qui peut fausser la recherche, se trouve {where}. Retirez-le.
damagedCharacter:
  en: the character {character} {where} is the trace of a faulty conversion. Type the intended letter again.
  fr: le caractère {character}, {where}, est la trace d’une conversion fautive. Saisissez de nouveau la lettre voulue.
strayBlank.ends:
  en: “{label}” starts or ends with a space. Remove it.
  fr: la sous-zone « {label} » commence ou finit par une espace. Retirez-la.
strayBlank.doubled:
  en: “{label}” has several spaces in a row. Keep one.
  fr: la sous-zone « {label} » contient plusieurs espaces de suite. N’en gardez qu’une.

# Syntaxes
invalidTimestamp:
  en: '{value} is not a date and time. Write yyyymmddhhmmss.f, such as 20240131154500.0.'
  fr: '{value} n’est pas une date suivie d’une heure. Écrivez aaaammjjhhmmss.f, par exemple 20240131154500.0.'
invalidDate.yyyymmdd:
  en: '{value} is not a date. Write yyyymmdd, such as 20240131.'
  fr: '{value} n’est pas une date. Écrivez aaaammjj, par exemple 20240131.'
invalidDate.edtf:
  en: '{value} is not an EDTF date, though $2 says so. Write, for example, 1985, 1985-04-12, 1985? or [1985,1986].'
  fr: '{value} n’est pas une date EDTF, contrairement à ce qu’indique $2. Écrivez par exemple 1985, 1985-04-12, 1985? ou [1985,1986].'
invalidDate.iso8601:
  en: '{value} is not an ISO 8601 date. Write yyyy, yyyy-mm or yyyymmdd, or name another scheme in $2.'
  fr: '{value} n’est pas une date ISO 8601. Écrivez aaaa, aaaa-mm ou aaaammjj, ou indiquez un autre format de date en $2.'
invalidUri:
  en: '{value} is not a URI. Give the whole address, with no spaces, such as https://example.org/page.'
  fr: '{value} n’est pas un URI. Donnez l’adresse complète, sans espace, par exemple https://example.org/page.'
invalidControlNumber:
  en: '{value} does not say whose number it is. Put the organisation’s code in parentheses before it, as in (DLC)sh 85082139, or give a web URI.'
  fr: '{value} n’indique pas la provenance du numéro. Faites-le précéder du code de l’organisme entre parenthèses, comme dans (DLC)sh 85082139, ou donnez un URI.'
invalidControlNumber.uri:
  en: a web URI stands alone, with no “(uri)” or space around it. Keep only the address.
  fr: un URI s’écrit seul, sans « (uri) » ni espace autour. Ne gardez que l’adresse.
invalidLinkage:
  en: '{value} is not a linkage. Write the linked tag, a hyphen and two digits, then any script, as in 880-01 or 100-01/(N.'
  fr: '{value} n’est pas une liaison. Écrivez l’étiquette liée, un trait d’union et deux chiffres, puis l’écriture au besoin, comme dans 880-01 ou 100-01/(N.'
invalidFieldLink:
  en: '{value} is not a field link. Write its number, any sequence number, a backslash and its type, as in 1.2\p.'
  fr: '{value} n’est pas une liaison de zone. Écrivez son numéro, le numéro de séquence au besoin, une barre oblique inverse et son type, comme dans 1.2\p.'
invalidFieldLink.type:
  en: the link type {value} is not defined for authority records. Choose p or u.
  fr: le type de liaison {value} n’est pas défini pour les notices d’autorité. Choisissez p ou u.
invalidFieldLink.sequence:
  en: other fields of link {number} have a sequence number. Give this one its own.
  fr: d’autres zones de la liaison {number} ont un numéro de séquence. Donnez-en un à celle-ci.
invalidProvenance:
  en: '{value} is not data provenance as expected. Put a known category or subfield code in the parentheses and the text after them, as in (dpeloe)fre.'
  fr: '{value} n’a pas la forme d’une provenance des données. Mettez entre parenthèses un code connu de catégorie ou de sous-zone, puis le texte, comme dans (dpeloe)fre.'
invalidIdentifier:
  en: '{value} is not an {scheme}, which has 16 digits, the last of which may be X. Copy it again from its source.'
  fr: '{value} n’est pas un {scheme}, qui compte 16 chiffres, le dernier pouvant être X. Recopiez-le depuis sa source.'
invalidCheckDigit:
  en: the check digit of the {scheme} {value} does not match, so a digit is wrong. Copy it again from its source.
  fr: 'la clé de contrôle de l’{scheme} {value} ne concorde pas : un chiffre est erroné. Recopiez-le depuis sa source.'

# Rules on one field
sourceWithoutIndicator:
  en: a source in $2 goes with the value 7 of the {which}. Change the indicator, or remove $2.
  fr: une source en $2 demande la valeur 7 au {which}. Changez l’indicateur ou supprimez $2.
subdivisionPunctuation:
  en: a term takes no punctuation before a subdivision. Remove the final {mark}.
  fr: un terme suivi d’une subdivision ne prend pas de ponctuation. Retirez le signe {mark} final.
subdivisionPunctuation.fullStop:
  en: a term takes no full stop before a subdivision. Remove it, unless {word} is an abbreviation.
  fr: un terme suivi d’une subdivision ne prend pas de point. Retirez-le, sauf si {word} est une abréviation.
storedDash:
  en: the dash before a subdivision is added for display, and is not stored. Remove it.
  fr: le tiret qui précède une subdivision est ajouté à l’affichage et ne se saisit pas. Retirez-le.
storedDash.inside:
  en: the dash before a subdivision is added for display, and is not stored. Put each subdivision in its own $v, $x, $y or $z.
  fr: le tiret qui précède une subdivision est ajouté à l’affichage et ne se saisit pas. Placez chaque subdivision dans sa sous-zone $v, $x, $y ou $z.
openDateSpace:
  en: an open date ends with a space when a subdivision follows. Add it.
  fr: une date ouverte suivie d’une subdivision se termine par une espace. Ajoutez-la.
initialsSpacing:
  en: initials and abbreviations take no inner spaces. Close them up.
  fr: les sigles et les abréviations s’écrivent sans espace. Retirez les espaces.
missingRelationship.phrase:
  en: $w/0 is i, which announces an instruction phrase in $i. Add $i, or change the code.
  fr: le code i en $w/0 annonce une instruction de renvoi en $i. Ajoutez $i ou changez le code.
missingRelationship.designator:
  en: $w/0 is r, which announces a relationship in $i or $4. Add one of them, or change the code.
  fr: le code r en $w/0 annonce une relation en $i ou en $4. Ajoutez l’une de ces sous-zones ou changez le code.
uncodedRelationship:
  en: $w does not announce this relationship. Code $w/0 with r for a designator, or i for an instruction phrase.
  fr: cette relation n’est pas annoncée en $w. Codez r en $w/0 pour une désignation de relation, ou i pour une instruction de renvoi.
needlessControl:
  en: a control subfield that holds only n says nothing. Remove it.
  fr: une sous-zone de contrôle qui ne contient que des n est inutile. Supprimez-la.

# Rules across fields
missingReferenceNote:
  en: a reference record needs a 260, 664 or 666 to lead the reader on. Add one, or change the kind of record.
  fr: une notice de renvoi doit orienter le lecteur par une zone 260, 664 ou 666. Ajoutez-en une ou changez le genre de notice.
missingReferenceNote.hidden:
  en: this code hides the reference in favour of a {tag} note, and the record has none. Add it, or change the code.
  fr: ce code masque le renvoi au profit d’une note {tag}, absente de la notice. Ajoutez-la ou changez le code.
missingReferenceNote.unimarc:
  en: this type of record is explained by a {tag} note, and there is none. Add it, or change the type of record.
  fr: ce type de notice s’explique par une note {tag}, qui est absente. Ajoutez-la ou changez le type de notice.
recordKind.subdivision:
  en: the heading in {tag} is a subdivision. Code the kind of record as d.
  fr: la vedette en {tag} est une subdivision. Codez d comme genre de notice.
recordKind.heading:
  en: the kind of record is “Subdivision”, but the heading is in {tag}, not in 18X. Change one or the other.
  fr: le genre de notice est « Subdivision », mais la vedette est en {tag} et non en 18X. Changez l’un ou l’autre.
recordKind.both:
  en: a heading in {tag} cannot also serve as a subdivision. Change the kind of record, probably to a.
  fr: une vedette en {tag} ne peut pas servir aussi de subdivision. Changez le genre de notice (le code a convient sans doute).
tracingInReference:
  en: only established headings and subdivisions have 4XX and 5XX tracings, and 008/09 is {kind}. Remove the tracings, or change the kind of record.
  fr: seules les vedettes établies et les subdivisions ont des rappels de renvoi 4XX et 5XX, or 008/09 vaut {kind}. Supprimez-les ou changez le genre de notice.
referenceCoding:
  en: in a reference record, whose heading is never used, this position is {code}. Change it.
  fr: dans une notice de renvoi, dont la vedette n’est jamais employée, cette position vaut {code}. Changez-la.
tracingEvaluation.present:
  en: “Reference evaluation” says that there are no tracings, but the record has a 4XX or 5XX. Code it {code}.
  fr: selon « Évaluation des renvois », il n’y a aucun renvoi, mais la notice a une zone 4XX ou 5XX. Codez {code}.
tracingEvaluation.absent:
  en: “Reference evaluation” speaks of tracings, but the record has no 4XX or 5XX. Code it {code}.
  fr: selon « Évaluation des renvois », il y a des renvois, mais la notice n’a aucune zone 4XX ou 5XX. Codez {code}.
nameDifferentiation.person:
  en: “Undifferentiated personal name” applies, since the heading names a person. Code it {code}, or “b” if several people share the heading.
  fr: la position « Nom de personne non différencié » s’applique, car la vedette désigne une personne. Codez {code}, ou « b » si plusieurs personnes partagent la vedette.
nameDifferentiation.other:
  en: “Undifferentiated personal name” does not apply, since the heading does not name a person. Code it {code}.
  fr: la position « Nom de personne non différencié » ne s’applique pas, car la vedette ne désigne pas une personne. Codez {code}.
unnamedRules:
  en: 008/10 says that other cataloguing rules were followed. Name them in $e, such as rda.
  fr: 008/10 annonce d’autres règles de catalogage. Indiquez-les en $e, par exemple rda.
unnamedThesaurus:
  en: 008/11 says that the heading comes from another thesaurus. Name it in $f.
  fr: 008/11 indique que la vedette provient d’un autre thésaurus. Précisez lequel en $f.
unnamedAgency:
  en: 008/39 says that the cataloguing source is known. Name it in $a.
  fr: 008/39 indique que la source du catalogage est connue. Précisez-la en $a.
deletionNote:
  en: this note explains a deleted heading, but the record’s status is not “deleted”. Remove the note, or change the status.
  fr: cette note explique la suppression d’une vedette, mais la notice n’a pas le statut « supprimée ». Supprimez la note ou changez le statut.
successorCount.replaced:
  en: the status x means that one heading replaces this one, but {count} are named. Use the status s for a split.
  fr: le statut x signifie qu’une seule vedette remplace celle-ci, mais la note en cite {count}. Employez le statut s pour une scission.
successorCount.split:
  en: the status s means that the heading was split, but only one successor is named. Name the others, or use the status x.
  fr: le statut s signifie que la vedette a été scindée, mais la note ne cite qu’une vedette de remplacement. Citez les autres ou employez le statut x.
linkageNotFirst:
  en: the linkage comes first in its field. Move it.
  fr: la liaison se place en tête de la zone. Déplacez-la.
unpairedLinkage:
  en: no {partner} field answers with $6 {link}. Add that field, or correct the linkage.
  fr: aucune zone {partner} ne porte la liaison réciproque $6 {link}. Ajoutez cette zone ou corrigez la liaison.
unpairedLinkage.tag:
  en: an ordinary field links to 880, and an 880 to an ordinary field. Correct the tag in the linkage.
  fr: une zone ordinaire se lie à une zone 880, et une zone 880 à une zone ordinaire. Corrigez l’étiquette dans la liaison.
unpairedLinkage.unimarc:
  en: no other field has the link number {number}. Add the linked field, or correct the number.
  fr: aucune autre zone ne porte le numéro de lien {number}. Ajoutez la zone liée ou corrigez le numéro.
reusedLinkage:
  en: the number {number} already links other fields. Give this field and its 880 a number of their own.
  fr: le numéro {number} lie déjà d’autres zones. Donnez à cette zone et à sa zone 880 un numéro qui leur soit propre.
parallelHeading:
  en: a heading repeats only in another script or language. Say which in $7 or $8, or make this form a variant (4XX).
  fr: une vedette ne se répète que dans une autre écriture ou une autre langue. Précisez laquelle en $7 ou en $8, ou faites de celle-ci une forme rejetée (4XX).
parallelHeading.kind:
  en: the record already has a heading of another kind, in {first}. Keep one kind.
  fr: la notice a déjà une vedette d’un autre type, en {first}. Ne gardez qu’un type.
entityType:
  en: the type of entity does not match the heading in {tag}. Code it {code}.
  fr: le type d’entité ne correspond pas à la vedette en {tag}. Codez {code}.
headingStatus.reference:
  en: the heading of a reference or explanatory record has no status. Code it x.
  fr: la vedette d’une notice de renvoi ou d’une notice explicative n’a pas de statut. Codez x.
headingStatus.authority:
  en: the heading of an authority record is established or provisional. Code it a or c.
  fr: la vedette d’une notice d’autorité est établie ou provisoire. Codez a ou c.

# Readings
unsupportedFormat:
  en: This record is in {format}, which Vedette does not handle. Convert it to MARC 21 or UNIMARC first.
  fr: Cette notice est au format {format}, que Vedette ne prend pas en charge. Convertissez-la d’abord en MARC 21 ou en UNIMARC.
