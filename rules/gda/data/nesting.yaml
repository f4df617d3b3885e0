# What each element may hold, by its tag or else by its class. Items are tags or classes.
root: &anything [division, span, marker, heading, credit, block, quote, sentence, intrasentential]
division: *anything
span: *anything
quote: *anything
marker: []
ambiguity: []
heading: &heading [block, quote, sentence, intrasentential, span, marker]
credit: *heading
byline: [docAuthor, block, quote, sentence, intrasentential, span, marker]
block: [ss, sentence, quote, span, marker]
sentence: &phrase [intrasentential, quote, span, marker]
intrasentential: *phrase
name: &title [sentence, intrasentential, quote, span, marker]
namep: *title
