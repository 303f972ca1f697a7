# Indicators and coded values have a single source, so they are all unverified. So is the repeatability of a subfield
# on which the two sources disagree. Every field is `open`: real records use subfields that neither source lists.
subfields:
  addition_name_qualifier: {repeatable: true, label: {en: Addition to name or qualifier, fr: Élément ajouté au nom ou qualificatif}, prefix: " (", suffix: ")"}
  additions_names_other_dates: {repeatable: true, label: {en: Additions to names other than dates, fr: Éléments ajoutés au nom autres que les dates}, prefix: " (", suffix: ")"}
  affiliation_address: {repeatable: false, label: {en: Affiliation or address, fr: Affiliation ou adresse}, control: true}
  attribution_qualifier: {repeatable: true, label: {en: Attribution qualifier, fr: Qualificatif d’attribution}, prefix: " (", suffix: ")"}
  authority_record_identifier:
    repeatable: false
    label: {en: Authority record identifier, fr: Identifiant de la notice d’autorité}
    control: true
    help:
      en: The 001 of the record in which this access point is established.
      fr: Zone 001 de la notice où ce point d’accès est établi.
  chronological_subdivision: {repeatable: true, label: {en: Chronological subdivision, fr: Subdivision chronologique}, subdivision: true}
  city: {repeatable: false, label: {en: "City, etc.", fr: "Ville, etc."}, prefix: ". "}
  classification_record_number: {repeatable: false, label: {en: Classification record number, fr: Identifiant de la notice de classification}, control: true}
  country_code: {repeatable: false, label: {en: Country code, fr: Code de pays}, codelist: iso-countries}
  date_issue_version_signing: {repeatable: true, label: {en: "Date of issue, version or signing", fr: "Date de promulgation, de version ou de signature"}, prefix: ", "}
  date_meeting: {repeatable: false, label: {en: Date of meeting, fr: Date du congrès}, prefix: " (", suffix: ")"}
  dates: {repeatable: false, label: {en: Dates, fr: Dates}, prefix: " (", suffix: ")"}
  edition: {repeatable: false, label: {en: Edition, fr: Édition}}
  entry_element: {repeatable: false, label: {en: Entry element, fr: Élément d’entrée}, recommended: true}
  erroneous_number: {repeatable: true, label: {en: Erroneous number, fr: Numéro erroné}}
  erroneous_number_code: {repeatable: true, label: {en: Erroneous number or code, fr: Numéro ou code erroné}}
  expansion_initials_forename: {repeatable: false, label: {en: Expansion of initials of forename, fr: Développement des initiales du prénom}, prefix: " (", suffix: ")"}
  form_subdivision: {repeatable: true, label: {en: Form subdivision, fr: Subdivision de forme}, subdivision: true}
  form_subheading: {repeatable: true, label: {en: Form subheading, fr: Sous-vedette de forme}, prefix: ". "}
  general_material_designation: {repeatable: true, label: {en: General material designation, fr: Indication générale du type de document}, control: true}
  geographical_area_larger_country: {repeatable: true, label: {en: Geographical area larger than a country, fr: Aire géographique plus vaste qu’un pays}}
  geographical_subdivision: {repeatable: true, label: {en: Geographical subdivision, fr: Subdivision géographique}, subdivision: true}
  institution_copy: {repeatable: false, label: {en: Institution and copy, fr: Établissement et exemplaire concernés}, control: true}
  interfield_linking_data:
    repeatable: true
    label: {en: Interfield linking data, fr: Données de liaison entre zones}
    control: true
    help:
      en: "Fields that carry the same value, such as a01, belong together: one name in two scripts, for instance."
      fr: "Les zones qui portent la même valeur, par exemple a01, vont ensemble : un même nom en deux écritures, notamment."
    unverified: true
  intermediate_political_jurisdiction: {repeatable: true, label: {en: Intermediate political jurisdiction, fr: Division administrative intermédiaire}, prefix: ". "}
  international_standard_identifier_name: {repeatable: true, label: {en: International standard identifier for the name, fr: Identifiant international normalisé du nom}, control: true}
  inverted_element: {repeatable: false, label: {en: Inverted element, fr: Élément rejeté}, prefix: ", "}
  key_music: {repeatable: false, label: {en: Key (music), fr: Tonalité (musique)}, prefix: ". "}
  language: {repeatable: false, label: {en: Language, fr: Langue}, prefix: ". "}
  language_cataloguing_base_access: {repeatable: false, label: {en: Language of cataloguing and of the base access point, fr: Langue de catalogage et langue de la racine du point d’accès}, control: true, unverified: true}
  linking_data:
    repeatable: true
    label: {en: Linking data, fr: Données de lien}
    unverified: true
    control: true
    help:
      en: "Opens an embedded field: its tag and indicators, with its subfields after."
      fr: "Ouvre une zone imbriquée : son étiquette et ses indicateurs, suivis de ses sous-zones."
  location_meeting: {repeatable: false, label: {en: Location of meeting, fr: Lieu du congrès}, prefix: " (", suffix: ")"}
  materials_specified: {repeatable: true, label: {en: Materials specified, fr: Documents précisés}, control: true}
  medium_performance_music: {repeatable: true, label: {en: Medium of performance for music, fr: Médium d’exécution pour la musique}, prefix: ". "}
  miscellaneous_information: {repeatable: true, label: {en: Miscellaneous information, fr: Informations diverses}, prefix: " (", suffix: ")"}
  name: {repeatable: false, label: {en: Name, fr: Auteur}, unverified: true}
  name_other_party: {repeatable: false, label: {en: Name of the other party, fr: Nom de l’autre partie}, prefix: ". "}
  name_part: {repeatable: true, label: {en: Name of part, fr: Titre de partie}}
  name_section_part: {repeatable: true, label: {en: Name of section or part, fr: Titre de section ou de partie}, prefix: ". "}
  number: {repeatable: false, label: {en: Number, fr: Numéro}}
  number_meeting_part_meeting: {repeatable: false, label: {en: Number of meeting or of part of meeting, fr: Numéro du congrès ou de la session}, prefix: " (", suffix: ")"}
  number_part: {repeatable: true, label: {en: Number of part, fr: Numéro de partie}}
  number_section_part: {repeatable: true, label: {en: Number of section or part, fr: Numéro de section ou de partie}, prefix: ". "}
  numeric_designation_music: {repeatable: true, label: {en: Numeric designation (music), fr: Référence numérique (musique)}, prefix: ". "}
  occasion: {repeatable: false, label: {en: Occasion, fr: Occasion}, prefix: ", "}
  other_title_information: {repeatable: true, label: {en: Other title information, fr: Complément du titre}}
  part_name_other_entry: {repeatable: false, label: {en: Part of name other than entry element, fr: Partie du nom autre que l’élément d’entrée}, prefix: ", "}
  part_role_played: {repeatable: true, label: {en: Part or role played, fr: Rôle interprété}, control: true}
  places_associated_with_family: {repeatable: true, label: {en: Places associated with the family, fr: Lieux associés à la famille}, prefix: " (", suffix: ")"}
  public_note: {repeatable: true, label: {en: Public note, fr: Note publique}, long: true}
  qualification: {repeatable: false, label: {en: Qualification, fr: Qualificatif}}
  relator_code: {repeatable: true, label: {en: Relator code, fr: Code de fonction}, control: true, codelist: unimarc-relators}
  roman_numerals: {repeatable: false, label: {en: Roman numerals, fr: Chiffres romains}}
  script_field: {repeatable: false, label: {en: Script of the field, fr: Écriture de la zone}, control: true, unverified: true}
  season: {repeatable: false, label: {en: Season, fr: Saison}, prefix: ", "}
  source: {repeatable: false, label: {en: Source, fr: Source}, unverified: true, control: true}
  standard_number: {repeatable: false, label: {en: Standard number, fr: Numéro normalisé}}
  subdivision: {repeatable: true, label: {en: Subdivision, fr: Subdivision}, prefix: ". "}
  subsection_city: {repeatable: true, label: {en: "Subsection of city, etc.", fr: Subdivision de ville}, prefix: ". "}
  system_code:
    repeatable: false
    label: {en: System code, fr: Code du système}
    control: true
    codelist: unimarc-subject-sources
    help:
      en: The subject system or vocabulary that the access point comes from.
      fr: Système d’indexation ou référentiel d’où provient le point d’accès.
  terms_availability_price: {repeatable: false, label: {en: Terms of availability and/or price, fr: Disponibilité ou prix}}
  text_note: {repeatable: false, label: {en: Text of note, fr: Texte de la note}, long: true}
  title: {repeatable: false, label: {en: Title, fr: Titre}, unverified: true, prefix: ". "}
  topical_subdivision: {repeatable: true, label: {en: Topical subdivision, fr: Subdivision de sujet}, subdivision: true}
  type_family: {repeatable: false, label: {en: Type of family, fr: Type de famille}, prefix: " (", suffix: ")"}
  uniform_resource_identifier: {repeatable: true, label: {en: Uniform Resource Identifier, fr: Identificateur de ressource uniforme}}
  uniform_resource_identifier_uri: {repeatable: true, label: {en: Uniform Resource Identifier (URI), fr: Identifiant uniforme de ressource (URI)}, syntax: uri}
  uniform_title: {repeatable: false, label: {en: Uniform title, fr: Titre uniforme}, prefix: ". "}
