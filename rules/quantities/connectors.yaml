# What joins a beam or a diaphragm (a "member") to its slab, and how many of them there are.

studs_of:
  of: [member]
  value: '[c for c in member.connectors if c.method == "stud"]'

# An arc spot weld only holds the deck down.
shear_connectors:
  of: [connectors]
  value: '[c for c in connectors if c.method != "arc_spot"]'

has_method:
  of: [member, method]
  choices: {method: [stud, plug_weld, pin, fillet_weld, arc_spot]}
  gives: flag
  value: any(c.method == method for c in member.connectors)

has_studs:
  of: [member]
  gives: flag
  value: any(c.method == "stud" for c in member.connectors)

# Plug welds, pins and fillet welds fix the deck to the beam. Only a stud anchors the concrete.
fixes_deck:
  of: [connector]
  gives: flag
  value: connector.method in ["plug_weld", "pin", "fillet_weld"]

has_welds:
  of: [member]
  gives: flag
  value: any(fixes_deck(c) for c in member.connectors)

connection_method:
  of: [beam]
  choices: {value: [stud, plug_weld, pin, fillet_weld, none]}
  value: >-
    "stud" if has_studs(beam) else "plug_weld" if has_method(beam, "plug_weld")
    else "pin" if has_method(beam, "pin") else "fillet_weld" if has_method(beam, "fillet_weld") else "none"

# Counts and zone lengths are measured within this: from a support to midspan, or along a diaphragm's whole line.
run_length:
  of: [member]
  gives: number
  value: member.span_mm / 2 if is_a(member, "beam") else member.length_mm

like_connectors:
  of: [connector, member]
  value: '[c for c in member.connectors if or_else(c.method == connector.method, False)]'

# An entry with a count or a length is a zone. Zones of one method add up; entries with only a pitch do not.
is_zone:
  of: [connector]
  gives: flag
  value: stated(connector.count) or stated(connector.zone_length_mm)

zones_like:
  of: [connector, member]
  value: '[c for c in like_connectors(connector, member) if is_zone(c)]'

adds_up:
  of: [connector, member]
  gives: flag
  cached: true
  value: len(like_connectors(connector, member)) > 1 and len(zones_like(connector, member)) > 0

zone_extent:
  of: [zone]
  gives: number
  value: zone.zone_length_mm if stated(zone.zone_length_mm) else zone.count / zone.rows * zone.pitch_mm

zones_extent:
  of: [connector, member]
  gives: number
  value: sum([or_else(zone_extent(zone), 0) for zone in zones_like(connector, member)])

# A connector may stand at each end of a length, which makes room for one more pitch.
overfills_run:
  of: [connector, member]
  gives: flag
  cached: true
  value: >-
    is_zone(connector) and zones_extent(connector, member)
    > run_length(member) + max([or_else(c.pitch_mm, 0) for c in zones_like(connector, member)])

overfills_zone:
  of: [connector]
  gives: flag
  value: >-
    stated(connector.count) and stated(connector.pitch_mm) and stated(connector.zone_length_mm)
    and (connector.count / connector.rows - 1) * connector.pitch_mm > connector.zone_length_mm

# What the zones leave to an entry that has only a pitch. A zone of unknown extent may leave nothing.
spare_length:
  of: [connector, member]
  gives: number
  value: >-
    max(0, run_length(member) - zones_extent(connector, member))
    if all(known(zone_extent(zone)) for zone in zones_like(connector, member)) else 0

laid_length:
  of: [connector, member]
  gives: number
  value: zone_extent(connector) if is_zone(connector) else spare_length(connector, member)

# Counts with no pitch are taken as evenly spaced, together.
connector_pitch:
  of: [connector, member]
  gives: number
  value: >-
    connector.pitch_mm if stated(connector.pitch_mm) or not stated(connector.count)
    else line_pitch_mm(connector.zone_length_mm, connector.count, connector.rows) if stated(connector.zone_length_mm)
    else run_length(member) / sum([or_else(c.count / c.rows, 0) for c in like_connectors(connector, member)])
    if adds_up(connector, member)
    else half_span_pitch_mm(member.span_mm, connector.count, connector.rows) if is_a(member, "beam")
    else line_pitch_mm(member.length_mm, connector.count, connector.rows)
  ja: ピッチ
  en: Pitch
  symbol: p
  unit: mm

# The pitch at which an entry's count covers its length. One zone among several may cover any part of the run.
spread_pitch:
  of: [connector, member]
  gives: number
  cached: true
  value: >-
    or_else(connector.zone_length_mm, run_length(member)) * connector.rows / connector.count
    if stated(connector.zone_length_mm) or not adds_up(connector, member) else connector.pitch_mm

