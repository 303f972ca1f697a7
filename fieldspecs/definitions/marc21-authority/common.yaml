# Indicators and subfields that several fields take by name.
indicators:
  corporate_name_type:
    label: {en: Type of corporate name entry element, fr: Type de vedette de nom de collectivité}
    codes:
      "0": {en: Inverted name, fr: Nom inversé, official: true}
      "1": {en: Jurisdiction name, fr: Nom de lieu, official: true}
      "2": {en: Name in direct order, fr: Nom en ordre direct, official: true}
  formerly_nonfiling:
    label: {en: Undefined, fr: Non défini, official: true}
    codes:
      "#": {en: Undefined, fr: Non défini, official: true}
      "0-9": {en: Number of nonfiling characters, fr: Nombre de caractères à ignorer dans le classement, official: true, obsolete: true}
  meeting_name_type:
    label: {en: Type of meeting name entry element, fr: Type de vedette de nom de réunion}
    codes:
      "0": {en: Inverted name, fr: Nom inversé, official: true}
      "1": {en: Jurisdiction name, fr: Nom de lieu, official: true}
      "2": {en: Name in direct order, fr: Nom en ordre direct, official: true}
  nonfiling:
    label: {en: Nonfiling characters, fr: Caractères à ignorer dans le classement, official: true}
    nonfiling: true
    codes:
      "0": {en: No nonfiling characters, fr: Aucun caractère à ignorer dans le classement}
      "1-9": {en: Number of nonfiling characters, fr: Nombre de caractères à ignorer dans le classement, official: true}
  number_source:
    label: {en: Number source, fr: Source du numéro, official: true}
    codes:
      "#": {en: Source specified in subfield $2, fr: Source indiquée dans la sous-zone $2, official: true}
      "0": {en: Superintendent of Documents Classification System, fr: Superintendent of Documents Classification System, official: true}
      "1": {en: "Government of Canada Publications: Outline of Classification", fr: "Publications du gouvernement du Canada : exposé de la classification", official: true}
  personal_name_type:
    label: {en: Type of personal name entry element, fr: Type de vedette de nom de personne, official: true}
    codes:
      "0": {en: Forename, fr: Prénom, official: true}
      "1": {en: Surname, fr: Nom de famille, official: true}
      "3": {en: Family name, fr: Nom d’une famille, official: true}
      "2": {en: Multiple surname, fr: Nom de famille composé, official: true, obsolete: true}
  relationship:
    label: {en: Relationship, fr: Relation, official: true}
    codes:
      "#": {en: No information provided, fr: Aucune information fournie, official: true}
      "0": {en: Resource, fr: Ressource, official: true}
      "1": {en: Version of resource, fr: Version de la ressource, official: true}
      "2": {en: Related resource, fr: Ressource associée, official: true}
      "3": {en: Component part(s) of resource, fr: Partie ou parties composantes de la ressource}
      "4": {en: Version of component part(s) of resource, fr: Version d’une ou de plusieurs parties composantes de la ressource}
      "8": {en: No display constant generated, fr: Aucune constante d’affichage n’est générée, official: true}
  source_of_classification_number:
    label: {en: Source of classification number, fr: Source de l’indice de classification}
    codes:
      "0": {en: Assigned by LC, fr: Attribué par la LC, official: true}
      "4": {en: Assigned by agency other than LC, fr: Attribué par un organisme autre que la LC, official: true}
  thesaurus:
    label: {en: Thesaurus, fr: Thésaurus, official: true}
    codes:
      "0": {en: Library of Congress Subject Headings/Name authority file, fr: Vedettes-matière de la Library of Congress (LCSH), official: true}
      "1": {en: Library of Congress Children's and Young Adults' Subject Headings, fr: Vedettes-matière de la Library of Congress pour la littérature jeunesse (CYAC), official: true}
      "2": {en: Medical Subject Headings/NLM name authority file, fr: Vedettes-matière de la National Library of Medicine (MeSH), official: true}
      "3": {en: National Agricultural Library subject authority file, fr: Fichier d’autorité de vedettes-matière de la National Agricultural Library (NAL), official: true}
      "4": {en: Source not specified, fr: Source non précisée, official: true}
      "5": {en: Canadian Subject Headings/LAC name authority file, fr: Vedettes-matière canadiennes (CSH), official: true}
      "6": {en: Répertoire de vedettes-matière, fr: Répertoire de vedettes-matière (RVM), official: true}
      "7": {en: Source specified in subfield $2, fr: Source indiquée dans la sous-zone $2, official: true}
  type_of_edition:
    label: {en: Type of edition, fr: Type d’édition}
    codes:
      "0": {en: Full, fr: Édition complète, official: true}
      "1": {en: Abridged, fr: Édition abrégée, official: true}
      "7": {en: Other edition specified in subfield $2, fr: Autre édition indiquée dans la sous-zone $2}
