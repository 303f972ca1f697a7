# Indicators and subfields that several fields take by name.
indicators:
  caption_evaluation:
    label: {en: Caption evaluation, fr: Évaluation des libellés}
    codes:
      "0": {en: Captions verified; all levels present, fr: Libellés vérifiés ; tous les niveaux sont présents}
      "1": {en: Captions verified; all levels may not be present, fr: Libellés vérifiés ; des niveaux peuvent manquer}
      "2": {en: Captions unverified; all levels present, fr: Libellés non vérifiés ; tous les niveaux sont présents}
      "3": {en: Captions unverified; all levels may not be present, fr: Libellés non vérifiés ; des niveaux peuvent manquer}
  compressibility_expandability:
    label: {en: Compressibility and expandability, fr: Possibilité de compression et d’expansion}
    codes:
      "0": {en: Cannot compress or expand, fr: Ni compression ni expansion}
      "1": {en: Can compress but not expand, fr: Compression sans expansion}
      "2": {en: Can compress or expand, fr: Compression ou expansion}
      "3": {en: Unknown, fr: Inconnu}
  display_constant_controller:
    label: {en: Display constant controller, fr: Contrôle de la constante d’affichage}
    codes:
      "#": {en: No information provided, fr: Aucune indication fournie, official: true}
      "8": {en: No display constant generated, fr: Aucune constante d’affichage n’est générée, official: true}
  field_encoding_level:
    label: {en: Field encoding level, fr: Niveau d’enregistrement de la zone}
    codes:
      "#": {en: No information provided, fr: Aucune indication fournie, official: true}
      "3": {en: Holdings level 3, fr: État de collection de niveau 3}
      "4": {en: Holdings level 4, fr: État de collection de niveau 4}
      "5": {en: Holdings level 4 with piece designation, fr: État de collection de niveau 4 avec désignation du document}
  form_holdings:
    label: {en: Form of holdings, fr: Forme de l’état de collection}
    codes:
      "#": {en: No information provided, fr: Aucune information fournie}
      "0": {en: Compressed, fr: Comprimée}
      "1": {en: Uncompressed, fr: Non comprimée}
      "2": {en: "Compressed, use textual display", fr: "Comprimée, affichage textuel"}
      "3": {en: "Uncompressed, use textual display", fr: "Non comprimée, affichage textuel"}
      "4": {en: Item(s) not published, fr: Document(s) non publié(s)}
  formerly_main_entry_subject_relationship:
    label: {en: "Undefined (formerly: main entry/subject relationship)", fr: "Non défini (autrefois : relation entre la vedette principale et le sujet)"}
    codes:
      "#": {en: Undefined, fr: Non défini, official: true}
      "0": {en: Main entry is not subject, fr: La vedette principale n’est pas le sujet, obsolete: true}
      "1": {en: Main entry is subject, fr: La vedette principale est aussi le sujet, obsolete: true}
  formerly_series_call_number:
    label: {en: "Undefined (formerly: series call number)", fr: "Non défini (autrefois : cote de collection)"}
    codes:
      "#": {en: Undefined, fr: Non défini, official: true}
      "0": {en: No series involved, fr: Aucune collection, obsolete: true}
      "1": {en: Main series, fr: Collection principale, official: true, obsolete: true}
      "2": {en: Subseries, fr: Sous-collection, obsolete: true}
      "3": {en: Sub-subseries, fr: Sous-sous-collection, obsolete: true}
  level_subject:
    label: {en: Level of subject, fr: Niveau du sujet}
    codes:
      "#": {en: No information provided, fr: Aucune indication fournie, official: true}
      "0": {en: No level specified, fr: Aucun niveau précisé}
      "1": {en: Primary, fr: Sujet principal, official: true}
      "2": {en: Secondary, fr: Sujet secondaire, official: true}
  nonfiling:
    label: {en: Nonfiling characters, fr: Caractères à ignorer dans le classement, official: true}
    nonfiling: true
    codes:
      "0": {en: No nonfiling characters, fr: Aucun caractère à ignorer dans le classement}
      "1-9": {en: Number of nonfiling characters, fr: Nombre de caractères à ignorer dans le classement, official: true}
  nonfiling_once_blank:
    label: {en: Nonfiling characters, fr: Caractères à ignorer dans le classement, official: true}
    nonfiling: true
    codes:
      "0": {en: No nonfiling characters, fr: Aucun caractère à ignorer dans le classement}
      "1-9": {en: Number of nonfiling characters, fr: Nombre de caractères à ignorer dans le classement, official: true}
      "#": {en: Nonfiling characters not specified, fr: Caractères à ignorer non précisés, obsolete: true}
  note_controller:
    label: {en: Note controller, fr: Contrôle de la note}
    codes:
      "0": {en: Display note, fr: Afficher une note, official: true}
      "1": {en: Do not display note, fr: Ne pas afficher une note, official: true}
  privacy:
    label: {en: Privacy, fr: Confidentialité}
    codes:
      "#": {en: No information provided, fr: Aucune indication fournie, official: true}
      "0": {en: Private, fr: Privé, official: true, public: false}
      "1": {en: Not private, fr: Non privé, official: true}
  pronoun_represents_main_entry:
    label: {en: Pronoun represents main entry, fr: Vedette principale représentée par un pronom}
    codes:
      "0": {en: Main entry not represented by pronoun, fr: Vedette principale non représentée par un pronom}
      "1": {en: Main entry represented by pronoun, fr: Vedette principale représentée par un pronom}
  relationship:
    label: {en: Relationship, fr: Relation, official: true}
    codes:
      "#": {en: No information provided, fr: Aucune indication fournie, official: true}
      "0": {en: Resource, fr: Ressource, official: true}
      "1": {en: Version of resource, fr: Version de la ressource, official: true}
      "2": {en: Related resource, fr: Ressource associée, official: true}
      "3": {en: Component part(s) of resource, fr: Partie ou parties composantes de la ressource}
      "4": {en: Version of component part(s) of resource, fr: Version d’une ou de plusieurs parties composantes de la ressource}
      "8": {en: No display constant generated, fr: Aucune constante d’affichage générée, official: true}
  source_code:
    label: {en: Source of code, fr: Source du code, official: true}
    codes:
      "#": {en: MARC language code, fr: Code de langue MARC, official: true}
      "7": {en: Source specified in subfield $2, fr: Source indiquée dans la sous-zone $2, official: true}
  source_term:
    label: {en: Source of term, fr: Source du terme, official: true}
    codes:
      "7": {en: Source specified in subfield $2, fr: Source indiquée dans la sous-zone $2, official: true}
  thesaurus:
    label: {en: Thesaurus, fr: Thésaurus, official: true}
    codes:
      "0": {en: Library of Congress Subject Headings, fr: Vedettes-matières de la Library of Congress, official: true}
      "1": {en: Library of Congress Children's and Young Adults' Subject Headings, fr: Vedettes-matière de la Library of Congress pour la littérature jeunesse (CYAC), official: true}
      "2": {en: Medical Subject Headings, fr: Medical Subject Headings, official: true}
      "3": {en: National Agricultural Library subject authority file, fr: Fichier d’autorité de vedettes-matière de la National Agricultural Library (NAL), official: true}
      "4": {en: Source not specified, fr: Source non précisée, official: true}
      "5": {en: Canadian Subject Headings, fr: Canadian Subject Headings, official: true}
      "6": {en: Répertoire de vedettes-matière, fr: Répertoire de vedettes-matière (RVM), official: true}
      "7": {en: Source specified in subfield $2, fr: Source indiquée dans la sous-zone $2, official: true}
  title_added_entry:
    label: {en: Title added entry, fr: Vedette secondaire de titre}
    codes:
      "0": {en: No added entry, fr: Pas de vedette secondaire, official: true}
      "1": {en: Added entry, fr: Vedette secondaire, official: true}
  type_added_entry:
    label: {en: Type of added entry, fr: Type de vedette secondaire, official: true}
    codes:
      "#": {en: No information provided, fr: Aucune indication fournie, official: true}
      "2": {en: Analytical entry, fr: Vedette analytique, official: true}
      "0": {en: Alternative entry, fr: Vedette de substitution, obsolete: true}
      "1": {en: Secondary entry, fr: Vedette secondaire, obsolete: true}
      "3": {en: Not printed on card, fr: Non imprimée sur la fiche, obsolete: true}
  type_corporate_name:
    label: {en: Type of corporate name entry element, fr: Type de vedette de nom de collectivité}
    codes:
      "0": {en: Inverted name, fr: Nom inversé, official: true}
      "1": {en: Jurisdiction name, fr: Nom de lieu, official: true}
      "2": {en: Name in direct order, fr: Nom en ordre direct, official: true}
  type_meeting_name:
    label: {en: Type of meeting name entry element, fr: Type de vedette de nom de réunion}
    codes:
      "0": {en: Inverted name, fr: Nom inversé, official: true}
      "1": {en: Jurisdiction name, fr: Nom de lieu, official: true}
      "2": {en: Name in direct order, fr: Nom en ordre direct, official: true}
  type_notation:
    label: {en: Type of notation, fr: Type de notation}
    codes:
      "0": {en: Non-standard, fr: Non normalisée}
      "1": {en: ANSI/NISO Z39.71 or ISO 10324, fr: ANSI/NISO Z39.71 ou ISO 10324}
      "2": {en: ANSI Z39.42, fr: ANSI Z39.42}
      "7": {en: Source specified in subfield $2, fr: Source indiquée dans la sous-zone $2, official: true}
  type_personal_name:
    label: {en: Type of personal name entry element, fr: Type de vedette de nom de personne, official: true}
    codes:
      "0": {en: Forename, fr: Prénom, official: true}
      "1": {en: Surname, fr: Nom de famille, official: true}
      "3": {en: Family name, fr: Nom d’une famille, official: true}
      "2": {en: Multiple surname, fr: Nom de famille composé, official: true, obsolete: true}
  uniform_title_printed_displayed:
    label: {en: Uniform title printed or displayed, fr: Titre uniforme imprimé ou affiché}
    codes:
      "0": {en: Not printed or displayed, fr: Non imprimé ou affiché, official: true}
      "1": {en: Printed or displayed, fr: Imprimé ou affiché, official: true}
      "2": {en: "Not printed on card, title added entry", fr: "Non imprimé sur la fiche, vedette secondaire de titre", obsolete: true}
      "3": {en: "Printed on card, title added entry", fr: "Imprimé sur la fiche, vedette secondaire de titre", obsolete: true}
