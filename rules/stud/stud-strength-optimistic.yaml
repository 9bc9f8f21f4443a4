id: stud-strength-optimistic
severity: note
topic: connection
for: [beam, diaphragm]
when: is_a(subject, "diaphragm") or subject.composite != "none"
each:
  stud: '[stud for stud in studs_of(subject) if stated(stud.length_mm)]'
  slab: slabs_of(subject)
let:
  area: shank_area(stud.diameter_mm)
  fc: slab.concrete.fc_n_mm2
  ec: concrete_modulus(slab)
  actual: upright_strength(stud, slab)
  uncapped: uncapped_stud_strength_kn(area, fc, ec)
  correction: {value: 'stud_correction(stud.length_mm, stud.diameter_mm)', ja: 補正係数, en: Correction, symbol: β′}
  limit:
    value: corrected_stud_strength_kn(correction, uncapped)
    ja: データベースによる補正耐力
    en: Strength corrected by the database
    unit: kN
  fu: {value: 'or_else(stud.tensile_n_mm2, 400)', ja: スタッドの引張強さ, en: Tensile strength of the stud, symbol: Fu, unit: N/mm²}
  aisc: {value: 'aisc_stud_strength_kn(area, fc, ec, fu)', ja: AISC 式, en: AISC, unit: kN}
  eurocode:
    value: >-
      eurocode_stud_strength_kn(area, stud.diameter_mm, eurocode_length_factor(stud.length_mm, stud.diameter_mm), fc, ec, fu)
    ja: Eurocode 4 式
    en: Eurocode 4
    unit: kN
  hiragi: {value: 'hiragi_stud_strength_kn(area, stud.length_mm, stud.diameter_mm, fc)', ja: 平城式, en: Hiragi, unit: kN}
  hirama: {value: 'hirama_stud_strength_kn(stud_tension_kn(area, fu), stud.diameter_mm)', ja: 平間式, en: Hirama, unit: kN}
require: actual <= limit
show:
  length_needed_mm: ceil(stud_length_for_strength_mm(actual, uncapped, stud.diameter_mm))
at: stud.length_mm
sources: [{document: stud-database, section: {ja: 式(3)～(6)、(11), en: 'eq. 3-6, 11'}}]
title: {ja: スタッドの設計耐力が実験の傾向より高い, en: Design strength of the stud above test results}
item: {ja: スタッドの耐力と実験式の比較, en: Stud strength against test data}
message:
  ja: 設計式の耐力 {actual} kN が、実験データベースによる補正値 {limit} kN を上回ります（AISC {aisc}、Eurocode 4 {eurocode}、平城 {hiragi}、平間 {hirama} kN）。
  en: The design strength of {actual} kN is above the {limit} kN corrected by the test database (AISC {aisc}, Eurocode 4 {eurocode}, Hiragi {hiragi}, Hirama {hirama} kN).
fix:
  ja: スタッドの長さを {length_needed_mm} mm 以上にしてください。
  en: Use studs at least {length_needed_mm} mm long.
notes:
  - when: not eurocode_covers_stud(stud.length_mm, stud.diameter_mm)
    ja: このスタッドは Eurocode 4 式の適用範囲外である。
    en: This stud is outside the range of the Eurocode 4 formula.
query:
  ja: 短いスタッドの耐力について、設計者のお考えをお示しください。
  en: Please give your view on the strength of these short studs.
why:
  ja: 設計式はスタッドの長さを考えませんが、押抜き試験では短いスタッドほど弱くなります。補正式は研究上の提案で、規準ではありません。
  en: The design formula ignores a stud's length, but in push-out tests short studs are weaker. The correction is a research proposal, not a standard.
given:
  slab: {concrete: {fc_n_mm2: 25, modulus_n_mm2: 25600}}
examples:
  - {expect: pass, beam: {composite: full, connectors: [スタッド 16φ@200 L=73]}}
  - expect: fail
    diaphragm: {slab: slab, connectors: [スタッド 16φ@200 L=64]}
    values: {actual: 80.42, limit: 75.60, length_needed_mm: 73, aisc: 80.42, eurocode: 47.51, hiragi: 72.73, hirama: 80.42}
  - expect: pass
    about: at the limit, where 0.47 × √(l/d) is 1
    beam: {composite: full, connectors: [{method: stud, diameter_mm: 22.09, length_mm: 100}]}
  - {expect: missing_input, diaphragm: {connectors: [スタッド 16φ@200 L=64]}}
  - {expect: not_applicable, beam: {composite: full, connectors: [スタッド 16φ@200]}}
  - {expect: not_applicable, beam: {connectors: [スタッド 16φ@200 L=64]}}
