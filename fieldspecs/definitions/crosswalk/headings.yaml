# Headings, and with them variants, related headings and equivalents. docs/developers/definitions.md explains each key.
# A subfield is [UNIMARC, MARC 21, the mark that MARC 21 puts before it]. "+" goes on in the subfield before it, and
# "()" is a qualifier in brackets. In each direction, the first line that fits is used.
subdivisions: [[j, v, ""], [x, x, ""], [y, z, ""], [z, y, ""]]
subfields:
  person:
    [[a, a, ""], [b, "+", ","], [d, b, ""], [g, q, "()"], [c, c, ","], [f, d, ","], [k, j, ","], [c, g, ","]]
  family: [[a, a, ""], [c, "+", "()"], [f, d, "()"], [d, c, "()"]]
  corporate:
    [[a, a, ""], [b, b, "."], [c, "+", "()"], [d, n, "()"], [f, d, "()"], [e, c, "()"], [g, "+", ","], [h, "+", ""],
     [c, g, "()"]]
  meeting:
    [[a, a, ""], [b, e, "."], [c, "+", "()"], [d, n, "()"], [f, d, "()"], [e, c, "()"], [g, "+", ","], [h, "+", ""],
     [b, q, "."], [c, g, "()"]]
  trademark: [[a, a, ""], [c, "+", "()"], [f, "+", "()"]]
  term: [[a, a, ""], ["+", b, "."], ["+", g, "()"], ["+", c, "()"], ["+", d, "()"]]
  title:
    [[a, a, "."], [t, a, "."], [n, "+", "()"], [h, n, "."], [i, p, "."], [k, f, "."], [l, k, "."], [m, l, "."],
     [q, s, "."], [r, m, ","], [s, n, ","], [u, r, ","], [w, o, ";"], [b, h, "."], [e, p, "."], [n, d, "()"],
     [n, g, "()"], [i, t, "."]]
  work:
    [[a, a, "."], [t, a, "."], [c, "+", "()"], [d, "+", "()"], [e, "+", "()"], [f, "+", "()"], [k, "+", "()"],
     [h, n, "."], [i, p, "."], [r, m, ","], [s, n, ","], [u, r, ","], [l, s, "."], [m, l, "."], [n, h, "."],
     [o, f, "."], [v, m, ","], [w, "+", "()"]]
  legal: [[t, a, "."], [e, g, "."], [f, d, ","], [i, p, "."], [l, k, "."], [n, "+", "()"]]
kinds:
  - {unimarc: X20, marc21: X00, marc21_ind1: "3", subfields: family, entity: e, one_bracket: true}
  - {unimarc: X00, marc21: X00, subfields: person, entity: a}
  - {unimarc: X10, marc21: X11, unimarc_ind1: "1", subfields: meeting, entity: b}
  - {unimarc: X10, marc21: X10, subfields: corporate, entity: b}
  - {unimarc: X30, marc21: X30, subfields: title, entity: f}
  - {unimarc: X15, marc21: X51, subfields: term, entity: c}
  - {unimarc: X50, marc21: X50, subfields: term, entity: j}
  - {unimarc: X80, marc21: X55, subfields: term, entity: l}
  # MARC 21 has tags of their own for what is used only as a subdivision.
  - {unimarc: X50, marc21: X80, subfields: term, entity: j, subdivision: x}
  - {unimarc: X15, marc21: X81, subfields: term, entity: c, subdivision: z}
  - {unimarc: X50, marc21: X82, subfields: term, entity: j, subdivision: "y"}
  - {unimarc: X80, marc21: X85, subfields: term, entity: l, subdivision: v}
  # These have no exact counterpart.
  - {unimarc: X50, marc21: X47, subfields: term, entity: j}
  - {unimarc: X50, marc21: X48, subfields: term, entity: j}
  - {unimarc: X50, marc21: X62, subfields: term, entity: j}
  - {unimarc: X16, marc21: X10, subfields: trademark}
  - {unimarc: X23, marc21: X00, subfields: person}
  - {unimarc: X31, marc21: X30, subfields: work}
  - {unimarc: X32, marc21: X30, subfields: work}
  - {unimarc: X35, marc21: X30, subfields: title}
# The subfields of the title, in a UNIMARC field that has a name and a title.
name_titles: {X40: title, X41: work, X42: work, X43: legal, X45: title}
# Agents responsible for a work or an expression are converted as any related name.
agents: {"501": "500", "502": "500", "511": "510", "512": "510", "521": "520", "522": "520"}
# A full stop after these, or after an initial, is part of the name.
abbreviations: [assn, bros, cie, co, corp, dept, dr, etc, inc, jr, ltd, ltée, mr, mrs, "no", op, sr, st, ste, univ]
