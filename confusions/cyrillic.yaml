# Written from the look of the type, not from counts: no corrected Cyrillic text has tested these costs.
description: Letters that look alike in Cyrillic type, their Latin twins, and Russian spelling before 1918
extends: [shapes]

# Either side may be read as the other.
combinations:
  ы: [ьі, ьi, ь1, ьг, ъі]
  ю: [іо, io, "1о", "10"]
  ш: [іп, пі, иі]

# What you search for: {what stands in the OCR text: cost}
misreadings:
  # An engine that knows both alphabets picks the wrong one of two letters with the same shape: these cost 0.1.
  а: {a: 0.1, о: 0.55, я: 0.6, з: 0.65, л: 0.65}
  б: {"6": 0.4, о: 0.6, в: 0.6}
  в: {B: 0.2, н: 0.5, з: 0.55, и: 0.6, п: 0.6, ь: 0.6, "8": 0.6}
  г: {r: 0.3, т: 0.45}
  д: {л: 0.45, ц: 0.6}
  е: {e: 0.1, ѣ: 0.05, с: 0.45, о: 0.45, в: 0.65}
  ж: {х: 0.55, к: 0.6, м: 0.65}
  з: {"3": 0.35, э: 0.45, в: 0.5, а: 0.6}
  и: {і: 0.05, ѵ: 0.05, i: 0.15, н: 0.4, п: 0.4, u: 0.4, я: 0.6, в: 0.6, м: 0.6, ц: 0.65}
  й: {н: 0.6, п: 0.6}
  к: {k: 0.2, н: 0.55, в: 0.55, х: 0.6, и: 0.65}
  л: {д: 0.45, п: 0.5, я: 0.55, н: 0.65, а: 0.65}
  м: {M: 0.2, н: 0.55, и: 0.55, ы: 0.6}
  н: {H: 0.2, и: 0.4, п: 0.4, в: 0.55, к: 0.6, я: 0.6, ы: 0.65}
  о: {o: 0.1, "0": 0.4, с: 0.5, е: 0.5, а: 0.55}
  п: {n: 0.3, н: 0.4, и: 0.4, л: 0.5, ц: 0.6, д: 0.65}
  р: {p: 0.1}
  с: {c: 0.1, е: 0.4, о: 0.45}
  т: {T: 0.2, г: 0.45, m: 0.5}
  у: {y: 0.1, v: 0.55}
  ф: {ѳ: 0.05}
  х: {x: 0.1, к: 0.6, ж: 0.6}
  ц: {п: 0.5, и: 0.55, д: 0.55, н: 0.6, щ: 0.6}
  ч: {"4": 0.55, н: 0.65}
  ш: {щ: 0.45, м: 0.6, ж: 0.65}
  щ: {ш: 0.4, ц: 0.6}
  ъ: {ь: 0.35, ѣ: 0.5, b: 0.5}
  ы: {м: 0.55, н: 0.6, и: 0.6}
  ь: {ъ: 0.35, b: 0.35, ѣ: 0.55, в: 0.6}
  э: {з: 0.4, "3": 0.55}
  я: {л: 0.55, и: 0.6, н: 0.6, а: 0.6, в: 0.65}
  # The letters that Russian lost in 1918, which an engine for the modern language cannot read, and those of
  # Ukrainian and Serbian.
  ѣ: {е: 0.05, ъ: 0.35, ь: 0.35, б: 0.55, ћ: 0.4}
  і: {и: 0.05, i: 0.1, "1": 0.4, l: 0.45, г: 0.55}
  ѳ: {ф: 0.05, е: 0.45, о: 0.45}
  є: {е: 0.35, с: 0.5}
  ґ: {г: 0.2}
  ј: {j: 0.1}
  # Until then, a hard sign ended every word that ended in a hard consonant.
  "": {ъ: 0.1}
