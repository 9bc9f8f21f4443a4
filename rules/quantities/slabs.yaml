# A slab's own design, for a metre of width: its loads, the composite stage, and the bare deck under wet concrete.

imposed_load:
  of: [slab]
  gives: number
  value: slab.live_load_n_m2 + slab.finish_load_n_m2
  ja: 積載荷重＋仕上荷重
  en: Live load plus finishes
  symbol: w
  unit: N/m²

needs_no_detail:
  of: [opening]
  gives: flag
  cached: true
  value: opening.framed or or_else(max(opening.width_mm, opening.length_mm) <= 150, False)

is_named_a_roof:
  of: [slab]
  gives: flag
  value: slab.use == "roof" if stated(slab.use) else or_else(is_roof_level(slab.storey), False)

has_inertia:
  of: [slab]
  gives: flag
  value: slab.kind == "composite" and not is_cantilever(slab) and (stated(slab.inertia_cm4_m) or in_ql99_table(slab))

# The checklist leaves the slab's own weight out; Notice 1459 includes it.
deflection_without_weight:
  of: [slab]
  gives: number
  value: slab_deflection_mm(imposed_load(slab), slab.span_mm, slab_inertia(slab))
  ja: たわみ（自重を含まない）
  en: Deflection, without self weight
  symbol: δ
  unit: mm

deflection_with_weight:
  of: [slab]
  gives: number
  value: slab_deflection_mm(imposed_load(slab) + dead_load(slab), slab.span_mm, slab_inertia(slab))
  ja: たわみ（自重を含む）
  en: Deflection, with self weight
  symbol: δ
  unit: mm

# When props are struck, the composite section takes up the slab's own weight.
deflects_with_weight:
  of: [slab]
  gives: flag
  value: stated(slab.self_weight_n_m2) or is_propped(slab) and is_ql99(slab)

deflection:
  of: [slab]
  gives: number
  value: deflection_with_weight(slab) if deflects_with_weight(slab) else deflection_without_weight(slab)

stated_deflection:
  of: [slab]
  gives: number
  value: slab.stated.deflection_mm
  ja: たわみ（記載値）
  en: Deflection, as stated
  symbol: δ
  unit: mm

deflection_limit:
  of: [slab]
  gives: number
  value: slab_span(slab) / 250
  ja: たわみの制限値
  en: Limit on deflection
  symbol: δa
  unit: mm

# The composite stage.

has_properties:
  of: [slab]
  gives: flag
  let:
    given: slab.maker_figures
  value: >-
    is_ql99(slab) or stated(given.tension_modulus_cm3_m) or stated(given.compression_modulus_cm3_m)
    or stated(given.cracking_modulus_cm3_m) or stated(given.bond_shear_kn)

has_makers_load:
  of: [slab]
  gives: flag
  value: stated(slab.maker_figures.allowable_load_n_m2) or stated(slab.maker_figures.load_span_mm)

# The method was compared with the maker's table for unpropped slabs of normal concrete. Others can carry no more.
strength_is_vouched:
  of: [slab]
  gives: flag
  value: >-
    has_makers_load(slab) or has_properties(slab) and not is_propped(slab) and not is_lightweight(slab)
    and (in_ql99_table(slab) or not is_ql99(slab))

spans_between_beams:
  of: [slab]
  gives: flag
  scope:
    - require: not is_cantilever(slab)
      otherwise: {ja: 片持ちスラブは算定対象外, en: a cantilever is not calculated}
  value: 'True'

has_point_load:
  of: [slab]
  gives: flag
  value: stated(slab.point_load_kn) and slab.point_load_kn > 0

has_only_uniform_load:
  of: [slab]
  gives: flag
  scope:
    - require: not has_point_load(slab)
      otherwise: {ja: 集中荷重は算定対象外, en: a point load is not calculated}
  value: 'True'

is_standard_opening:
  of: [opening]
  gives: flag
  value: opening.width_mm <= 600 and opening.length_mm <= 900

has_only_standard_openings:
  of: [slab]
  gives: flag
  scope:
    - require: all(opening.framed or is_standard_opening(opening) for opening in slab.openings)
      otherwise: {ja: 大きな開口の補強は算定対象外, en: the trimming of a large opening is not calculated}
  value: 'True'

