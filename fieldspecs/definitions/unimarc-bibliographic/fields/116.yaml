fields:
  "116":
    label: {en: "Coded data: graphics", fr: "Données codées : images fixes"}
    repeatable: true
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    help:
      en: "Codes for the support and technique of a drawing, print or photograph."
      fr: "Codes du support et de la technique d’un dessin, d’une estampe ou d’une photographie."
    subfields:
      a:
        repeatable: true
        label: {en: Coded data for graphics, fr: Données codées sur l’image fixe}
        unverified: true
        positions:
          "00":
            label: {en: Specific material designation, fr: Indication spécifique du genre de document}
            summary: true
            unverified: true
            codes:
              a: {en: Collage, fr: Collage}
              b: {en: Drawing, fr: Dessin}
              c: {en: Painting, fr: Peinture}
              d: {en: Photomechanical reproduction, fr: Reproduction photomécanique}
              e: {en: Photonegative, fr: Négatif}
              f: {en: Photoprint, fr: Épreuve photographique}
              h: {en: Picture, fr: Image}
              i: {en: Print, fr: Estampe}
              k: {en: Technical drawing, fr: Dessin technique}
              m: {en: Master, fr: Matrice}
              z: {en: Other non-projected graphic type, fr: Autre image non projetée}
              "|": {en: Not coded, fr: Non codé}
          "01":
            label: {en: Primary support material, fr: Matériau du support principal}
            unverified: true
            codes:
              a: {en: Canvas, fr: Toile}
              b: {en: Bristol board, fr: Carton bristol}
              c: {en: Cardboard/illustration board, fr: Carton/carton à dessin}
              d: {en: Glass, fr: Verre}
              e: {en: "Synthetics (plastic, vinyl, etc.)", fr: "Matière synthétique (plastique, vinyle, etc.)"}
              f: {en: "Skins (leather, parchment, vellum, etc.)", fr: "Peau (cuir, parchemin, vélin, etc.)"}
              g: {en: Textiles, fr: Textile}
              h: {en: Metal, fr: Métal}
              i: {en: Paper, fr: Papier}
              j: {en: Plaster, fr: Plâtre}
              k: {en: Hardboard, fr: Panneau de fibres}
              l: {en: Porcelain, fr: Porcelaine}
              m: {en: Stone, fr: Pierre}
              n: {en: Wood, fr: Bois}
              u: {en: Unknown, fr: Inconnu}
              v: {en: Mixed collection, fr: Matériaux multiples}
              z: {en: Other, fr: Autre}
              "|": {en: Not coded, fr: Non codé}
          "02":
            label: {en: Secondary support material, fr: Matériau du support secondaire}
            unverified: true
            codes:
              a: {en: Canvas, fr: Toile}
              b: {en: Bristol board, fr: Carton bristol}
              c: {en: Cardboard/illustration board, fr: Carton/carton à dessin}
              d: {en: Glass, fr: Verre}
              e: {en: "Synthetics (plastic, vinyl, etc.)", fr: "Matière synthétique (plastique, vinyle, etc.)"}
              f: {en: "Skins (leather, parchment, vellum, etc.)", fr: "Peau (cuir, parchemin, vélin, etc.)"}
              g: {en: Textiles, fr: Textile}
              h: {en: Metal, fr: Métal}
              i: {en: Paper, fr: Papier}
              j: {en: Plaster, fr: Plâtre}
              k: {en: Hardboard, fr: Panneau de fibres}
              l: {en: Porcelain, fr: Porcelaine}
              m: {en: Stone, fr: Pierre}
              n: {en: Wood, fr: Bois}
              u: {en: Unknown, fr: Inconnu}
              v: {en: Mixed collection, fr: Matériaux multiples}
              y: {en: No secondary support, fr: Aucun support secondaire}
              z: {en: Other, fr: Autre}
              "|": {en: Not coded, fr: Non codé}
          "03":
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
          "04-09":
            label: {en: "Techniques (drawings, paintings)", fr: "Techniques (dessins, peintures)"}
            each: 2
            unverified: true
            codes:
              "##": {en: Position not used, fr: Position non utilisée}
              aa: {en: Pencil, fr: Crayon}
              ab: {en: Graphite, fr: Mine de plomb}
              ac: {en: Colour pencil, fr: Crayon de couleur}
              ad: {en: India ink, fr: Encre de Chine}
              ae: {en: India ink wash, fr: Lavis d’encre de Chine}
              af: {en: Charcoal, fr: Fusain}
              ag: {en: Chalk, fr: Craie}
              ah: {en: Black chalk, fr: Pierre noire}
              ai: {en: Sanguine, fr: Sanguine}
              aj: {en: Watercolour, fr: Aquarelle}
              ak: {en: Tempera, fr: Détrempe}
              al: {en: Gouache, fr: Gouache}
              am: {en: Pastel, fr: Pastel}
              an: {en: Oil, fr: Huile}
              ba: {en: Felt-tip pen, fr: Feutre}
              bb: {en: Stain, fr: Teinture}
              bc: {en: Crayon, fr: Crayon gras}
              bd: {en: Sepia, fr: Sépia}
              be: {en: Writing ink, fr: Encre à écrire}
              bf: {en: Casein, fr: Caséine}
              bg: {en: Gilding, fr: Dorure}
              bh: {en: Encaustic, fr: Encaustique}
              bi: {en: Acrylics, fr: Acrylique}
              bj: {en: Collage, fr: Collage}
              bk: {en: Silver point, fr: Pointe d’argent}
              bl: {en: Airbrush, fr: Aérographe}
              uu: {en: Unknown, fr: Inconnu}
              vv: {en: Mixed, fr: Mixte}
              xx: {en: Not applicable, fr: Sans objet}
              zz: {en: Other, fr: Autre}
              "||": {en: Not coded, fr: Non codé}
          "10-15":
            label: {en: Techniques (prints), fr: Techniques (estampes)}
            each: 2
            unverified: true
            codes:
              "##": {en: Position not used, fr: Position non utilisée}
              ba: {en: Woodcut, fr: Gravure sur bois}
              bb: {en: Chiaroscuro woodcut, fr: Gravure sur bois en clair-obscur}
              bc: {en: White-line woodcut, fr: Gravure sur bois en taille blanche}
              bd: {en: Camaïeu, fr: Camaïeu}
              be: {en: Heliogravure, fr: Héliogravure}
              bf: {en: Chromolithography, fr: Chromolithographie}
              bg: {en: Linocut, fr: Linogravure}
              bh: {en: Etching, fr: Eau-forte}
              bi: {en: Lithography, fr: Lithographie}
              bj: {en: Photolithography, fr: Photolithographie}
              bk: {en: Zincography, fr: Zincographie}
              bl: {en: Algraphy, fr: Algraphie}
              bm: {en: Aquatint, fr: Aquatinte}
              bn: {en: Sugar aquatint, fr: Aquatinte au sucre}
              ca: {en: Soft-ground etching, fr: Vernis mou}
              cb: {en: Engraving, fr: Gravure}
              cc: {en: Engraving in the crayon manner, fr: Gravure en manière de crayon}
              cd: {en: Burin engraving, fr: Burin}
              ce: {en: Drypoint, fr: Pointe sèche}
              cf: {en: Mezzotint, fr: Manière noire}
              cg: {en: Monotype, fr: Monotype}
              ch: {en: Silkscreen, fr: Sérigraphie}
              ci: {en: Steel engraving, fr: Gravure sur acier}
              cj: {en: Computer graphics, fr: Infographie}
              ck: {en: Photocopying, fr: Photocopie}
              uu: {en: Unknown, fr: Inconnu}
              vv: {en: Mixed, fr: Mixte}
              xx: {en: Not applicable, fr: Sans objet}
              zz: {en: Other, fr: Autre}
              "||": {en: Not coded, fr: Non codé}
          "16-17":
            label: {en: Function, fr: Fonction}
            unverified: true
            codes:
              aa: {en: Architectural drawing, fr: Dessin d’architecture}
              ab: {en: Item cover, fr: Couverture}
              ac: {en: Sticker, fr: Autocollant}
              ad: {en: Poster, fr: Affiche}
              ae: {en: Postcard, fr: Carte postale}
              af: {en: Greetings card, fr: Carte de vœux}
              ag: {en: Chart, fr: Tableau ou graphique}
              ah: {en: Playing cards, fr: Cartes à jouer}
              ai: {en: Flash card, fr: Carte-éclair}
              aj: {en: Ephemera, fr: Document éphémère}
              an: {en: Calendar, fr: Calendrier}
              as: {en: Place card, fr: Marque-place}
              au: {en: Holy card, fr: Image pieuse}
              uu: {en: Unknown, fr: Inconnu}
              vv: {en: Mixed, fr: Mixte}
              xx: {en: Not applicable, fr: Sans objet}
              zz: {en: Other, fr: Autre}
              "||": {en: Not coded, fr: Non codé}
