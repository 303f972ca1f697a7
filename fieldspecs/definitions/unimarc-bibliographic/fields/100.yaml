fields:
  "100":
    label: {en: General processing data, fr: Données générales de traitement}
    repeatable: false
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    help:
      en: "Codes that every record needs: its date of creation, the dates of publication, the language of cataloguing and the character set."
      fr: "Codes nécessaires à toute notice : date de création, dates de publication, langue de catalogage et jeu de caractères."
    examples: ["100 ## $a20240315d1945    m  y0frey50      ba"]
    subfields:
      a:
        repeatable: false
        label: {en: General processing data, fr: Données générales de traitement}
        required: true
        min_length: 34
        unverified: true
        positions:
          "00-07": {label: {en: Date entered on file, fr: Date de création de la notice}, pattern: "[0-9]{4}(0[1-9]|1[0-2])(0[1-9]|[12][0-9]|3[01])", summary: true, unverified: true}
          "08":
            label: {en: Type of date, fr: Type de date}
            summary: true
            unverified: true
            codes:
              d: {en: Monograph issued within one year, fr: Monographie publiée en une seule année}
              a: {en: Current continuing resource, fr: Ressource continue en cours}
              b: {en: Continuing resource that has ceased, fr: Ressource continue morte}
              c: {en: Continuing resource of unknown status, fr: Ressource continue de statut inconnu}
              e: {en: Reproduction, fr: Reproduction}
              f: {en: Monograph of uncertain date, fr: Monographie de date incertaine}
              g: {en: Monograph issued over several years, fr: Monographie publiée sur plusieurs années}
              h: {en: Dates of publication and of copyright, fr: Dates de publication et de copyright}
              i: {en: Dates of release and of production, fr: Dates de diffusion et de production}
              j: {en: Detailed date, fr: Date précise}
              k: {en: Dates of publication and of printing, fr: Dates de publication et d’impression}
              u: {en: Dates unknown, fr: Dates inconnues}
              "|": {en: Not coded, fr: Non codé}
          "09-12": {label: {en: First date, fr: Première date}, pattern: "[0-9 #|?.uX]{4}", summary: true, unverified: true}
          "13-16": {label: {en: Second date, fr: Seconde date}, pattern: "[0-9 #|?.uX]{4}", unverified: true}
          "17-19":
            label: {en: Target audience, fr: Public visé}
            each: 1
            unverified: true
            codes:
              "#": {en: Position not used, fr: Position non utilisée}
              a: {en: Young people in general, fr: Jeunesse en général}
              b: {en: Ages 0 to 5, fr: De 0 à 5 ans}
              c: {en: Ages 5 to 10, fr: De 5 à 10 ans}
              d: {en: Ages 9 to 14, fr: De 9 à 14 ans}
              e: {en: Ages 14 to 20, fr: De 14 à 20 ans}
              k: {en: "Adult, specialist", fr: "Adulte, spécialisé"}
              m: {en: "Adult, general", fr: "Adulte, grand public"}
              u: {en: Unknown, fr: Inconnu}
              x: {en: Not applicable, fr: Sans objet}
              "|": {en: Not coded, fr: Non codé}
          "20":
            label: {en: Government publication, fr: Publication officielle}
            unverified: true
            codes:
              y: {en: Not a government publication, fr: Publication non officielle}
              a: {en: Federal or national, fr: Fédérale ou nationale}
              b: {en: State or province, fr: "État, province ou région"}
              c: {en: County or department, fr: Comté ou département}
              d: {en: Local, fr: Locale}
              e: {en: Several localities, fr: Intercommunale}
              f: {en: Intergovernmental, fr: Intergouvernementale}
              g: {en: Government in exile or clandestine, fr: Gouvernement en exil ou clandestin}
              h: {en: Level not determined, fr: Niveau indéterminé}
              u: {en: Unknown, fr: Inconnu}
              z: {en: Other level, fr: Autre niveau}
              "|": {en: Not coded, fr: Non codé}
          "21":
            label: {en: Modified record, fr: Notice modifiée}
            unverified: true
            codes:
              "0": {en: Not modified, fr: Transcription fidèle}
              "1": {en: Modified for lack of characters, fr: Transcription modifiée faute de caractères}
              "|": {en: Not coded, fr: Non codé}
          "22-24": {label: {en: Language of cataloguing, fr: Langue de catalogage}, summary: true, codelist: languages, unverified: true}
          "25":
            label: {en: Transliteration, fr: Translittération}
            unverified: true
            codes:
              y: {en: No transliteration, fr: Pas de translittération}
              a: {en: ISO transliteration scheme, fr: Translittération ISO}
              b: {en: Other scheme, fr: Autre système}
              c: {en: Several schemes, fr: Plusieurs systèmes}
              d: {en: Table of the national bibliographic agency, fr: Table de l’agence bibliographique nationale}
              e: {en: Transliteration with no identified table, fr: Translittération sans table identifiée}
              f: {en: Other identified scheme, fr: Autre système identifié}
              "|": {en: Not coded, fr: Non codé}
          "26-27":
            label: {en: First character set, fr: Premier jeu de caractères}
            summary: true
            unverified: true
            codes:
              "50": {en: "ISO 10646 (Unicode, UTF-8)", fr: "ISO 10646 (Unicode, UTF-8)"}
              "01": {en: ISO 646 (basic Latin), fr: ISO 646 (latin de base)}
              "02": {en: ISO registration 37 (basic Cyrillic), fr: Registre ISO 37 (cyrillique de base)}
              "03": {en: ISO 5426 (extended Latin), fr: ISO 5426 (latin étendu)}
              "04": {en: ISO 5427 (extended Cyrillic), fr: ISO 5427 (cyrillique étendu)}
              "05": {en: ISO 5428 (Greek), fr: ISO 5428 (grec)}
              "06": {en: ISO 6438 (African languages), fr: ISO 6438 (langues africaines)}
              "07": {en: ISO 10586 (Georgian), fr: ISO 10586 (géorgien)}
              "08": {en: "ISO 8957, table 1 (Hebrew)", fr: "ISO 8957, table 1 (hébreu)"}
              "09": {en: "ISO 8957, table 2 (Hebrew)", fr: "ISO 8957, table 2 (hébreu)"}
              "11": {en: ISO 5426-2 (Latin of minor European languages and old typography), fr: ISO 5426-2 (latin des langues européennes minoritaires et de la typographie ancienne)}
          "28-29":
            label: {en: Second character set, fr: Deuxième jeu de caractères}
            unverified: true
            codes:
              "##": {en: None, fr: Aucun}
              "50": {en: "ISO 10646 (Unicode, UTF-8)", fr: "ISO 10646 (Unicode, UTF-8)"}
              "01": {en: ISO 646 (basic Latin), fr: ISO 646 (latin de base)}
              "02": {en: ISO registration 37 (basic Cyrillic), fr: Registre ISO 37 (cyrillique de base)}
              "03": {en: ISO 5426 (extended Latin), fr: ISO 5426 (latin étendu)}
              "04": {en: ISO 5427 (extended Cyrillic), fr: ISO 5427 (cyrillique étendu)}
              "05": {en: ISO 5428 (Greek), fr: ISO 5428 (grec)}
              "06": {en: ISO 6438 (African languages), fr: ISO 6438 (langues africaines)}
              "07": {en: ISO 10586 (Georgian), fr: ISO 10586 (géorgien)}
              "08": {en: "ISO 8957, table 1 (Hebrew)", fr: "ISO 8957, table 1 (hébreu)"}
              "09": {en: "ISO 8957, table 2 (Hebrew)", fr: "ISO 8957, table 2 (hébreu)"}
              "11": {en: ISO 5426-2 (Latin of minor European languages and old typography), fr: ISO 5426-2 (latin des langues européennes minoritaires et de la typographie ancienne)}
              "||": {en: Not coded, fr: Non codé}
          "30-33":
            label: {en: Additional character sets, fr: Jeux de caractères supplémentaires}
            each: 2
            unverified: true
            codes:
              "##": {en: None, fr: Aucun}
              "50": {en: "ISO 10646 (Unicode, UTF-8)", fr: "ISO 10646 (Unicode, UTF-8)"}
              "01": {en: ISO 646 (basic Latin), fr: ISO 646 (latin de base)}
              "02": {en: ISO registration 37 (basic Cyrillic), fr: Registre ISO 37 (cyrillique de base)}
              "03": {en: ISO 5426 (extended Latin), fr: ISO 5426 (latin étendu)}
              "04": {en: ISO 5427 (extended Cyrillic), fr: ISO 5427 (cyrillique étendu)}
              "05": {en: ISO 5428 (Greek), fr: ISO 5428 (grec)}
              "06": {en: ISO 6438 (African languages), fr: ISO 6438 (langues africaines)}
              "07": {en: ISO 10586 (Georgian), fr: ISO 10586 (géorgien)}
              "08": {en: "ISO 8957, table 1 (Hebrew)", fr: "ISO 8957, table 1 (hébreu)"}
              "09": {en: "ISO 8957, table 2 (Hebrew)", fr: "ISO 8957, table 2 (hébreu)"}
              "11": {en: ISO 5426-2 (Latin of minor European languages and old typography), fr: ISO 5426-2 (latin des langues européennes minoritaires et de la typographie ancienne)}
              "||": {en: Not coded, fr: Non codé}
          "34-35":
            label: {en: Script of title, fr: Écriture du titre}
            unverified: true
            codes:
              ba: {en: Latin, fr: Latine}
              ca: {en: Cyrillic, fr: Cyrillique}
              da: {en: "Japanese, script unspecified", fr: "Japonaise, sans précision"}
              db: {en: "Japanese, kanji", fr: "Japonaise, kanji"}
              dc: {en: "Japanese, kana", fr: "Japonaise, kana"}
              ea: {en: Chinese, fr: Chinoise}
              fa: {en: Arabic, fr: Arabe}
              ga: {en: Greek, fr: Grecque}
              ha: {en: Hebrew, fr: Hébraïque}
              ia: {en: Thai, fr: Thaïe}
              ja: {en: Devanagari, fr: Devanagari}
              ka: {en: Korean, fr: Coréenne}
              la: {en: Tamil, fr: Tamoule}
              ma: {en: Georgian, fr: Géorgienne}
              mb: {en: Armenian, fr: Arménienne}
              zz: {en: Other, fr: Autre}
              "||": {en: Not coded, fr: Non codé}
              "##": {en: Not specified, fr: Non précisé}
