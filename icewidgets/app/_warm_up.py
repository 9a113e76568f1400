"""Imported by each kernel as it starts, so that a visitor does not wait for these imports."""

import gc

import icewidgets.kit._live_lab
import icewidgets.kit._live_questions  # noqa: F401
from icewidgets.kit.working import mathml
from icewidgets.labs import chapter_keys, contents

for key in chapter_keys():
    contents(key)
mathml("x")
# What is loaded by now lives for good; collecting it again and again would only stall a slider.
gc.freeze()
