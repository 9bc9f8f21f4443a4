id: fire-certificate-maker
severity: warning
topic: fire
for: slab
when: stated(slab.fire.certificate) and maker_of(slab).key != "" and certificate_holder(slab).key != "" and relies_on_certificate(slab)
require: maker_of(slab).key == certificate_holder(slab).key
at: slab.fire.certificate
sources: [{document: certificate-ledger}]
title: {ja: 耐火認定番号が別のメーカーのもの, en: Another maker's fire certificate}
item: {ja: 耐火認定とデッキのメーカー, en: Certificate against the deck's maker}
message:
  ja: デッキは{maker_of(slab).ja}の製品ですが、{slab.fire.certificate} は{certificate_holder(slab).ja}の認定です。
  en: The deck is made by {maker_of(slab).en}, but {slab.fire.certificate} is held by {certificate_holder(slab).en}.
fix:
  - ja: 使用するデッキのメーカーの認定番号に改めてください。
    en: Cite the number that the deck's own maker holds.
  - when: table_has_deck(slab)
    ja: この条件では {makers_number(slab)} です。
    en: For this slab it is {makers_number(slab)}.
notes:
  - when: maker_of(slab).key != certificate_holder(slab).key and (not has_own_entry(slab) or entry_repeats_table(slab))
    unconfirmed: true
    ja: 社名の変更や合併による認定の承継は、原典で未確認である（†）。
    en: Which company succeeded a certificate's registered holder is unconfirmed (†).
query:
  ja: 記載の耐火認定番号が、使用するデッキプレートのものかご確認ください。
  en: Please confirm that the certificate cited is that of the deck used.
why:
  ja: 工業会の仕様は各社共通ですが、認定はメーカーごとに受けており、番号が違います。
  en: The association's specification is common to its members, but each holds it under numbers of its own.
given:
  slab: {support: continuous, deck: {product: QL99-75-12}, fire: {hours: 2, certificate: FP120FL-9107}}
examples:
  - {expect: pass, slab: {}}
  - {expect: pass, about: a former name, slab: {deck: {product: null, maker: 日鐵住金建材（株）}, fire: {certificate: FP120FL-9108}}}
  - {expect: fail, slab: {fire: {certificate: FP120FL-9112}}, says: it is FP120FL-9107}
  - {expect: fail, slab: {fire: {certificate: FP120FL-0500}}, certificate: {id: FP120FL-0500, maker: 明治鋼業}}
  - {expect: not_applicable, slab: {fire: {certificate: FP120FL-9****}}}
  - {expect: not_applicable, slab: {deck: {product: 75-1.2}}}
  - {expect: fail, about: an entry does not change a listed number, slab: {fire: {certificate: FP120FL-9112}}, certificate: {id: FP120FL-9112, maker: JFE建材}}
