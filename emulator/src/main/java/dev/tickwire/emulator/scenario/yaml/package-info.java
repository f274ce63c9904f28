/** Scenario text: YAML and JSON read into located trees, changed by {@code --set}, and written out again. */
@NullMarked
package dev.tickwire.emulator.scenario.yaml;

import org.jspecify.annotations.NullMarked;
