id: bridge-stud-shear-exceeded
severity: error
ratio: true
for: bridge_deck
when: stated(bridge_deck.stud_allowable_kn) or stated(bridge_deck.wheel_load_kn)
let:
  deck: bridge_deck
  is_fitted: bridge_in_range(deck)
  fitted: fitted_stud_shear(deck) if is_fitted else 0
  by_theory: analysed_stud_shear(deck)
  limit: {value: deck.stud_allowable_kn, ja: スタッドの許容せん断力, en: Allowable shear of a stud, symbol: Qal, unit: kN}
  # A deck that the formula already fails needs nothing that only the analysis asks for.
  actual:
    value: fitted if or_else(fitted > limit, False) and not known(by_theory) else max(fitted, by_theory) if is_fitted else by_theory
    ja: スタッドの最大せん断力
    en: Peak shear on a stud
    symbol: Qm
    unit: kN
require: actual <= limit
at: bridge_deck.stud_allowable_kn
sources: [{document: bridge-deck, section: {ja: 式(5)～(17), en: eq. 5-17}}]
title: {ja: 合成床版のスタッドのせん断力が許容値を超えている, en: Stud shear in a bridge deck over the allowable}
item: {ja: スタッドのせん断力, en: Shear on a stud}
message:
  ja: 輪荷重によるスタッドの最大せん断力 {actual} kN が、許容値 {limit} kN を超えています。
  en: Under the wheel load a stud carries {actual} kN, over the allowable {limit} kN.
fix:
  ja: スタッド間隔を詰めるか、コンクリートを厚くしてください。今の断面で許容できる輪荷重は {floor(deck.wheel_load_kn * limit / actual)} kN です。
  en: Close up the studs or thicken the concrete. As it is, the deck takes a wheel load of {floor(deck.wheel_load_kn * limit / actual)} kN.
notes:
  - when: is_fitted and known(by_theory)
    ja: 厚板理論による解析値と予測式の値のうち、大きい方を採る。
    en: The greater of the thick-plate analysis and the fitted formula is taken.
  - when: not is_fitted
    ja: 予測式の適用範囲外のため、厚板理論による解析値を採る。
    en: The deck is outside the range of the fitted formula, so the thick-plate analysis alone is taken.
  - when: known(by_theory) and not stated(deck.first_row_mm)
    ja: 第 1 列のスタッドは、支持線から 100 mm の位置と中央振分けのうち不利な方とする。
    en: The first row of studs is taken at the worse of 100 mm from the support and a centred grid.
query:
  ja: 輪荷重に対するスタッドの検討をお示しください。
  en: Please show the check of the studs under the wheel load.
why:
  ja: スタッドの溶接部には応力が集中し、繰り返す輪荷重で疲労します。予測式は 16φ の解析に当てはめたもので、スタッドを減らすと値が下がる範囲があるため、厚板理論でも解析します。
  en: Stress concentrates at the welds of the studs, and repeated wheel loads fatigue them. The fitted formula is for 16 mm studs and can fall as studs are taken out, so the deck is also analysed by thick-plate theory.
given:
  bridge_deck:
    {span_mm: 2000, concrete: {thickness_mm: 200}, plate_thickness_mm: 10, stud_diameter_mm: 16, stud_spacing_x_mm: 150,
     stud_spacing_y_mm: 150, modular_ratio: 7, wheel_load_kn: 100}
examples:
  - {expect: pass, about: 'at the limit, where the formula governs', bridge_deck: {stud_allowable_kn: 5.64047916}, values: {actual: 5.640}}
  - {expect: fail, bridge_deck: {stud_allowable_kn: 5}, says: 88 kN}
  - {expect: fail, about: table 5 analyses it as 47.0, bridge_deck: {stud_allowable_kn: 5}, values: {analysed: 47.0}, within_percent: 8}
  - expect: fail
    about: a third of the studs of a 150 × 300 grid are taken out, and the formula falls
    bridge_deck: {concrete: {thickness_mm: 150}, plate_thickness_mm: 6, stud_spacing_y_mm: 450, stud_allowable_kn: 7.3}
    values: {fitted: 7.122}
  - {expect: pass, about: outside the formula, bridge_deck: {stud_allowable_kn: 5.5, span_mm: 3500}, values: {fitted: 0}, says: analysis alone}
  - {expect: fail, bridge_deck: {stud_allowable_kn: 5.5, span_mm: 3500, first_row_mm: 300}}
  - {expect: pass, about: studs that slip carry less, bridge_deck: {stud_allowable_kn: 4, span_mm: 3500, stud_stiffness_kn_mm: 100}}
  - {expect: fail, about: the formula settles it, bridge_deck: {stud_allowable_kn: 5, stud_diameter_mm: null}, values: {actual: 5.640}}
  - {expect: missing_input, bridge_deck: {stud_allowable_kn: 5.64047916, stud_diameter_mm: null}, missing: [stud_diameter_mm]}
  - {expect: missing_input, bridge_deck: {stud_allowable_kn: 8, wheel_load_kn: null}}
  - {expect: missing_input, bridge_deck: {}, missing: [stud_allowable_kn]}
  - {expect: out_of_scope, bridge_deck: {stud_allowable_kn: 8, span_mm: 30000}}
  - {expect: not_applicable, bridge_deck: {wheel_load_kn: null}}
