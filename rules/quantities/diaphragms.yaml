# In-plane shear on one floor-to-girder line, and what carries it.

frame_force:
  of: [diaphragm]
  gives: number
  let:
    demand: diaphragm.demand
  value: >-
    equal_frame_force_kn(demand.shear_below_kn, demand.shear_above_kn, demand.frames) if demand.method == "equal_frames"
    else stiffness_frame_force_kn(demand.shear_below_kn, demand.shear_above_kn, demand.stiffness_share)
    if demand.method == "stiffness"
    else column_frame_force_kn(demand.shear_below_kn, demand.shear_above_kn) if demand.method == "column_shears"
    else demand.brace_shear_kn
  ja: 構面の水平力
  en: Force on the frame
  symbol: P
  unit: kN

shear_demand:
  of: [diaphragm]
  gives: number
  value: >-
    diaphragm.shear_kn
    if stated(diaphragm.shear_kn) or not (stated(diaphragm.demand.method) or stated(diaphragm.demand.floor_weight_kn))
    else diaphragm_demand_kn(frame_force(diaphragm), diaphragm.demand.floor_weight_kn, diaphragm.demand.storey_weight_kn)
  ja: スラブが伝える面内せん断力
  en: Shear carried by the slab
  symbol: Q
  unit: kN

# The calculation's own figure is judged where it is the greater.
design_shear:
  of: [diaphragm]
  gives: number
  let:
    ours: shear_demand(diaphragm)
    theirs: diaphragm.stated.shear_kn
  value: theirs if stated(diaphragm.stated.shear_kn) and or_else(theirs > ours and not agrees(theirs, ours), False) else ours
  ja: スラブが伝える面内せん断力
  en: Shear carried by the slab
  symbol: Q
  unit: kN

# Panels of one mark may differ, so each check takes the weakest for it. One that cannot be told comes first.
weakest_in_shear:
  of: [member]
  cached: true
  let:
    least: min([or_else(s.concrete.fc_n_mm2 * s.concrete.thickness_mm, 0) for s in slabs_of(member)])
  value: first([s for s in slabs_of(member) if or_else(s.concrete.fc_n_mm2 * s.concrete.thickness_mm, 0) == least])

weakest_in_bearing:
  of: [member]
  cached: true
  let:
    least: min([or_else(s.concrete.fc_n_mm2 * concrete_modulus(s), 0) for s in slabs_of(member)])
  value: first([s for s in slabs_of(member) if or_else(s.concrete.fc_n_mm2 * concrete_modulus(s), 0) == least])

thinnest_deck:
  of: [member]
  cached: true
  let:
    least: min([or_else(s.deck.thickness_mm, 0) for s in slabs_of(member)])
  value: first([s for s in slabs_of(member) if or_else(s.deck.thickness_mm, 0) == least])

slab_for_shear:
  of: [member]
  value: first(slabs_of(member)) if len(slabs_of(member)) == 1 else weakest_in_shear(member)

slab_for_studs:
  of: [member]
  value: first(slabs_of(member)) if len(slabs_of(member)) == 1 else weakest_in_bearing(member)

slab_for_welds:
  of: [member]
  value: first(slabs_of(member)) if len(slabs_of(member)) == 1 else thinnest_deck(member)

# A stud's full strength is an ultimate one, so it can only meet an ultimate demand.
stud_capacity:
  of: [stud, diaphragm]
  gives: number
  let:
    strength: upright_strength(stud, slab_for_studs(diaphragm))
  value: >-
    strength * diaphragm.stud_allowable_factor if stated(diaphragm.stud_allowable_factor)
    else strength if diaphragm.demand_level == "ultimate" else missing(diaphragm.stud_allowable_factor)
  ja: スタッド 1 本の耐力
  en: Capacity of one stud
  symbol: q
  unit: kN

# The most that a typed capacity can be, where calclint can tell.
greatest_capacity:
  of: [connector, member]
  gives: number
  cached: true
  value: >-
    (stud_strength(connector, slab_for_studs(member)) if is_a(member, "beam")
    else upright_strength(connector, slab_for_studs(member)) * or_else(member.stud_allowable_factor, 1))
    if connector.method == "stud"
    else plug_weld_ceiling_kn(or_else(slab_for_welds(member).deck.thickness_mm, 1.6)).value if connector.method == "plug_weld"
    else connector.capacity_kn

fixing_capacity:
  of: [connector, diaphragm]
  gives: number
  let:
    thickness: slab_for_welds(diaphragm).deck.thickness_mm
  value: >-
    plug_weld_capacity_kn(thickness).value
    if not stated(connector.capacity_kn) and connector.method == "plug_weld" and has_plug_weld_capacity(thickness)
    else greatest_capacity(connector, diaphragm)
    if stated(connector.capacity_kn) and or_else(connector.capacity_kn > greatest_capacity(connector, diaphragm), False)
    else connector.capacity_kn
  ja: 1 箇所の短期許容せん断力
  en: Short-term capacity of one connector
  symbol: q
  unit: kN

each_capacity:
  of: [connector, diaphragm]
  gives: number
  value: >-
    stud_capacity(connector, diaphragm) if connector.method == "stud" and not stated(connector.capacity_kn)
    else fixing_capacity(connector, diaphragm)
  symbol: q

