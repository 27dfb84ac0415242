# A confusion list for inkgrep. Search with it:  inkgrep --confusions THIS-FILE PATTERN PATH
# Fit it by saying yes or no to spellings:       inkgrep --confusions THIS-FILE -Q PATH
# After an edit by hand:                         inkgrep-confusions check THIS-FILE
#
# To use an example, copy it below without its #. Put anything but letters in quotes.
#
# reject:                     # for this pattern, these spellings are never hits
#   Billington: [Bullington]
# accept:                     # and these always are
#   Billington: [Bi11mgt0n]
# misreadings:                # what was printed, then what the OCR read, with its cost
#   h: {b: 0.3, li: 0.7}
#   m: {rn: off}              # switch off a rule that the list inherits
#   s: {"": 0.7}              # dropped
#
# A cost says how often the printed letter is misread so: 0.1 is once in 3, 0.3 once in 20, 0.5 once in 150,
# and 0.7 once in 1,000. An edit that no rule explains costs 1. Under `adjustments`, -Q writes what it adds
# to the costs after your verdicts.

# The lists that this one adds to and overrides.
extends: ["default"]
description: Concert notices
language: en
costs: {indel: 0.9}
combinations:
  w: [uv]
misreadings:
  h: {b: off}                 # this type never does that
  k: {"%": 0.2}
reject:
  "Billington": ["Bullington", "Billmgton"]
adjustments:
  "i": {"u": +0.01}
  "in": {"m": +0.01}
  "l": {"t": -0.07}
  "li": {"h": -0.07}
  "n": {"a": -0.07}
  "t": {"i": -0.07}
  "e": {"c": -0.07}
accept:
  "Billington": ["Bithagion"]
  "Harker": ["Harkcr"]
