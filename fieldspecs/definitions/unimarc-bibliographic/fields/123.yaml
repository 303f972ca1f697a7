fields:
  "123":
    label: {en: "Coded data: scale and coordinates", fr: "Données codées : échelle et coordonnées"}
    repeatable: true
    open: true
    indicator1:
      label: {en: Type of scale, fr: Type d’échelle}
      unverified: true
      codes:
        "1": {en: Single scale, fr: Échelle unique}
        "0": {en: Indeterminable, fr: Indéterminable}
        "2": {en: Several scales, fr: Plusieurs échelles}
        "3": {en: Range of scales, fr: Gamme d’échelles}
        "4": {en: Approximate scale, fr: Échelle approximative}
    indicator2: presumed_blank
    help: {en: "A map's scale and limits, in coded form.", fr: "Échelle et limites d’une carte, sous forme codée."}
    subfields:
      a:
        repeatable: false
        label: {en: Type of scale, fr: Type d’échelle}
        unverified: true
        codes:
          a: {en: Linear scale, fr: Échelle linéaire}
          b: {en: Angular scale, fr: Échelle angulaire}
          z: {en: Other type of scale, fr: Autre type d’échelle}
      b: {repeatable: true, label: {en: Constant ratio linear horizontal scale, fr: "Échelle graphique linéaire des longueurs, à rapport constant"}}
      c: {repeatable: true, label: {en: Constant ratio linear vertical scale, fr: "Échelle graphique linéaire des hauteurs, à rapport constant"}}
      d:
        repeatable: false
        label: {en: Westernmost longitude, fr: Longitude la plus à l’ouest}
        unverified: true
        positions:
          "00":
            label: {en: Hemisphere, fr: Hémisphère}
            summary: true
            unverified: true
            codes:
              e: {en: East, fr: Est}
              w: {en: West, fr: Ouest}
              "|": {en: Not coded, fr: Non codé}
          "01-03": {label: {en: Degree, fr: Degré}, pattern: "[0-9 ]{3}", unverified: true}
          "04-05": {label: {en: Minute, fr: Minute}, pattern: "[0-9 ]{2}", unverified: true}
          "06-07": {label: {en: Second, fr: Seconde}, pattern: "[0-9 ]{2}", unverified: true}
      e:
        repeatable: false
        label: {en: Easternmost longitude, fr: Longitude la plus à l’est}
        unverified: true
        positions:
          "00":
            label: {en: Hemisphere, fr: Hémisphère}
            summary: true
            unverified: true
            codes:
              e: {en: East, fr: Est}
              w: {en: West, fr: Ouest}
              "|": {en: Not coded, fr: Non codé}
          "01-03": {label: {en: Degree, fr: Degré}, pattern: "[0-9 ]{3}", unverified: true}
          "04-05": {label: {en: Minute, fr: Minute}, pattern: "[0-9 ]{2}", unverified: true}
          "06-07": {label: {en: Second, fr: Seconde}, pattern: "[0-9 ]{2}", unverified: true}
      f:
        repeatable: false
        label: {en: Northernmost latitude, fr: Latitude la plus au nord}
        unverified: true
        positions:
          "00":
            label: {en: Hemisphere, fr: Hémisphère}
            summary: true
            unverified: true
            codes:
              n: {en: North, fr: Nord}
              s: {en: South, fr: Sud}
              "|": {en: Not coded, fr: Non codé}
          "01-03": {label: {en: Degree, fr: Degré}, pattern: "[0-9 ]{3}", unverified: true}
          "04-05": {label: {en: Minute, fr: Minute}, pattern: "[0-9 ]{2}", unverified: true}
          "06-07": {label: {en: Second, fr: Seconde}, pattern: "[0-9 ]{2}", unverified: true}
      g:
        repeatable: false
        label: {en: Coordinates - southernmost latitude, fr: Coordonnées - latitude la plus au sud}
        unverified: true
        positions:
          "00":
            label: {en: Hemisphere, fr: Hémisphère}
            summary: true
            unverified: true
            codes:
              n: {en: North, fr: Nord}
              s: {en: South, fr: Sud}
              "|": {en: Not coded, fr: Non codé}
          "01-03": {label: {en: Degree, fr: Degré}, pattern: "[0-9 ]{3}", unverified: true}
          "04-05": {label: {en: Minute, fr: Minute}, pattern: "[0-9 ]{2}", unverified: true}
          "06-07": {label: {en: Second, fr: Seconde}, pattern: "[0-9 ]{2}", unverified: true}
      h: {repeatable: true, label: {en: Angular scale, fr: Échelle angulaire}}
      i:
        repeatable: false
        label: {en: Declination - northern limit, fr: Déclinaison - limite septentrionale}
        unverified: true
        positions:
          "00":
            label: {en: Hemisphere, fr: Hémisphère}
            summary: true
            unverified: true
            codes:
              "+": {en: Northern celestial hemisphere, fr: Hémisphère céleste nord}
              "-": {en: Southern celestial hemisphere, fr: Hémisphère céleste sud}
              "|": {en: Not coded, fr: Non codé}
          "01-03": {label: {en: Degree, fr: Degré}, pattern: "[0-9 ]{3}", unverified: true}
          "04-05": {label: {en: Minute, fr: Minute}, pattern: "[0-9 ]{2}", unverified: true}
          "06-07": {label: {en: Second, fr: Seconde}, pattern: "[0-9 ]{2}", unverified: true}
      j:
        repeatable: false
        label: {en: Declination - southern limit, fr: Déclinaison - limite méridionale}
        unverified: true
        positions:
          "00":
            label: {en: Hemisphere, fr: Hémisphère}
            summary: true
            unverified: true
            codes:
              "+": {en: Northern celestial hemisphere, fr: Hémisphère céleste nord}
              "-": {en: Southern celestial hemisphere, fr: Hémisphère céleste sud}
              "|": {en: Not coded, fr: Non codé}
          "01-03": {label: {en: Degree, fr: Degré}, pattern: "[0-9 ]{3}", unverified: true}
          "04-05": {label: {en: Minute, fr: Minute}, pattern: "[0-9 ]{2}", unverified: true}
          "06-07": {label: {en: Second, fr: Seconde}, pattern: "[0-9 ]{2}", unverified: true}
      k:
        repeatable: false
        label: {en: "Right ascension, eastern limit", fr: "Ascension droite, limite est"}
        unverified: true
        positions:
          "00-01": {label: {en: Hour, fr: Heure}, pattern: "[0-9 ]{2}", unverified: true}
          "02-03": {label: {en: Minute, fr: Minute}, pattern: "[0-9 ]{2}", unverified: true}
          "04-05": {label: {en: Second, fr: Seconde}, pattern: "[0-9 ]{2}", unverified: true}
      m:
        repeatable: false
        label: {en: "Right ascension, western limit", fr: "Ascension droite, limite ouest"}
        unverified: true
        positions:
          "00-01": {label: {en: Hour, fr: Heure}, pattern: "[0-9 ]{2}", unverified: true}
          "02-03": {label: {en: Minute, fr: Minute}, pattern: "[0-9 ]{2}", unverified: true}
          "04-05": {label: {en: Second, fr: Seconde}, pattern: "[0-9 ]{2}", unverified: true}
      n: {repeatable: false, label: {en: Equinox, fr: Équinoxe}}
      o: {repeatable: false, label: {en: Epoch, fr: Époque}}
      p:
        repeatable: false
        label: {en: Planet, fr: Planète}
        unverified: true
        positions:
          "00-01":
            label: {en: Planet, fr: Planète}
            summary: true
            unverified: true
            codes:
              ea: {en: Earth, fr: Terre}
              ju: {en: Jupiter, fr: Jupiter}
              ma: {en: Mars, fr: Mars}
              me: {en: Mercury, fr: Mercure}
              ne: {en: Neptune, fr: Neptune}
              pl: {en: Pluto, fr: Pluton}
              sa: {en: Saturn, fr: Saturne}
              ur: {en: Uranus, fr: Uranus}
              ve: {en: Venus, fr: Vénus}
              zz: {en: Other, fr: Autre}
              "||": {en: Not coded, fr: Non codé}
          "02":
            label: {en: Satellite, fr: Satellite}
            unverified: true
            codes:
              s: {en: A satellite of the planet, fr: Un satellite de la planète}
              y: {en: The planet itself, fr: La planète elle-même}
              "|": {en: Not coded, fr: Non codé}