subfields:
  address: {repeatable: true, label: {en: Address, fr: Adresse, official: true}}
  arranged_statement_for_music: {repeatable: false, label: {en: Arranged statement for music, fr: Mention d’arrangement pour la musique, official: true}}
  assigning_agency: {repeatable: false, label: {en: Assigning agency, fr: Organisme qui attribue le numéro, official: true}}
  authorization: {repeatable: true, label: {en: Authorization, fr: Autorisation, official: true}}
  bibliographic_record_control_number: {repeatable: true, control: true, label: {en: Bibliographic record control number, fr: Numéro de contrôle de notice bibliographique}}
  chronological_subdivision: {repeatable: true, subdivision: true, label: {en: Chronological subdivision, fr: Subdivision chronologique, official: true}}
  classification_number: {repeatable: true, label: {en: Classification number, fr: Indice de classification, official: true}}
  control_number:
    label: {en: Authority record control number or standard number, fr: Numéro normalisé ou de contrôle d’une notice d’autorité, official: true}
    repeatable: true
    control: true
    syntax: control_number
    help:
      en: "The identifier of the authority record for the term or name: a code in parentheses and a number, or a URI."
      fr: "Identifiant de la notice d’autorité du terme ou du nom : un code entre parenthèses suivi d’un numéro, ou un URI."
  country: {repeatable: false, label: {en: Country, fr: Pays, official: true}}
  date: {repeatable: false, label: {en: Date, fr: Date, official: true}}
  date_work: {repeatable: false, label: {en: Date of a work, fr: Date du document, official: true}}
  designation_section: {repeatable: true, label: {en: Designation of section, fr: Désignation de la section}}
  dimensions: {repeatable: true, label: {en: Dimensions, fr: Dimensions, official: true}}
  display_text: {repeatable: false, label: {en: Display text, fr: Texte d’affichage, official: true}}
  field_link:
    label: {en: Field link and sequence number, fr: Numéro de liaison de zone et de séquence, official: true}
    repeatable: true
    control: true
    syntax: field_link
    help:
      en: 'Groups fields under one link number and may order them, as in 1.2\c.'
      fr: 'Regroupe des zones sous un même numéro de liaison et peut les ordonner, par exemple 1.2\c.'
  foreign_marc_subfield: {repeatable: true, label: {en: Foreign MARC subfield, fr: Sous-zone du MARC étranger}}
  form_subdivision: {repeatable: true, subdivision: true, label: {en: Form subdivision, fr: Subdivision de forme, official: true}}
  form_subheading: {repeatable: true, label: {en: Form subheading, fr: Sous-vedette de forme, official: true}}
  general_subdivision: {repeatable: true, subdivision: true, label: {en: General subdivision, fr: Subdivision générale, official: true}}
  geographic_subdivision: {repeatable: true, subdivision: true, label: {en: Geographic subdivision, fr: Subdivision géographique, official: true}}
  institution: {repeatable: false, control: true, label: {en: Institution to which field applies, fr: Institution à laquelle s’applique la zone, official: true}}
  isbn: {repeatable: true, label: {en: International Standard Book Number, fr: Numéro international normalisé des livres, official: true}}
  issn: {repeatable: false, label: {en: International Standard Serial Number, fr: Numéro international normalisé des publications en série, official: true}}
  item_number: {repeatable: false, label: {en: Item number, fr: Numéro de document, official: true}}
  jurisdiction: {repeatable: true, label: {en: Jurisdiction, fr: Juridiction, official: true}}
  key_for_music: {repeatable: false, label: {en: Key for music, fr: Tonalité de la musique, official: true}}
  language_work: {repeatable: false, label: {en: Language of a work, fr: Langue du document, official: true}}
  linkage:
    label: {en: Linkage, fr: Liaison, official: true}
    repeatable: false
    control: true
    syntax: linkage
    help:
      en: "Pairs the field with the 880 that gives it in another script, as in 880-01. It comes first."
      fr: "Apparie la zone à la zone 880 qui la reprend dans une autre écriture, par exemple 880-01. Se place en tête."
  materials:
    label: {en: Materials specified, fr: Documents précisés, official: true}
    repeatable: false
    control: true
    help:
      en: "The part of the resource to which the field applies, when it is not the whole."
      fr: "Partie de la ressource à laquelle la zone s’applique, si ce n’est pas l’ensemble."
  matrix_take_number: {repeatable: true, label: {en: Matrix and/or take number, fr: Numéro de matrice ou de prise}}
  medium: {repeatable: false, label: {en: Medium, fr: Indication générale du genre de document, official: true}}
  medium_performance_for_music: {repeatable: true, label: {en: Medium of performance for music, fr: Médium d’exécution pour la musique, official: true}}
  miscellaneous_information: {repeatable: true, label: {en: Miscellaneous information, fr: Renseignements divers, official: true}}
  name_part_section: {repeatable: true, label: {en: Name of part/section, fr: Nom de la partie/section}}
  name_part_section_work: {repeatable: true, label: {en: Name of part/section of a work, fr: Nom de la partie/section du document, official: true}}
  nonpublic_note: {repeatable: true, public: false, long: true, label: {en: Nonpublic note, fr: Note non destinée au public, official: true}}
  note: {repeatable: true, long: true, label: {en: Note, fr: Note, official: true}}
  number_part_section_work: {repeatable: true, label: {en: Number of part/section of a work, fr: Numéro de la partie/section du document, official: true}}
  object_uri:
    label: {en: Real World Object URI, fr: URI de l’objet du monde réel, official: true}
    repeatable: true
    control: true
    syntax: uri
    help:
      en: "A URI that stands for the thing itself, where $0 points to a record about it."
      fr: "URI qui désigne la chose elle-même, alors que $0 renvoie à une notice qui la décrit."
  provenance:
    label: {en: Data provenance, fr: Provenance des données, official: true}
    repeatable: true
    control: true
    syntax: provenance
    help:
      en: "Where the data of the field comes from, or how it was made, often after a category code in parentheses."
      fr: "Origine ou mode d’établissement des données de la zone, souvent après un code de catégorie entre parenthèses."
  public_note: {repeatable: true, long: true, label: {en: Public note, fr: Note destinée au public, official: true}}
  qualifying_information: {repeatable: false, label: {en: Qualifying information, fr: Éléments additionnels, official: true}}
  record_control_number: {repeatable: true, control: true, label: {en: Record control number, fr: Numéro de contrôle de la notice, official: true}}
  relationship: {repeatable: true, control: true, label: {en: Relationship, fr: Relation, official: true}}
  relationship_information: {repeatable: true, control: true, label: {en: Relationship information, fr: Information sur la relation, official: true}}
  relator_term: {repeatable: true, control: true, label: {en: Relator term, fr: Terme de relation, official: true}}
  remainder_title: {repeatable: false, label: {en: Remainder of title, fr: Reste du titre, official: true}}
  series_control:
    label: {en: Control subfield, fr: Sous-zone de contrôle, official: true}
    repeatable: false
    control: true
    min_length: 1
    pad: "|"
    positions:
      "00":
        label: {en: Type of record, fr: Type de notice, official: true}
        summary: true
        codes:
          a: {en: Language material, fr: Document textuel}
          c: {en: Notated music, fr: Musique notée}
          d: {en: Manuscript notated music, fr: Musique notée manuscrite}
          e: {en: Cartographic material, fr: Document cartographique}
          f: {en: Manuscript cartographic material, fr: Document cartographique manuscrit}
          g: {en: Projected medium, fr: Document projeté}
          i: {en: Nonmusical sound recording, fr: Enregistrement sonore non musical}
          j: {en: Musical sound recording, fr: Enregistrement sonore musical}
          k: {en: Two-dimensional nonprojectable graphic, fr: Document iconique en deux dimensions non projeté}
          m: {en: Computer file, fr: Fichier d’ordinateur}
          o: {en: Kit, fr: Ensemble multisupport}
          p: {en: Mixed material, fr: Documents de genres multiples}
          r: {en: Three-dimensional artifact or naturally occurring object, fr: Artefact en trois dimensions ou objet naturel}
          t: {en: Manuscript language material, fr: Document textuel manuscrit}
          "|": {en: No attempt to code, fr: Aucune tentative de coder}
      "01":
        label: {en: Bibliographic level, fr: Niveau bibliographique}
        summary: true
        codes:
          a: {en: Monographic component part, fr: Partie composante monographique}
          b: {en: Serial component part, fr: Partie composante d’une publication en série}
          c: {en: Collection, fr: Collection}
          d: {en: Subunit, fr: Sous-élément}
          i: {en: Integrating resource, fr: Ressource intégratrice}
          m: {en: Monograph/item, fr: Document monographique}
          s: {en: Serial, fr: Publication en série}
          "|": {en: No attempt to code, fr: Aucune tentative de coder}
  source: {repeatable: false, control: true, label: {en: Source, fr: Source, official: true}}
  source_heading_term: {repeatable: false, control: true, label: {en: Source of heading or term, fr: Source de la vedette ou du terme, official: true}}
  source_information: {repeatable: false, label: {en: Source of information, fr: Source de l’information, official: true}}
  source_note_information: {repeatable: false, label: {en: Source of note information, fr: Source de la note}}
  source_term: {repeatable: false, control: true, label: {en: Source of term, fr: Source du terme, official: true}}
  supplying_agency: {repeatable: false, label: {en: Supplying agency, fr: Organisme qui fournit l’information}}
  terms_governing_use_reproduction: {repeatable: false, long: true, label: {en: Terms governing use and reproduction, fr: Modalités d’utilisation et de reproduction, official: true}}
  title: {repeatable: false, label: {en: Title, fr: Titre, official: true}}
  title_work: {repeatable: false, label: {en: Title of a work, fr: Titre du document, official: true}}
  uniform_title: {repeatable: false, label: {en: Uniform title, fr: Titre uniforme, official: true}}
  uri: {repeatable: true, syntax: uri, label: {en: Uniform Resource Identifier, fr: Identificateur de ressource uniforme, official: true}}
  variant_name_title: {repeatable: false, label: {en: Variant name or title, fr: Variante du nom ou du titre}}
  version: {repeatable: true, label: {en: Version, fr: Version, official: true}}
  volume_number_sequential_designation: {repeatable: false, control: true, label: {en: Volume number/sequential designation, fr: Désignation des volumes / désignation séquentielle, official: true}}
  volume_sequential_designation: {repeatable: false, control: true, label: {en: Volume/sequential designation, fr: Désignation des volumes/désignation séquentielle, official: true}}
