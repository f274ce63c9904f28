/** Classifiers, which choose a packet's queue at an output port. */
@NullMarked
package dev.tickwire.core.port.classifier;

import org.jspecify.annotations.NullMarked;
