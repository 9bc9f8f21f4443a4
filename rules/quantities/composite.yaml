# A steel beam acting with its slab, in sagging.

steel_section:
  of: [beam]
  scope:
    - require: is_h_section(beam.section)
      otherwise:
        ja: 断面性能を計算できるのは H 形断面だけです。
        en: Section properties are computed for H sections only.
  value: h_section(beam.section)

# For the verdict: a section that is stated is one whose plates calclint can read.
has_known_shape:
  of: [beam]
  gives: flag
  scope:
    - require: or_else(is_h_section(beam.section), True)
      otherwise: {ja: H 形以外の断面は算定対象外, en: only H sections are calculated}
  value: 'True'

# With no section, the thinnest plate gives the most that the grade allows.
grade_strength:
  of: [beam, thickness_mm]
  gives: number
  let:
    plate: or_else(thickness_mm, 1)
  value: steel_strength_n_mm2(beam.steel, plate).value if has_steel_strength(beam.steel, plate) else missing(beam.yield_n_mm2)

is_over_grade:
  of: [typed, beam, thickness_mm]
  gives: flag
  cached: true
  value: or_else(typed > grade_strength(beam, thickness_mm), False)

lesser_strength:
  of: [typed, beam, thickness_mm]
  gives: number
  value: grade_strength(beam, thickness_mm) if is_over_grade(typed, beam, thickness_mm) else typed

# A grade or thickness that the table lacks is settled by stating the strength.
plate_strength:
  of: [beam, thickness_mm]
  gives: number
  value: >-
    lesser_strength(beam.yield_n_mm2, beam, thickness_mm) if stated(beam.yield_n_mm2)
    else grade_strength(beam, thickness_mm) if known(thickness_mm) else thickness_mm

flange_strength:
  of: [beam]
  gives: number
  value: plate_strength(beam, steel_section(beam).flange_mm)
  ja: フランジの基準強度
  en: Strength of the flanges
  symbol: F
  unit: N/mm²

web_strength:
  of: [beam]
  gives: number
  value: >-
    lesser_strength(beam.web_yield_n_mm2, beam, steel_section(beam).web_mm) if stated(beam.web_yield_n_mm2)
    else plate_strength(beam, steel_section(beam).web_mm)
  ja: ウェブの基準強度
  en: Strength of the web
  symbol: Fw
  unit: N/mm²

# With no slab there is nothing to calculate, and input-conflict says so.
acts_with_slab:
  of: [beam]
  gives: flag
  value: beam.composite != "none" and carries_slab(beam)

has_width:
  of: [beam]
  gives: flag
  value: stated(beam.effective_width_mm) or stated(beam.spacing_mm)

slab_overhang:
  of: [beam]
  gives: number
  let:
    clear:
      value: clear_spacing_mm(beam.spacing_mm, steel_section(beam).width_mm)
      ja: 隣の梁までの内法距離
      en: Clear distance to the next beam
      symbol: a
      unit: mm
  value: girder_overhang_mm(clear, beam.span_mm) if beam.role == "girder" else beam_overhang_mm(clear, beam.span_mm)
  ja: 片側の協力幅
  en: Slab acting on one side
  symbol: ba
  unit: mm

# The calculated effective width or, where something is not stated, the most that it could be.
greatest_width:
  of: [beam]
  gives: number
  cached: true
  let:
    flange: steel_section(beam).width_mm
    clear: or_else(clear_spacing_mm(beam.spacing_mm, flange), beam.span_mm)
    overhang: >-
      girder_overhang_mm(clear, beam.span_mm) if or_else(beam.role == "girder", False) else beam_overhang_mm(clear, beam.span_mm)
  value: effective_width_mm(flange, or_else(overhang, clear / 2), or_else(beam.slab_sides, 2))

calculated_width:
  of: [beam]
  gives: number
  cached: true
  value: effective_width_mm(steel_section(beam).width_mm, slab_overhang(beam), beam.slab_sides)

effective_width:
  of: [beam]
  gives: number
  scope:
    - require: carries_slab(beam)
      otherwise:
        ja: スラブの付かない梁には有効幅がありません。
        en: A beam with no slab has no effective width.
  value: >-
    greatest_width(beam) if stated(beam.effective_width_mm) and or_else(beam.effective_width_mm > greatest_width(beam), False)
    else beam.effective_width_mm if stated(beam.effective_width_mm) or not has_width(beam)
    else effective_width_mm(steel_section(beam).width_mm, slab_overhang(beam), beam.slab_sides)
  ja: スラブの有効幅
  en: Effective width
  symbol: B
  unit: mm

