# The editions of the JUMAN grammar, in the order of their numbers in conj-forms.yaml.
#   ja           its name in Japanese messages
#   mixes        a file may mix these editions, since the annotation tool writes its numbers into the analyser's output
#   from, until  a DATE outside these years counts as one number against the edition

# ku-nlp/jumandic-grammar at 8387cea, which Juman++ and KWJA use
current: {ja: 現行の JUMAN 文法, mixes: true}
juman7: {ja: JUMAN 7, mixes: true}
# The menus of KyotoCorpusAnnotationTool
tool: {ja: アノテーションツール, mixes: true}
# Inferred from KyotoCorpus: JUMAN 7 with ダ列命令形 inserted as 3
kyoto: {ja: 京大コーパス, mixes: true}
# ku-nlp/juman at c16b7438, 7d4705fe and 8697423e
"2020-03": {ja: 2020 年 3 月の JUMAN, from: 2020}
"2006-04": {ja: 2006 年 4 月の JUMAN, until: 2010}
"2005-06": {ja: 2005 年 6 月の JUMAN, until: 2010}
