/** What a study can watch in a run, beyond its summary. */
@NullMarked
package dev.tickwire.emulator.experiment.study.observe;

import org.jspecify.annotations.NullMarked;