steel_force:
  of: [beam]
  gives: number
  value: steel_yield_force_kn(steel_section(beam), flange_strength(beam), web_strength(beam))
  ja: 鉄骨の降伏軸力
  en: Yield force of the steel
  symbol: Py
  unit: kN

crushing_force:
  of: [beam, slab]
  gives: number
  value: slab_crushing_force_kn(slab.concrete.fc_n_mm2, effective_width(beam), slab.concrete.thickness_mm)
  ja: スラブの圧縮耐力
  en: Crushing force of the slab
  symbol: C1
  unit: kN

# With no width, the steel's force alone is on the safe side, as in the checklist's slide 3)-2.
horizontal_shear:
  of: [beam, slab]
  gives: number
  value: horizontal_shear_kn(steel_force(beam), crushing_force(beam, slab)) if has_width(beam) else steel_force(beam)
  ja: 水平せん断力
  en: Horizontal shear
  symbol: Qh
  unit: kN

# Typing less strength or width than the beam has must not save studs.
is_understated:
  of: [beam]
  gives: flag
  cached: true
  value: >-
    or_else(beam.yield_n_mm2 < grade_strength(beam, steel_section(beam).flange_mm), False)
    or or_else(beam.web_yield_n_mm2 < grade_strength(beam, steel_section(beam).web_mm), False)
    or or_else(1.05 * beam.effective_width_mm < calculated_width(beam), False)

greatest_shear:
  of: [beam, slab]
  gives: number
  let:
    section: steel_section(beam)
    steel:
      value: >-
        steel_yield_force_kn(section, or_else(grade_strength(beam, section.flange_mm), flange_strength(beam)),
        or_else(grade_strength(beam, section.web_mm), web_strength(beam)))
      ja: 鉄骨の降伏軸力（鋼種の基準強度による）
      en: Yield force of the steel, by its grade
      symbol: Py′
      unit: kN
    crushing:
      value: >-
        slab_crushing_force_kn(slab.concrete.fc_n_mm2, or_else(calculated_width(beam), effective_width(beam)), slab.concrete.thickness_mm)
      ja: スラブの圧縮耐力（算定した有効幅による）
      en: Crushing force of the slab, over the calculated width
      symbol: C1′
      unit: kN
  value: horizontal_shear_kn(steel, crushing) if has_width(beam) else steel
  ja: スタッドの算定に用いる水平せん断力
  en: Horizontal shear for counting studs
  symbol: Qh′
  unit: kN

full_count:
  of: [beam, stud, slab]
  gives: number
  value: >-
    studs_for_full_action(greatest_shear(beam, slab) if is_understated(beam) else horizontal_shear(beam, slab),
    stud_strength(stud, slab))
  ja: 完全合成梁に必要な本数（半スパン）
  en: Studs for full action, in half the span
  symbol: nf
  unit: {ja: 本, en: ''}

required_count:
  of: [beam, stud, slab]
  gives: number
  scope:
    - require: beam.composite != "none"
      otherwise:
        ja: 合成梁でない梁には、スタッドの必要本数が定まりません。
        en: A beam that is not composite has no required number of studs.
  value: full_count(beam, stud, slab) if beam.composite == "full" else studs_for_partial_action(full_count(beam, stud, slab))
  ja: 必要本数（半スパン）
  en: Studs needed in half the span
  symbol: nr
  unit: {ja: 本, en: ''}

steel_to_concrete:
  of: [slab]
  gives: number
  value: modular_ratio(concrete_modulus(slab))
  ja: ヤング係数比
  en: Modular ratio
  symbol: n

steel_modulus:
  of: [beam]
  gives: number
  value: steel_section(beam).modulus_cm3
  ja: 鉄骨の断面係数
  en: Section modulus of the steel
  symbol: sZ
  unit: cm³

composite_modulus:
  of: [beam, slab]
  gives: number
  value: >-
    cracked_section(steel_section(beam), effective_width(beam), slab.concrete.thickness_mm, deck_height(slab),
    steel_to_concrete(slab)).modulus_cm3
  ja: 完全合成梁の断面係数
  en: Section modulus under full action
  symbol: cZ
  unit: cm³

