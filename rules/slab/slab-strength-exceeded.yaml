id: slab-strength-exceeded
severity: error
topic: slab_strength
ratio: true
for: slab
when: >-
  slab.kind == "composite" and not is_cantilever(slab) and (strength_is_vouched(slab)
  or has_properties(slab) and or_else(imposed_load(slab) > allowable_load(slab), False))
let:
  # In the order of a load table.
  self_weight: dead_load(slab) if has_properties(slab) else missing(slab.self_weight_n_m2)
  finish_load: {value: slab.finish_load_n_m2, ja: 仕上荷重, en: Finishes, symbol: wFL, unit: N/m²}
  live_load: {value: slab.live_load_n_m2, ja: 積載荷重, en: Live load, symbol: wLL, unit: N/m²}
  actual: imposed_load(slab)
  deck_holds: not has_properties(slab) or deck_stress(slab) <= allowable_deck_stress(slab)
  concrete_holds: not has_properties(slab) or concrete_stress(slab) <= allowable_concrete_stress(slab)
  uncracked: not has_properties(slab) or cracking_stress(slab) <= allowable_cracking_stress(slab)
  stiff_enough: not has_properties(slab) or deflection_without_weight(slab) <= deflection_limit(slab)
  bond_holds: not has_properties(slab) or slab_shear(slab) <= allowable_bond_shear(slab)
  limit: allowable_load(slab)
