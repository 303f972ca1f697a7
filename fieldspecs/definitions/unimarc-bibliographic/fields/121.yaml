fields:
  "121":
    label: {en: "Coded data: physical attributes of cartographic resources", fr: "Données codées : caractéristiques matérielles des ressources cartographiques"}
    repeatable: false
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    help:
      en: "Codes for how a map was made, and on what."
      fr: Codes du procédé de fabrication et du support d’une carte.
    subfields:
      a:
        repeatable: false
        label: {en: General physical attributes, fr: Caractéristiques matérielles générales}
        unverified: true
        positions:
          "00":
            label: {en: Physical dimension, fr: Dimensions}
            summary: true
            unverified: true
            codes:
              a: {en: "2-dimensional", fr: Deux dimensions}
              b: {en: "3-dimensional", fr: Trois dimensions}
              "|": {en: Not coded, fr: Non codé}
          "01-02":
            label: {en: Primary cartographic image, fr: Image cartographique primaire}
            each: 1
            unverified: true
            codes:
              "#": {en: Position not used, fr: Position non utilisée}
              a: {en: Manually and plotted, fr: Tracée à la main ou à la table}
              b: {en: Photographically, fr: Par photographie}
              c: {en: By computer, fr: Par ordinateur}
              d: {en: By active remote sensing techniques, fr: Par télédétection active}
              e: {en: By passive remote sensing techniques, fr: Par télédétection passive}
              "|": {en: Not coded, fr: Non codé}
          "03-04":
            label: {en: Physical medium, fr: Support matériel}
            unverified: true
            codes:
              aa: {en: Paper, fr: Papier}
              ab: {en: Wood, fr: Bois}
              ac: {en: Stone, fr: Pierre}
              ad: {en: Metal, fr: Métal}
              ae: {en: Synthetics, fr: Matière synthétique}
              af: {en: Skin, fr: Peau}
              ag: {en: Textile, fr: Textile}
              ah: {en: Magnetic medium for computers, fr: Support magnétique informatique}
              ai: {en: "Magnetic medium, not for computers", fr: Support magnétique non informatique}
              aj: {en: Tracing paper, fr: Papier calque}
              ak: {en: Cardboard, fr: Carton}
              ap: {en: Plaster, fr: Plâtre}
              au: {en: Unknown, fr: Inconnu}
              az: {en: Other non photographic medium, fr: Autre support non photographique}
              ba: {en: "Flexible base, positive", fr: "Support souple, positif"}
              bb: {en: "Flexible base, negative", fr: "Support souple, négatif"}
              bc: {en: "Rigid base, positive", fr: "Support rigide, positif"}
              bd: {en: "Rigid base, negative", fr: "Support rigide, négatif"}
              bz: {en: Other photographic medium, fr: Autre support photographique}
              "||": {en: Not coded, fr: Non codé}
          "05":
            label: {en: Creation technique, fr: Technique de création}
            unverified: true
            codes:
              a: {en: Manuscript, fr: Manuscrit}
              b: {en: Printing, fr: Impression}
              c: {en: Photocopying, fr: Photocopie}
              d: {en: Microphotography, fr: Microphotographie}
              u: {en: Unknown, fr: Inconnu}
              y: {en: Not a final product, fr: Document préparatoire}
              z: {en: Other, fr: Autre}
              "|": {en: Not coded, fr: Non codé}
          "06":
            label: {en: Form of reproduction, fr: Mode de reproduction}
            unverified: true
            codes:
              a: {en: By hand, fr: À la main}
              b: {en: Printed, fr: Imprimé}
              c: {en: Photography, fr: Photographie}
              d: {en: Transfer line print, fr: Tirage par report}
              y: {en: Not a reproduction, fr: Pas une reproduction}
              "|": {en: Not coded, fr: Non codé}
          "07":
            label: {en: Geodetic adjustment, fr: Compensation géodésique}
            unverified: true
            codes:
              a: {en: No adjustment, fr: Sans compensation}
              b: {en: Adjusted but without grid system, fr: "Compensé, sans quadrillage"}
              c: {en: Adjusted with grid system, fr: "Compensé, avec quadrillage"}
              x: {en: Not applicable, fr: Sans objet}
              "|": {en: Not coded, fr: Non codé}
          "08":
            label: {en: Physical form of publication, fr: Forme matérielle de publication}
            unverified: true
            codes:
              a: {en: Single, fr: Document isolé}
              b: {en: In parts, fr: En plusieurs parties}
              c: {en: Atlas, fr: Atlas}
              d: {en: Separate supplement, fr: Supplément séparé}
              e: {en: Bound into another publication, fr: Relié dans une autre publication}
              z: {en: Other, fr: Autre}
              "|": {en: Not coded, fr: Non codé}
      b:
        repeatable: false
        label: {en: Aerial photography and remote sensing, fr: Photographie aérienne et télédétection}
        unverified: true
        positions:
          "00":
            label: {en: Altitude of sensor, fr: Altitude du capteur}
            summary: true
            unverified: true
            codes:
              a: {en: Terrestrial, fr: Terrestre}
              b: {en: Aerial, fr: Aérien}
              c: {en: Space, fr: Spatial}
              "|": {en: Not coded, fr: Non codé}
          "01":
            label: {en: Attitude of sensor, fr: Assiette du capteur}
            unverified: true
            codes:
              a: {en: Low oblique, fr: Oblique basse}
              b: {en: High oblique, fr: Oblique haute}
              c: {en: Vertical, fr: Verticale}
              "|": {en: Not coded, fr: Non codé}
          "02-03": {label: {en: Spectral bands, fr: Bandes spectrales}, unverified: true}
          "04":
            label: {en: Quality of image, fr: Qualité de l’image}
            unverified: true
            codes:
              a: {en: Poor, fr: Médiocre}
              b: {en: Fair, fr: Passable}
              c: {en: Good, fr: Bon}
              d: {en: Very good, fr: Très bonne}
              "|": {en: Not coded, fr: Non codé}
          "05": {label: {en: Cloud cover, fr: Couverture nuageuse}, unverified: true}
          "06": {label: {en: Mean ground resolution, fr: Résolution moyenne au sol}, unverified: true}
          "07":
            label: {en: Metric unit, fr: Unité métrique}
            unverified: true
            codes:
              c: {en: Centimetres, fr: Centimètres}
              d: {en: Decametres, fr: Décamètres}
              h: {en: Hectometres, fr: Hectomètres}
              i: {en: Decimetres, fr: Décimètres}
              k: {en: Kilometres, fr: Kilomètres}
              m: {en: Metres, fr: Mètres}
              x: {en: Not applicable, fr: Sans objet}
              "|": {en: Not coded, fr: Non codé}
