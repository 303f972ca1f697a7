fields:
  "130":
    label: {en: "Coded data: microforms", fr: "Données codées : microformes"}
    repeatable: true
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    help:
      en: "Codes for a microform's size, polarity and reduction."
      fr: "Codes du format, de la polarité et du taux de réduction d’une microforme."
    subfields:
      a:
        repeatable: false
        label: {en: Coded data for microforms, fr: Données codées sur la microforme}
        unverified: true
        positions:
          "00":
            label: {en: Specific material designation, fr: Indication spécifique du genre de document}
            summary: true
            unverified: true
            codes:
              a: {en: Aperture card, fr: Carte à fenêtre}
              b: {en: Microform cartridge, fr: Microforme en cartouche}
              c: {en: Microfilm cassette, fr: Microfilm en cassette}
              d: {en: Microfilm reel, fr: Bobine de microfilm}
              e: {en: Microfiche, fr: Microfiche}
              f: {en: Microfiche cassette, fr: Microfiche en cassette}
              g: {en: Micro opaque, fr: Micro-opaque}
              h: {en: Microfilm slip, fr: Bande de microfilm}
              u: {en: Unspecified, fr: Non précisé}
              z: {en: Other, fr: Autre}
              "|": {en: Not coded, fr: Non codé}
          "01":
            label: {en: Polarity, fr: Polarité}
            unverified: true
            codes:
              a: {en: Positive, fr: Positif}
              b: {en: Negative, fr: Négatif}
              d: {en: Mixed polarity, fr: Polarité mixte}
              u: {en: Unknown, fr: Inconnu}
              "|": {en: Not coded, fr: Non codé}
          "02":
            label: {en: Dimensions, fr: Dimensions}
            unverified: true
            codes:
              a: {en: "8 mm (microfilm)", fr: "8 mm (microfilm)"}
              d: {en: "16 mm (microfilm)", fr: "16 mm (microfilm)"}
              f: {en: "35 mm (microfilm)", fr: "35 mm (microfilm)"}
              g: {en: "70 mm (microfilm)", fr: "70 mm (microfilm)"}
              h: {en: "105 mm (microfilm)", fr: "105 mm (microfilm)"}
              l: {en: "3 x 5 in. (8 x 13 cm) (microfiche or micro opaque)", fr: "3 x 5 po (8 x 13 cm) (microfiche ou micro-opaque)"}
              m: {en: "4 x 6 in. (11 x 15 cm) (microfiche or micro opaque)", fr: "4 x 6 po (11 x 15 cm) (microfiche ou micro-opaque)"}
              o: {en: "6 x 9 in. (16 x 23 cm) (microfiche or micro opaque)", fr: "6 x 9 po (16 x 23 cm) (microfiche ou micro-opaque)"}
              p: {en: "3¼ x 7⅜ in. (9 x 19 cm) (aperture card)", fr: "3¼ x 7⅜ po (9 x 19 cm) (carte à fenêtre)"}
              u: {en: Unknown, fr: Inconnu}
              z: {en: Other, fr: Autre}
              "|": {en: Not coded, fr: Non codé}
          "03":
            label: {en: Reduction ratio, fr: Facteur de réduction}
            unverified: true
            codes:
              a: {en: Low reduction, fr: Réduction faible}
              b: {en: Normal (16x to 30x), fr: Normal (16x à 30x)}
              c: {en: High (31x to 60x), fr: Élevé (31x à 60x)}
              d: {en: Very high (61x to 90x), fr: Très élevé (61x à 90x)}
              e: {en: Ultra high (over 90x), fr: Ultra-élevé (plus de 90x)}
              u: {en: Unknown, fr: Inconnu}
              v: {en: Varies, fr: Variable}
              "|": {en: Not coded, fr: Non codé}
          "04-06": {label: {en: Specific reduction ratio, fr: Taux de réduction précis}, unverified: true}
          "07":
            label: {en: Colour, fr: Couleur}
            unverified: true
            codes:
              a: {en: Monochrome, fr: Monochrome}
              b: {en: Colour, fr: Couleur}
              u: {en: Unknown, fr: Inconnu}
              v: {en: Varies, fr: Variable}
              z: {en: Other, fr: Autre}
              "|": {en: Not coded, fr: Non codé}
          "08":
            label: {en: Emulsion on film, fr: Émulsion sur pellicule}
            unverified: true
            codes:
              a: {en: Silver halide, fr: Halogénures d’argent}
              b: {en: Diazo, fr: Diazo}
              c: {en: Vesicular, fr: Vésiculaire}
              u: {en: Unknown, fr: Inconnu}
              v: {en: Mixed emulsion, fr: Émulsion mixte}
              x: {en: Not applicable, fr: Sans objet}
              z: {en: Other, fr: Autre}
              "|": {en: Not coded, fr: Non codé}
          "09":
            label: {en: Generation, fr: Génération}
            unverified: true
            codes:
              a: {en: First generation (master), fr: Première génération (matrice)}
              b: {en: Printing master, fr: Matrice de tirage}
              c: {en: Service copy, fr: Exemplaire de consultation}
              u: {en: Unknown, fr: Inconnu}
              v: {en: Mixed generations, fr: Plusieurs générations}
              "|": {en: Not coded, fr: Non codé}
          "10":
            label: {en: Base of film, fr: Support du film}
            unverified: true
            codes:
              a: {en: "Safety base, undetermined", fr: Support de sécurité indéterminé}
              b: {en: Not a safety base, fr: Support autre que de sécurité}
              c: {en: "Safety base, acetate undetermined", fr: "Support de sécurité, acétate, indéterminé"}
              d: {en: "Safety base, diacetate", fr: "Support de sécurité, diacétate"}
              e: {en: "Safety base, polyester", fr: "Support de sécurité, polyester"}
              f: {en: Mixed safety bases, fr: Plusieurs supports de sécurité}
              g: {en: "Safety base, triacetate", fr: "Support de sécurité, triacétate"}
              u: {en: Unknown, fr: Inconnu}
              x: {en: Not applicable, fr: Sans objet}
              "|": {en: Not coded, fr: Non codé}