require: actual <= limit and deck_holds and concrete_holds and uncracked and stiff_enough and bond_holds
at: slab.live_load_n_m2
sources: [{document: meiji-method}, {document: jfe-handbook, section: 表 8-3.4}, {document: structure-q14}]
title: {ja: 荷重が合成スラブの許容積載荷重を超えている, en: Load beyond the composite slab's strength}
item: {ja: 合成スラブの断面算定, en: Strength of the composite slab}
message:
  - ja: 積載荷重と仕上荷重の合計 {actual} N/m² が、合成スラブの許容積載荷重を超えています。
    en: Live load plus finishes, {actual} N/m², is more than the slab can carry.
  - when: limit > 0
    ja: 許容積載荷重は {limit} N/m² です。
    en: It allows {limit} N/m².
  - when: not deck_holds
    ja: デッキプレートの引張応力度が許容値を超えます。
    en: The deck is overstressed in tension.
  - when: not concrete_holds
    ja: コンクリートの圧縮応力度が許容値を超えます。
    en: The concrete is overstressed in compression.
  - when: not uncracked
    ja: 梁上でコンクリートがひび割れます。
    en: The concrete cracks over the beams.
  - when: not stiff_enough
    ja: たわみがスパンの 1/250 を超えます。
    en: It deflects more than span/250.
  - when: not bond_holds
    ja: デッキプレートとコンクリートの付着が足りません。
    en: The bond between deck and concrete is too weak.
fix:
  - when: limit > 0
    ja: 荷重の合計を {floor(limit)} N/m² 以下とするか、スパンか断面を見直してください。
    en: Bring the load to {floor(limit)} N/m², or change the span or the section.
  - when: not or_else(limit > 0, False)
    ja: スパンを短くするか、断面を大きくしてください。
    en: Shorten the span, or use a larger section.
notes:
  - when: not is_ql99(slab)
    ja: 許容積載荷重や断面性能は、使用するデッキのメーカー資料の値による。
    en: The allowable load or the section properties are those given from the deck maker's own data.
  - when: is_ql99(slab) and slab.concrete.thickness_mm > 100
    ja: 山上コンクリート厚の 100 mm を超える分は、荷重としてだけ考慮した。
    en: Concrete beyond 100 mm above the crest counts as load, and not as section.
query:
  ja: 合成スラブの断面算定で、設計荷重が許容積載荷重以下であることをお示しください。
  en: Please show that the design load is within the composite slab's allowable load.
why:
  ja: 合成スラブは、連続していても単純支持として算定します。デッキプレートの引張、コンクリートの圧縮、梁上のひび割れ、たわみ、付着のうち、最も小さい値が許容積載荷重です。QL99 は収録した断面性能で、ほかのデッキはメーカー資料の値で判定します。軽量コンクリート、支保工あり、山上コンクリート厚 60 mm 未満では、超過だけを指摘します。
  en: A composite slab is designed as a simple span even where it is continuous. Its allowable load is the least of five, set by tension in the deck, compression in the concrete, cracking over the beams, deflection and shear bond. QL99 uses built-in properties, and other decks the maker's figures. With lightweight concrete, props, or under 60 mm of topping, only an excess is reported.
given:
  slab:
    {support: continuous, span_mm: 2400, deck: {product: QL99-50-12}, concrete: {type: normal, fc_n_mm2: 21, thickness_mm: 80},
     mesh: φ6-150x150, live_load_n_m2: 2900, finish_load_n_m2: 800}
examples:
  - {expect: pass, about: the maker's table, slab: {}, values: {limit: 13870}, within_percent: 1}
  - {expect: fail, slab: {live_load_n_m2: 20000, strength_study: p.21}, says: bond}
  - {expect: missing_input, slab: {concrete: {fc_n_mm2: null}}, missing: [concrete.fc_n_mm2]}
  - {expect: not_applicable, slab: {deck: {product: EZ50-12}}}
  - {expect: pass, about: 'the maker''s table, by tension', slab: {span_mm: 3200}, values: {limit: 8330}, within_percent: 1}
  - {expect: pass, about: 'the maker''s table, by cracking', slab: {span_mm: 3000, concrete: {fc_n_mm2: 18}}, values: {limit: 9710}}
  - {expect: fail, slab: {span_mm: 3200, live_load_n_m2: 7600}, says: in tension}
  - {expect: pass, about: F of 235, slab: {span_mm: 3400, deck: {grade: SDP2G}}, values: {load_by_deck: 8420}}
  - expect: pass
    about: the load table
    slab: {rib_bar: D13}
    values: {deck_load: 127, concrete_load: 2375, mesh_load: 29.03, rib_bar_load: 32.52, dead_load: 2563}
  - {expect: pass, slab: {mesh: null, concrete: {type: null}}, values: {dead_load: 2605}}
  - {expect: pass, about: the greater weight, slab: {self_weight_n_m2: 3000}, values: {dead_load: 3000}}
  - {expect: pass, slab: {self_weight_n_m2: 2000, concrete: {unit_weight_kn_m3: 20}}, values: {dead_load: 2531}}
  - {expect: pass, about: between two rows, slab: {concrete: {thickness_mm: 85}}, values: {slab_inertia: 13450, tension_modulus: 107.5}}
  - {expect: pass, about: load and not section, slab: {concrete: {thickness_mm: 120}}, values: {slab_inertia: 17800, concrete_load: 3295}}
  - {expect: pass, about: Fc counts as 24, slab: {concrete: {fc_n_mm2: 24.5}}, values: {allowable_concrete_stress: 8}}
  - {expect: pass, slab: {concrete: {fc_n_mm2: 23.5}}, values: {allowable_concrete_stress: 7.833}}
  - {expect: fail, about: the cap, slab: {span_mm: 1800, deck: {product: QL99-50-16}, concrete: {fc_n_mm2: 20.5}, live_load_n_m2: 19201}, values: {limit: 20000}, within_percent: 0.001}
  - {expect: pass, about: no cap, slab: {span_mm: 1800, deck: {product: QL99-50-16}, live_load_n_m2: 19201}}
  - {expect: pass, about: the lesser figure, slab: {maker_figures: {tension_modulus_cm3_m: 90, cracking_modulus_cm3_m: 9000, bond_shear_kn: 10}}, values: {tension_modulus: 90, cracking_modulus: 2770, allowable_bond_shear: 10000}}
  - {expect: pass, slab: {maker_figures: {allowable_load_n_m2: 5000, load_span_mm: 2400}}, values: {limit: 5000}}
  - expect: pass
    about: another deck, with every check at its limit
    slab: &other
      span_mm: 2000
      deck: {product: EZ50-12}
      concrete: {fc_n_mm2: 20.25}
      live_load_n_m2: 11200
      self_weight_n_m2: 3000
      inertia_cm4_m: 3429.878048780
      maker_figures:
        {tension_modulus_cm3_m: 54.8780487805, compression_modulus_cm3_m: 1111.111111111, cracking_modulus_cm3_m: 1433.691756272, bond_shear_kn: 12}
    values:
      {sagging_moment: 7500, hogging_moment: 4000, slab_shear: 12000, limit: 12000,
       load_by_deck: 12000, load_by_concrete: 12000, load_by_cracking: 12000, load_by_deflection: 12000, load_by_bond: 12000}
    within_percent: 0.001
  - {expect: fail, slab: {<<: *other, live_load_n_m2: 11201}, says: cracks over}
  - {expect: missing_input, slab: {<<: *other, self_weight_n_m2: null}, missing: [self_weight_n_m2]}
  - expect: pass
    about: the maker's load, at the limit
    slab: &listed {deck: {product: EZ50-12}, maker_figures: {allowable_load_n_m2: 3700, load_span_mm: 2400}}
  - {expect: fail, slab: {<<: *listed, span_mm: 2500, live_load_n_m2: 2901}}
  - {expect: out_of_scope, slab: {<<: *listed, span_mm: 2500}, says: shorter span}
  - {expect: fail, about: 軽量2種, slab: {concrete: {type: lightweight, unit_weight_kn_m3: 15}, live_load_n_m2: 20000}, values: {slab_unit_weight: 17}}
  - {expect: fail, slab: {concrete: {thickness_mm: 50}, live_load_n_m2: 20000}, values: {slab_inertia: 7740}}
  - {expect: not_applicable, slab: {concrete: {type: lightweight}}}
  - {expect: not_applicable, slab: {<<: *other, props: 1}}
  - {expect: not_applicable, slab: {support: cantilever}}
  - {expect: not_applicable, slab: {kind: deck_rc}}
