"""The examples of the French pages for 380, X55, 381, 386 and 608, one record a paragraph."""

import pytest

from tests.fieldspecs.validation.cases import BIBLIOGRAPHIC, UNIMARC, corrected_line, found


def records(text):
    return [[line.strip() for line in paragraph.strip().split("\n")] for paragraph in text.split("\n\n")]


AUTHORITY_380 = """
    100 1# $aWilder, Thornton,$d1897-1975$tOur town
    380 ## $aPlay

    130 #0 $aCendrillon (Chorégraphie)
    380 ## $achorégraphie

    130 #0 $aMinuit le soir (Émission télévisée)
    380 ## $aÉmission télévisée
"""
AUTHORITY_X55 = [
    "155 ## $aBird’s eye view$y1874",
    "155 ## $aCartoons$y1952",
    "155 ## $aCartoons$vPeriodicals",
    "155 ## $aDictionnaires$xFrançais$y18e siècle",
    "155 ## $aCompetition drawings$y1984",
    "155 ## $aHymnals$zMassachussetts$y18th century",
    "155 ## $aPrayer books$zRhode Island$y18th century",
    "155 ## $aAgenda$xHebdomadaire$y1980-1985",
]
BIBLIOGRAPHIC_381 = """
    130 0# $aResearch paper (South African Law Commission)
    381 ## $aSouth African Law Commission

    130 0# $aHarlow (Film cinématographique : 1965 : Douglas)
    381 ## $aDouglas
    380 ## $aFilm cinématographique
    046 ## $k1965

    130 0# $a1 + 1 = 3 (Chorégraphie : D'Amboise)
    381 ## $aD'Amboise
    380 ## $aOeuvre chorégraphique

    130 0# $aBible.$lFrançais.$sAutorisé.$f2004
    381 ## $aAutorisé
    046 ## $k2004

    100 1# $aDebussy, Claude,$d1862-1918.
    240 10 $aChansons de Bilitis (Chansons)$pChevelure;$oarrangé
    380 ## $aChansons
    381 ## $aArrangé

    100 1# $aGibbon,Edward,$d1737-1794.
    240 10 $aHistoire du déclin et de la chute de l'Empire romain.$kSélections
    381 ## $aSélections

    130 0# $aGold rush (Motion picture : 1925)
    245 14 $aThe Gold rush /$cUnited Artists ; written and directed by Charles Chaplin.
    381 ## $31942 version of original 1925 film, with audio$aSound Version
    505 0# $aGold rush (1942) ; Gold rush (1925)
    730 02 $iContainer of (expression):$aGold rush (Motion picture : 1925 :$sSound version)

    245 00 $aBach/Gould project
    381 ## $3Goldberg variations$aarranged
    505 20 $tGoldberg variations, BWV 988 / Johann Sebastian Bach ; String quartet arrangement, the Catalyst Quartet
    700 12 $iContainer of (expression):$aBach, Johann Sebastian,$d1685-1750.$tGoldberg-Variationen;$oarranged.
"""
BIBLIOGRAPHIC_386 = """
    245 00 $aShort story masterpieces by American women writers.
    386 ## $aAmericans$aWomen$2lcsh
    386 ## $aNorth Americans$aWomen$2ericd

    100 1# $aMozart, Wolfgang Amadeus,$d1756-1791
    240 10 $asonates,$mviolon, piano,$nK.8,$rsi bémol majeur
    386 ## $aEnfants compositeurs$2rvm

    386 ## $iPerformer:$aChildren$aFrench$2lcdgt

    245 00 $aShort story masterpieces by American women writers.
    386 ## $mNationality/regional group$aAmericans$2lcsh
    386 ## $mNationality/regional group$aNorth Americans$2ericd

    245 00 $aBuddhists talk about Jesus, Christians talk about Buddha.
    386 ## $mGroupe religieux$aChrétiens$aBouddhistes$2rvm

    245 00 $aDiamonds are forever :$bartists and writers on baseball.
    386 ## $nocc$aArtists$aAuthors$2ericd

    245 00 $aSwallowing clouds:$ban anthology of Chinese-Canadian poetry.
    386 ## $aCanadiens d'origine chinoise$2rvm
"""
UNIMARC_608 = """
    140 ## $ate
    241 ## $3FRBNF11925504$aStendhal (1783-1842)$tLa chartreuse de Parme
    608 ## $3FRBNF11940505$aRoman$2rameau-Genre

    140 ## $ate
    241 ## $3FRBNF11896014$aChandler, Raymond (1888-1959)$tThe big sleep
    608 ## $3FRBNF11932793$aRoman policier$2rameau-Genre

    140 ## $atl
    231 ## $8frefre$aConvention sur la protection des Alpes$d1991-11-07
    370 ## $aTraité multilatéral qui a pour objectif à long terme la sauvegarde de l'écosystème naturel des Alpes
    608 ## $3FRBNF119483336$aTraités$2rameau-Forme
    731 ## $8freger$aÜbereinkommen zum Schutz der Alpen$d1991-11-07
    731 ## $8freita$aConvenzione per la protezione delle Alpi$d1991-11-07
    731 ## $8freslv$aKonvencija o varstvu Alp$d1991-11-07

    140 ## $amv
    241 ## $3FRBNF11893887$aBrel, Jacques (1929-1978)$tAmsterdam
    608 ## $3FRBNF13319048$aChanson$2rameau-Genre

    140 ## $aic
    231 ## $aPaths of glory$cfilm
    608 ## $uhttps://www.wikidata.org/wiki/Q7141724$aFilm de guerre$2Wikidata
"""


@pytest.mark.parametrize("lines", records(AUTHORITY_380) + [[line] for line in AUTHORITY_X55])
def test_the_authority_examples_have_no_problem(lines):
    assert found(*lines) == []


def test_the_380_page_prints_130_with_its_bibliographic_indicators_which_authorities_reverse():
    assert found("130 0# $aCendrillon (Chorégraphie)") == [
        "error invalidIndicator 130/ind1",
        "error invalidIndicator 130/ind2",
    ]
    assert corrected_line("130 0# $aCendrillon (Chorégraphie)") == "130 #0 $aCendrillon (Chorégraphie)"


@pytest.mark.parametrize("lines", records(BIBLIOGRAPHIC_381) + records(BIBLIOGRAPHIC_386))
def test_the_bibliographic_examples_have_no_problem(lines):
    assert found(*lines, format=BIBLIOGRAPHIC) == []


@pytest.mark.parametrize("lines", records(UNIMARC_608))
def test_the_608_examples_have_no_problem(lines):
    assert found(*lines, format=UNIMARC) == []
