/** A scenario as one graph of nodes, its forwarding tables, and each flow's route through it. */
@NullMarked
package dev.tickwire.emulator.topology;

import org.jspecify.annotations.NullMarked;
