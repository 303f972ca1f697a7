# A record that is made for a heading in use. The keys are explained in fieldspecs/editing/establishing.py.
source_note: "810"
provisional: {place: 100$a/08, code: c}
cited: [[200$a], [214$d, 210$d]]
