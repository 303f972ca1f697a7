fields:
  "440":
    label: {en: Series statement/added entry - Title, fr: Mention de collection/vedette secondaire - Titre}
    repeatable: true
    obsolete: true
    role: access_point
    kind: title
    indicator2: nonfiling
    subfields:
      a: title
      h: {repeatable: true, label: {en: General material designation, fr: Indication générale du genre de document}}
      n: number_part_section_work
      p: name_part_section_work
      v: {repeatable: false, control: true, label: {en: Volume number/sequential designation, fr: Désignation des volumes / désignation séquentielle, official: true}}
      w: bibliographic_record_control_number
      x: {use: issn, control: true}
      "0": {repeatable: true, control: true, syntax: control_number, label: {en: Authority record control number, fr: Numéro de contrôle de notice d’autorité}}
      "6": linkage
      "8": field_link
