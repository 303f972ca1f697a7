# How each issuer's numbers are normalised before they are compared.
# Under an issuer's code, the first pattern that fits the whole number (in lower case, without blanks) gives its normal
# form, in which {0} is the first group. A number that fits none is compared as it is.

dlc:
  # LC's rule: drop a slash and what follows it; drop a hyphen, and fill the serial number after it to six digits.
  '([a-z]{0,3}(?:\d{2}|\d{4}))-(\d{1,6})(?:/.*)?': '{0}{1:0>6}'
  '([a-z]{0,3}\d{8,10})/.*': '{0}'
ocolc:
  # The prefix of a bibliographic number only tells its length. Authority and FAST numbers are series of their own.
  '(?:ocl7|ocm|ocn|on)?0*(\d+)': '{0}'
  '(oca|fst)0*(\d+)': '{0}{1}'
frpbn:
  # The BnF links by the eight digits inside its record numbers.
  'frbnf(\d{8})[\dx]?': '{0}'
isni:
  '(?:https?://(?:www\.)?isni\.org/(?:isni/)?|isni)?(\d{4})-?(\d{4})-?(\d{4})-?(\d{3}[\dx])': '{0}{1}{2}{3}'
orcid:
  '(?:https?://orcid\.org/)?(\d{4})-?(\d{4})-?(\d{4})-?(\d{3}[\dx])': '{0}-{1}-{2}-{3}'
viaf:
  '(?:https?://(?:www\.)?viaf\.org/viaf/|viaf)(\d+)/?': '{0}'
wikidata:
  'https?://(?:www\.)?wikidata\.org/(?:wiki|entity)/(q\d+)': '{0}'
uri:
  # Any other address keeps the case of its path.
  'https?://id\.loc\.gov/((?:authorities|rwo)/\w+/[\w-]+)(?:\.[\w.]+|/)?': 'http://id.loc.gov/{0}'
  'https?://d-nb\.info/gnd/([\dx-]+)(?:/about.*|/)?': 'http://d-nb.info/gnd/{0}'
  'https?://id\.worldcat\.org/fast/(?:fst)?0*(\d+)/?': 'http://id.worldcat.org/fast/{0}'
  'https?://(?:www\.)?idref\.fr/(\d{8}[\dx])(?:/id|\.\w+|/)?': 'http://www.idref.fr/{0}'
  'https?://(?:catalogue|data|ark)\.bnf\.fr/(?:\w\w/)?ark:/12148/(cb\d{8}\w)(?:[/#.].*)?': 'http://catalogue.bnf.fr/ark:/12148/{0}'
  'https?://(?:www\.)?viaf\.org/viaf/(\d+)/?': 'http://viaf.org/viaf/{0}'
  'https?://(?:www\.)?wikidata\.org/(?:wiki|entity)/(q\d+)': 'http://www.wikidata.org/entity/{0}'
