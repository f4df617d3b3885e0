# The relations of the GDA manual, §6.5 and §5.9.
[
  # grammatical
  arg, mod, sbj, obj, iob, ctl, xpl, uba, nr, plg, fit, dwn, dwn2, dwn3, ppa,
  # participant
  agt, cap, aen, rpt, rcp, src, gol, res, mat, ben, exp, jnt, pos,
  # supplement
  ela, sum, eg, cnt, tnc,
  # causal
  cau, pur, cnd, cnc, cntrst,
  # inclusion, dimension
  sub, sup, tmx, tim, pre, pst, coc, spx, loc, ilc, via, dir, opp, int, fin, nif, stx, sit, txx, in, ni,
  # logical
  eq, and, or, xor, all, most, only, also, except,
  # other
  ccm, met, cmp, sim, bas, cev, who, whm, mns, msr, mob, ql, sbm, uni, rpl, mkr, adr, age, utr, pron, smr, otr,
  topic, even,
  # dialogue
  und, nun, rp, rpw, rpy, rpn, acc, rej, hld,
  # comparison
  mot, let,
]