subfields:
  arranged_statement_for_music: {repeatable: false, label: {en: Arranged statement for music, fr: Mention d’arrangement pour la musique, official: true}}
  bibliographic_record_control_number: {repeatable: true, control: true, label: {en: Bibliographic record control number, fr: Numéro de contrôle de notice bibliographique}}
  call_number_extent: {repeatable: false, label: {en: Volumes/dates to which call number applies, fr: Volumes/dates auxquels s’applique la cote}}
  chronological_subdivision:
    repeatable: true
    subdivision: true
    label: {en: Chronological subdivision, fr: Subdivision chronologique, official: true}
    help:
      en: Narrows the heading to a period. Do not type the dash.
      fr: Restreint la vedette à une période. Ne saisissez pas le tiret.
  classification_number: {repeatable: false, label: {en: Classification number, fr: Indice de classification, official: true}}
  control_number:
    repeatable: true
    control: true
    syntax: control_number
    label: {en: Authority record control number or standard number, fr: Numéro normalisé ou de contrôle de la notice d’autorité, official: true}
    help:
      en: "Identifies the record for this name or term: a URI, or a number after its source’s code in parentheses."
      fr: "Identifie la notice de ce nom ou de ce terme : un URI, ou un numéro précédé du code de sa source entre parenthèses."
  date_of_a_work: {repeatable: false, label: {en: Date of a work, fr: Date du document, official: true}}
  end_period: {repeatable: false, label: {en: End period, fr: Fin de la période}}
  explanatory_term: {repeatable: false, label: {en: Explanatory term, fr: Terme explicatif}}
  explanatory_text: {repeatable: true, long: true, label: {en: Explanatory text, fr: Texte explicatif}}
  field_link:
    repeatable: true
    control: true
    syntax: field_link
    label: {en: Field link and sequence number, fr: Numéro de liaison de zone et de séquence, official: true}
    help:
      en: 'Groups fields that carry the same number, and may put them in order, as in 1.2\p.'
      fr: 'Regroupe les zones qui portent le même numéro et peut les ordonner, par exemple 1.2\p.'
  form_subdivision:
    repeatable: true
    subdivision: true
    label: {en: Form subdivision, fr: Subdivision de forme, official: true}
    help:
      en: "Narrows the heading by what the document is. Do not type the dash: it is added on display."
      fr: "Précise la vedette par ce qu’est le document. Ne saisissez pas le tiret : il est ajouté à l’affichage."
  form_subheading: {repeatable: true, label: {en: Form subheading, fr: Sous-vedette de forme, official: true}}
  general_subdivision:
    repeatable: true
    subdivision: true
    label: {en: General subdivision, fr: Subdivision générale, official: true}
    help:
      en: Narrows the heading by an aspect that is not a form, a period or a place. Do not type the dash.
      fr: Précise la vedette par un aspect qui n’est ni une forme, ni une période, ni un lieu. Ne saisissez pas le tiret.
  geographic_subdivision:
    repeatable: true
    subdivision: true
    label: {en: Geographic subdivision, fr: Subdivision géographique, official: true}
    help:
      en: Narrows the heading to a place. Do not type the dash.
      fr: Restreint la vedette à un lieu. Ne saisissez pas le tiret.
  heading_referred_to: {repeatable: true, label: {en: Heading referred to, fr: Vedette à laquelle on renvoie}}
  institution:
    repeatable: true
    control: true
    label: {en: Institution to which field applies, fr: Institution à laquelle s’applique la zone, official: true}
    help:
      en: The code of the library for which alone the field holds.
      fr: Le code de la seule bibliothèque à laquelle la zone s’applique.
  institution_copy_to_which_field_applies: {repeatable: true, control: true, label: {en: Institution/copy to which field applies, fr: Institution/exemplaire auquel s’applique la zone}}
  item_number: {repeatable: false, label: {en: Item number, fr: Numéro de document, official: true}}
  key_for_music: {repeatable: false, label: {en: Key for music, fr: Tonalité de la musique, official: true}}
  language_of_a_work: {repeatable: false, label: {en: Language of a work, fr: Langue du document, official: true}}
  link_control:
    repeatable: false
    control: true
    label: {en: Control subfield, fr: Sous-zone de contrôle, official: true}
    help:
      en: Codes that qualify the reference or link and govern its display. Positions after the last one coded are left off.
      fr: Des codes qui qualifient le renvoi ou la liaison et en règlent l’affichage. Les positions qui suivent la dernière codée sont omises.
    min_length: 1
    pad: n
    positions:
      "00":
        label: {en: Link display, fr: Affichage de la liaison}
        summary: true
        codes:
          a: {en: Link not displayed, fr: Liaison non affichée}
          b: {en: "Link not displayed, field 788 used", fr: "Liaison non affichée, zone 788 utilisée"}
          c: {en: "Link not displayed, another field used", fr: "Liaison non affichée, autre zone utilisée"}
          n: {en: Not applicable, fr: Sans objet, official: true}
      "01":
        label: {en: Replacement complexity, fr: Complexité du remplacement}
        summary: true
        codes:
          a: {en: Replacement without review, fr: Remplacement sans révision}
          b: {en: Replacement with review, fr: Remplacement après révision}
          n: {en: Not applicable, fr: Sans objet, official: true}
  link_text: {repeatable: true, label: {en: Link text, fr: Texte du lien, official: true}}
  linkage:
    repeatable: false
    control: true
    syntax: linkage
    label: {en: Linkage, fr: Liaison, official: true}
    help:
      en: Pairs the field with an 880 that gives it in another script, as in 880-01. It comes first in the field.
      fr: Apparie la zone à une zone 880 qui la donne dans une autre écriture, par exemple 880-01. Elle vient en tête de la zone.
  materials_specified:
    repeatable: false
    label: {en: Materials specified, fr: Documents précisés, official: true}
    help:
      en: The part of the resource that the field applies to, when it is not the whole.
      fr: La partie de la ressource à laquelle la zone s’applique, quand ce n’est pas le tout.
  medium: {repeatable: false, label: {en: Medium, fr: Indication générale du genre de document, official: true}}
  medium_of_performance_for_music: {repeatable: true, label: {en: Medium of performance for music, fr: Médium d’exécution pour la musique, official: true}}
  miscellaneous_information: {repeatable: true, label: {en: Miscellaneous information, fr: Renseignements divers, official: true}}
  name_of_part_section_of_a_work: {repeatable: true, label: {en: Name of part/section of a work, fr: Nom de la partie/section du document, official: true}}
  nonpublic_note: {repeatable: true, public: false, long: true, label: {en: Nonpublic note, fr: Note non destinée au public, official: true}}
  number_source: {repeatable: false, control: true, label: {en: Number source, fr: Source du numéro, official: true}}
  object_uri:
    repeatable: true
    control: true
    syntax: uri
    label: {en: Real World Object URI, fr: URI de l’objet du monde réel, official: true}
    help:
      en: A URI for the thing itself, whereas $0 identifies a record about it.
      fr: Un URI de l’entité elle-même, alors que $0 identifie une notice qui la décrit.
  provenance:
    repeatable: true
    control: true
    syntax: provenance
    label: {en: Data provenance, fr: Provenance des données, official: true}
    help:
      en: Where the data in the field comes from. It may open with a category code in parentheses.
      fr: L’origine des données de la zone. Un code de catégorie entre parenthèses peut la précéder.
  public_note: {repeatable: true, long: true, label: {en: Public note, fr: Note destinée au public, official: true}}
  relationship:
    repeatable: true
    control: true
    label: {en: Relationship, fr: Relation, official: true}
    help:
      en: The relationship between the entity of the heading and the one in this field, as a code or a URI.
      fr: La relation entre l’entité de la vedette et celle de cette zone, sous forme de code ou d’URI.
  relationship_information:
    repeatable: true
    control: true
    label: {en: Relationship information, fr: Information sur la relation, official: true}
    help:
      en: The relationship between the entity of the heading and the one in this field, in words.
      fr: La relation entre l’entité de la vedette et celle de cette zone, en toutes lettres.
  relator_term: {repeatable: true, control: true, label: {en: Relator term, fr: Terme de relation, official: true}}
  source: {repeatable: false, control: true, label: {en: Source, fr: Source, official: true}}
  source_of_heading_or_term:
    repeatable: false
    control: true
    codelist: term-sources
    label: {en: Source of heading or term, fr: Source de la vedette ou du terme, official: true}
    help:
      en: The code of the thesaurus or file that the heading comes from. It goes with second indicator 7.
      fr: Le code du thésaurus ou du fichier d’où vient la vedette. Il accompagne la valeur 7 du second indicateur.
  source_of_information:
    repeatable: true
    label: {en: Source of information, fr: Source de l’information, official: true}
    help:
      en: Where you found this information, in words. A web address goes in $u, where the field has one.
      fr: L’endroit où vous avez trouvé cette information, en toutes lettres. Une adresse Web va dans $u, si la zone en a une.
  source_of_term:
    repeatable: false
    control: true
    codelist: term-sources
    label: {en: Source of term, fr: Source du terme, official: true}
    help:
      en: The code of the one vocabulary that all the field’s terms come from. Leave it out for uncontrolled terms.
      fr: Le code de l’unique vocabulaire d’où viennent tous les termes de la zone. Omettez-le pour des termes libres.
  span_end: {repeatable: false, label: {en: Classification number element - Ending number of span, fr: Dernier indice d’une tranche}}
  span_start: {repeatable: false, label: {en: Classification number element - Single number or beginning number of span, fr: Indice unique ou premier indice d’une tranche}}
  start_period: {repeatable: false, label: {en: Start period, fr: Début de la période}}
  title_of_a_work: {repeatable: false, label: {en: Title of a work, fr: Titre du document, official: true}}
  tracing_control:
    repeatable: false
    control: true
    label: {en: Control subfield, fr: Sous-zone de contrôle, official: true}
    help:
      en: Codes that qualify the reference or link and govern its display. Positions after the last one coded are left off.
      fr: Des codes qui qualifient le renvoi ou la liaison et en règlent l’affichage. Les positions qui suivent la dernière codée sont omises.
    min_length: 1
    pad: n
    positions:
      "00":
        label: {en: Special relationship, fr: Relation particulière}
        summary: true
        codes:
          a: {en: Earlier heading, fr: Vedette antérieure}
          b: {en: Later heading, fr: Vedette postérieure}
          d: {en: Acronym, fr: Sigle ou acronyme}
          f: {en: Musical composition, fr: Composition musicale}
          g: {en: Broader term, fr: Terme générique}
          h: {en: Narrower term, fr: Terme spécifique}
          i: {en: Reference instruction phrase in subfield $i, fr: Expression d’instruction de renvoi dans la sous-zone $i}
          n: {en: Not applicable, fr: Sans objet, official: true}
          r: {en: Relationship designation in $i or $4, fr: Désignation de la relation dans $i ou $4}
          t: {en: Immediate parent body, fr: Collectivité mère immédiate}
      "01":
        label: {en: Tracing use restriction, fr: Restriction d’emploi du rappel}
        codes:
          a: {en: Name reference structure only, fr: Renvois de noms seulement}
          b: {en: Subject reference structure only, fr: Renvois de sujets seulement}
          c: {en: Series reference structure only, fr: Renvois de collections seulement}
          d: {en: Name and subject reference structures, fr: Renvois de noms et de sujets}
          e: {en: Name and series reference structures, fr: Renvois de noms et de collections}
          f: {en: Subject and series reference structures, fr: Renvois de sujets et de collections}
          g: {en: "Name, subject, and series reference structures", fr: "Renvois de noms, de sujets et de collections"}
          h: {en: No reference structures, fr: Aucune structure de renvois}
          n: {en: Not applicable, fr: Sans objet, official: true}
      "02":
        label: {en: Earlier form of heading, fr: Forme antérieure de la vedette}
        codes:
          a: {en: Pre-AACR 2 form of heading (national name authority file), fr: Forme antérieure aux RCAA 2 (fichier d’autorité national des noms)}
          e: {en: Earlier established form of heading (national authority file), fr: Forme établie antérieurement (fichier d’autorité national)}
          o: {en: Earlier established form of heading (other authority file), fr: Forme établie antérieurement (autre fichier d’autorité)}
          n: {en: Not applicable, fr: Sans objet, official: true}
      "03":
        label: {en: Reference display, fr: Affichage du renvoi}
        summary: true
        codes:
          a: {en: Reference not displayed, fr: Renvoi non affiché}
          b: {en: "Reference not displayed, field 664 used", fr: "Renvoi non affiché, zone 664 utilisée"}
          c: {en: "Reference not displayed, field 663 used", fr: "Renvoi non affiché, zone 663 utilisée"}
          d: {en: "Reference not displayed, field 665 used", fr: "Renvoi non affiché, zone 665 utilisée"}
          n: {en: Not applicable, fr: Sans objet, official: true}
  uri:
    repeatable: true
    syntax: uri
    label: {en: Uniform Resource Identifier, fr: Identificateur de ressource uniforme, official: true}
    help:
      en: The address of an online source or resource, in full, such as https://example.org/page.
      fr: L’adresse complète d’une source ou d’une ressource en ligne, par exemple https://example.org/page.
  version: {repeatable: true, label: {en: Version, fr: Version, official: true}}
