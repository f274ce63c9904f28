/** Dalakoti's Markov model of WFQ and V-WFQ. */
@NullMarked
package dev.tickwire.emulator.analysis.markov;

import org.jspecify.annotations.NullMarked;