# A count that is far short of what its pitch gives is as sparse as that count.
sparsest_pitch:
  of: [connector, member]
  gives: number
  value: >-
    spread_pitch(connector, member)
    if stated(connector.count) and or_else(spread_pitch(connector, member) > 2 * connector.pitch_mm, False)
    else connector_pitch(connector, member)
  ja: ピッチ
  en: Pitch
  symbol: p
  unit: mm

zone_count:
  of: [zone]
  gives: number
  value: >-
    zone.count if stated(zone.count) and not overfills_zone(zone)
    else line_connectors(zone.zone_length_mm, zone.pitch_mm, zone.rows)
  ja: 配置数
  en: Number provided
  symbol: np

# One entry's own number. Where a count and a pitch cannot both be true, it is the number that fits.
connector_count:
  of: [connector, member]
  gives: number
  value: >-
    zone_count(connector) * run_length(member) / zones_extent(connector, member)
    if or_else(overfills_run(connector, member), False)
    else zone_count(connector) if is_zone(connector)
    else line_connectors(spare_length(connector, member), connector.pitch_mm, connector.rows) if adds_up(connector, member)
    else half_span_studs(member.span_mm, connector.pitch_mm, connector.rows) if is_a(member, "beam")
    else line_connectors(member.length_mm, connector.pitch_mm, connector.rows)
  ja: 配置数
  en: Number provided
  symbol: np

# A stud of another diameter counts by its area, as its strength does.
count_as:
  of: [connector, other, member]
  gives: number
  value: connector_count(other, member) * or_else((other.diameter_mm / connector.diameter_mm) ** 2, 1)

summed_count:
  of: [connector, member]
  gives: number
  let:
    zoned: sum([count_as(connector, zone, member) for zone in zones_like(connector, member)])
    others: '[count_as(connector, c, member) for c in like_connectors(connector, member) if not is_zone(c)]'
  value: zoned if all(is_zone(c) for c in like_connectors(connector, member)) else zoned + min(others)
  ja: 各区間の配置数の合計
  en: Number provided in all zones
  symbol: Σnp

# The number on the whole run, in terms of this entry.
count_provided:
  of: [connector, member]
  gives: number
  value: summed_count(connector, member) if adds_up(connector, member) else connector_count(connector, member)

is_as_large:
  of: [drawn, assumed]
  gives: flag
  value: >-
    drawn.method == assumed.method
    and (not stated(assumed.diameter_mm) or drawn.diameter_mm >= assumed.diameter_mm)
    and (not stated(assumed.length_mm) or drawn.length_mm >= assumed.length_mm)

# Drawings seldom give these, so only a lesser figure counts against them.
keeps_details:
  of: [drawn, assumed]
  gives: flag
  cached: true
  value: >-
    (assumed.inclination_deg == 0
    or drawn.inclination_deg == assumed.inclination_deg and or_else(drawn.layout == assumed.layout, True))
    and or_else(drawn.capacity_kn >= assumed.capacity_kn, True)
    and or_else(drawn.cone_strength_kn >= assumed.cone_strength_kn, True)
    and or_else(drawn.yield_n_mm2 >= assumed.yield_n_mm2, True)
    and or_else(drawn.tensile_n_mm2 >= assumed.tensile_n_mm2, True)
    and or_else(drawn.gauge_mm >= assumed.gauge_mm, True)

# Whether a connector on the drawings is at least what the calculation assumed. A lone assumed count is a total.
provides:
  of: [drawn, assumed, beam]
  gives: flag
  value: >-
    is_as_large(drawn, assumed)
    and (not stated(assumed.pitch_mm) or connector_pitch(drawn, beam) <= assumed.pitch_mm)
    and ((count_provided(drawn, beam) if len(beam.assumed_connectors) == 1 else connector_count(drawn, beam)) >= assumed.count
    if stated(assumed.count)
    else drawn.rows / connector_pitch(drawn, beam) >= assumed.rows / assumed.pitch_mm if stated(assumed.pitch_mm)
    else drawn.rows >= assumed.rows)
    and keeps_details(drawn, assumed)

# Whether the drawings keep up each assumed zone over its length.
keeps_zones:
  of: [beam]
  gives: flag
  cached: true
  value: >-
    all(sum([or_else(laid_length(d, beam), a.zone_length_mm) if is_zone(d) or adds_up(d, beam) else a.zone_length_mm
    for d in beam.connectors if provides(d, a, beam)]) >= a.zone_length_mm
    for a in beam.assumed_connectors if stated(a.zone_length_mm))

has_sheet:
  of: [slab]
  gives: flag
  value: slab.kind != "rc" and stated(slab.deck.thickness_mm)

is_too_thick:
  of: [slab]
  gives: flag
  value: has_sheet(slab) and slab.deck.thickness_mm > 1.6
