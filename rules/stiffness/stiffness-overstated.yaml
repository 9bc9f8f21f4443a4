id: stiffness-overstated
severity: warning
topic: stiffness
for: beam
when: has_stiffness(beam) and has_width(beam) and has_studs(beam) and carries_slab(beam) and or_else(is_h_section(beam.section), True)
each:
  slab: slabs_of(beam)
let:
  steel:
    value: steel_section(beam).inertia_cm4
    ja: 鉄骨の断面二次モーメント
    en: Second moment of area of the steel
    symbol: sI
    unit: cm⁴
  composite:
    value: >-
      uncracked_section(steel_section(beam), effective_width(beam), slab.concrete.thickness_mm, deck_height(slab),
      steel_to_concrete(slab)).inertia_cm4
    ja: 合成断面の断面二次モーメント
    en: Second moment of area with the slab
    symbol: cI
    unit: cm⁴
  limit: {value: 'stiffness_factor(composite, steel)', ja: CASE 1 の剛性増大率, en: CASE 1 stiffness factor, symbol: φ1}
  tolerated: {value: 1.05 * limit, ja: 5 % の差を見込んだ上限, en: With 5 % allowed, symbol: φa}
  actual: {value: stiffness_taken(beam), ja: 剛性増大率, en: Stiffness factor, symbol: φ}
# No slab makes a beam less stiff, so 1.0 needs no inputs.
require: actual <= tolerated or not known(tolerated) and actual <= 1
at: [beam.stiffness_factor, beam.stiffness_factor_both_sides, beam.stiffness_factor_one_side]
sources: [{document: checklist, section: 4)-4}]
title: {ja: 剛性増大率が計算値より大きい, en: Stiffness factor above what the section gives}
item: {ja: 剛性増大率の算定, en: Calculated stiffness factor}
message:
  ja: 剛性増大率 {actual} が、全断面有効として求めた {limit} を上回り、その差は 5 % を超えています。
  en: The stiffness factor of {actual} is more than 5 % above the {limit} that the uncracked section gives.
fix:
  ja: 剛性増大率を {floor(100 * limit) / 100} 以下とするか、有効幅とスラブ厚の入力を確認してください。
  en: Use {floor(100 * limit) / 100} or less, or check the effective width and the slab thickness.
notes:
  - when: actual <= limit
    ja: 合成断面から求めた上限 {limit} 以下
    en: Within the {limit} that the composite section gives
  - when: actual > limit and actual <= tolerated
    ja: 合成断面から求めた {limit} との差が 5 % 以内
    en: Within 5 % of the {limit} that the composite section gives
query:
  ja: 剛性増大率の算定に用いた有効幅とスラブ厚をお示しください。
  en: Please show the effective width and the slab thickness behind the stiffness factor.
why:
  ja: コンクリートを全断面有効とする CASE 1 の値は、スラブから見込める剛性の上限です。
  en: CASE 1 takes all the concrete as effective, so it is the most stiffness that a slab can give.
given:
  slab: {deck: {height_mm: 75}, concrete: {type: normal, fc_n_mm2: 21, thickness_mm: 90}}
  beam: {role: girder, span_mm: 8000, spacing_mm: 6000, slab_sides: 2, section: H-400x200x8x13, connectors: [スタッド 16φ@250]}
examples:
  - {expect: pass, about: just within 5 %, beam: {stiffness_factor: 3.67}, values: {limit: 3.50, effective_width: 1800}}
  - {expect: fail, beam: {stiffness_factor: 3.68}}
  - {expect: fail, about: a typed width counts only up to the calculated one, beam: {stiffness_factor: 3.68, effective_width_mm: 8000}, values: {effective_width: 1800}}
  - {expect: pass, beam: {stiffness_factor: 1.0, section: null}}
  - {expect: pass, about: at the limit, beam: {stiffness_factor: 3.672462343}}
  - {expect: missing_input, beam: {stiffness_factor: 1.05, slab_sides: null}, missing: [slab_sides]}
  - {expect: not_applicable, beam: {stiffness_factor: 1.5, section: □-300x300x12}}
  - {expect: not_applicable, beam: {stiffness_factor: 4, spacing_mm: null}}
  - {expect: not_applicable, beam: {}}