line_capacity:
  of: [connector, diaphragm]
  gives: number
  value: line_capacity_kn(connector_count(connector, diaphragm), each_capacity(connector, diaphragm))
  ja: 接合部の耐力
  en: Capacity of the connection
  symbol: Qa
  unit: kN

summed_capacity:
  of: [connector, diaphragm]
  gives: number
  let:
    zoned: sum([line_capacity(zone, diaphragm) for zone in zones_like(connector, diaphragm)])
    others: '[line_capacity(c, diaphragm) for c in like_connectors(connector, diaphragm) if not is_zone(c)]'
  value: zoned if all(is_zone(c) for c in like_connectors(connector, diaphragm)) else zoned + min(others)
  ja: 各区間の耐力の合計
  en: Capacity of all zones
  symbol: ΣQa
  unit: kN

# Without zones, the weakest entry. One that is already too weak settles it, whatever the others leave out.
weakest_entry:
  of: [diaphragm, method]
  choices: {method: [stud, plug_weld, pin, fillet_weld, arc_spot]}
  gives: number
  let:
    entries: '[line_capacity(c, diaphragm) for c in diaphragm.connectors if c.method == method]'
    worked: '[entry for entry in entries if known(entry)]'
  value: min(worked) if any(or_else(entry < design_shear(diaphragm), False) for entry in worked) else min(entries)

method_capacity:
  of: [diaphragm, method]
  choices: {method: [stud, plug_weld, pin, fillet_weld, arc_spot]}
  gives: number
  let:
    one: first([c for c in diaphragm.connectors if or_else(c.method == method, False)])
  value: summed_capacity(one, diaphragm) if or_else(adds_up(one, diaphragm), False) else weakest_entry(diaphragm, method)

# Methods differ in stiffness, so their capacities are never added.
method_capacities:
  of: [diaphragm]
  value: >-
    [missing(diaphragm.connectors)] if not stated(diaphragm.connectors)
    else [0] if or_else(len(shear_connectors(diaphragm.connectors)) == 0, False)
    else [method_capacity(diaphragm, method) for method in ["stud", "plug_weld", "pin", "fillet_weld"]
    if has_method(diaphragm, method)]

slab_shear_strength:
  of: [diaphragm]
  gives: number
  let:
    slab: slab_for_shear(diaphragm)
  value: >-
    slab_shear_strength_kn(slab.concrete.fc_n_mm2, diaphragm.slab_shear_divisor, slab.concrete.thickness_mm, diaphragm.length_mm)
  ja: スラブの終局せん断耐力
  en: Shear strength of the slab
  symbol: Qc
  unit: kN

exceeds_slab_strength:
  of: [diaphragm]
  gives: flag
  cached: true
  value: design_shear(diaphragm) > slab_shear_strength(diaphragm)

slab_allowable_shear:
  of: [diaphragm]
  gives: number
  let:
    slab: slab_for_shear(diaphragm)
    stress:
      value: short_term_shear_n_mm2(slab.concrete.fc_n_mm2)
      ja: コンクリートの短期許容せん断応力度
      en: Short-term allowable shear stress of the concrete
      symbol: fs
      unit: N/mm²
  value: slab_allowable_shear_kn(stress, slab.concrete.thickness_mm, diaphragm.length_mm)
  ja: スラブの短期許容せん断力
  en: Short-term allowable shear of the slab
  symbol: Qcs
  unit: kN

balancing_count:
  of: [stud, diaphragm]
  gives: number
  value: connectors_needed(slab_shear_strength(diaphragm), upright_strength(stud, slab_for_studs(diaphragm)))
  ja: スラブの耐力と釣り合う本数
  en: Studs that balance the slab
  symbol: n
  unit: {ja: 本, en: ''}

# The girders that could be this line. A beam with no role may be one, and so may one with no storey.
line_girders:
  of: [diaphragm]
  let:
    storey: or_else(diaphragm.storey, first(slabs_of(diaphragm)).storey)
  value: connected_girders_on(storey) if known(storey) else connected_girders(package.beams)

# Stronger connectors on a line alone would be an input-conflict with its girders.
has_girders:
  of: [member]
  gives: flag
  cached: true
  value: is_a(member, "diaphragm") and any(True for girder in line_girders(member))

connected_girders:
  of: [beams]
  cached: true
  value: '[beam for beam in beams if has_role(beam, "girder") and stated(beam.connectors) and carries_slab(beam)]'

connected_girders_on:
  of: [storey]
  cached: true
  value: '[beam for beam in connected_girders(package.beams) if or_else(beam.storey == storey, True)]'

# What cannot be compared is given the benefit of the doubt: other rules ask for a missing size or pitch.
has_line_connector:
  of: [girder, wanted, diaphragm]
  gives: flag
  value: >-
    any(or_else(is_as_large(drawn, wanted), True)
    and or_else(drawn.rows / connector_pitch(drawn, girder) >= 0.99 * wanted.rows / connector_pitch(wanted, diaphragm), True)
    for drawn in girder.connectors)

# For the verdict: a study's page is no check.
has_lines_to_check:
  of: []
  gives: flag
  scope:
    - require: stated(package.diaphragms)
      otherwise: {ja: 計算書のページの記載のみで、計算は照合していない, en: a study is named but its figures are not checked}
  value: 'True'
