# A record that is made for a heading in use. The keys are explained in fieldspecs/editing/establishing.py.
source_note: "670"
provisional: {place: 008/33, code: c}
other_vocabulary: z
series_tags: [8XX, "440"]
# The type of series and its numbering are not known.
series: [{place: 008/12-13, code: "||"}, {place: 008/16, code: a}]
cited: [[245$a], [264$c, 260$c]]
