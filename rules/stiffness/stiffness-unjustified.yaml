id: stiffness-unjustified
severity: warning
topic: stiffness
for: beam
parameters:
  both_sides: {value: 2.0, ja: 検討書なしで認める上限（両側スラブ）, en: Highest factor without a study (slab on both sides)}
  one_side: {value: 1.5, ja: 検討書なしで認める上限（片側スラブ）, en: Highest factor without a study (slab on one side)}
when: has_stiffness(beam) and has_studs(beam) and carries_slab(beam)
let:
  # With the sides unknown, a factor typed for one side is still held to that side's limit.
  one_side_is_high: not stated(beam.slab_sides) and or_else(beam.stiffness_factor_one_side > one_side, False)
  actual: {value: beam.stiffness_factor_one_side if one_side_is_high else stiffness_taken(beam), ja: 剛性増大率, en: Stiffness factor, symbol: φ}
  limit: one_side if one_side_is_high or or_else(beam.slab_sides == 1, False) else both_sides
require: >-
  stated(beam.stiffness_study)
  or actual <= limit and (known(beam.slab_sides) or or_else(beam.stiffness_factor <= one_side, True) or missing(beam.slab_sides))
at: [beam.stiffness_factor, beam.stiffness_factor_both_sides, beam.stiffness_factor_one_side]
sources: [{document: checklist, section: 4)-1}, {document: checklist, section: 4)-4}]
title: {ja: 大きな剛性増大率に根拠がない, en: High stiffness factor with no study}
item: {ja: 剛性増大率の根拠, en: Basis of the stiffness factor}
message:
  ja: 剛性増大率 {actual} が目安の {limit} を超えていますが、算定根拠の記載がありません。
  en: The stiffness factor of {actual} is over the usual {limit}, and no study supports it.
fix:
  ja: 算定根拠を計算書に加えて {@stiffness_study} に記載するか、{limit} 以下にしてください。
  en: Add its derivation and give the page in {@stiffness_study}, or use {limit} or less.
notes:
  - when: stated(beam.stiffness_study)
    ja: '{beam.stiffness_study} による'
    en: By {beam.stiffness_study}
  - when: not stated(beam.stiffness_study) and actual <= limit and beam.slab_sides == 1
    ja: 片側スラブの慣用値 {limit} 以下（留意事項 4)-4）
    en: Within the usual {limit} for a slab on one side (checklist 4)-4)
  - when: not stated(beam.stiffness_study) and actual <= limit and beam.slab_sides == 2
    ja: 両側スラブの慣用値 {limit} 以下（留意事項 4)-4）
    en: Within the usual {limit} for a slab on both sides (checklist 4)-4)
  - when: not stated(beam.stiffness_study) and actual <= limit and not stated(beam.slab_sides)
    ja: 慣用値（片側 {one_side}、両側 {both_sides}）以下（留意事項 4)-4）
    en: Within the usual {one_side} for one side and {both_sides} for both (checklist 4)-4)
query:
  ja: 剛性増大率の算定根拠をお示しください。
  en: Please show how the stiffness factor was derived.
why:
  ja: 通常より大きな値には根拠を求められます。目安は、留意事項の CASE 3 の正曲げ時の値から calclint が定めたもので、設定で変更できます。
  en: Reviewers ask for the basis of an unusually high factor. The thresholds are calclint's own, from the sagging values of the checklist's CASE 3, and can be configured.
given:
  beam: {connectors: [スタッド 16φ@250]}
examples:
  - {expect: pass, about: at the limit, beam: {slab_sides: 2, stiffness_factor: 2.0}}
  - {expect: pass, about: at the limit, beam: {slab_sides: 1, stiffness_factor: 1.5}}
  - {expect: pass, beam: {stiffness_factor: 1.5}}
  - {expect: pass, beam: {stiffness_factor: 3.0, stiffness_study: 計算書 p.18}}
  - {expect: fail, beam: {stiffness_factor: 2.1}, values: {limit: 2}}
  - {expect: fail, beam: {slab_sides: 1, stiffness_factor: 1.6}, values: {limit: 1.5}}
  - {expect: missing_input, beam: {stiffness_factor: 1.6}, missing: [slab_sides]}
  - {expect: not_applicable, beam: {}}
  - {expect: not_applicable, beam: {stiffness_factor: 3.0, connectors: [焼抜き栓溶接 @300]}}
  - {expect: pass, beam: {stiffness_factor_one_side: 1.5, stiffness_factor_both_sides: 2.0}, says: Within the usual}
  - {expect: fail, beam: {stiffness_factor_one_side: 1.6, stiffness_factor_both_sides: 2.0}, values: {actual: 1.6, limit: 1.5}}
  - {expect: fail, beam: {stiffness_factor_one_side: 1.5, stiffness_factor_both_sides: 2.1}, values: {actual: 2.1, limit: 2}}
  - {expect: pass, beam: {slab_sides: 2, stiffness_factor_one_side: 1.6, stiffness_factor_both_sides: 2.0}}
  - {expect: not_applicable, beam: {slab_sides: 0, stiffness_factor: 3.0}}
