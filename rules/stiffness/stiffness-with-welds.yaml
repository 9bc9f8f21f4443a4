id: stiffness-with-welds
severity: error
topic: stiffness
screens: true
for: beam
when: not has_studs(beam) and has_welds(beam) and carries_slab(beam) and (has_stiffness(beam) or beam.role == "girder")
let:
  actual: {value: stiffness_taken(beam), ja: 剛性増大率, en: Stiffness factor, symbol: φ}
  limit: 1
require: actual <= limit
at: [beam.stiffness_factor, beam.stiffness_factor_both_sides, beam.stiffness_factor_one_side]
sources: [{document: checklist, section: 4)-1}, {document: checklist, section: 4)-5}, {document: checklist, section: 4)-6}]
title: {ja: スタッドのない梁で剛性を割り増している, en: Stiffness increased without studs}
item: {ja: スタッドのない梁の剛性増大率, en: Stiffness factor without studs}
message:
  ja: '{[c.method for c in beam.connectors if fixes_deck(c)]}だけで接合した梁の剛性増大率が {actual} で、1.0 を超えています。'
  en: The stiffness factor is {actual}, over 1.0, on a beam with only a {[c.method for c in beam.connectors if fixes_deck(c)]} connection.
fix:
  ja: 剛性増大率を 1.0 として応力を計算し直すか、頭付きスタッドで接合してください。
  en: Analyse again with a factor of 1.0, or connect the slab with studs.
notes:
  - when: actual <= limit
    ja: '{first([c.method for c in beam.connectors if fixes_deck(c)])}のため増大を見込まない（留意事項 4)-5）'
    en: No increase on a {first([c.method for c in beam.connectors if fixes_deck(c)])} connection (checklist 4)-5)
query:
  ja: この接合方法でスラブによる剛性増大を考慮した、設計者のお考えをお示しください。
  en: Please explain why the slab is taken to stiffen a beam connected in this way.
why:
  ja: 焼抜き栓溶接でも剛性は上がりますが、その効果は塑性域まで保証されないため、応力計算では 1.0 とします。一貫計算の自動計算にも注意が必要です。
  en: Plug welds do add stiffness, but not dependably into the plastic range, so the analysis takes 1.0. Analysis programs may apply a factor unasked.
given:
  beam: {role: girder, connectors: [焼抜き栓溶接 @300]}
examples:
  - {expect: pass, about: at the limit, beam: {stiffness_factor: 1.0}}
  - {expect: fail, beam: {stiffness_factor: 1.01}, values: {actual: 1.01, limit: 1}}
  - {expect: fail, beam: {role: beam, stiffness_factor: 1.5, connectors: [打込み鋲 @300]}}
  - {expect: missing_input, beam: {}, missing: [stiffness_factor]}
  - {expect: not_applicable, beam: {role: beam}}
  - {expect: not_applicable, beam: {stiffness_factor: 1.5, connectors: [スタッド 16φ@250, 打込み鋲 @300]}}
  - {expect: not_applicable, beam: {stiffness_factor: 1.5, connectors: [{method: arc_spot}]}}
  - {expect: fail, beam: {slab_sides: 1, stiffness_factor_one_side: 1.25, stiffness_factor_both_sides: 1.5}, values: {actual: 1.25}}
  - {expect: fail, about: the less favourable side, beam: {stiffness_factor_one_side: 1.0, stiffness_factor_both_sides: 1.5}, values: {actual: 1.5}}
  - {expect: fail, about: the less favourable statement, beam: {slab_sides: 2, stiffness_factor: 1.0, stiffness_factor_both_sides: 1.5}}
  - {expect: missing_input, beam: {slab_sides: 2, stiffness_factor_one_side: 1.0}, missing: [stiffness_factor]}
  - {expect: not_applicable, beam: {slab_sides: 0}}
