# What a slab's fire certificate allows: the association's table, the package's own entry, or the lesser of the two.

is_rated:
  of: [slab]
  gives: flag
  value: slab.kind == "composite" and slab.fire.hours > 0

has_own_entry:
  of: [slab]
  gives: flag
  value: stated(slab.fire.certificate) and len(having(package.certificates, "id", slab.fire.certificate)) > 0

own_certificate:
  of: [slab]
  let:
    entries: having(package.certificates, "id", slab.fire.certificate)
  value: first(entries) if len(entries) > 0 else missing(package.certificates)

# Other concrete slabs are fire-resistive by their thickness, unless the package gives their certificate.
relies_on_certificate:
  of: [slab]
  gives: flag
  value: (slab.kind == "composite" or has_concrete(slab) and has_own_entry(slab)) and slab.fire.hours > 0

# A certificate's spans and loads are those between supports.
spans_under_certificate:
  of: [slab]
  gives: flag
  value: relies_on_certificate(slab) and not is_cantilever(slab)

storey_from_top:
  of: [slab]
  gives: number
  value: first(having(package.storeys, "id", slab.storey)).from_top if is_on_listed_storey(slab) else missing(package.storeys)

is_on_listed_storey:
  of: [slab]
  gives: flag
  value: any(True for storey in having(package.storeys, "id", slab.storey))

prescribed_thickness:
  of: [slab]
  gives: number
  value: 70 if slab.fire.hours <= 1 else 100

table_serves:
  of: [slab]
  gives: flag
  value: >-
    not stated(slab.fire.certificate) or not has_own_entry(slab)
    and certificate_listing(slab.fire.certificate).status in ["association", "masked", "unlisted"]

# The conditions of the association's numbers are known, so an entry for one can only narrow them.
entry_repeats_table:
  of: [slab]
  gives: flag
  cached: true
  value: has_own_entry(slab) and certificate_listing(slab.fire.certificate).status in ["association", "masked"]

# On any other floor or deck the table has no row, and fire-certificate-mismatch says so.
entry_narrows_table:
  of: [slab]
  gives: flag
  cached: true
  value: entry_repeats_table(slab) and slab.kind == "composite" and or_else(table_has_deck(slab), True)

table_binds:
  of: [slab]
  gives: flag
  value: table_serves(slab) or entry_narrows_table(slab)

table_has_deck:
  of: [slab]
  gives: flag
  value: has_fire_deck(slab.deck.height_mm) and is_wide_rib(slab)

# A cantilever is the end of a continuous deck.
table_support:
  of: [slab]
  choices: {value: [simple, continuous]}
  value: '"simple" if slab.support == "simple" else "continuous"'

certificate_holder:
  of: [slab]
  let:
    listed: certificate_listing(slab.fire.certificate).maker
  value: listed if listed.key != "" else or_else(deck_maker(own_certificate(slab).maker), listed)

# The number that the deck's maker holds for this slab's rating and support.
makers_number:
  of: [slab]
  value: association_number(maker_of(slab).key, slab.fire.hours, table_support(slab))

# Whether the certificate cited is for this kind of floor. What is not stated is asked for by the rules that need it.
certificate_fits:
  of: [slab]
  gives: flag
  value: >-
    not (is_for_other_floor(slab) or is_for_other_kind(slab) or is_for_other_deck(slab)
    or is_for_other_support(slab) or is_for_other_height(slab) or is_for_other_concrete(slab))

# What the ledger says of a number, unless an entry stands in for it, or the slab is plain concrete thick enough to need none.
listed_as:
  of: [slab]
  choices: {value: [association, masked, unlisted, other_floor, own]}
  value: >-
    "own" if has_own_entry(slab) and not entry_repeats_table(slab)
    or slab.kind == "rc" and or_else(slab.concrete.thickness_mm >= prescribed_thickness(slab), True)
    else certificate_listing(slab.fire.certificate).status

