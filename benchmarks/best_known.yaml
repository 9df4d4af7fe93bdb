# The NPV of the best retrofit known for each plant, under its own limits. None is proved optimal.
# `random_search` is from some minutes of this project's own random search on the same model, and
# `best` is the highest of that search and the default effort. The tests guard it.
# Under `field`, a plant may have further terms.
textbook:
  pitch-plant: {best: 30_014, random_search: 30_014}
  two-reactor-plant: {best: 124_719, random_search: 114_241}
  ciric-floudas: {best: 11_041_026, random_search: 11_041_026}
  crude-preheat-train: {best: 897_491, random_search: 799_067}
  aromatics-plant: {best: 1_123_619, random_search: 1_064_911}
  sunflower-oil-refinery: {best: 495_366, random_search: 475_960}
  synthetic-12: {best: 2_915_705, random_search: 2_901_070}
  synthetic-30: {best: 6_877_955, random_search: 6_045_160}
  fcc-unit: {best: 26_683_776, random_search: 26_558_511}
field:
  pitch-plant: {best: 20_186, random_search: 20_186}
  two-reactor-plant: {best: 111_246, random_search: 111_246}
  ciric-floudas: {best: 10_543_478, random_search: 10_543_478}
  crude-preheat-train: {best: 675_354, random_search: 672_660, spare_pressure: {C1: 1.0}, pump: 60_000}
  aromatics-plant: {best: 1_071_905, random_search: 1_035_057}
  sunflower-oil-refinery: {best: 469_565, random_search: 465_459}
  synthetic-12: {best: 2_731_738, random_search: 2_212_721}
  synthetic-30: {best: 6_080_776, random_search: 5_218_332}
  fcc-unit: {best: 25_372_190, random_search: 25_344_049}
periods:
  aromatics-turndown: {best: 1_080_710, random_search: 1_033_205}
  two-crudes: {best: 499_054, random_search: 498_252}
