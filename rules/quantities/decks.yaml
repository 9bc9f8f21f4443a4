# What is known of a slab's deck: its profile and maker, its weight, and its section properties.
# Where both calclint and the package have a figure, the less favourable is taken.

has_concrete:
  of: [slab]
  gives: flag
  value: slab.kind != "metal_roof"

is_cantilever:
  of: [slab]
  gives: flag
  value: stated(slab.support) and slab.support == "cantilever"

is_propped:
  of: [slab]
  gives: flag
  value: stated(slab.props) and slab.props > 0

is_lightweight:
  of: [slab]
  gives: flag
  value: stated(slab.concrete.type) and slab.concrete.type == "lightweight"

family_of:
  of: [slab]
  value: deck_family(or_else(slab.deck.product, ""))

maker_of:
  of: [slab]
  value: deck_maker(slab.deck.maker) if stated(slab.deck.maker) else family_of(slab).maker

# A deck given only by its dimensions is taken for the usual wide-rib one. A product that is not known is asked about.
is_wide_rib:
  of: [slab]
  gives: flag
  let:
    named: family_of(slab).profile
  value: >-
    named != "narrow" and named != "not_composite"
    and (slab.deck.profile == "wide" if stated(slab.deck.profile) or named == "unlisted" else True)

is_ql99:
  of: [slab]
  gives: flag
  value: family_of(slab).calculated and has_bare_deck(slab.deck.height_mm, slab.deck.thickness_mm)

ql99_deck:
  of: [slab]
  scope:
    - require: is_ql99(slab)
      otherwise: {ja: このデッキの諸元は収録していません。, en: The properties of this deck are not held.}
  value: bare_deck(slab.deck.height_mm, slab.deck.thickness_mm)

ql99_properties:
  of: [slab]
  scope:
    - require: is_ql99(slab)
      otherwise: {ja: このデッキの諸元は収録していません。, en: The properties of this deck are not held.}
  value: slab_properties(slab.deck.height_mm, slab.deck.thickness_mm, clamp(slab.concrete.thickness_mm, 60, 100))

# Below the table's least topping, its first row only bounds the slab from above.
in_ql99_table:
  of: [slab]
  gives: flag
  value: is_ql99(slab) and slab.concrete.thickness_mm >= 60

ours_or_theirs:
  of: [slab, ours, theirs]
  gives: number
  value: theirs if not is_ql99(slab) else min(ours, theirs) if known(theirs) else ours

# A stated γ counts down to the lightest concrete of its type: 17 is that of 軽量2種.
slab_unit_weight:
  of: [slab]
  gives: number
  value: >-
    max(slab.concrete.unit_weight_kn_m3, 17 if is_lightweight(slab) else 23) if stated(slab.concrete.unit_weight_kn_m3)
    else concrete_unit_weight_kn_m3(or_else(slab.concrete.type, "normal")).value
  ja: コンクリートの単位体積重量
  en: Unit weight of the concrete
  symbol: γ
  unit: kN/m³
  notes:
    - when: not stated(slab.concrete.type)
      ja: 普通コンクリートとした。
      en: The concrete is taken as normal-weight.

rib_concrete:
  of: [slab]
  gives: number
  value: ql99_deck(slab).rib_concrete_mm
  ja: 溝部コンクリートの換算厚
  en: Concrete in the ribs, as a depth
  symbol: tr
  unit: mm

deck_load:
  of: [slab]
  gives: number
  value: ql99_deck(slab).weight_n_m2
  ja: デッキプレート
  en: Deck
  symbol: wD
  unit: N/m²

concrete_load:
  of: [slab]
  gives: number
  value: concrete_load_n_m2(slab_unit_weight(slab), slab.concrete.thickness_mm, rib_concrete(slab))
  ja: コンクリート
  en: Concrete
  symbol: wC
  unit: N/m²

mesh_total:
  of: [slab]
  gives: number
  value: mesh_total_mm2_m(slab.mesh).value
  ja: ひび割れ防止筋の量（縦横の合計）
  en: Steel in the mesh, both ways
  symbol: am
  unit: mm²/m

rib_bar_total:
  of: [slab]
  gives: number
  value: mesh_area_mm2_m(bar(slab.rib_bar).total_area_mm2, ql99_deck(slab).rib_pitch_mm)
  ja: 耐火補強筋の量
  en: Steel in the ribs
  symbol: ab
  unit: mm²/m

