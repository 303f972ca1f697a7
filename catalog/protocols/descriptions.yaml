# Where each format keeps what Dublin Core and SKOS can say beside the heading: a tag, then the subfields to read.
# `notes` are keyed by SKOS property. Notes that are meant for cataloguers only (667, 830) are left out.
# `undifferentiated` is the place where `b` says that several persons share the heading.
marc21-authority:
  notes:
    scopeNote: [680ai]
    definition: [677a]
    note: [678ab]
    historyNote: [665a, 688a]
    example: [681ai]
  dublin_core:
    source: [670ab]
  undifferentiated: 008/32
unimarc-authority:
  notes:
    scopeNote: [330a]
    note: [300a, 340a, 356a]
    example: [825a]
  dublin_core:
    source: [810ab]
  undifferentiated: 120$a/01
marc21-bibliographic:
  notes:
    note: [520ab]
  dublin_core:
    creator: [100abcdq, 110ab, 111acdn]
    contributor: [700abcdq, 710ab, 711acdn]
    subject: [600abcdqtvxyz, 610abtvxyz, 611acdntvxyz, 630apvxyz, 650avxyz, 651avxyz]
    type: [655a]
    publisher: [260b, 264b]
    date: [260c, 264c]
    identifier: [020a, 022a]
unimarc-bibliographic:
  notes:
    note: [330a]
  dublin_core:
    creator: [700abcdf, 701abcdf, 710abcdef, 711abcdef, 720af, 721af]
    contributor: [702abcdf, 712abcdef, 722af]
    subject: [600abcdfjxyz, 601abcdefjxyz, 602afjxyz, 604atjxyz, 605ahijxyz, 606ajxyz, 607ajxyz, 610a]
    type: [608a]
    publisher: [210c, 214c]
    date: [210d, 214d]
    identifier: [010a, 011a]
