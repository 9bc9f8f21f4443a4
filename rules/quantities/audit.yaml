# A figure that the package states, against ours. With several studs or slabs, it may be that of any of them.

agrees:
  of: [written, ours]
  gives: flag
  value: abs(written - ours) <= max(0.01 * abs(ours), last_digit(written))

count_agrees:
  of: [written, ours]
  gives: flag
  value: agrees(written, ours) or written == ceil(ours)

# Only a composite slab's deflection is calculated. deflection-exceeded judges the others' as stated.
is_recomputed:
  of: [slab]
  gives: flag
  cached: true
  value: slab.kind == "composite" or stated(slab.inertia_cm4_m)

agrees_with_weight:
  of: [slab]
  gives: flag
  cached: true
  value: or_else(agrees(slab.stated.deflection_mm, deflection_with_weight(slab)), False)

audited_studs:
  of: [member]
  value: studs_of(member) if has_studs(member) else [missing(member.connectors)]

our_strength:
  of: [member, stud, slab]
  gives: number
  value: stud_strength(stud, slab) if is_a(member, "beam") else upright_strength(stud, slab)

our_count:
  of: [member, stud, slab]
  gives: number
  value: required_count(member, stud, slab) if is_a(member, "beam") else balancing_count(stud, member)

# A designer may rightly have reduced a stud's strength for the deck's ribs.
in_ribs:
  of: [member]
  gives: flag
  value: is_a(member, "beam") and member.deck_ribs == "across"

strength_agrees:
  of: [member]
  gives: flag
  value: >-
    any(any(agrees(member.stated.stud_strength_kn, our_strength(member, stud, slab))
    or or_else(in_ribs(member)
    and agrees(member.stated.stud_strength_kn, our_strength(member, stud, slab) * rib_factor(stud, slab)), False)
    for slab in slabs_of(member)) for stud in audited_studs(member))

studs_agree:
  of: [member]
  gives: flag
  value: >-
    any(any(count_agrees(member.stated.studs_required, our_count(member, stud, slab))
    or or_else(in_ribs(member)
    and count_agrees(member.stated.studs_required, our_count(member, stud, slab) / rib_factor(stud, slab)), False)
    for slab in slabs_of(member)) for stud in audited_studs(member))

governing_strength:
  of: [member]
  gives: number
  value: min([min([our_strength(member, stud, slab) for slab in slabs_of(member)]) for stud in audited_studs(member)])

governing_count:
  of: [member]
  gives: number
  value: max([max([our_count(member, stud, slab) for slab in slabs_of(member)]) for stud in audited_studs(member)])

# A value that a default hands to every member is in use as long as one of them needs it.
study_is_used:
  of: [study]
  gives: flag
  cached: true
  value: any(beam.composite != "none" for beam in having(package.beams, "composite_study", study))

one_side_is_used:
  of: []
  gives: flag
  cached: true
  value: any(takes_one_side(beam) for beam in package.beams)

both_sides_is_used:
  of: []
  gives: flag
  cached: true
  value: any(takes_both_sides(beam) for beam in package.beams)

demands_by:
  of: [method]
  choices: {method: [equal_frames, stiffness, column_shears, brace]}
  cached: true
  value: '[line.demand for line in package.diaphragms if or_else(line.demand.method == method, False)]'

has_storey_shears:
  of: [demand]
  gives: flag
  value: stated(demand.shear_below_kn) or stated(demand.shear_above_kn)

spans_are_typed:
  of: [beam]
  gives: flag
  value: >-
    carries_slab(beam) and all(stated(slab.span_mm) and not (is_cantilever(slab) or slab.span_assumed or stated(slab.deck_angle_deg))
    for slab in slabs_of(beam))

# A roof with no other name is the floor after the highest that is listed, unless that one says it is not the top.
roof_number:
  of: []
  gives: number
  cached: true
  let:
    numbered: '[storey for storey in package.storeys if known(storey_level(storey.id))]'
    highest: max([storey_level(storey.id) for storey in numbered])
  value: >-
    highest + 1 if all(or_else(storey.from_top == 1, True) for storey in numbered if storey_level(storey.id) == highest)
    else missing(package.storeys)

floor_number:
  of: [name]
  gives: number
  value: roof_number() if is_main_roof(name) else storey_level(name)

takes_storey_shears:
  of: [line]
  gives: flag
  value: line.demand.method in ["equal_frames", "stiffness"]

# The lines that take storey shears of the same direction and level, so many floors up. A mezzanine leaves that open.
lines_up:
  of: [line, floors]
  value: >-
    [] if any(matches(storey.id, "M*") or matches(storey.id, "中*") for storey in package.storeys)
    else [other for other in package.diaphragms
    if or_else(takes_storey_shears(line) and takes_storey_shears(other)
    and floor_number(other.storey) == floor_number(line.storey) + floors
    and force_axis(other.direction) == force_axis(line.direction)
    and or_else(other.demand_level, "") == or_else(line.demand_level, ""), False)]

raised_girders:
  of: [sides]
  cached: true
  value: '[beam for beam in package.beams if or_else(beam.slab_sides == sides and beam.stiffness_factor > 1 and beam.role == "girder", False)]'

# One factor for each number of sides is a convention's pair. Calculated ones may be greater on shallower edge girders.
pair_is_swapped:
  of: []
  gives: flag
  cached: true
  let:
    edge: raised_girders(1)
    inner: raised_girders(2)
  value: >-
    or_else(first(edge).stiffness_factor > first(inner).stiffness_factor
    and all(beam.stiffness_factor == first(edge).stiffness_factor for beam in edge)
    and all(beam.stiffness_factor == first(inner).stiffness_factor for beam in inner), False)
    and or_else(max([steel_section(beam).depth_mm for beam in edge]) >= min([steel_section(beam).depth_mm for beam in inner]), True)

beams_called:
  of: [name]
  cached: true
  value: having(package.beams, "mark", name) if len(having(package.beams, "mark", name)) > 0 else having(package.beams, "id", name)