is_for_other_floor:
  of: [slab]
  gives: flag
  value: listed_as(slab) == "other_floor"

is_for_other_kind:
  of: [slab]
  gives: flag
  value: slab.kind != "composite" and listed_as(slab) in ["association", "masked"]

is_for_other_deck:
  of: [slab]
  gives: flag
  value: >-
    slab.kind == "composite" and listed_as(slab) in ["association", "masked"]
    and family_of(slab).profile != "not_composite" and or_else(not table_has_deck(slab), False)

is_for_other_support:
  of: [slab]
  gives: flag
  let:
    listed: certificate_listing(slab.fire.certificate).support
    certified: own_certificate(slab).support if has_own_entry(slab) and listed == "either" else listed
  value: or_else(spans_under_certificate(slab) and certified != "either" and certified != slab.support, False)

is_for_other_height:
  of: [slab]
  gives: flag
  let:
    entry: own_certificate(slab)
  value: has_own_entry(slab) and stated(entry.deck_height_mm) and entry.deck_height_mm != deck_height(slab)

is_for_other_concrete:
  of: [slab]
  gives: flag
  let:
    entry: own_certificate(slab)
  value: has_own_entry(slab) and stated(entry.concrete_type) and entry.concrete_type != slab.concrete.type

table_row_for:
  of: [slab, concrete_type]
  choices: {concrete_type: [normal, lightweight]}
  let:
    hours: >-
      max(slab.fire.hours, certificate_number(slab.fire.certificate).hours) if stated(slab.fire.certificate)
      else slab.fire.hours
  scope:
    - require: has_fire_hours(hours)
      otherwise: &beyond_the_table
        ja: 工業会の耐火仕様の表にあるのは、山高 50・75 mm の溝広タイプ、2 時間耐火までです。ほかの認定は、その条件を {@certificates} に登録してください。
        en: The association's fire table covers decks 50 and 75 mm high with wide ribs, up to 2 hours. Enter the conditions of any other certificate under {@certificates}.
    - require: table_has_deck(slab)
      follows: [fire-certificate-mismatch, input-conflict/slab-formwork-deck]
      otherwise: *beyond_the_table
  value: fire_row(hours, table_support(slab), slab.deck.height_mm, concrete_type, governing_span(slab))

# The type of concrete is asked for only where it changes the row.
table_row:
  of: [slab]
  value: >-
    table_row_for(slab, slab.concrete.type) if stated(slab.concrete.type)
    else table_row_for(slab, "normal")
    if table_row_for(slab, "normal").max_span_mm == table_row_for(slab, "lightweight").max_span_mm
    else missing(slab.concrete.type)

slab_span:
  of: [slab]
  gives: number
  value: slab.span_mm
  ja: スパン
  en: Span
  symbol: L
  unit: mm
  notes:
    - when: slab.span_assumed
      ja: スパンは、モデルの短辺とした。
      en: The panel's short side was assumed to be the span.

# What an entry leaves out, the table gives.
lesser_of:
  of: [listed, entered]
  gives: number
  value: min(listed, entered) if known(entered) else listed

certified_span:
  of: [slab]
  gives: number
  value: >-
    table_row(slab).max_span_mm if table_serves(slab)
    else lesser_of(table_row(slab).max_span_mm, own_certificate(slab).max_span_mm) if entry_narrows_table(slab)
    else own_certificate(slab).max_span_mm
  ja: 耐火認定の最大スパン
  en: Longest certified span
  symbol: Lmax
  unit: mm
  notes:
    - when: table_serves(slab) and family_of(slab).profile == "unnamed" and not stated(slab.deck.profile)
      ja: デッキプレートは溝広タイプとした。
      en: The deck is taken to be wide-rib.

is_beyond_certified_span:
  of: [slab]
  gives: flag
  cached: true
  value: or_else(slab.span_mm > certified_span(slab), False)