# For the verdict: true, or else why not. No maker's load is asked for a deck that calclint holds.
strength_is_judged:
  of: [slab]
  gives: flag
  scope:
    - require: spans_between_beams(slab) and (strength_is_vouched(slab) or not is_ql99(slab))
      otherwise:
        ja: 軽量コンクリート、支保工あり、山上 60 mm 未満は算定対象外
        en: lightweight concrete, props and a topping under 60 mm are not calculated
  value: strength_is_vouched(slab) or missing(slab.maker_figures.allowable_load_n_m2)

design_fc:
  of: [slab]
  gives: number
  value: 24 if slab.concrete.fc_n_mm2 > 24 else slab.concrete.fc_n_mm2
  notes:
    - when: slab.concrete.fc_n_mm2 > 24
      ja: Fc は 24 N/mm² として算定した。
      en: Fc is counted as 24 N/mm².

sagging_moment:
  of: [slab]
  gives: number
  value: (imposed_load(slab) + dead_load(slab)) * (slab.span_mm / 1000) ** 2 / 8
  ja: 正曲げモーメント（単純支持）
  en: Sagging moment, as a simple span
  symbol: M
  unit: N·m/m

hogging_moment:
  of: [slab]
  gives: number
  value: imposed_load(slab) * (slab.span_mm / 1000) ** 2 / 12
  ja: 負曲げモーメント（両端固定）
  en: Hogging moment, with fixed ends
  symbol: Me
  unit: N·m/m

deck_stress:
  of: [slab]
  gives: number
  value: sagging_moment(slab) / tension_modulus(slab)
  ja: デッキプレートの引張応力度
  en: Tensile stress in the deck
  symbol: σt
  unit: N/mm²

allowable_deck_stress:
  of: [slab]
  gives: number
  value: deck_strength(slab) / 1.5
  ja: 長期許容引張応力度
  en: Long-term allowable tension
  symbol: ft
  unit: N/mm²

concrete_stress:
  of: [slab]
  gives: number
  value: sagging_moment(slab) / compression_modulus(slab)
  ja: コンクリートの圧縮応力度
  en: Compressive stress in the concrete
  symbol: σc
  unit: N/mm²

allowable_concrete_stress:
  of: [slab]
  gives: number
  value: design_fc(slab) / 3
  ja: 長期許容圧縮応力度
  en: Long-term allowable compression
  symbol: fc
  unit: N/mm²

cracking_stress:
  of: [slab]
  gives: number
  value: hogging_moment(slab) / cracking_modulus(slab)
  ja: コンクリート上端の引張応力度
  en: Tensile stress at the top of the concrete
  symbol: σct
  unit: N/mm²

allowable_cracking_stress:
  of: [slab]
  gives: number
  value: 0.62 * sqrt(design_fc(slab))
  ja: ひび割れ応力度
  en: Cracking stress
  symbol: fct
  unit: N/mm²

slab_shear:
  of: [slab]
  gives: number
  value: strip_shear_n(imposed_load(slab), slab.span_mm)
  ja: せん断力
  en: Shear
  symbol: Q
  unit: N/m

allowable_bond_shear:
  of: [slab]
  gives: number
  let:
    fitted: bond_shear_n(slab.deck.thickness_mm, design_fc(slab), slab_inertia(slab), first_moment(slab))
    makers: 1000 * slab.maker_figures.bond_shear_kn
  value: makers if not is_ql99(slab) else min(fitted, makers) if known(makers) else fitted
  ja: 付着で決まる許容せん断力
  en: Shear that the bond allows
  symbol: Qa
  unit: N/m
  notes:
    - when: is_ql99(slab)
      ja: 付着の許容値は、JFE建材の許容積載荷重表に合わせた近似式による。
      en: The bond limit is a formula fitted to JFE's table of allowable loads.

load_by_deck:
  of: [slab]
  gives: number
  value: load_for_stress_n_m2(8, allowable_deck_stress(slab), tension_modulus(slab), slab.span_mm) - dead_load(slab)
  ja: デッキプレートの引張で決まる荷重
  en: Load by tension in the deck
  symbol: wa1
  unit: N/m²

