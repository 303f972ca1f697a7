# The blanks in 100 $a are real ones. It starts with the dates of publication unknown.
book:
  label: {en: Book, fr: Livre}
  record: |
    LDR 00000nam##2200000###450#
    010 ## $a$b$d
    100 ## $a{yyyymmdd}u        u  u0{language}y50      ba
    101 0# $a
    102 ## $a
    181 ## $ctxt$2rdacontent
    182 ## $cn$2rdamedia
    200 1# $a$e$f
    205 ## $a
    214 #0 $a$c$d
    215 ## $a$c$d
    225 1# $a$v
    300 ## $a
    606 ## $a$2
    608 ## $a$2
    700 #1 $a$b$f$4
    702 #1 $a$b$f$4
    801 #0 $a{country}$b{agency}$c{yyyymmdd}
serial:
  label: {en: Serial, fr: Publication en série}
  record: |
    LDR 00000nas##2200000###450#
    011 ## $a
    100 ## $a{yyyymmdd}a    9999u  u0{language}y50      ba
    101 0# $a
    102 ## $a
    181 ## $ctxt$2rdacontent
    182 ## $cn$2rdamedia
    200 1# $a$e$f
    207 #0 $a
    214 #0 $a$c$d
    215 ## $a$c$d
    300 ## $a
    326 ## $a
    606 ## $a$2
    710 02 $a$4
    801 #0 $a{country}$b{agency}$c{yyyymmdd}
article:
  label: {en: Article or chapter, fr: Article ou chapitre}
  record: |
    LDR 00000naa##2200000###450#
    100 ## $a{yyyymmdd}u        u  u0{language}y50      ba
    101 0# $a
    102 ## $a
    181 ## $ctxt$2rdacontent
    182 ## $cn$2rdamedia
    200 1# $a$e$f
    330 ## $a
    463 #1 $t$v$0
    606 ## $a$2
    700 #1 $a$b$f$4
    801 #0 $a{country}$b{agency}$c{yyyymmdd}
score:
  label: {en: Score, fr: Partition}
  record: |
    LDR 00000ncm##2200000###450#
    013 ## $a
    071 20 $a$b
    100 ## $a{yyyymmdd}u        u  u0{language}y50      ba
    101 0# $a
    102 ## $a
    181 ## $cntm$2rdacontent
    182 ## $cn$2rdamedia
    200 1# $a$e$f
    208 ## $a
    214 #0 $a$c$d
    215 ## $a$c$d
    300 ## $a
    606 ## $a$2
    700 #1 $a$b$f$4
    702 #1 $a$b$f$4
    801 #0 $a{country}$b{agency}$c{yyyymmdd}
recording:
  label: {en: Music recording, fr: Enregistrement musical}
  record: |
    LDR 00000njm##2200000###450#
    071 00 $a$b
    100 ## $a{yyyymmdd}u        u  u0{language}y50      ba
    101 0# $a
    102 ## $a
    181 ## $cprm$2rdacontent
    182 ## $cs$2rdamedia
    200 1# $a$e$f
    214 #0 $a$c$d
    215 ## $a$c$d
    300 ## $a
    327 1# $a
    606 ## $a$2
    700 #1 $a$b$f$4
    702 #1 $a$b$f$4
    801 #0 $a{country}$b{agency}$c{yyyymmdd}
video:
  label: {en: Video, fr: Vidéo}
  record: |
    LDR 00000ngm##2200000###450#
    073 #0 $a
    100 ## $a{yyyymmdd}u        u  u0{language}y50      ba
    101 0# $a
    102 ## $a
    181 ## $ctdi$2rdacontent
    182 ## $cv$2rdamedia
    200 1# $a$e$f
    214 #0 $a$c$d
    215 ## $a$c$d
    300 ## $a
    323 ## $a
    330 ## $a
    606 ## $a$2
    608 ## $a$2
    702 #1 $a$b$f$4
    801 #0 $a{country}$b{agency}$c{yyyymmdd}
map:
  label: {en: Map, fr: Carte}
  record: |
    LDR 00000nem##2200000###450#
    100 ## $a{yyyymmdd}u        u  u0{language}y50      ba
    101 0# $a
    102 ## $a
    181 ## $ccri$2rdacontent
    182 ## $cn$2rdamedia
    200 1# $a$e$f
    206 ## $a
    214 #0 $a$c$d
    215 ## $a$c$d
    300 ## $a
    606 ## $a$2
    607 ## $a$2
    710 02 $a$4
    801 #0 $a{country}$b{agency}$c{yyyymmdd}
online:
  label: {en: Online resource, fr: Ressource en ligne}
  record: |
    LDR 00000nlm##2200000###450#
    100 ## $a{yyyymmdd}u        u  u0{language}y50      ba
    101 0# $a
    102 ## $a
    181 ## $ctxt$2rdacontent
    182 ## $cc$2rdamedia
    200 1# $a$e$f
    214 #0 $a$c$d
    330 ## $a
    606 ## $a$2
    700 #1 $a$b$f$4
    801 #0 $a{country}$b{agency}$c{yyyymmdd}
    856 4# $u
