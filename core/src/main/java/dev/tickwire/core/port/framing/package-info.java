/** What a link layer adds to a packet on the wire. */
@NullMarked
package dev.tickwire.core.port.framing;

import org.jspecify.annotations.NullMarked;
