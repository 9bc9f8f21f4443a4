# Steel plate and concrete bridge decks (Sonoda et al.).

bridge_span_in_range:
  of: [deck]
  gives: flag
  value: 2000 <= deck.span_mm <= 3000

bridge_section_in_range:
  of: [deck]
  gives: flag
  value: 100 <= deck.concrete.thickness_mm <= 200 and 6 <= deck.plate_thickness_mm <= 10 and 7 <= deck.modular_ratio <= 15

bridge_studs_in_range:
  of: [deck]
  gives: flag
  value: 100 <= deck.stud_spacing_x_mm <= 450 and 100 <= deck.stud_spacing_y_mm <= 450

bridge_in_range:
  of: [deck]
  gives: flag
  value: bridge_span_in_range(deck) and bridge_section_in_range(deck) and bridge_studs_in_range(deck)

fitted_stud_shear:
  of: [deck]
  gives: number
  let:
    unit_shear:
      value: bridge_unit_shear_kgf_tf(deck.stud_spacing_x_mm, deck.stud_spacing_y_mm)
      ja: 基準床版の最大せん断力
      en: Peak shear in the reference deck
      symbol: q0
      unit: kgf/tf
    modular: {value: bridge_modular_factor(deck.modular_ratio), ja: ヤング係数比による係数, en: Factor for the modular ratio, symbol: an}
    section:
      value: bridge_section_factor(deck.concrete.thickness_mm, deck.plate_thickness_mm, deck.modular_ratio).value
      ja: 断面による係数
      en: Factor for the section
      symbol: γ/γ0
  value: bridge_stud_shear_kn(unit_shear, modular, section, deck.wheel_load_kn)
  ja: 予測式による最大せん断力
  en: Peak shear by the fitted formula
  symbol: Qf
  unit: kN

analysed_stud_shear:
  of: [deck]
  gives: number
  let:
    analysed:
      value: >-
        bridge_analysed_shear_kgf_tf(deck.span_mm, deck.concrete.thickness_mm, deck.plate_thickness_mm, deck.modular_ratio,
        deck.stud_diameter_mm, deck.stud_spacing_x_mm, deck.stud_spacing_y_mm, deck.patch_u_mm, deck.patch_v_mm,
        or_else(deck.first_row_mm, 0), or_else(deck.stud_stiffness_kn_mm, 0))
      ja: 輪荷重 1 tf あたりの解析値
      en: Analysed shear for each tonne of wheel load
      symbol: qa
      unit: kgf/tf
  value: bridge_wheel_shear_kn(analysed, deck.wheel_load_kn)
  ja: 厚板理論による最大せん断力
  en: Peak shear by thick-plate theory
  symbol: Qa
  unit: kN

punching_depth:
  of: [deck]
  gives: number
  value: punching_depth_mm(deck.concrete.thickness_mm, deck.plate_thickness_mm)
  ja: 有効高さ
  en: Effective depth
  symbol: d
  unit: mm

punching_strength:
  of: [deck, position]
  choices: {position: [centre, edge]}
  gives: number
  let:
    depth: punching_depth(deck)
    stud:
      value: uncapped_stud_strength_kn(shank_area(deck.stud_diameter_mm), deck.concrete.fc_n_mm2, concrete_modulus(deck))
      ja: スタッド 1 本のせん断耐力
      en: Shear strength of one stud
      symbol: Qu
      unit: kN
    plate:
      value: plate_yield_force_kn(deck.plate_thickness_mm, deck.patch_v_mm, deck.concrete.thickness_mm, deck.plate_yield_n_mm2)
      ja: 鋼板の降伏引張力
      en: Yield force of the plate
      symbol: Ru
      unit: kN
    cone:
      value: >-
        centre_cone_area_mm2(deck.concrete.thickness_mm, deck.patch_u_mm, deck.patch_v_mm) if position == "centre"
        else edge_cone_area_mm2(deck.concrete.thickness_mm, deck.patch_u_mm, deck.patch_v_mm, deck.edge_distance_mm)
      ja: 破壊面の内側の面積
      en: Plate under the cone
      symbol: A
      unit: mm²
    perimeter:
      value: >-
        centre_perimeter_mm(depth, deck.patch_u_mm, deck.patch_v_mm) if position == "centre"
        else edge_perimeter_mm(depth, deck.patch_u_mm, deck.patch_v_mm, deck.edge_distance_mm)
      ja: 設計断面の周長
      en: Critical perimeter
      symbol: up
      unit: mm
    anchored:
      value: plate_contribution(stud, cone, plate, deck.stud_spacing_x_mm, deck.stud_spacing_y_mm)
      ja: 鋼板の寄与率
      en: Share of the plate that acts
      symbol: α
    plate_factor:
      value: punching_plate_factor(anchored, deck.plate_thickness_mm, depth)
      ja: 鋼板による係数
      en: Plate factor
      symbol: βp
    patch_factor:
      value: punching_patch_factor(depth, deck.patch_u_mm, deck.patch_v_mm)
      ja: 載荷面による係数
      en: Patch factor
      symbol: βr
    depth_factor: {value: punching_depth_factor(depth), ja: 有効高さによる係数, en: Depth factor, symbol: βd}
    stress:
      value: punching_stress_n_mm2(deck.concrete.fc_n_mm2)
      ja: コンクリートのせん断強度
      en: Shear strength of the concrete
      symbol: fvk
      unit: N/mm²
  value: punching_strength_kn(patch_factor, depth_factor, plate_factor, stress, perimeter, depth)
  ja: 押抜きせん断耐力
  en: Punching strength
  symbol: Pu
  unit: kN

# Only the figure, for capping the edge formula without a second set of working.
centre_punching_strength:
  of: [deck]
  gives: number
  cached: true
  value: punching_strength(deck, "centre")