# Beyond its span a certificate can pass no load, thickness or mesh. What it would refuse whatever the span still fails.
within_certificate:
  of: [slab, figure]
  scope:
    - require: relies_on_certificate(slab)
      otherwise:
        ja: 耐火認定を用いるスラブではありません。
        en: This slab does not rely on a fire certificate.
    - require: slab_span(slab) <= certified_span(slab)
      follows: [fire-span-exceeded]
      otherwise:
        ja: スパンが耐火認定の範囲外のため、適用する仕様が決まりません。
        en: The span is outside the fire certificate, so no specification applies.
  value: figure

scaled_load:
  of: [reference_load_n_m2, reference_span_mm, slab]
  gives: number
  value: fire_scaled_load_n_m2(reference_load_n_m2, reference_span_mm, slab.span_mm)
  ja: スパンによる換算荷重
  en: Load scaled to the span
  symbol: w1
  unit: N/m²

table_load:
  of: [slab]
  gives: number
  let:
    row: table_row(slab)
  value: >-
    row.base_load_n_m2 if row.flat else fire_allowable_load_n_m2(
    scaled_load(row.reference_load_n_m2, row.reference_span_mm, slab), row.base_load_n_m2, row.max_load_n_m2)
  ja: 耐火認定の許容積載荷重
  en: Allowable load under the certificate
  symbol: wa
  unit: N/m²

# With no weight given, a solid slab of the whole depth errs on the safe side.
certified_dead_load:
  of: [slab]
  gives: number
  value: >-
    or_else(own_certificate(slab).self_weight_n_m2, or_else(dead_load(slab), 24 * (slab.concrete.thickness_mm + deck_height(slab))))
  ja: 荷重の換算に用いる自重
  en: Self weight for scaling the load
  symbol: wDL0
  unit: N/m²
  notes:
    - when: not stated(own_certificate(slab).self_weight_n_m2) and not known(dead_load(slab))
      ja: 自重は、全せいをコンクリートとした安全側の値とした。
      en: The self weight is that of solid concrete over the whole depth, which errs on the safe side.

load_from_reference:
  of: [slab]
  gives: number
  let:
    entry: own_certificate(slab)
  value: >-
    entry.allowable_load_n_m2 if not stated(entry.reference_span_mm) or slab.span_mm == entry.reference_span_mm
    else load_beyond_span_n_m2(entry.allowable_load_n_m2, certified_dead_load(slab), entry.reference_span_mm, slab.span_mm)
    if slab.span_mm > entry.reference_span_mm
    else min(scaled_load(entry.allowable_load_n_m2, entry.reference_span_mm, slab), entry.max_load_n_m2)
  ja: 認定の許容積載荷重
  en: Load that the certificate gives
  symbol: w2
  unit: N/m²

load_from_points:
  of: [slab]
  gives: number
  let:
    points: own_certificate(slab).load_points
    last: last_load_point(points)
  value: >-
    load_beyond_span_n_m2(last.load_n_m2, certified_dead_load(slab), last.span_mm, slab.span_mm) if slab.span_mm > last.span_mm
    else load_point_at(points, slab.span_mm).load_n_m2
  ja: 認定のスパンごとの値から求めた荷重
  en: Load from the certificate's spans and loads
  symbol: w3
  unit: N/m²

own_load:
  of: [slab]
  gives: number
  let:
    entry: own_certificate(slab)
    given: >-
      load_from_reference(slab) if not stated(entry.load_points)
      else min(load_from_points(slab), load_from_reference(slab)) if stated(entry.allowable_load_n_m2)
      else min(load_from_points(slab), entry.max_load_n_m2) if stated(entry.max_load_n_m2)
      else load_from_points(slab)
  value: given - max(dead_load(slab) - entry.self_weight_n_m2, 0) if stated(entry.self_weight_n_m2) else given
  ja: 耐火認定の許容積載荷重
  en: Allowable load under the certificate
  symbol: wa
  unit: N/m²

