# Whether the package has, on any member, what one of its documents calls out.

cites_fields:
  of: [statement]
  gives: flag
  value: stated(statement.connectors) or stated(statement.certificates) or stated(statement.stiffness_factor)

# A sentence from a document has had its fields filled in.
typed_citations:
  of: [statement]
  value: cited_in("" if stated(statement.document) else or_else(statement.text, ""))

cites_in_words:
  of: [statement]
  gives: flag
  value: >-
    len(typed_citations(statement).connectors) + len(typed_citations(statement).certificates)
    + len(typed_citations(statement).stiffness_factors) > 0

package_connectors:
  cached: true
  value: connector_index(package.beams, package.diaphragms)

package_certificates:
  cached: true
  value: certificate_index(package.slabs, package.certificates)

package_has_connector:
  of: [call_out]
  gives: flag
  value: any(key in package_connectors() for key in connector_keys(call_out))

package_has_certificate:
  of: [number]
  gives: flag
  value: any(key in package_certificates() for key in certificate_keys(number))

package_members:
  cached: true
  value: member_index(package.beams, package.slabs)

# Whether the package has a member of that storey and mark, and none with any of these keys.
member_lacks:
  of: [name, keys]
  gives: flag
  value: >-
    any(key in package_members() for key in member_keys(name))
    and not any(key in package_members() for key in keys_within(member_keys(name), keys))

# The beams that a claim about all of a role covers, and that do not bear it out.
beams_short_of:
  of: [degree, role]
  choices: {degree: [full, partial, composite, none], role: [girder, beam, any]}
  cached: true
  value: >-
    [beam.id for beam in package.beams
    if not bears_out(beam, degree) and carries_slab(beam) and (role == "any" or beam.role == role)]
