# The strength of one headed stud. `element` is a slab or a bridge deck.

concrete_weight:
  of: [element]
  gives: number
  value: >-
    element.concrete.unit_weight_kn_m3 if stated(element.concrete.unit_weight_kn_m3)
    else concrete_unit_weight_kn_m3(element.concrete.type).value
  ja: コンクリートの単位体積重量
  en: Unit weight of the concrete
  symbol: γ
  unit: kN/m³

stated_modulus:
  of: [element]
  gives: number
  value: element.concrete.modulus_n_mm2
  ja: コンクリートのヤング係数
  en: Young's modulus of the concrete
  symbol: Ec
  unit: N/mm²

computed_modulus:
  of: [element]
  gives: number
  value: >-
    older_concrete_modulus_n_mm2(element.concrete.fc_n_mm2, concrete_weight(element))
    if or_else(element.concrete.modulus_formula, "current") == "older"
    else concrete_modulus_n_mm2(element.concrete.fc_n_mm2, concrete_weight(element))
  ja: コンクリートのヤング係数
  en: Young's modulus of the concrete
  symbol: Ec
  unit: N/mm²

concrete_modulus:
  of: [element]
  gives: number
  value: stated_modulus(element) if stated(element.concrete.modulus_n_mm2) else computed_modulus(element)
  symbol: Ec

shank_area:
  of: [diameter_mm]
  gives: number
  value: stud_area_mm2(diameter_mm)
  ja: スタッドの軸部断面積
  en: Area of the shank
  symbol: sca
  unit: mm²

upright_strength:
  of: [stud, slab]
  gives: number
  value: stud_strength_kn(shank_area(stud.diameter_mm), slab.concrete.fc_n_mm2, concrete_modulus(slab))
  ja: スタッド 1 本のせん断耐力
  en: Shear strength of one stud
  symbol: qs
  unit: kN

shank_yield:
  of: [stud]
  gives: number
  value: stud_tension_kn(shank_area(stud.diameter_mm), stud.yield_n_mm2)
  ja: スタッドの引張降伏耐力
  en: Yield force of the shank
  symbol: sNt
  unit: kN

inclined_strength:
  of: [stud, slab]
  gives: number
  value: inclined_stud_strength_kn(shank_yield(stud), stud.cone_strength_kn, upright_strength(stud, slab), stud.inclination_deg)
  ja: 傾斜スタッド 1 本のせん断耐力
  en: Shear strength of one inclined stud
  symbol: Qu
  unit: kN

# A crossed layout has half its studs leaning the weak way, so it gains nothing here.
stud_strength:
  of: [stud, slab]
  gives: number
  value: >-
    inclined_strength(stud, slab) if stud.inclination_deg > 0 and stud.layout == "series"
    else upright_strength(stud, slab)
  symbol: qs

# The maker's tables give no width. The concrete in one rib, over the rib's height, is its mean width.
derived_rib_width:
  of: [slab]
  gives: number
  value: rib_concrete(slab) * ql99_deck(slab).rib_pitch_mm / slab.deck.height_mm
  ja: 溝の平均幅（溝部コンクリートの量から逆算）
  en: Mean rib width, from the concrete in the ribs
  symbol: bd
  unit: mm

rib_width:
  of: [slab]
  gives: number
  value: derived_rib_width(slab) if not stated(slab.deck.rib_width_mm) and or_else(is_ql99(slab), False) else slab.deck.rib_width_mm

rib_factor:
  of: [stud, slab]
  gives: number
  value: rib_reduction(stud.rows, rib_width(slab), slab.deck.height_mm, stud.length_mm)
  ja: デッキの溝による低減係数
  en: Reduction for the deck's ribs
  symbol: α

slab_top:
  of: [slab]
  gives: number
  value: deck_height(slab) + slab.concrete.thickness_mm
  ja: 梁上端からスラブ上面までの高さ
  en: Top of the slab above the beam
  symbol: D
  unit: mm

# A slab that leaves out its depth is asked for it by its own rules, if they need it.
has_depth:
  of: [slab]
  gives: flag
  value: known(slab_top(slab)) or slab.kind != "rc" and stated(slab.deck.height_mm)

is_embedded:
  of: [stud, slab]
  gives: flag
  value: or_else(stud_rise(stud) > deck_height(slab), True) and or_else(stud_rise(stud) < slab_top(slab), True)

stud_rise:
  of: [stud]
  gives: number
  value: stud.length_mm if stud.inclination_deg == 0 else inclined_stud_rise_mm(stud.length_mm, stud.inclination_deg)
  ja: スタッドの高さ
  en: Height of the stud
  symbol: hs
  unit: mm

# With no gauge, each stud is given the room of its head and weld, about twice the shank: calclint's own figure.
least_flange_for:
  of: [stud, width_mm]
  gives: number
  let:
    shanks: (stud.rows - 1) * or_else(stud.gauge_mm, 2 * stud.diameter_mm) + stud.diameter_mm
  value: shanks if stated(stud.gauge_mm) or shanks > width_mm else shanks + stud.diameter_mm

# Rows 5 diameters apart, and 40 mm from each edge †.
flange_width_for:
  of: [rows, stud]
  gives: number
  value: (rows - 1) * or_else(stud.gauge_mm, 5 * stud.diameter_mm) + 2 * 40

# Off the web, a stud may be 2.5 times as thick as the flange †.
flange_thickness_for:
  of: [stud]
  gives: number
  value: stud.diameter_mm / 2.5

flange_takes:
  of: [rows, stud, beam]
  gives: flag
  let:
    section: h_section(beam.section)
  value: >-
    rows == 1 or or_else(section.width_mm >= flange_width_for(rows, stud) and section.flange_mm >= flange_thickness_for(stud), True)

# Where ribs cross a beam, studs can stand only in them. Wide-rib decks have one every 300 mm.
stands_in_ribs:
  of: [beam, slab]
  gives: flag
  cached: true
  value: or_else(beam.deck_ribs == "across", False) and slab.kind == "composite" and or_else(table_has_deck(slab), False)

# The fewest studs to a rib that fit the flange and are worth `count` in a solid slab, or 0 if none are.
studs_to_a_rib:
  of: [count, stud, beam, slab]
  gives: number
  let:
    enough: >-
      [n for n in [1, 2, 3] if flange_takes(n, stud, beam) and half_span_studs(beam.span_mm, 300, n)
      * or_else(rib_reduction(n, rib_width(slab), slab.deck.height_mm, stud.length_mm), 1) >= count]
  value: min(enough) if len(enough) > 0 else 0
