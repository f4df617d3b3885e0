# Where each attribute may stand: tags, classes, or "*" for all. Relational attributes need no entry.
id: &all ["*"]
lang: *all
resp: *all
err: *all
ext: *all
cmt: *all  # an annotator's comment: not in the manual, but its companion guide prescribes it
dtp: *all
next: *all
prev: *all
dep: *all
sbu: *all
cocu: *all
coiu: *all
syn: *all
opr: *all
xmlns: *all
sem: &phrase [sentence, intrasentential]
sb: *phrase
cp: *phrase
nc: *phrase
sce: *phrase
pco: *phrase
sloppy: *phrase
ed: *phrase
abbr: *phrase
orth: *phrase
expan: *phrase
prn: *phrase
fil: *phrase
type: [q, num, nump, dv, name, namep]
value: [date, datep, time, timep, period, periodp, num, nump]
targets: [alt]
weights: [alt]
content: [division, heading, credit, block, quote, sentence, intrasentential, alt]
