# The NPV of the best retrofit known for each plant, under its own limits. None is proved optimal.
# `best` is the highest of any search so far, which for most plants is that of release 0.1.0.
# `random_search` is from some minutes of this project's own random search on the same model.
pitch-plant: {best: 30_014, random_search: 30_014}
two-reactor-plant: {best: 119_950, random_search: 114_241}
ciric-floudas: {best: 11_041_026, random_search: 11_041_026}
crude-preheat-train: {best: 897_491, random_search: 799_067}
aromatics-plant: {best: 1_123_619, random_search: 1_064_911}
sunflower-oil-refinery: {best: 495_366, random_search: 475_960}
synthetic-12: {best: 2_915_705, random_search: 2_901_070}
synthetic-30: {best: 6_877_955, random_search: 6_045_160}
fcc-unit: {best: 26_683_776, random_search: 26_558_511}
