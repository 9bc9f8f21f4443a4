id: cantilever-long
severity: error
topic: slab_strength
paperwork: true
for: slab
when: slab.kind == "composite" and is_cantilever(slab)
let:
  actual: {value: slab.span_mm, ja: はね出し長さ, en: Overhang, symbol: L, unit: mm}
  limit: {value: 500, ja: 検討を要しない長さ, en: Longest that needs no study, unit: mm}
require: stated(slab.strength_study) or actual <= limit
at: slab.span_mm
sources: [{document: fire-q06}]
title: {ja: 片持ちスラブの検討がない, en: A long cantilever with no study}
item: {ja: 片持ち部の長さ, en: Length of the cantilever}
message:
  ja: はね出し長さ {actual} mm が {limit} mm を超えていますが、断面算定の記載がありません。
  en: The overhang of {actual} mm is more than {limit} mm, and the package shows no check of its strength.
fix:
  ja: はね出しを {limit} mm 以下とするか、先端を梁で受けてください。上端筋で設計する場合は、その計算書のページを {@strength_study} に記載します。
  en: Shorten it to {limit} mm, or carry its end on a beam. If it is designed with top bars, give the page in {@strength_study}.
notes:
  - ja: 片持ち部の応力、たわみ、配筋は、算定していない。
    en: calclint does not calculate a cantilever's stresses, deflection or bars.
query:
  ja: 片持ち部の断面算定と配筋、耐火上の扱いをお示しください。
  en: Please show the design and reinforcement of the cantilever, and how it resists fire.
why:
  ja: 片持ち部では上側が引張になるため、デッキプレートは引張材として働きません。許容積載荷重表も耐火認定のスパンも、両端を梁で支えるスラブのものです。
  en: A cantilever is in tension at its top, where the deck is of no help. Makers' load tables and certified spans are for slabs with a beam at each end.
given:
  slab: {support: cantilever}
examples:
  - {expect: pass, about: at the limit, slab: {span_mm: 500}}
  - {expect: fail, slab: {span_mm: 501}, values: {limit: 500}}
  - {expect: pass, slab: {span_mm: 1500, strength_study: 計算書 p.23}}
  - {expect: missing_input, slab: {}, missing: [span_mm]}
  - {expect: not_applicable, slab: {support: simple, span_mm: 1500}}
  - {expect: not_applicable, slab: {kind: rc, span_mm: 1500}}