greatest_fire_load:
  of: [slab]
  gives: number
  value: >-
    table_load(slab) if table_serves(slab)
    else min(table_load(slab), own_load(slab)) if entry_narrows_table(slab) and entry_has_load(slab)
    else table_load(slab) if entry_narrows_table(slab) else own_load(slab)

entry_has_load:
  of: [slab]
  gives: flag
  value: stated(own_certificate(slab).allowable_load_n_m2) or stated(own_certificate(slab).load_points)

certified_load:
  of: [slab]
  gives: number
  value: within_certificate(slab, greatest_fire_load(slab))

# The row for the topping and mesh. An excess of span is one fault, so beyond the table they are held to its lightest row.
detail_row:
  of: [slab]
  value: >-
    first(fire_rows(table_row(slab).hours, table_support(slab), slab.deck.height_mm, or_else(slab.concrete.type, "lightweight")))
    if is_beyond_certified_span(slab) else table_row(slab)

# The type of concrete is asked for only where it changes the figure.
table_topping:
  of: [slab]
  gives: number
  value: >-
    detail_row(slab).min_thickness_mm
    if stated(slab.concrete.type) or table_row(slab).min_thickness_mm == table_row_for(slab, "lightweight").min_thickness_mm
    else missing(slab.concrete.type)

takes_table_mesh:
  of: [slab]
  gives: flag
  value: table_serves(slab) or table_mesh_governs(slab)

table_mesh_governs:
  of: [slab]
  gives: flag
  cached: true
  value: >-
    entry_narrows_table(slab)
    and or_else(mesh_steel(own_certificate(slab).mesh).area_mm2_m < detail_row(slab).min_mesh_mm2_m
    or detail_row(slab).deformed_only and not mesh_steel(own_certificate(slab).mesh).deformed, True)

table_bar_governs:
  of: [slab]
  gives: flag
  cached: true
  value: >-
    entry_narrows_table(slab) and slab.support == "simple"
    and or_else(bar(own_certificate(slab).rib_bar).diameter_mm < bar("D13").diameter_mm, True)

# The table's longest rows hold only with studs.
needs_long_span_studs:
  of: [slab]
  gives: flag
  value: is_rated(slab) and table_binds(slab) and slab.span_mm > 3400

needs_fire_studs:
  of: [slab]
  gives: flag
  value: needs_long_span_studs(slab) or has_own_entry(slab) and own_certificate(slab).studs_only and relies_on_certificate(slab)

# An entry's `studs_only` sets no size or pitch.
beams_needing_any_studs:
  cached: true
  value: >-
    [beam.id for beam in package.beams if or_else(not any(needs_long_span_studs(slab) for slab in slabs_of(beam)), False)]
    if any(entry.studs_only for entry in package.certificates) else []

some_slab_needs_fire_studs:
  gives: flag
  cached: true
  value: any(needs_fire_studs(slab) for slab in package.slabs)

# The longest span at which the certificate allows a load, or 0 if it allows it at none.
# An entry is worked back only from its reference span, and not where it deducts the slab's weight or lists loads.
longest_span_for:
  of: [slab, load]
  gives: number
  let:
    entry: own_certificate(slab)
  value: >-
    max([fire_longest_span_mm(row, load) for row in fire_rows(
    table_row(slab).hours, table_support(slab), slab.deck.height_mm, or_else(slab.concrete.type, "normal"))])
    if table_serves(slab)
    else missing(slab.span_mm) if entry_narrows_table(slab) or stated(entry.load_points) or stated(entry.self_weight_n_m2)
    else 0 if not stated(entry.reference_span_mm)
    else fire_span_for_load_mm(entry.allowable_load_n_m2 + certified_dead_load(slab), entry.reference_span_mm, load + certified_dead_load(slab))
    if load <= entry.allowable_load_n_m2
    else fire_span_for_load_mm(entry.allowable_load_n_m2, entry.reference_span_mm, load) if load <= entry.max_load_n_m2 else 0
