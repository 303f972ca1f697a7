fields:
  "124":
    label: {en: "Coded data: type of cartographic resource", fr: "Données codées : type de ressource cartographique"}
    repeatable: false
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    help:
      en: "Codes for the kind of map or image, and how it was obtained."
      fr: Codes du genre de carte ou d’image et de son mode d’obtention.
    subfields:
      a:
        repeatable: false
        label: {en: Character of image, fr: Nature de l’image}
        unverified: true
        codes:
          a: {en: Non-photographic image, fr: Image non photographique}
          b: {en: Photographic image, fr: Image photographique}
          c: {en: Remote-sensing image, fr: Image de télédétection}
      b:
        repeatable: true
        label: {en: Form of cartographic item, fr: Forme du document cartographique}
        unverified: true
        codes:
          a: {en: Atlas, fr: Atlas}
          b: {en: Diagram, fr: Diagramme}
          c: {en: Globe, fr: Globe}
          d: {en: Map, fr: Carte géographique}
          e: {en: Model, fr: Maquette}
          f: {en: Profile, fr: Profil}
          g: {en: Remote-sensing image, fr: Image de télédétection}
          h: {en: Section, fr: Coupe}
          i: {en: View, fr: Vue}
          j: {en: Plan, fr: Plan}
          z: {en: Other, fr: Autre}
      c:
        repeatable: true
        label: {en: Presentation technique, fr: Technique de présentation}
        unverified: true
        codes:
          aa: {en: Anaglyphic, fr: Anaglyphe}
          ab: {en: Polarized, fr: Polarisée}
          ac: {en: Planimetric, fr: Planimétrique}
          ad: {en: Diagram map, fr: Carte à diagrammes}
          ae: {en: Flow map, fr: Carte de flux}
          af: {en: Dot map, fr: Carte par points}
          ag: {en: Cartogram, fr: Cartogramme}
          ah: {en: Choropleth, fr: Choroplèthe}
          ai: {en: Chorochromatic, fr: Chorochromatique}
          aj: {en: Dasymetric, fr: Dasymétrique}
          ak: {en: Isopleth, fr: Isoplèthe}
          am: {en: Anamorphic, fr: Anamorphose}
          an: {en: Pictorial map, fr: Carte illustrée}
          ao: {en: Spatial model on two dimensional surface, fr: Modèle spatial sur surface plane}
          ap: {en: Mental or cognitive map, fr: Carte mentale}
          aq: {en: Views with horizon showing, fr: Vue avec horizon}
          ar: {en: Views without horizon showing, fr: Vue sans horizon}
          as: {en: Map view, fr: Vue cartographique}
          da: {en: Picto map, fr: Pictocarte}
          db: {en: Random dot map, fr: Carte à points aléatoires}
          dc: {en: Screened, fr: Tramée}
          dd: {en: Not screened, fr: Non tramée}
      d:
        repeatable: true
        label: {en: Position of platform, fr: Position de la plateforme}
        unverified: true
        codes:
          a: {en: Terrestrial, fr: Terrestre}
          b: {en: Aerial, fr: Aérien}
          c: {en: Space, fr: Spatial}
      e:
        repeatable: true
        label: {en: Category of satellite, fr: Catégorie du satellite}
        unverified: true
        codes:
          a: {en: Meteorological, fr: Météorologique}
          b: {en: Earth resources, fr: Ressources terrestres}
          c: {en: Space observing, fr: Observation de l’espace}
      f: {repeatable: true, label: {en: Name of satellite, fr: Nom du satellite}}
      g:
        repeatable: true
        label: {en: Recording technique, fr: Technique d’enregistrement}
        unverified: true
        codes:
          aa: {en: Video recording, fr: Enregistrement vidéo}
          ab: {en: False colour photography, fr: Photographie en fausses couleurs}
          ac: {en: Multispectral photography, fr: Photographie multispectrale}
          ad: {en: Multispectral scanning, fr: Balayage multispectral}
          av: {en: Combination of various light emission techniques, fr: Plusieurs techniques d’émission lumineuse}
          da: {en: Infrared line scanning, fr: Balayage linéaire infrarouge}
          dv: {en: Combination of various thermal infrared scanning techniques, fr: Plusieurs techniques de balayage infrarouge thermique}
          ga: {en: Sidelooking airborne radar (SLAR), fr: Radar latéral aéroporté (SLAR)}
          gb: {en: Synthetic Aperture Radar (SAR), fr: Radar à synthèse d’ouverture (RSO)}
          gc: {en: Passive microwave mapping, fr: Cartographie en hyperfréquence passive}