# With no mesh stated, reinforcement is the usual 1 kN/m³ of the concrete.
mesh_load:
  of: [slab]
  gives: number
  value: >-
    steel_load_n_m2(mesh_total(slab)) if stated(slab.mesh)
    else concrete_load_n_m2(1, slab.concrete.thickness_mm, rib_concrete(slab))
  ja: ひび割れ防止筋
  en: Mesh
  symbol: wM
  unit: N/m²

rib_bar_load:
  of: [slab]
  gives: number
  value: steel_load_n_m2(rib_bar_total(slab))
  ja: 耐火補強筋
  en: Rib bars
  symbol: wB
  unit: N/m²

calculated_dead_load:
  of: [slab]
  gives: number
  value: >-
    deck_load(slab) + concrete_load(slab) + mesh_load(slab) + rib_bar_load(slab) if stated(slab.rib_bar)
    else deck_load(slab) + concrete_load(slab) + mesh_load(slab)

dead_load:
  of: [slab]
  gives: number
  value: >-
    slab.self_weight_n_m2 if not is_ql99(slab)
    else max(calculated_dead_load(slab), slab.self_weight_n_m2) if stated(slab.self_weight_n_m2)
    else calculated_dead_load(slab)
  ja: スラブの自重
  en: Self weight
  symbol: wDL
  unit: N/m²

deck_strength:
  of: [slab]
  gives: number
  value: deck_strength_n_mm2(or_else(slab.deck.grade, "")).value
  ja: デッキプレートの基準強度
  en: Design strength of the deck
  symbol: F
  unit: N/mm²
  notes:
    - when: not stated(slab.deck.grade)
      ja: デッキプレートの材質は SDP1T とした。
      en: The deck's grade is taken as SDP1T.

deck_inertia:
  of: [slab]
  gives: number
  value: ours_or_theirs(slab, ql99_deck(slab).inertia_cm4_m, slab.maker_figures.deck_inertia_cm4_m)
  ja: デッキプレートの断面二次モーメント
  en: Second moment of area of the bare deck
  symbol: sI
  unit: cm⁴/m

deck_modulus:
  of: [slab]
  gives: number
  value: ours_or_theirs(slab, ql99_deck(slab).modulus_cm3_m, slab.maker_figures.deck_modulus_cm3_m)
  ja: デッキプレートの断面係数
  en: Section modulus of the bare deck
  symbol: sZ
  unit: cm³/m

slab_inertia:
  of: [slab]
  gives: number
  value: ours_or_theirs(slab, ql99_properties(slab).inertia_cm4_m, slab.inertia_cm4_m)
  ja: 有効等価断面二次モーメント
  en: Second moment of area, cracked
  symbol: cIn
  unit: cm⁴/m

tension_modulus:
  of: [slab]
  gives: number
  value: ours_or_theirs(slab, ql99_properties(slab).tension_modulus_cm3_m, slab.maker_figures.tension_modulus_cm3_m)
  ja: 引張側有効等価断面係数
  en: Section modulus at the deck
  symbol: cZt
  unit: cm³/m

compression_modulus:
  of: [slab]
  gives: number
  value: ours_or_theirs(slab, ql99_properties(slab).compression_modulus_cm3_m, slab.maker_figures.compression_modulus_cm3_m)
  ja: 圧縮側有効等価断面係数
  en: Section modulus at the concrete
  symbol: cZc
  unit: cm³/m

cracking_modulus:
  of: [slab]
  gives: number
  value: ours_or_theirs(slab, ql99_properties(slab).cracking_modulus_cm3_m, slab.maker_figures.cracking_modulus_cm3_m)
  ja: 全断面有効の等価断面係数（上端）
  en: Section modulus at the top, uncracked
  symbol: eZt
  unit: cm³/m

first_moment:
  of: [slab]
  gives: number
  value: ql99_properties(slab).first_moment_cm3_m
  ja: 有効等価断面一次モーメント
  en: First moment of area, cracked
  symbol: cSn
  unit: cm³/m

# Whether a typed figure is under half of the usual one, or over `most` times it.
is_far:
  of: [typed, usual, most]
  gives: flag
  value: known(typed) and not 0.5 * usual <= typed <= most * usual
