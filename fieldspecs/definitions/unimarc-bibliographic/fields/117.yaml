fields:
  "117":
    label: {en: "Coded data: three-dimensional objects", fr: "Données codées : objets en trois dimensions"}
    repeatable: true
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    help:
      en: "Codes for an object's kind, material and colour."
      fr: "Codes de la nature, du matériau et de la couleur d’un objet."
    subfields:
      a:
        repeatable: false
        label: {en: Coded data for objects, fr: Données codées sur l’objet}
        unverified: true
        positions:
          "00-01":
            label: {en: Specific material designation, fr: Indication spécifique du genre de document}
            summary: true
            unverified: true
            codes:
              aa: {en: Study kit, fr: Trousse pédagogique}
              ab: {en: Laboratory and construction kits, fr: Trousse de laboratoire ou de construction}
              ac: {en: Specimens (biological etc.), fr: "Spécimens (biologiques, etc.)"}
              ad: {en: Fauna, fr: Faune}
              ae: {en: Flora, fr: Flore}
              af: {en: Minerals, fr: Minéraux}
              ag: {en: Microscope slides, fr: Lames pour microscope}
              ah: {en: Jigsaws, fr: Puzzles}
              ai: {en: Tools and equipment, fr: Outils et équipement}
              aj: {en: Arms, fr: Armes}
              ak: {en: Containers, fr: Récipients}
              al: {en: Furniture, fr: Meubles}
              am: {en: Transport, fr: Moyens de transport}
              an: {en: Textiles, fr: Textile}
              ao: {en: Clothes, fr: Vêtements}
              ap: {en: Games and recreation, fr: Jeux et loisirs}
              aq: {en: Toys, fr: Jouets}
              ar: {en: Dolls, fr: Poupées}
              as: {en: Models, fr: Maquettes}
              at: {en: Models for making, fr: Maquettes à construire}
              az: {en: Seals, fr: Sceaux}
              ba: {en: Dioramas, fr: Dioramas}
              bb: {en: Replicas, fr: Répliques}
              bc: {en: Sculptures, fr: Sculptures}
              bd: {en: Design objects, fr: Objets de design}
              be: {en: Industrial production, fr: Production industrielle}
              bf: {en: Machines, fr: Machines}
              bg: {en: Coins, fr: Monnaies}
              bh: {en: Medals, fr: Médailles}
              bi: {en: Jewellery, fr: Bijoux}
              bj: {en: Artefacts, fr: Objets fabriqués}
              uu: {en: Unknown, fr: Inconnu}
              vv: {en: Mixed, fr: Mixte}
              zz: {en: Other, fr: Autre}
              "||": {en: Not coded, fr: Non codé}
          "02-07":
            label: {en: Material, fr: Matériau}
            each: 2
            unverified: true
            codes:
              "##": {en: Position not used, fr: Position non utilisée}
              aa: {en: Terra-cotta, fr: Terre cuite}
              ab: {en: Wax, fr: Cire}
              ac: {en: Clay, fr: Argile}
              ad: {en: Majolica, fr: Majolique}
              ae: {en: Porcelain, fr: Porcelaine}
              af: {en: Ceramic, fr: Céramique}
              ag: {en: Plaster, fr: Plâtre}
              ah: {en: Glass, fr: Verre}
              ba: {en: Wood, fr: Bois}
              ca: {en: Ivory, fr: Ivoire}
              da: {en: Stone, fr: Pierre}
              db: {en: Precious stones, fr: Pierres précieuses}
              dc: {en: Marble, fr: Marbre}
              dd: {en: Basalt, fr: Basalte}
              de: {en: Stone (former code), fr: Pierre (ancien code)}
              df: {en: Porphyry, fr: Porphyre}
              ea: {en: Paper, fr: Papier}
              eb: {en: Cardboard, fr: Carton}
              fa: {en: Precious metals, fr: Métaux précieux}
              fb: {en: Metal, fr: Métal}
              fc: {en: Bronze, fr: Bronze}
              fd: {en: Copper, fr: Cuivre}
              ga: {en: Synthetics, fr: Matière synthétique}
              ha: {en: Textile, fr: Textile}
              ia: {en: Plastic, fr: Plastique}
              uu: {en: Unknown, fr: Inconnu}
              vv: {en: Mixed, fr: Mixte}
              zz: {en: Other, fr: Autre}
              "||": {en: Not coded, fr: Non codé}
          "08":
            label: {en: Colour, fr: Couleur}
            unverified: true
            codes:
              a: {en: Monochrome, fr: Monochrome}
              b: {en: Black-and-white, fr: Noir et blanc}
              c: {en: Multicoloured, fr: Polychrome}
              d: {en: Hand-coloured, fr: Colorié à la main}
              u: {en: Unknown, fr: Inconnu}
              v: {en: Mixed, fr: Mixte}
              x: {en: Not applicable, fr: Sans objet}
              z: {en: Other, fr: Autre}
              "|": {en: Not coded, fr: Non codé}
