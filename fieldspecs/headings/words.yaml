# Initial articles by MARC language code. One that ends in an apostrophe or a hyphen is joined to the next word.
articles:
  eng: the a an
  fre: le la les l' un une
  ger: der die das ein eine
  spa: el la los las un una
  ita: il lo la i gli le l' un uno una un'
  por: o a os as um uma
  dut: de het een 't
  cat: el la els les l' un una
  dan: den det de en et
  nor: den det de en et ei
  swe: den det de en ett
  hun: a az egy
  gre: ho hē to hoi ta
  ara: al-
  heb: ha- he-
# With no language to go by: those that seldom open a title as anything but an article.
likely_articles: the a an le les l' une der das ein eine il gli het al- ha-

# Words in a personal name. Here and below they are in lower case and without accents.
family: family famille familie familia famiglia dynasty dynastie clan
# After a comma, these begin a title or an epithet rather than a forename.
epithets: of the saint king queen pope emperor empress prince princess

# The starts of words that show a name to be a body's own, not that of a place.
bodies: >-
  univ colleg coleg school ecole escuela escola schule hochschul institu istitut acad accad akad societ socied gesellsch
  verein assoc asoc fond fund foundation stift libr biblio muse church eglise iglesia kirche hospit hopital bank banq banco
  compan corp firm inc ltd gmbh cent club council conseil commi comit party parti union federation organi orchest
  theat group grupo press society labor observ archiv galler
# The starts of words that name a part of a government.
government: >-
  minist depart dept president parl legisl congress senat assembl council conseil consejo court tribunal embass consul army
  navy armee police bureau office secretar govern gouvern gobierno prefe mayor ville ayuntamiento comune municip treaties laws