load_by_concrete:
  of: [slab]
  gives: number
  value: load_for_stress_n_m2(8, allowable_concrete_stress(slab), compression_modulus(slab), slab.span_mm) - dead_load(slab)
  ja: コンクリートの圧縮で決まる荷重
  en: Load by compression in the concrete
  symbol: wa2
  unit: N/m²

load_by_cracking:
  of: [slab]
  gives: number
  value: load_for_stress_n_m2(12, allowable_cracking_stress(slab), cracking_modulus(slab), slab.span_mm)
  ja: ひび割れで決まる荷重
  en: Load by cracking
  symbol: wa3
  unit: N/m²

load_by_deflection:
  of: [slab]
  gives: number
  value: load_for_deflection_n_m2(deflection_limit(slab), slab.span_mm, slab_inertia(slab))
  ja: たわみで決まる荷重
  en: Load by deflection
  symbol: wa4
  unit: N/m²

load_by_bond:
  of: [slab]
  gives: number
  value: load_for_shear_n_m2(allowable_bond_shear(slab), slab.span_mm)
  ja: 付着で決まる荷重
  en: Load by shear bond
  symbol: wa5
  unit: N/m²

# The maker's table stops at 20,000 N/m² for Fc 18, and has no such cap for Fc 21.
calculated_allowable_load:
  of: [slab]
  gives: number
  value: >-
    min(load_by_deck(slab), load_by_concrete(slab), load_by_cracking(slab), load_by_deflection(slab), load_by_bond(slab), 20000)
    if is_ql99(slab) and slab.concrete.fc_n_mm2 < 21
    else min(load_by_deck(slab), load_by_concrete(slab), load_by_cracking(slab), load_by_deflection(slab), load_by_bond(slab))
  ja: 許容積載荷重
  en: Allowable load
  symbol: wa
  unit: N/m²

makers_allowable_load:
  of: [slab]
  gives: number
  scope:
    - require: slab.span_mm <= slab.maker_figures.load_span_mm or imposed_load(slab) > slab.maker_figures.allowable_load_n_m2
      otherwise:
        ja: メーカーの許容積載荷重は、これより短いスパンの値です。このスパンの値を記載してください。
        en: The maker's load is for a shorter span. Give the one for this span.
  value: slab.maker_figures.allowable_load_n_m2
  ja: メーカーの許容積載荷重
  en: The maker's allowable load
  symbol: wam
  unit: N/m²

allowable_load:
  of: [slab]
  gives: number
  value: >-
    calculated_allowable_load(slab) if not has_makers_load(slab)
    else min(calculated_allowable_load(slab), makers_allowable_load(slab)) if has_properties(slab)
    else makers_allowable_load(slab)

# The construction stage.

has_deck_properties:
  of: [slab]
  gives: flag
  value: is_ql99(slab) or stated(slab.maker_figures.deck_inertia_cm4_m) or stated(slab.maker_figures.deck_modulus_cm3_m)

# In a model, the next bay is a slab of its own.
governing_span:
  of: [slab]
  gives: number
  value: >-
    longer_adjacent_span(slab)
    if stated(slab.adjacent_span_mm) and slab.adjacent_span_mm > slab.span_mm and not stated(slab.deck_angle_deg)
    else slab_span(slab)

longer_adjacent_span:
  of: [slab]
  gives: number
  value: slab.adjacent_span_mm
  ja: 隣接スパン
  en: Adjacent span
  symbol: L′
  unit: mm

casting_span:
  of: [slab]
  gives: number
  value: governing_span(slab) / (slab.props + 1) if is_propped(slab) else governing_span(slab)
  ja: 施工時の支持スパン
  en: Span while the concrete is wet
  symbol: Lc
  unit: mm

# 0 where a continuous deck's spans are not counted: bending is then that of 2 spans, and deflection that of 3.
casting_spans:
  of: [slab]
  gives: number
  let:
    bays: 1 if slab.support == "simple" else or_else(slab.spans, 0)
  value: bays if not is_propped(slab) else 3 if bays == 0 else bays * (slab.props + 1)
  notes:
    - when: bays == 0 and not is_propped(slab)
      ja: 施工時は、2 スパン連続と 3 スパン連続の不利な方で検討した。
      en: The construction stage takes the worse of two and three continuous spans.