indicators:
  presumed_blank:
    label: {en: Undefined, fr: Non défini}
    unverified: true
    codes:
      "#": {en: Undefined, fr: Non défini}
  name_form:
    label: {en: Form of name, fr: Forme du nom}
    codes:
      "1": {en: Name entered under surname, fr: Nom entré au patronyme}
      "0": {en: Name entered under forename or in direct order, fr: Nom entré au prénom ou dans l’ordre direct}
      "#": {en: Not specified, fr: Non précisé}
      "|": {en: Not coded, fr: Non codé}
    unverified: true
  body_kind:
    label: {en: Kind of corporate body, fr: Type de collectivité}
    codes:
      "0": {en: Corporate name, fr: Collectivité}
      "1": {en: Meeting, fr: Congrès}
      "#": {en: Not specified, fr: Non précisé}
      "|": {en: Not coded, fr: Non codé}
    unverified: true
  body_form:
    label: {en: Form of name, fr: Forme du nom}
    codes:
      "2": {en: Name entered in direct order, fr: Nom entré dans l’ordre direct}
      "1": {en: Name entered under place or jurisdiction, fr: Nom entré sous un nom de lieu ou de ressort}
      "0": {en: Name in inverted form, fr: Nom en ordre inversé}
      "#": {en: Not specified, fr: Non précisé}
      "|": {en: Not coded, fr: Non codé}
    unverified: true
  legal_form:
    label: {en: Form of name, fr: Forme du nom}
    codes:
      "1": {en: Name entered under country or other geographical name, fr: Nom entré sous un nom de pays ou un autre nom géographique}
      "2": {en: Name entered under another form, fr: Nom entré sous une autre forme}
    unverified: true
  title_structure:
    label: {en: Structure of the title, fr: Structure du titre}
    codes:
      "1": {en: Structured title, fr: Titre structuré}
      "0": {en: Unstructured title, fr: Titre non structuré}
      "#": {en: Not applicable (embedded fields), fr: Sans objet (zones imbriquées)}
    unverified: true
  significance:
    label: {en: Title as an access point, fr: Titre comme point d’accès}
    unverified: true
    codes:
      "1": {en: Significant, fr: Titre significatif}
      "0": {en: Not significant, fr: Titre non significatif}
  make_note:
    label: {en: Note, fr: Note}
    unverified: true
    codes:
      "0": {en: Make no note, fr: Ne pas générer de note}
      "1": {en: Make a note, fr: Générer une note}
  difference:
    label: {en: Scanned and printed numbers, fr: Numéro lu et numéro imprimé}
    unverified: true
    codes:
      "0": {en: No information, fr: Pas d’information}
      "1": {en: No difference, fr: Pas de différence}
      "2": {en: They differ, fr: Différence}
  arrangement:
    label: {en: Arrangement, fr: Arrangement}
    unverified: true
    codes:
      "0": {en: Original composition, fr: Composition originale}
      "1": {en: Arrangement, fr: Arrangement}
      "#": {en: Not specified, fr: Non précisé}
      "|": {en: Not coded, fr: Non codé}
  alternative:
    label: {en: Alternative medium, fr: Distribution alternative}
    unverified: true
    codes:
      "#": {en: Not applicable, fr: Sans objet}
      "1": {en: Alternative medium of performance, fr: Distribution alternative}
  display:
    label: {en: Display, fr: Affichage}
    unverified: true
    codes:
      "#": {en: Not specified, fr: Non précisé}
      "0": {en: Not used for display, fr: Ne sert pas à l’affichage}
      "1": {en: Used for display, fr: Sert à l’affichage}
  sequence:
    label: {en: Sequence of statements, fr: Chronologie des mentions}
    unverified: true
    codes:
      "#": {en: "Not applicable, or earliest", fr: "Sans objet, ou première mention"}
      "0": {en: Intervening, fr: Mention intermédiaire}
      "1": {en: Current or latest, fr: Mention actuelle ou dernière}
  coin_part:
    label: {en: Part described, fr: Partie décrite}
    unverified: true
    codes:
      "#": {en: Not specified or other, fr: Non précisée ou autre}
      "1": {en: Obverse, fr: Avers}
      "2": {en: Reverse, fr: Revers}
      "3": {en: Edge, fr: Tranche}
  structure:
    label: {en: Structure, fr: Structure}
    unverified: true
    codes:
      "#": {en: Unstructured note, fr: Note non structurée}
      "1": {en: Structured note, fr: Note structurée}
  primary:
    label: {en: Primary entry, fr: Vedette principale}
    unverified: true
    codes:
      "0": {en: The title is not the primary entry, fr: Le titre n’est pas la vedette principale}
      "1": {en: The title is the primary entry, fr: Le titre est la vedette principale}
  level:
    label: {en: Level of the subject, fr: Niveau du sujet}
    unverified: true
    codes:
      "#": {en: No information, fr: Pas d’information}
      "0": {en: No level specified, fr: Niveau non précisé}
      "1": {en: Primary term, fr: Terme principal}
      "2": {en: Secondary term, fr: Terme secondaire}
  event:
    label: {en: Type of event, fr: Type d’événement}
    unverified: true
    codes:
      "#": {en: Publication or production, fr: Publication ou production}
      "0": {en: Not specified, fr: Non précisé}
      "1": {en: Performance, fr: Représentation}
      "2": {en: First performance, fr: Création}
      "3": {en: Recording, fr: Enregistrement}
      "4": {en: Live recording, fr: Enregistrement en public}
      "5": {en: Remastering, fr: Remastérisation}
  on_source:
    label: {en: Presence on the source, fr: Présence sur la source}
    unverified: true
    codes:
      "#": {en: Not applicable or unknown, fr: Sans objet ou inconnu}
      "0": {en: Not on the source, fr: Absent de la source}
      "1": {en: On the source, fr: Présent sur la source}
