id: stiffness-without-slab
severity: error
topic: stiffness
for: beam
when: has_stiffness(beam) and not carries_slab(beam)
let:
  actual: {value: stiffness_taken(beam), ja: 剛性増大率, en: Stiffness factor, symbol: φ}
  limit: 1
require: actual <= limit
at: beam.stiffness_factor
sources: [{document: checklist, section: 4)-5}]
title: {ja: スラブのない梁で剛性を割り増している, en: Stiffness increased without a slab}
item: {ja: スラブのない梁の剛性増大率, en: Stiffness factor without a slab}
message:
  ja: スラブの付かない梁の剛性増大率が {actual} です。
  en: The beam has no slab on either side, yet its stiffness factor is {actual}.
fix:
  ja: 剛性増大率を 1.0 とし、一貫計算のスラブ厚の既定値を確認してください。
  en: Set the factor to 1.0, and check the analysis program's default slab thickness.
notes:
  - when: actual <= limit
    ja: スラブが付かないため増大を見込まない
    en: No increase without a slab
query:
  ja: 吹抜けや折板屋根の梁に剛性増大率が適用されていないか、ご確認ください。
  en: Please check that no stiffness factor is applied to beams in voids or under sheet roofs.
why:
  ja: 一貫計算プログラムによっては、吹抜けの梁にも一律に剛性増大率がかかります。
  en: Some analysis programs apply one factor to every beam, those in voids included.
examples:
  - {expect: pass, about: at the limit, beam: {slab_sides: 0, stiffness_factor: 1.0}}
  - {expect: fail, beam: {slab_sides: 0, stiffness_factor: 1.05}}
  - {expect: not_applicable, beam: {slab_sides: 1, stiffness_factor: 1.25}}
  - {expect: not_applicable, beam: {slab_sides: 0}}
  - {expect: fail, slab: {kind: metal_roof}, beam: {slabs: [slab], slab_sides: 2, stiffness_factor: 1.5}}
  - {expect: not_applicable, about: neither side's factor is its own, beam: {slab_sides: 0, stiffness_factor_one_side: 1.25, stiffness_factor_both_sides: 1.5}}