yield_moment:
  of: [beam, slab, provided, needed]
  gives: number
  let:
    effective:
      value: effective_modulus_cm3(steel_modulus(beam), composite_modulus(beam, slab), provided, needed)
      ja: 有効等価断面係数
      en: Effective section modulus
      symbol: eZ
      unit: cm³
  value: yield_moment_knm(effective, flange_strength(beam))
  ja: 降伏モーメント
  en: Yield moment
  symbol: My
  unit: kN·m

ultimate_moment:
  of: [beam, slab, provided, each]
  gives: number
  let:
    section: steel_section(beam)
    force:
      value: slab_force_kn(provided, each, horizontal_shear(beam, slab))
      ja: スラブの圧縮力
      en: Force in the slab
      symbol: C
      unit: kN
    block:
      value: stress_block_mm(force, slab.concrete.fc_n_mm2, effective_width(beam))
      ja: 圧縮域の深さ
      en: Depth of the stress block
      symbol: x
      unit: mm
    arm:
      value: lever_arm_mm(section.depth_mm, deck_height(slab), slab.concrete.thickness_mm, block)
      ja: 鉄骨の図心から圧縮力までの距離
      en: Lever arm from the steel's centroid
      symbol: j
      unit: mm
    steel:
      value: plastic_steel(section, flange_strength(beam), web_strength(beam), force).moment_knm
      ja: 軸力を受ける鉄骨の全塑性モーメント
      en: Plastic moment of the steel under that force
      symbol: Ms
      unit: kN·m
  value: ultimate_moment_knm(steel, force, arm)
  ja: 終局曲げ耐力
  en: Ultimate moment
  symbol: Mu
  unit: kN·m

# The same two with each stud weakened by the ribs. Cached, so that their working does not repeat the solid slab's.
yield_moment_in_ribs:
  of: [beam, stud, slab]
  gives: number
  cached: true
  value: yield_moment(beam, slab, count_provided(stud, beam), full_count(beam, stud, slab) / rib_factor(stud, slab))

ultimate_moment_in_ribs:
  of: [beam, stud, slab]
  gives: number
  cached: true
  value: ultimate_moment(beam, slab, count_provided(stud, beam), stud_strength(stud, slab) * rib_factor(stud, slab))

reduced_yield_moment:
  of: [beam, stud, slab]
  gives: number
  value: yield_moment_in_ribs(beam, stud, slab)
  ja: 低減後の降伏モーメント
  en: Yield moment after the reduction
  symbol: My′
  unit: kN·m

reduced_long_term_moment:
  of: [beam, stud, slab]
  gives: number
  value: long_term_moment_knm(reduced_yield_moment(beam, stud, slab))
  ja: 低減後の長期許容曲げモーメント
  en: Long-term allowable moment after the reduction
  symbol: MaL′
  unit: kN·m

reduced_ultimate_moment:
  of: [beam, stud, slab]
  gives: number
  value: ultimate_moment_in_ribs(beam, stud, slab)
  ja: 低減後の終局曲げ耐力
  en: Ultimate moment after the reduction
  symbol: Mu′
  unit: kN·m

# The rows in which `count` studs fit half the span at 7.5 diameters, as stud-crowded asks.
rows_for:
  of: [count, stud, beam]
  gives: number
  value: max(stud.rows, ceil(count * 7.5 * stud.diameter_mm / run_length(beam)))

# Whether a beam is what a sentence calls it. A plain "composite" is met by either degree.
bears_out:
  of: [beam, degree]
  choices: {degree: [full, partial, composite, none]}
  gives: flag
  value: beam.composite != "none" if degree == "composite" else beam.composite == degree

# A beam with no role counts as a girder and as a secondary beam.
has_role:
  of: [beam, role]
  choices: {role: [girder, beam, any]}
  gives: flag
  value: role == "any" or not stated(beam.role) or beam.role == role

some_beam_is:
  of: [degree, role]
  choices: {degree: [full, partial, composite, none], role: [girder, beam, any]}
  gives: flag
  cached: true
  value: any(has_role(beam, role) and bears_out(beam, degree) for beam in package.beams)
