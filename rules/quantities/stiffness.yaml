# A beam's stiffness factor, which may be typed for the beam itself or for a slab on one side and on both.

takes_one_side:
  of: [beam]
  gives: flag
  value: stated(beam.stiffness_factor_one_side) and or_else(beam.slab_sides, 1) == 1 and carries_slab(beam)

takes_both_sides:
  of: [beam]
  gives: flag
  value: stated(beam.stiffness_factor_both_sides) and or_else(beam.slab_sides, 2) == 2 and carries_slab(beam)

has_stiffness:
  of: [beam]
  gives: flag
  value: stated(beam.stiffness_factor) or takes_one_side(beam) or takes_both_sides(beam)

stiffness_factors:
  of: [beam]
  let:
    each_or_zero: >-
      [or_else(beam.stiffness_factor, 0), beam.stiffness_factor_one_side if takes_one_side(beam) else 0,
      beam.stiffness_factor_both_sides if takes_both_sides(beam) else 0]
  value: '[factor for factor in each_or_zero if factor > 0]'

# Where several could apply, each rule takes the less favourable: the greatest, or for an underestimate the least.
stiffness_taken:
  of: [beam]
  gives: number
  value: max(stiffness_factors(beam)) if takes_one_side(beam) or takes_both_sides(beam) else beam.stiffness_factor

least_stiffness:
  of: [beam]
  gives: number
  value: min(stiffness_factors(beam)) if takes_one_side(beam) or takes_both_sides(beam) else beam.stiffness_factor

stiffness_peers:
  of: [beam]
  value: >-
    peers(beam, stiffness_taken(beam), beam.storey, beam.role, beam.section, beam.span_mm, beam.slab_sides,
    connection_method(beam))

stands_out:
  of: [others]
  gives: flag
  value: others.unanimous and others.differing >= 3