# Wet concrete weighs 1 kN/m³ more, for its reinforcement.
wet_load:
  of: [slab]
  gives: number
  let:
    calculated: deck_load(slab) + concrete_load_n_m2(slab_unit_weight(slab) + 1, slab.concrete.thickness_mm, rib_concrete(slab))
  value: >-
    slab.self_weight_n_m2 if not is_ql99(slab)
    else max(calculated, slab.self_weight_n_m2) if stated(slab.self_weight_n_m2) else calculated
  ja: 打設時の自重
  en: Weight of deck and wet concrete
  symbol: wW
  unit: N/m²

casting_load:
  of: [slab]
  gives: number
  value: wet_load(slab) + 1470
  ja: 施工時荷重（作業荷重を含む）
  en: Construction load, with workers
  symbol: wc
  unit: N/m²

casting_moment:
  of: [slab]
  gives: number
  value: >-
    0.117 * casting_load(slab) * (casting_span(slab) / 1000) ** 2 if casting_spans(slab) >= 3
    else casting_load(slab) * (casting_span(slab) / 1000) ** 2 / 8
  ja: 施工時の曲げモーメント
  en: Moment in the bare deck
  symbol: Mc
  unit: N·m/m
  notes:
    - when: casting_spans(slab) >= 3
      unconfirmed: true
      ja: 3 スパン以上の係数 0.117 は原典で未確認である（†）。
      en: The coefficient of 0.117 for three or more spans is unconfirmed (†).

casting_stress:
  of: [slab]
  gives: number
  value: casting_moment(slab) / deck_modulus(slab)
  ja: 施工時の曲げ応力度
  en: Bending stress in the bare deck
  symbol: σb
  unit: N/mm²

continuity_factor:
  of: [slab]
  gives: number
  value: ql99_deck(slab).continuity if is_ql99(slab) else 1
  ja: たわみ算定用係数
  en: Factor on a continuous deflection
  symbol: C

casting_deflection:
  of: [slab]
  gives: number
  value: >-
    deck_deflection_mm(5, 384, casting_load(slab), casting_span(slab), deck_inertia(slab)) if casting_spans(slab) == 1
    else deck_deflection_mm(continuity_factor(slab), 185 if casting_spans(slab) == 2 else 145,
    casting_load(slab), casting_span(slab), deck_inertia(slab))
  ja: 施工時のたわみ
  en: Deflection of the bare deck
  symbol: δc
  unit: mm

casting_deflection_limit:
  of: [slab]
  gives: number
  value: min(casting_span(slab) / 180, 20)
  ja: 施工時のたわみの制限値
  en: Limit on the bare deck's deflection
  symbol: δca
  unit: mm

span_by_bending:
  of: [slab]
  gives: number
  value: span_for_stress_mm(casting_span(slab), casting_stress(slab), deck_strength(slab))
  ja: 曲げで決まるスパン
  en: Span by bending
  symbol: La1
  unit: mm

span_by_deflection:
  of: [slab]
  gives: number
  value: >-
    min(span_for_deflection_mm(casting_span(slab), casting_deflection(slab), casting_span(slab) / 180),
    span_for_sag_mm(casting_span(slab), casting_deflection(slab), 20))
  ja: たわみで決まるスパン
  en: Span by deflection
  symbol: La2
  unit: mm

calculated_casting_span:
  of: [slab]
  gives: number
  value: min(span_by_bending(slab), span_by_deflection(slab))

allowable_casting_span:
  of: [slab]
  gives: number
  let:
    makers: slab.maker_figures.unpropped_span_mm
  value: >-
    makers if not has_deck_properties(slab)
    else min(span_by_bending(slab), span_by_deflection(slab), makers) if known(makers)
    else min(span_by_bending(slab), span_by_deflection(slab))
  ja: 施工時の許容スパン
  en: Longest span while the concrete is wet
  symbol: La
  unit: mm
