# Which slabs a beam or a diaphragm (a "member") carries.

slabs_of:
  of: [member]
  value: with_each_deck(slabs_on_beam(member) if is_a(member, "beam") else slabs_on_line(member))

has_equivalents:
  of: []
  gives: flag
  cached: true
  value: any(stated(slab.equivalents) for slab in package.slabs)

# The member must do with whichever deck is laid. What the slab itself leaves out is asked for first.
with_each_deck:
  of: [slabs]
  value: >-
    with_equivalent_decks(slabs)
    if has_equivalents() and or_else(all(known(concrete_modulus(slab)) and known(slab_top(slab)) for slab in slabs), False)
    else slabs

# A metal roof has no concrete, so it is no slab to the member under it.
concrete_slabs:
  of: [slabs]
  value: '[slab for slab in slabs if slab.kind != "metal_roof"] if has_metal_roof() else slabs'

package_slabs:
  of: []
  cached: true
  value: concrete_slabs(package.slabs)

storey_slabs:
  of: [storey]
  cached: true
  value: concrete_slabs(having(package.slabs, "storey", storey))

named_slabs:
  of: [beam]
  value: '[first(having(package.slabs, "id", id)) for id in beam.slabs]'

# Without `slabs`, a beam takes the one slab of its storey, or the package's one slab.
slabs_on_beam:
  of: [beam]
  value: >-
    concrete_slabs(named_slabs(beam)) if stated(beam.slabs)
    else package_slabs() if len(package_slabs()) == 1
    else storey_slabs(beam.storey) if stated(beam.storey) and len(storey_slabs(beam.storey)) == 1
    else [missing(beam.slabs)]

slabs_on_line:
  of: [diaphragm]
  let:
    by_id: having(package.slabs, "id", diaphragm.slab)
  value: by_id if or_else(len(by_id) > 0, True) else slabs_of_mark(diaphragm)

# The mark's panels on the line's storey, or all of them if none is there.
slabs_of_mark:
  of: [diaphragm]
  cached: true
  let:
    marked: having(package.slabs, "mark", diaphragm.slab)
    here: '[slab for slab in marked if or_else(slab.storey == diaphragm.storey, False)]'
  value: here if len(here) > 0 else marked

knows_slabs:
  of: [member]
  gives: flag
  value: known(len(slabs_of(member)))

# Where it is not clear which slab a member carries, a verdict that holds for each of these still stands.
possible_slabs:
  of: [member]
  value: >-
    slabs_of(member) if knows_slabs(member)
    else with_each_deck(storey_slabs(member.storey) if stated(member.storey) and len(storey_slabs(member.storey)) > 0
    else package_slabs())

has_metal_roof:
  of: []
  gives: flag
  cached: true
  value: any(slab.kind == "metal_roof" for slab in package.slabs)

under_metal_roof:
  of: [beam]
  gives: flag
  value: >-
    len(concrete_slabs(named_slabs(beam))) == 0 if stated(beam.slabs)
    else stated(beam.storey) and len(having(package.slabs, "storey", beam.storey)) > 0 and len(storey_slabs(beam.storey)) == 0

carries_slab:
  of: [beam]
  gives: flag
  value: (not stated(beam.slab_sides) or beam.slab_sides > 0) and not (has_metal_roof() and under_metal_roof(beam))

is_under_slab:
  of: [member]
  gives: flag
  value: not is_a(member, "beam") or carries_slab(member)

deck_height:
  of: [slab]
  gives: number
  value: 0 if slab.kind == "rc" else slab.deck.height_mm
  ja: デッキ山高
  en: Deck height
  symbol: Hd
  unit: mm
