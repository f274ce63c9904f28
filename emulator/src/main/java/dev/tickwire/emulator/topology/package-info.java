/** Routers, links and hosts as a scenario describes them, and the routes between them. */
@NullMarked
package dev.tickwire.emulator.topology;

import org.jspecify.annotations.NullMarked;
