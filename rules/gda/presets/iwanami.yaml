# GSK's annotated Iwanami dictionary (GSK2010-A). How its own tags nest is not known, and it may have more of them.
input_format: gda
options:
  gda:
    roots: {extend: [entry]}
    published_names: {extend: [.uba]}
    tags:
      extend:
        {entry: unchecked, hd: unchecked, orth: unchecked, pos: unchecked, sense: unchecked, eg: unchecked, gram: unchecked,
         hst: unchecked, old: unchecked, prn: unchecked, prns: unchecked, tprn: unchecked, sr: unchecked, srp: unchecked,
         usg: unchecked}
rules:
  gda/unknown-tag: warning
