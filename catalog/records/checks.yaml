# What the checks against the catalogue say. The place of the field is put before each sentence.

headingConflict.published.heading:
  en: '{text} conflicts with the heading {other} of another record. Use that record, or add a qualifier to tell them apart.'
  fr: '{text} entre en conflit avec la vedette {other} d’une autre notice. Utilisez cette notice, ou ajoutez un qualificatif pour les distinguer.'
headingConflict.published.variant:
  en: '{text} conflicts with the variant {other} of another record. Use that record, or add a qualifier to tell them apart.'
  fr: '{text} entre en conflit avec la forme rejetée {other} d’une autre notice. Utilisez cette notice, ou ajoutez un qualificatif pour les distinguer.'
headingConflict.pending.heading:
  en: '{text} conflicts with the heading {other} of a submission that awaits review. If they are not the same, add a qualifier.'
  fr: '{text} entre en conflit avec la vedette {other} d’une soumission en attente de révision. S’il ne s’agit pas de la même entité, ajoutez un qualificatif.'
headingConflict.pending.variant:
  en: '{text} conflicts with the variant {other} of a submission that awaits review. If they are not the same, add a qualifier.'
  fr: '{text} entre en conflit avec la forme rejetée {other} d’une soumission en attente de révision. S’il ne s’agit pas de la même entité, ajoutez un qualificatif.'
headingConflict.together.heading:
  en: '{text} conflicts with the heading {other} of another record in the same change set. Add a qualifier to tell them apart.'
  fr: '{text} entre en conflit avec la vedette {other} d’une autre notice du même lot. Ajoutez un qualificatif pour les distinguer.'
headingConflict.together.variant:
  en: '{text} conflicts with the variant {other} of another record in the same change set. Add a qualifier to tell them apart.'
  fr: '{text} entre en conflit avec la forme rejetée {other} d’une autre notice du même lot. Ajoutez un qualificatif pour les distinguer.'
headingConflict.own.heading:
  en: 'the variant {text} is the same as the heading {other} once case, accents and punctuation are set aside. Remove it.'
  fr: 'la forme rejetée {text} est identique à la vedette {other}, abstraction faite de la casse, des accents et de la ponctuation. Supprimez-la.'
headingConflict.own.variant:
  en: 'the variant {text} is the same as the variant {other} once case, accents and punctuation are set aside. Remove one of them.'
  fr: 'la forme rejetée {text} est identique à la forme rejetée {other}, abstraction faite de la casse, des accents et de la ponctuation. Supprimez l’une des deux.'

duplicateNumber.live:
  en: 'another record already has the number {number}. Edit that record, or move this number to 035 so that a new one is assigned.'
  fr: 'une autre notice porte déjà le numéro {number}. Modifiez cette notice, ou reportez ce numéro en 035 pour qu’un autre soit attribué.'
duplicateNumber.deleted:
  en: 'a deleted record had the number {number}. Restore that record, unless this one replaces it.'
  fr: 'une notice supprimée portait le numéro {number}. Restaurez-la, à moins que celle-ci ne la remplace.'

link.blind:
  en: 'no record establishes {text}. Choose an existing heading, or create its record.'
  fr: 'aucune notice n’établit {text}. Choisissez une vedette existante, ou créez sa notice.'
link.ambiguous:
  en: 'several records fit {text}. Choose one, so that the link holds its number.'
  fr: 'plusieurs notices correspondent à {text}. Choisissez-en une, pour que le lien porte son numéro.'
link.deleted:
  en: 'the record that this link names, {heading}, was deleted. Choose another heading, or remove the field.'
  fr: 'la notice liée, {heading}, a été supprimée. Choisissez une autre vedette, ou supprimez la zone.'
link.outdated:
  en: 'the number names a record whose heading is {heading}, not {text}. Use that heading, or correct the number.'
  fr: 'le numéro désigne une notice dont la vedette est {heading}, et non {text}. Reprenez cette vedette, ou corrigez le numéro.'
link.variant:
  en: '{text} is a variant. The established heading is {heading}.'
  fr: '{text} est une forme rejetée. La vedette établie est {heading}.'
link.elsewhere:
  en: '{text} is established in the vocabulary {source}, not in the source of this field. Give it a field of its own.'
  fr: 'le terme {text} est établi dans le vocabulaire {source}, et non dans la source de cette zone. Inscrivez-le dans une zone distincte.'

mixedVocabularies:
  en: 'this field mixes vocabularies ({sources}). Use one field for each source.'
  fr: 'cette zone mêle plusieurs vocabulaires ({sources}). Utilisez une zone par source.'
mixedGroups:
  en: 'this field names one demographic group but mixes several ({groups}). Use one field for each group.'
  fr: 'cette zone désigne un groupe démographique, mais en mêle plusieurs ({groups}). Utilisez une zone par groupe.'
broaderLoop:
  en: 'the broader terms would go round in a loop: {path}. Remove one of these links.'
  fr: 'les termes génériques formeraient une boucle : {path}. Supprimez l’un de ces liens.'

repair.remove: {en: Remove this variant, fr: Supprimer cette forme rejetée}
repair.relink: {en: Use the established heading, fr: Reprendre la vedette établie}

tooLarge:
  en: 'This record is too large to be read back from an export. Keep it under 4 MB and 50,000 fields and subfields.'
  fr: 'Cette notice est trop volumineuse pour être relue après exportation. Ramenez-la à moins de 4 Mo et de 50 000 zones et sous-zones.'
